package org.stemscope.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stemscope.export.Exports.assertTones;
import static org.stemscope.export.Exports.clip;
import static org.stemscope.export.Exports.codes;
import static org.stemscope.export.Exports.listing;
import static org.stemscope.export.Exports.one;
import static org.stemscope.export.Exports.plan;
import static org.stemscope.export.Exports.request;
import static org.stemscope.export.Exports.run;
import static org.stemscope.export.Exports.streams;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemscope.testing.Master;
import org.stemscope.testing.Reference;

class VideoFormatsTest {
    private static final Path MASTER =
            new Master().toneTrack(311, 433).monoTones(587).shared();

    @TempDir
    Path out;

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
        mxf            |             | mxf      | mpeg2video | pcm_s24le | true
        mxf            | codec=copy  | mxf      | mpeg2video | pcm_s24le | true
        mxf            | codec=h264  | mxf      | h264       | pcm_s24le | true
        mxf            | codec=dnxhr | mxf      | dnxhd      | pcm_s24le | true
        mxf-compressed |             | mxf      | h264       | pcm_s24le | true
        mp4            |             | mp4      | h264       | aac       | true
        mov            |             | mov      | prores     | pcm_s24le | true
        mov            | codec=copy  | mov      | mpeg2video | pcm_s24le | true
        mkv            |             | matroska | mpeg2video | pcm_s24le | true
        mkv            | codec=ffv1  | matroska | ffv1       | flac      | true
        webm           |             | webm     | vp9        | opus      | false
        mts            |             | mpegts   | h264       | ac3       | false
        mts            | audio=aac   | mpegts   | h264       | aac       | false
        rm             |             | rm       | rv20       | ac3       | false
        rm             | audio=aac   | rm       | rv20       | aac       | false
        """)
    void everyFrameAndTrackComesBack(
            String format, String setting, String container, String picture, String sound, boolean timecode)
            throws IOException {
        ExportPlan plan = plan(MASTER, request(format, out, setting == null ? "" : setting));
        Path file = run(plan).get(0);
        JsonNode probe = Reference.probe(file);
        int[][] samples = Reference.samples(file, 0);

        assertThat(probe.at("/format/format_name").asText().split(",")).contains(container);
        assertThat(streams(probe, "video"))
                .extracting(stream -> stream.get("codec_name").asText())
                .containsExactly(picture);
        assertThat(streams(probe, "audio"))
                .hasSize(format.equals("rm") ? 1 : 2)
                .allMatch(stream -> stream.get("codec_name").asText().equals(sound));
        assertThat(frames(file)).hasSize(25);
        assertThat(samples[0].length).isCloseTo(48_000, within(sound.matches("pcm.*|flac") ? 0 : 2048));
        assertTones(samples, 48_000, 311, 433);
        assertThat(probe.toString().contains("10:00:00:00")).isEqualTo(timecode);
        assertThat(codes(plan).contains("timecode-lost")).isEqualTo(!timecode);
        assertThat(codes(plan).contains("left-out")).isEqualTo(format.equals("rm"));
        if (!plan.outputs().get(0).isRough()) {
            assertThat(plan.outputs().get(0).estimatedBytes()).isCloseTo(Files.size(file), withinPercentage(15));
        }
    }

    @ParameterizedTest(name = "{0} to {3}")
    @CsvSource(delimiter = '|', textBlock = """
        a.rm   | 25 | -c:v rv20 -c:a ac3           | mxf | 48000
        a.mp4  | 30 | -c:v libx264 -c:a aac        | mxf | 48000
        a.webm | 24 | -c:v libvpx -c:a libopus -ar 48000 | mxf | 48000
        a.avi  | 15 | -c:v mpeg4 -c:a libmp3lame   | mxf | 48000
        a.webm | 24 | -c:v libvpx -c:a libopus -ar 48000 | mts | 48000
        a.avi  | 15 | -c:v mjpeg -c:a pcm_s16le    | mp4 | 44100
        a.mov  | 25 | -c:v mpeg4 -c:a aac          | mkv | 44100
        """)
    void otherContainersAreConformed(String name, int fps, String options, String format, int rate) throws IOException {
        Path source = clip(out.resolve(name), "testsrc2=s=160x120:r=" + fps, options);
        Path file = one(source, request(format, out));
        JsonNode probe = Reference.probe(file);

        int written = format.equals("mxf") && fps == 15 ? 25 : fps;
        assertThat(streams(probe, "video").get(0).get("r_frame_rate").asText()).isEqualTo(written + "/1");
        assertThat(frames(file).size()).isCloseTo(written, within(2));
        assertThat(streams(probe, "audio").get(0).get("sample_rate").asInt()).isEqualTo(rate);
        assertTones(Reference.samples(file, 0), rate, 440);
    }

    @Test
    void anMp4PlaysInBrowsersWhateverTheSource() throws IOException {
        Path source =
                clip(out.resolve("odd.mkv"), "testsrc=s=161x121,setfield=tff", "-c:v ffv1 -pix_fmt yuv444p -c:a flac");
        ExportPlan plan = plan(source, request("mp4", out));
        Path file = run(plan).get(0);
        JsonNode picture = Reference.probe(file).at("/streams/0");

        assertThat(codes(plan)).contains("deinterlaced", "colour-reduced", "scaled");
        assertThat(Stream.of("pix_fmt", "width", "height", "field_order")
                        .map(field -> picture.get(field).asText()))
                .containsExactly("yuv420p", "160", "120", "progressive");
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).containsSubsequence("moov", "mdat");
    }

    @Test
    void burntTimecodeChangesAStillPicture() throws IOException {
        Path black = new Master().picture("color=c=black:s=320x180").shared();
        assertThat(Set.copyOf(frames(one(black, request("mp4", out.resolve("plain"))))))
                .hasSize(1);
        assertThat(Set.copyOf(frames(one(black, request("mp4", out, "burn-timecode=on")))))
                .hasSize(25);
    }

    @Test
    void noisyHighDefinitionFitsRealMediasPackets() throws IOException {
        Path noisy = new Master()
                .picture("color=c=gray:s=1920x1080,noise=alls=90:allf=t")
                .seconds(0.2)
                .monoTones(311)
                .shared();
        Path file = one(noisy, request("rm", out, "size=source", "video-bitrate=4000"));
        assertThat(Reference.ffmpeg("-i", file, "-f", "null", "-").err()).isEmpty();
        assertThat(frames(file)).hasSize(5);
    }

    @Test
    void aRangeOfLongGopIsCutAtExactFramesAndTheTimecodeMoves() throws IOException {
        Path file = one(MASTER, request("mkv", out).withRange("10:00:00:07", "10:00:00:20"), "V1+A2");
        assertThat(frames(file)).isEqualTo(frames(MASTER).subList(7, 20));
        assertThat(Reference.samples(file, 0)[0])
                .isEqualTo(Arrays.copyOfRange(Reference.samples(MASTER, 1)[0], 7 * 1920, 20 * 1920));
        assertThat(Reference.probe(file).toString()).contains("10:00:00:07");
        assertThatThrownBy(() -> plan(MASTER, request("mkv", out, "codec=copy").withRange("7f", null)))
                .hasMessageContaining("cannot be cut at an exact frame");
    }

    @Test
    void aMasterCanBeGivenAnotherStartTimecode() throws IOException {
        Path file = one(MASTER, request("mxf", out, "codec=copy", "timecode=01:02:03:04"));
        assertThat(Reference.probe(file).at("/format/tags/timecode").asText()).isEqualTo("01:02:03:04");
    }

    @Test
    void essenceIsTheBytesAsStored() throws IOException {
        List<Path> files = run(plan(MASTER, request("essence", out)));
        assertThat(listing(out)).containsExactly("master_A1.pcm", "master_A2.pcm", "master_V1.m2v");
        assertThat(files.get(0))
                .hasBinaryContent(Reference.ffmpeg("-i", MASTER, "-map", "0:v", "-c", "copy", "-f", "rawvideo", "-")
                        .bytes());
        assertThat(files.get(1))
                .hasBinaryContent(Reference.ffmpeg("-i", MASTER, "-map", "0:a:0", "-f", "s24le", "-")
                        .bytes());
    }

    /** The checksum of each decoded frame. */
    private static List<String> frames(Path file) {
        return Reference.ffmpeg("-i", file, "-map", "0:v", "-fps_mode", "passthrough", "-f", "framecrc", "-")
                .out()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(",", -1)[5])
                .toList();
    }
}
