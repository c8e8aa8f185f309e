package org.stemscope.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemscope.testing.Corpus;
import org.stemscope.testing.Reference;

/**
 * What a source states about its time, its channels and its picture reaches the output, or a warning says that it does
 * not.
 */
class DeclaredSourceTest {
    private static final String BEEP = "aevalsrc='0.5*gte(t,1)*lt(t,1.1)':s=48000:n=480:d=1.5";
    private static final String PICTURE = "testsrc2=s=160x90:r=25:d=1.5";

    @TempDir
    Path folder;

    private Path make(String name, String graph, String options) {
        Path file = folder.resolve(name);
        Reference.ffmpeg(Stream.of(Stream.of("-filter_complex", graph), Stream.of(options.split(" ")), Stream.of(file))
                .flatMap(words -> words)
                .toArray());
        return file;
    }

    private ExportRequest as(String format, String... settings) {
        return Exports.request(format, folder.resolve("out"), settings);
    }

    private static int onset(int[] samples) {
        return IntStream.range(0, samples.length)
                .filter(at -> samples[at] > 1 << 29)
                .findFirst()
                .orElseThrow();
    }

    private static long timeReference(Path wave) {
        return Reference.probe(wave).at("/format/tags/time_reference").asLong();
    }

    private static String text(Path file) throws IOException {
        return Files.readString(file, StandardCharsets.ISO_8859_1);
    }

    @Test
    void aHoleInTheTimestampsIsSilence() throws IOException {
        Path source = make("hole.mkv", BEEP + ",aselect='not(between(t,0.3,0.695))'", "-c:a pcm_s24le");
        ExportPlan plan = Exports.plan(source, as("wav"));
        assertThat(Exports.codes(plan)).contains("gap");
        assertThat(onset(Reference.samples(Exports.run(plan).get(0), 0)[0])).isEqualTo(48_000);
    }

    @ParameterizedTest
    @CsvSource({"mxflib-freemxf-1.mxf, mkv", "bmx-open-incomplete-header.mxf, mov"})
    void aPictureWithoutTimesOrWithContradictoryTagsIsCopied(String name, String format) throws IOException {
        Path source = Corpus.file(name);
        assertThat(frames(Exports.one(source, as(format, "codec=copy")))).isEqualTo(frames(source));
    }

    @ParameterizedTest
    @CsvSource({
        "rgb.mxf, 'format=gbrp10le', ffv1, mkv",
        "dv.mov, 'format=yuv420p,setfield=bff,setdar=4/3', dvvideo, mxf"
    })
    void rgbAndDvAreCopied(String name, String filters, String codec, String format) throws IOException {
        Path source = make(name, "testsrc2=s=720x576:r=25:d=0.2," + filters, "-c:v " + codec);
        assertThat(frames(Exports.one(source, as(format, "codec=copy")))).isEqualTo(frames(source));
    }

    private static byte[] frames(Path file) {
        return Reference.ffmpeg("-i", file, "-map", "0:v", "-fps_mode", "passthrough", "-f", "md5", "-")
                .bytes();
    }

    @Test
    void aTrackThatStartsLateKeepsItsPlace() throws IOException {
        Path source = make(
                "late.mov",
                PICTURE + ";" + BEEP + ";" + BEEP + ",atrim=start=0.5",
                "-c:a pcm_s16le -timecode 10:00:00:00");
        Path pair = Exports.one(source, as("wav"), "A1+A2");
        assertThat(Stream.of(Reference.samples(pair, 0)).map(DeclaredSourceTest::onset))
                .containsExactly(48_000, 48_000);
        assertThat(timeReference(pair)).isEqualTo(36_000L * 48_000);
    }

    @ParameterizedTest
    @CsvSource({"a.m4a, aac", "a.mp3, libmp3lame", "a.opus, libopus", "a.mka, libopus"})
    void anEncodersDelayIsLeftOut(String name, String codec) throws IOException {
        int[] samples =
                Reference.samples(Exports.one(make(name, BEEP, "-c:a " + codec), as("wav", "reader=stemscope")), 0)[0];
        assertThat(onset(samples)).isCloseTo(48_000, within(8));
    }

