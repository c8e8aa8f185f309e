package org.stemscope.ffmpeg.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.Channel;
import org.stemscope.media.Media;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.PcmReader;
import org.stemscope.media.Track;
import org.stemscope.media.UnreadableException;
import org.stemscope.testing.Reference;

class FfmpegReaderTest {

    /** Sweeps, on which a slip of one sample is far larger than a lossy decoder's noise. */
    private static final String SWEEPS = "aevalsrc='0.5*sin(2*PI*(900+150*t)*t)|0.4*sin(2*PI*(2900-120*t)*t)':s=48000";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "a.wav, pcm_s24le, 0", "f.wav, pcm_f32le, 0.000001", "u.wav, pcm_u8, 0", "a.aif, pcm_s16be, 0",
        "a.mov, pcm_s24le, 0", "a.avi, pcm_s16le, 0", "a.flac, flac, 0", "a.mkv, flac, 0",
        "a.mp3, libmp3lame, 0.001", "a.m4a, aac, 0.03", "a.aac, aac, 0.03", "a.webm, libopus, 0.01",
        "a.ogg, libopus, 0.01", "a.ts, ac3, 0.01", "a.rm, ac3, 0.01", "b.avi, libmp3lame, 0.001"
    })
    void anyPositionGivesTheSamplesOfADecodeFromTheStart(String name, String codec, double tolerance)
            throws IOException {
        Path file = folder.resolve(name);
        Reference.ffmpeg("-f", "lavfi", "-i", SWEEPS, "-t", 6, "-c:a", codec, file);
        int[][] expected = Reference.samples(file, 0);
        try (MediaSource source = Media.open(file)) {
            AudioTrack track = source.file().audioTracks().get(0);
            assertThat(track.samples()).isEqualTo(expected[0].length);
            List<Integer> starts = new ArrayList<>(List.of(250_000, 0, expected[0].length - 100, 400_000));
            new Random(7).ints(12, 0, expected[0].length).forEach(starts::add);
            try (PcmReader reader = source.pcm(
                    List.of(track.channelRefs().get(1), track.channelRefs().get(0)))) {
                int[][] block = new int[2][3000];
                for (int start : starts) {
                    reader.read(start, 3000, block);
                    double worst = 0;
                    for (int i = 0; i < 3000; i++) {
                        for (int channel = 0; channel < 2; channel++) {
                            double right = start + i < expected[0].length ? expected[1 - channel][start + i] : 0;
                            worst = Math.max(worst, Math.abs(block[channel][i] / track.fullScale() - right / 0x1p31));
                        }
                    }
                    assertThat(worst).as("error from sample %d", start).isLessThanOrEqualTo(tolerance);
                }
            }
        }
    }

    @Test
    void theWobbleThatVorbisLeavesInTimestampsIsNoHole() throws IOException {
        Path file = folder.resolve("wobble.mkv");
        String wobble = ",asetpts='PTS+448*eq(mod(N,7168),3072)'";
        Reference.ffmpeg("-f", "lavfi", "-i", SWEEPS + wobble, "-t", 2, "-c:a", "pcm_s24le", file);
        int[][] expected = Reference.samples(file, 0);
        try (MediaSource source = Media.open(file);
                PcmReader reader = source.pcm(source.file().channels())) {
            int[][] found = new int[2][expected[0].length];
            reader.read(0, found[0].length, found);
            assertThat(found).isDeepEqualTo(expected);
            assertThat(reader.warnings()).isEmpty();
        }
    }

    @Test
    void describesPictureSoundAndTimecode() throws IOException {
        Path file = folder.resolve((OS.WINDOWS.isCurrentOs() ? "take" : "take:") + "1 100%d ü.mov");
        Reference.ffmpeg(
                "-f",
                "lavfi",
                "-i",
                "testsrc2=s=160x120:r=30000/1001,setsar=4/3",
                "-f",
                "lavfi",
                "-i",
                "anullsrc=cl=7.1",
                "-t",
                1.001,
                "-c:a",
                "pcm_s24le",
                "-timecode",
                "10:00:00;00",
                file);
        try (MediaSource source = Media.open(file)) {
            MediaFile media = source.file();
            assertThat(media.container()).isEqualTo("mov");
            assertThat(media.editRate()).hasToString("30000/1001");
            assertThat(media.duration()).isEqualTo(30);
            assertThat(media.startTimecode()).hasToString("10:00:00;00");
            assertThat(media.tracks()).map(Track::id).containsExactly("V1", "A1", "TC1");
            assertThat(media.videoTracks().get(0).displayAspect()).isBetween(1.777, 1.778);
            assertThat(media.audioTracks().get(0).bitDepth()).isEqualTo(24);
            assertThat(media.audioTracks().get(0).channels())
                    .map(Channel::label)
                    .containsExactly("L", "R", "C", "LFE", "Lrs", "Rrs", "Ls", "Rs");
        }
    }

    @ParameterizedTest
    @CsvSource({"a.webm, 10", "a.y4m, 10", "a.rm, 10", "a.m2v, 10", "still%d.png, 1", "still.jpg, 1"})
    void countsFrames(String name, int frames) throws IOException {
        Path made = folder.resolve(name.replace("%", ""));
        Reference.ffmpeg("-f", "lavfi", "-i", "testsrc2=s=160x128:r=25", "-frames:v", frames, made);
        try (MediaSource source = Media.open(Files.move(made, folder.resolve(name)))) {
            assertThat(source.file().duration()).isEqualTo(frames);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"notes.txt", "notes.mxf", "notes.png", "notes.mp3", "noise.bin", "noise.mp4", "noise.mp3"})
    void textAndNoiseAreNotMedia(String name) throws IOException {
        byte[] noise = new byte[200_000];
        new Random(1).nextBytes(noise);
        Path file = folder.resolve(name);
        if (name.startsWith("noise")) {
            Files.write(file, noise);
        } else {
            Files.writeString(file, "Delivery notes for reel one.\n".repeat(200));
        }
        assertThatThrownBy(() -> Media.open(file)).isInstanceOf(UnreadableException.class);
    }

    @Test
    void aPlaylistIsNotFollowed() throws IOException {
        Reference.ffmpeg("-f", "lavfi", "-i", SWEEPS, "-t", 1, folder.resolve("other.ts"));
        Path list = Files.writeString(folder.resolve("list.mp4"), "ffconcat version 1.0\nfile other.ts\n");
        Path hls = Files.writeString(
                folder.resolve("list.m3u8"),
                "#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\nother.ts\n#EXT-X-ENDLIST\n");
        assertThatThrownBy(() -> Media.open(list)).isInstanceOf(UnreadableException.class);
        assertThatThrownBy(() -> Media.open(hls)).isInstanceOf(UnreadableException.class);
    }
}
