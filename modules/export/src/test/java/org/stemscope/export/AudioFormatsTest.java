package org.stemscope.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stemscope.export.Exports.assertTones;
import static org.stemscope.export.Exports.clip;
import static org.stemscope.export.Exports.codes;
import static org.stemscope.export.Exports.one;
import static org.stemscope.export.Exports.plan;
import static org.stemscope.export.Exports.request;
import static org.stemscope.export.Exports.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemscope.ffmpeg.Capabilities;
import org.stemscope.ffmpeg.Ffmpeg;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Progress;
import org.stemscope.media.RequestException;
import org.stemscope.testing.Master;
import org.stemscope.testing.Reference;

class AudioFormatsTest {
    private static final Path MASTER = Master.eightTracks().shared();

    @TempDir
    Path out;

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
        wav  |             | wav  | pcm_s24le | 48000 | exact
        wav  | depth=16    | wav  | pcm_s16le | 48000 | pcm
        wav  | depth=32    | wav  | pcm_s32le | 48000 | exact
        wav  | depth=float | wav  | pcm_f32le | 48000 | exact
        wav  | rate=44100  | wav  | pcm_s24le | 44100 | pcm
        w64  |             | w64  | pcm_s24le | 48000 | exact
        aiff |             | aiff | pcm_s24be | 48000 | exact
        aif  | depth=32    | aiff | pcm_s32be | 48000 | exact
        aifc |             | aiff | pcm_s24be | 48000 | exact
        aifc | depth=float | aiff | pcm_f32be | 48000 | exact
        aifc | depth=alaw  | aiff | pcm_alaw  | 48000 | pcm
        au   |             | au   | pcm_s24be | 48000 | exact
        au   | depth=ulaw  | au   | pcm_mulaw | 48000 | pcm
        caf  |             | caf  | pcm_s24le | 48000 | exact
        caf  | codec=alac  | caf  | alac      | 48000 | exact
        caf  | codec=aac   | caf  | aac       | 48000 | lossy
        voc  |             | voc  | pcm_s16le | 48000 | pcm
        flac | level=8     | flac | flac      | 48000 | exact
        mp3  |             | mp3  | mp3       | 48000 | lossy
        mp3  | mode=vbr    | mp3  | mp3       | 48000 | lossy
        j2b  |             | mp3  | mp3       | 48000 | lossy
        aac  |             | aac  | aac       | 48000 | lossy
        m4a  | bitrate=96k | m4a  | aac       | 48000 | lossy
        m4a  | codec=alac  | m4a  | alac      | 48000 | exact
        m4b  |             | m4a  | aac       | 48000 | lossy
        oga  |             | ogg  | opus      | 48000 | lossy
        oga  | quality=6   | ogg  | vorbis    | 48000 | lossy
        oga  | codec=flac  | ogg  | flac      | 48000 | exact
        ogg  | codec=opus  | ogg  | opus      | 48000 | lossy
        opus |             | ogg  | opus      | 48000 | lossy
        weba |             | webm | opus      | 48000 | lossy
        weba | codec=vorbis| webm | vorbis    | 48000 | lossy
        ac3  |             | ac3  | ac3       | 48000 | lossy
        """)
    void aPairComesBackInItsOrderAtItsPitchAndLength(
            String format, String setting, String container, String codec, int rate, String fidelity)
            throws IOException {
        ExportPlan plan = plan(MASTER, request(format, out, setting == null ? "" : setting), "A4+A1");
        Path file = run(plan).get(0);
        JsonNode probe = Reference.probe(file);
        int[][] samples = Reference.samples(file, 0);

        assertThat(file).hasFileName("master_A4+A1." + format);
        assertThat(probe.at("/format/format_name").asText().split(",")).contains(container);
        assertThat(probe.at("/streams/0/codec_name").asText()).isEqualTo(codec);
        assertThat(probe.at("/streams/0/sample_rate").asInt()).isEqualTo(rate);
        assertThat(samples[0].length).isCloseTo(rate, within(fidelity.equals("lossy") ? 2048 : 0));
        if (codec.equals("vorbis")) {
            // FFmpeg's own encoder distorts the second channel enough to lose a zero crossing.
            assertTones(new int[][] {samples[0]}, rate, 739);
            assertThat(Reference.pitch(samples[1], rate)).isCloseTo(311, withinPercentage(1));
        } else {
            assertTones(samples, rate, 739, 311);
        }
        if (fidelity.equals("exact")) {
            assertThat(samples[1]).isEqualTo(Reference.samples(MASTER, 0)[0]);
        }
        Output output = plan.outputs().get(0);
        assertThat(output.isRough()).isEqualTo(!codec.matches("pcm_.*|mp3|ac3") || "mode=vbr".equals(setting));
        if (!output.isRough()) {
            assertThat(output.estimatedBytes())
                    .isCloseTo(Files.size(file), withinPercentage(codec.startsWith("pcm") ? 1 : 15));
        }
    }

    @ParameterizedTest
    @CsvSource({"4.75, 13", "12.2, 32"})
    void amrIsEightKilohertzMonoInTheChosenMode(String mode, int frameBytes) throws IOException {
        Path aif = clip(out.resolve("speech.aif"), "nullsrc", "-vn -ac 2");
        ExportPlan plan = plan(aif, request("amr", out, "bitrate=" + mode));
        Path file = run(plan).get(0);

        assertThat(codes(plan)).contains("downmix", "resampled");
        assertThat(Reference.probe(file).at("/streams/0/codec_name").asText()).isEqualTo("amr_nb");
        assertThat(Files.size(file) - "#!AMR\n".length()).isIn(50L * frameBytes, 51L * frameBytes);
        assertTones(Reference.samples(file, 0), 8000, 440);
    }

    @ParameterizedTest
    @CsvSource({"16, twos", "24, in24"})
    void aifcIsNotPlainAiff(String depth, String tag) throws IOException {
        Path file = one(MASTER, request("aifc", out, "depth=" + depth), "A1");
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1).substring(8, 80))
                .startsWith("AIFC")
                .contains(tag);
    }

    @Test
    void eightBitVocKeepsItsPitch() throws IOException {
        Path file = one(MASTER, request("voc", out, "depth=8"), "A8");
        assertThat(Reference.probe(file).at("/streams/0/sample_rate").asInt()).isEqualTo(40_000);
        assertTones(Reference.samples(file, 0), 40_000, 1613);
    }

    @Test
    void opAtomHasAFileForEachChannel() throws IOException {
        List<Path> files = run(plan(MASTER, request("mxf-opatom", out), "A2+A1"));
        assertThat(files).hasSize(2);
        assertThat(Reference.samples(files.get(0), 0)).isEqualTo(Reference.samples(MASTER, 1));
        MediaFile atom = Survey.of(files.get(1)).file();
        assertThat(atom.operationalPattern()).isEqualTo("OPAtom");
        assertThat(atom.startTimecode()).hasToString("10:00:00:00");
    }

    @Test
    void anAudiobookHasItsTitleAuthorAndChapters() throws IOException {
        Path file = one(
                MASTER, request("m4b", out, "title=Tom; 'Jerry' é", "author=A=B", "chapters=0s=One|0.5s=Two #2"), "A1");
        assertThat(Reference.ffmpeg("-i", file, "-f", "ffmetadata", "-").out())
                .contains(
                        "title=Tom\\; 'Jerry' é",
                        "artist=A\\=B",
                        "title=One",
                        "START=500",
                        "title=Two \\#2",
                        "major_brand=M4B");
    }

    @ParameterizedTest
    @ValueSource(strings = {"m4a", "m4b"})
    void theIndexComesBeforeTheSound(String format) throws IOException {
        assertThat(Files.readString(one(MASTER, request(format, out), "A1"), StandardCharsets.ISO_8859_1))
                .containsSubsequence("moov", "mdat");
    }

    @Test
    void whatDiffersFromTheNameIsSaid() throws IOException {
        assertThat(codes(plan(MASTER, request("j2b", out), "A1"))).contains("not-tracker-music");
        assertThat(codes(plan(MASTER, request("ogg", out, "codec=vorbis"), "A1")))
                .contains("experimental-encoder", "downmix");
    }

    @Test
    void libvorbisIsUsedWhereThereIsOneAndAMissingEncoderIsAnObstacle() throws IOException {
        Ffmpeg bundled = Ffmpeg.bundled();
        Capabilities other = new Capabilities(
                "7",
                Set.of("libvorbis"),
                bundled.capabilities().muxers(),
                bundled.capabilities().filters());
        Planner planner = new Planner(new Ffmpeg(bundled.executable(), other), List.of());
        Survey survey = Survey.of(MASTER);

        ExportPlan plan = planner.plan(survey, request("ogg", out), Progress.NONE);
        assertThat(plan.jobs().get(0).command()).contains("libvorbis").doesNotContain("experimental");
        assertThat(Formats.obstacle(Formats.byId("mp3"), other)).hasValue("this FFmpeg has no libmp3lame encoder");
        assertThatThrownBy(() -> planner.plan(survey, request("ogg", out, "codec=opus"), Progress.NONE))
                .hasMessageContaining("no libopus encoder");
    }

    @Test
    void mp3IsAtMostStereoAt48KilohertzAndSaysSo() throws IOException {
        Path source = out.resolve("centre.wav");
        Reference.ffmpeg(
                "-f",
                "lavfi",
                "-i",
                "aevalsrc='0|0|0.5*sin(2*PI*500*t)|0|0|0':s=96000:c=5.1:d=1",
                "-c:a",
                "pcm_s24le",
                source);
        ExportPlan plan = plan(source, request("mp3", out));

        assertThat(codes(plan)).contains("downmix", "resampled");
        assertTones(Reference.samples(run(plan).get(0), 0), 48_000, 500, 500);
    }

    @Test
    void flacRefusesANinthChannel() {
        assertThatThrownBy(() -> plan(MASTER, request("flac", out), "A1+A2+A3+A4+A5+A6+A7+A8+A1"))
                .isInstanceOf(RequestException.class)
                .hasMessageContainingAll("9 channels", "holds 8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ac3", "m4a", "opus", "flac"})
    void fivePointOneKeepsItsSpeakers(String format) throws IOException {
        Path surround = new Master().monoTones(311, 433, 587, 60, 941, 1153).shared();
        Path file = one(surround, request(format, out), "A1+A2+A3+A4+A5+A6");
        assertTones(Reference.samples(file, 0), 48_000, 311, 433, 587, 60, 941, 1153);
    }

    @ParameterizedTest
    @CsvSource({"silent.y4m, -an -pix_fmt yuv420p", "silent.mp4, -an"})
    void aSourceWithNoAudioIsToldSo(String name, String options) {
        Path source = clip(out.resolve(name), "testsrc2=s=64x48", options);
        assertThatThrownBy(() -> plan(source, request("mp3", out)))
                .isInstanceOf(RequestException.class)
                .hasMessageStartingWith(name + " has no audio");
    }
}
