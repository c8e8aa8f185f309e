package org.stemscope.export.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32;
import org.stemscope.export.formats.WaveFile;
import org.stemscope.export.job.ExpectedOutput;
import org.stemscope.ffmpeg.Ffmpeg;
import org.stemscope.ffmpeg.FfmpegProcess;
import org.stemscope.ffmpeg.Probe;
import org.stemscope.ffmpeg.ProbedStream;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.RawPcm;

/** What a written file turns out to hold. */
record ReadBack(List<Video> video, List<Audio> audio) {

    /** @param seconds from the start of the first frame to the end of the last */
    record Video(String codec, int width, int height, long frames, double seconds) {}

    /** @param checksum the CRC-32 of the samples, where it was asked for */
    record Audio(String codec, int channels, int sampleRate, long samples, long checksum) {}

    private static final String HASHES = ".hashes";

    /** Integer WAV is read here: starting FFmpeg for each stem would take longer than the export. */
    static ReadBack ofWave(Path file) throws IOException {
        try (WaveFile wave = WaveFile.open(file)) {
            WaveFile.Samples format = wave.samples();
            CRC32 checksum = new CRC32();
            wave.readSound(checksum::update);
            String codec = "pcm_" + (format.floating() ? "f" : "s") + format.bytes() * Byte.SIZE + "le";
            long samples = wave.chunk("data").size() / Math.max(1, format.channels() * format.bytes());
            return new ReadBack(
                    List.of(),
                    List.of(new Audio(codec, format.channels(), format.sampleRate(), samples, checksum.getValue())));
        }
    }

    /** Decodes all the sound and the first frame, and counts the other frames, in one pass of the bundled FFmpeg. */
    static ReadBack of(Path file, List<ExpectedOutput.Audio> expected) throws IOException {
        Probe probe = Probe.of(file);
        List<ProbedStream> pictures = probe.streams("video");
        List<ProbedStream> sounds = probe.streams("audio");
        List<String> command = start(file);
        Collections.addAll(
                command,
                "-map",
                "0:v?",
                "-map",
                "0:a?",
                "-c:v",
                "copy",
                "-copyinkf",
                "-c:a",
                "pcm_u8",
                "-f",
                "framecrc",
                "-");
        if (!pictures.isEmpty()) {
            Collections.addAll(command, "-map", "0:v:0", "-frames:v", "1", "-f", "null", "-");
        }
        boolean hashed =
                sounds.size() == expected.size() && expected.stream().anyMatch(audio -> audio.exactAs() != null);
        if (hashed) {
            command.addAll(hashing(expected));
        }
        PacketTally packets = new PacketTally();
        new FfmpegProcess(command).in(file.resolveSibling("")).onOutput(packets).run();
        List<String> hashes = hashed ? Files.readAllLines(file.resolveSibling(HASHES)) : List.of();
        List<Video> video = new ArrayList<>();
        for (ProbedStream stream : pictures) {
            PacketTally.Tally tally = packets.of(video.size());
            video.add(new Video(
                    stream.codec(),
                    (int) stream.number("width"),
                    (int) stream.number("height"),
                    tally.packets(),
                    tally.seconds()));
        }
        List<Audio> audio = new ArrayList<>();
        for (ProbedStream stream : sounds) {
            int channels = (int) stream.number("channels");
            long samples = packets.of(video.size() + audio.size()).bytes() / Math.max(1, channels);
            long checksum = hashed ? Long.parseLong(hashes.get(audio.size()).replaceFirst(".*=", ""), 16) : 0;
            audio.add(new Audio(stream.codec(), channels, (int) stream.number("sample_rate"), samples, checksum));
        }
        return new ReadBack(video, audio);
    }

    /** The samples in a source's track, by decoding all of it. */
    static long samplesOf(AudioTrack track) throws IOException {
        List<String> command = start(Objects.requireNonNull(track.storage().file()));
        Collections.addAll(command, "-map", "0:a:" + track.storage().stream(), "-c:a", "pcm_u8", "-f", "framecrc", "-");
        PacketTally packets = new PacketTally();
        new FfmpegProcess(command).onOutput(packets).run();
        return packets.of(0).bytes() / track.channels().size();
    }

    private static List<String> start(Path file) throws IOException {
        return new ArrayList<>(List.of(
                Ffmpeg.bundled().executable().toString(),
                "-nostdin",
                "-v",
                "error",
                "-y",
                "-abort_on",
                "empty_output_stream",
                "-i",
                file.toString()));
    }

    private static List<String> hashing(List<ExpectedOutput.Audio> expected) {
        List<String> words = new ArrayList<>(List.of("-map", "0:a"));
        for (int index = 0; index < expected.size(); index++) {
            ExpectedOutput.Audio audio = expected.get(index);
            Collections.addAll(
                    words,
                    "-c:a:" + index,
                    "pcm_"
                            + Objects.requireNonNullElse(audio.exactAs(), RawPcm.S16LE)
                                    .id());
            int headroom = audio.excerpt().stem().audioTracks().get(0).headroomBits();
            if (headroom > 0) {
                // As our reader scales floating-point sound.
                Collections.addAll(words, "-filter:a:" + index, "volume=1/" + (1 << headroom) + ":precision=double");
            }
        }
        Collections.addAll(words, "-f", "streamhash", "-hash", "crc32", HASHES);
        return words;
    }
}