    @Test
    void stereoThatBecomesSurroundIsExportedAsSurroundWithAWarning() throws IOException {
        Path source = make("stereo.ts", "aevalsrc='0.2*sin(2*PI*400*t)':c=stereo:s=48000:d=1.024", "-c:a ac3");
        Path rest = make(
                "rest.ts",
                "aevalsrc='0|0|0.2*sin(2*PI*700*t)|0|0|0':c=5.1:s=48000:d=1",
                "-c:a ac3 -output_ts_offset 1.024");
        Files.write(source, Files.readAllBytes(rest), StandardOpenOption.APPEND);
        ExportPlan plan = Exports.plan(source, as("wav"));
        int[][] samples = Reference.samples(Exports.run(plan).get(0), 0);
        assertThat(plan.warnings())
                .anyMatch(warning -> warning.code().equals("format-change")
                        && warning.message().contains("00:00:01:00"));
        assertThat(Reference.pitch(Arrays.copyOfRange(samples[0], 0, 48_000), 48_000))
                .isCloseTo(400, within(1.0));
        assertThat(Reference.pitch(Arrays.copyOfRange(samples[2], 50_000, 96_000), 48_000))
                .isCloseTo(700, within(1.0));
    }

    @Test
    void timecodeAtHalfThePicturesRateCountsAtItsOwn() throws IOException {
        Path slow = make("slow.mov", PICTURE, "-timecode 10:00:00:20");
        Path source = folder.resolve("fast.mov");
        Reference.ffmpeg(
                "-i",
                make("plain.mov", "testsrc2=s=160x90:r=50:d=1.5;" + BEEP, "-c:a pcm_s16le"),
                "-i",
                slow,
                "-map",
                0,
                "-map",
                "1:d",
                "-c",
                "copy",
                "-map_metadata",
                -1,
                source);
        assertThat(timeReference(Exports.one(source, as("wav")))).isEqualTo(1_728_038_400L);
    }

    @Test
    void ourOwnWaveComesBackWithItsTimecode() throws IOException {
        Path master = make(
                "master.mov", "testsrc2=s=160x90:r=30000/1001:d=1.5;" + BEEP, "-c:a pcm_s24le -timecode 09:59:58;02");
        Path wave = Exports.one(master, as("wav"));
        assertThat(Survey.of(wave).file().startTimecode()).hasToString("09:59:58;02");
        assertThat(Reference.probe(Exports.one(wave, as("mxf-opatom"))).toString())
                .contains("09:59:58;02");
    }

    @Test
    void aRecordersNotesReachTheOutputsOrAreWarnedOf() throws IOException {
        Path source = make(
                "take.wav",
                "sine=440:r=48000:d=0.2,pan=stereo|c0=c0|c1=c0",
                "-c:a pcm_s24le -write_bext 1 -metadata time_reference=172972800");
        byte[] ixml = """
            <BWFXML><SCENE>12A</SCENE><TAKE>3</TAKE><SPEED><TIMECODE_RATE>24000/1001</TIMECODE_RATE></SPEED><TRACK_LIST>
            <TRACK><INTERLEAVE_INDEX>1</INTERLEAVE_INDEX><NAME>Boom</NAME></TRACK>
            <TRACK><INTERLEAVE_INDEX>2</INTERLEAVE_INDEX><NAME>Lav &amp; plant</NAME></TRACK></TRACK_LIST></BWFXML>
            """.getBytes(StandardCharsets.UTF_8);
        ByteBuffer wave = ByteBuffer.allocate((int) Files.size(source) + 8 + (ixml.length + 1) / 2 * 2)
                .order(ByteOrder.LITTLE_ENDIAN);
        wave.put(Files.readAllBytes(source))
                .put("iXML".getBytes(StandardCharsets.UTF_8))
                .putInt(ixml.length)
                .put(ixml)
                .putInt(4, wave.capacity() - 8);
        Files.write(source, wave.array());

        Path lav = Exports.run(Exports.plan(source, as("wav").withSplitChannels(true)))
                .get(1);
        assertThat(text(lav))
                .contains("<SCENE>12A<", "<TAKE>3<", "<NAME>Lav &amp; plant<", "<TIMECODE_RATE>24000/1001<");
        assertThat(timeReference(lav)).isEqualTo(172_972_800);
        assertThat(Reference.probe(Exports.run(Exports.plan(source, as("mxf-opatom")))
                                .get(0))
                        .toString())
                .contains("01:00:00:00", "\"comment_Scene\":\"12A\"", "Boom");
        assertThat(Exports.codes(Exports.plan(source, as("flac")))).contains("notes-lost", "timecode-lost");
    }

    @ParameterizedTest
    @CsvSource({
        "a.wav, pcm_s24le",
        "a.aiff, pcm_s24be",
        "a.w64, pcm_s24le",
        "a.caf, pcm_s24le",
        "a.flac, flac",
        "a.mka, flac",
        "a.mov, pcm_s24le -movflags faststart",
        "a.mp3, libmp3lame"
    })
    void aFileThatIsCutShortSaysSoAndWhatIsThereIsExported(String name, String codec) throws IOException {
        Path source = make(name, "anoisesrc=r=48000:d=4:a=0.2:seed=1", "-c:a " + codec);
        int[] whole = Reference.samples(source, 0)[0];
        Files.write(source, Arrays.copyOf(Files.readAllBytes(source), (int) Files.size(source) * 2 / 3 + 1));
        ExportPlan plan = Exports.plan(source, as("wav"));
        int[] kept = Reference.samples(Exports.run(plan).get(0), 0)[0];
        assertThat(Exports.codes(plan)).contains("incomplete");
        assertThat(kept.length).isBetween(whole.length * 6 / 10, whole.length * 7 / 10);
        assertThat(kept[100_000] >> 8).isCloseTo(whole[100_000] >> 8, within(1));
    }

    @Test
    void labelledMonoTracksAreOneStemInWavOrderAndKeepTheirLabelsInQuickTime() throws IOException {
        List<String> speakers = List.of("FL", "FC", "FR", "BL", "BR", "LFE");
        Path source = make(
                "mono.mov",
                PICTURE
                        + IntStream.range(0, 6)
                                .mapToObj(track -> ";aevalsrc='0.2*sin(2*PI*" + (300 + 100 * track)
                                        + "*t)':s=48000:d=1.5:c=" + speakers.get(track))
                                .collect(Collectors.joining()),
                "-c:a pcm_s16le");
        Path stem = Exports.one(source, as("wav").withStems("auto", List.of()));
        Exports.assertTones(Reference.samples(stem, 0), 48_000, 300, 500, 400, 800, 600, 700);
        assertThat(Reference.probe(stem).at("/streams/0/channel_layout").asText())
                .isEqualTo("5.1");
        assertThat(Reference.probe(Exports.one(source, as("mov", "codec=copy"))).findValuesAsText("channel_layout"))
                .isEqualTo(Reference.probe(source).findValuesAsText("channel_layout"));
        assertThat(Exports.codes(Exports.plan(source, as("mkv")))).contains("labels-lost");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "6.1(back)",
                "6.1",
                "5.1(side)",
                "5.1",
                "7.1(wide)",
                "7.1.4",
                "3.1",
                "FL+FR+BC+TC",
                "FC+LFE",
                "LFE"
            })
    void everyChannelMaskIsKept(String layout) throws IOException {
        Path source = make("mask.wav", "aevalsrc=0.1:s=48000:d=0.1:c=" + layout, "-c:a pcm_s24le");
        assertThat(Reference.probe(Exports.one(source, as("wav"))).at("/streams/0/channel_layout"))
                .isEqualTo(Reference.probe(source).at("/streams/0/channel_layout"));
    }

    @ParameterizedTest
    @CsvSource({"mov, codec=copy", "mkv, codec=copy", "mp4, preset=ultrafast", "wav, ", "flac, ", "opus, ", "mp3, "})
    void aLanguageIsKept(String format, String setting) throws IOException {
        Path source = make("german.mkv", PICTURE + ";" + BEEP, "-c:a flac -metadata:s:a:0 language=ger");
        assertThat(Reference.probe(Exports.one(source, as(format, Objects.requireNonNullElse(setting, ""))))
                        .toString())
                .containsPattern("(?i)\"language\":\"(ger|deu)\"");
        assertThat(Exports.codes(Exports.plan(source, as("aiff")))).contains("language-lost");
    }

    @Test
    void aRotationIsAppliedKeptOrWarnedOf() throws IOException {
        Path source = folder.resolve("turned.mov");
        Reference.ffmpeg("-display_rotation", 90, "-i", make("flat.mov", PICTURE, "-bf 0"), "-c", "copy", source);
        assertThat(Reference.probe(Exports.one(source, as("mp4", "preset=ultrafast")))
                        .at("/streams/0/height")
                        .asInt())
                .isEqualTo(160);
        assertThat(Reference.probe(Exports.one(source, as("mkv")))
                        .findValue("rotation")
                        .asInt())
                .isEqualTo(90);
        assertThat(Exports.codes(Exports.plan(source, as("mxf", "codec=copy")))).contains("framing-lost");
    }

    @Test
    void blankingLinesAreCroppedAndTheShapeKept() throws IOException {
        Path source = make(
                "d10.mxf",
                "testsrc2=s=720x608:r=25:d=0.12,setdar=4/3,setfield=tff;sine=r=48000:d=0.12",
                "-c:v mpeg2video -pix_fmt yuv422p -g 1 -flags +ildct+low_delay -b:v 30M -minrate 30M -maxrate 30M"
                        + " -bufsize 1200000 -rc_init_occupancy 1200000 -intra_vlc 1 -non_linear_quant 1 -qmax 12 -dc 10"
                        + " -c:a pcm_s16le -f mxf_d10");
        JsonNode picture =
                Reference.probe(Exports.one(source, as("mov", "profile=proxy"))).at("/streams/0");
        assertThat(picture.get("height") + " "
                        + picture.get("display_aspect_ratio").asText())
                .isEqualTo("576 4:3");
    }

    @Test
    void aCleanApertureIsThePicture() throws IOException {
        JsonNode picture = Reference.probe(Exports.one(
                        Corpus.file("../samples/quicktime/dv-dvchd-ntsc-interlaced.mov"),
                        as("mov", "profile=proxy").withRange(null, "3f")))
                .at("/streams/0");
        assertThat(picture.get("width") + " "
                        + picture.get("display_aspect_ratio").asText())
                .isEqualTo("704 4:3");
    }

    @ParameterizedTest
    @CsvSource({
        "op1a-mca-51-stereo.mxf, mxf, labels-lost",
        "as11-ukdpp-hd.mxf, mxf, metadata-lost",
        "../samples/wav/Test_ADM_ProTools.wav, wav, metadata-lost"
    })
    void metadataThatFfmpegCannotWriteIsWarnedOf(String name, String format, String code) throws IOException {
        assertThat(Exports.codes(Exports.plan(Corpus.file(name), as(format)))).contains(code);
    }

    @Test
    void xdcamHasTwoFourOrEightMonoTracksAndItsOwnRates() throws IOException {
        Path source = make(
                "three.mov",
                "testsrc2=s=160x90:r=24:d=0.25;aevalsrc='0.2*sin(2*PI*400*t)|0.2*sin(2*PI*700*t)':s=48000:d=0.25;sine=900:r=48000:d=0.25",
                "-c:a pcm_s16le");
        Path file = Exports.one(source, as("mxf", "codec=xdcam"));
        JsonNode probe = Reference.probe(file);
        assertThat(probe.findValuesAsText("channels")).containsExactly("1", "1", "1", "1");
        assertThat(probe.at("/streams/0/r_frame_rate").asText()).isEqualTo("24000/1001");
        Exports.assertTones(
                IntStream.range(0, 3)
                        .mapToObj(track -> Reference.samples(file, track)[0])
                        .toArray(int[][]::new),
                48_000,
                400,
                700,
                900);
        assertThat(Reference.samples(file, 3)[0]).containsOnly(0);
        assertThatThrownBy(() -> Exports.plan(source, as("mxf", "codec=xdcam", "fps=24")))
                .hasMessageContaining("takes only 23.976");
        assertThatThrownBy(() -> Exports.plan(source, as("mxf", "codec=xdcam"), "A1+A1+A1+A1+A1"))
                .hasMessageContaining("at most 8");
    }

    @Test
    void h264InMxfIsStoredInTheOrderThatItIsShown() throws IOException {
        Path source = make("frames.mov", PICTURE, "-bf 2");
        assertThat(Reference.probe(Exports.one(source, as("mxf-compressed")))
                        .at("/streams/0/has_b_frames")
                        .asInt(-1))
                .isZero();
        assertThatThrownBy(() -> Exports.plan(source, as("mxf", "codec=copy"))).hasMessageContaining("B-frames");
    }

    @Test
    void theFilesOfOneExportShareAFamilyAndNoOthersDo() throws IOException {
        Path source = make("two.wav", "aevalsrc=0.1|0.2:s=48000:d=0.1", "-c:a pcm_s16le");
        List<String> families = new ArrayList<>();
        for (String name : List.of("a{stem}", "b{stem}")) {
            for (Path file : Exports.run(
                    Exports.plan(source, as("wav").withSplitChannels(true).withName(name)))) {
                families.add(text(file).replaceFirst("(?s).*<FAMILY_UID>(\\w+)<.*", "$1"));
            }
        }
        assertThat(families).containsExactly(families.get(0), families.get(0), families.get(2), families.get(2));
        assertThat(families.get(0)).isNotEqualTo(families.get(2));
    }
}
