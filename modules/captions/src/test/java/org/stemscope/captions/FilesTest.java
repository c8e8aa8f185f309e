package org.stemscope.captions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemscope.export.ExportMonitor;
import org.stemscope.export.ExportRequest;
import org.stemscope.export.Exporter;
import org.stemscope.media.Cue;
import org.stemscope.media.DataTrack;
import org.stemscope.media.EditRate;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.media.RequestException;
import org.stemscope.media.Storage;
import org.stemscope.media.TrackInfo;
import org.stemscope.media.Warning;
import org.stemscope.mxf.explore.AncillaryData;
import org.stemscope.qc.Profiles;
import org.stemscope.qc.Qc;
import org.stemscope.qc.spi.Finding;
import org.stemscope.store.Xml;
import org.stemscope.testing.Corpus;
import org.stemscope.testing.Master;
import org.stemscope.testing.Reference;

class FilesTest {
    private static final String SCRIPT =
            "1420 1470 'A_<b>_&_c 142f 142f" + " .".repeat(20) + " 142c 142c" + " .".repeat(29);

    @TempDir
    Path folder;

    private static Captions read(Path file) throws IOException {
        try (MediaSource source = Media.open(file)) {
            return Captions.read(source, Progress.NONE);
        }
    }

    private Path export(Path source, ExportRequest request) throws IOException {
        return Exporter.run(source, request.withFolder(folder).withOverwrite(true), ExportMonitor.NONE)
                .files()
                .get(0);
    }

    @Test
    void eachFormatHasItsOwnClock() throws IOException {
        Path master = Packets.mxf(Packets.line21(0, SCRIPT), folder);
        assertThat(Packets.cues(read(master).service("CC1"))).containsExactly("7-29 A <b> & c");
        assertThat(export(master, ExportRequest.of("srt")))
                .hasFileName("captioned_CC1.srt")
                .content(StandardCharsets.UTF_8)
                .startsWith("1\n00:00:00,234 --> 00:00:00,968\nA <");
        assertThat(export(master, ExportRequest.of("vtt").withRange("15f", null)))
                .hasContent("WEBVTT\n\n00:00:00.000 --> 00:00:00.467\nA &lt;b&gt; &amp; c\n\n");
        assertThat(Packets.cues(TimedText.read(Xml.read(export(master, ExportRequest.of("ttml"))), Packets.TRACK)
                        .orElseThrow()))
                .containsExactly("7-29 A <b> & c");
        Path scc = export(master, ExportRequest.of("scc"));
        assertThat(scc).content().contains("01:00:00;00\t9420 9470 c120", "01:00:00;29\t942c 942c");
        assertThat(Reference.ffmpeg("-i", scc, "-f", "ass", "-").out()).contains("A <b> & c");
        assertThatThrownBy(() -> export(master, ExportRequest.of("srt").withSetting("service", "S9")))
                .hasMessageContaining("The services are CC1");
        assertThatThrownBy(() -> export(new Master().shared(), ExportRequest.of("srt")))
                .isInstanceOf(RequestException.class)
                .hasMessageContaining("no captions");
    }

    @Test
    void qcFindsARequiredServiceThatIsMissingOrStopsEarly() throws IOException {
        Path profile = Files.writeString(folder.resolve("profile.json"), """
            {"version": 1, "name": "Captioned", "checks": {"captions": {"severity": "error", "required": ["CC1", "S1"]}}}\
            """);
        try (MediaSource source = Media.open(Packets.mxf(Packets.line21(0, SCRIPT), folder))) {
            assertThat(new Qc(source, Profiles.load(profile.toString()))
                            .run(Progress.NONE)
                            .findings())
                    .filteredOn(finding -> finding.check().equals("captions"))
                    .extracting(Finding::message)
                    .containsExactlyInAnyOrder(
                            "The required service S1 has no captions.",
                            "CC1 stops early, 48% of the way through the file.");
        }
    }

    /**
     * The cues that a sample's decode implies: text between quotes shows at the next end of caption, until an erase.
     */
    private static List<String> popOn(Path decode) throws IOException {
        List<String> texts = new ArrayList<>();
        for (String line : Files.readAllLines(decode)) {
            String text = Pattern.compile("\"([^\"]*)\"")
                    .matcher(line)
                    .results()
                    .map(found -> found.group(1))
                    .collect(Collectors.joining())
                    .replaceAll("\\s", "");
            if (!text.isEmpty()) {
                texts.add(text);
            }
        }
        return texts;
    }

    @ParameterizedTest
    @CsvSource({
        "st436-608-708.mxf, CC1, NightOfTheLivingDead-C1.608, 6",
        "st436-608-708.mxf, S1, NightOfTheLivingDead-S1.708, 5",
        "BigBuckBunny_256x144-24fps.ts, CC1, BigBuckBunny_256x144-24fps-C1.608, 13",
        "BigBuckBunny_256x144-24fps.ts, S1, BigBuckBunny_256x144-24fps-S1.708, 12"
    })
    void realCaptionsAgreeWithTheirPublishedDecodes(String file, String service, String decode, int count)
            throws IOException {
        Captions captions = read(Corpus.sample("captions/" + file));
        List<String> texts = captions.service(service).cues().stream()
                .map(cue -> cue.text().replaceAll("\\s", ""))
                .toList();
        assertThat(texts).hasSize(count);
        assertThat(popOn(Corpus.sample("captions/" + decode))).containsSequence(texts);
        assertThat(captions.faults()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"mpeg2video, mxf", "mpeg2video, ts", "libx264, mp4", "libx264, mxf"})
    void userDataIsPutBackIntoTheOrderOfShowing(String codec, String extension) throws IOException {
        Path original = Corpus.sample("captions/BigBuckBunny_256x144-24fps.ts");
        Path coded = folder.resolve("coded." + extension);
        Reference.ffmpeg(
                "-i",
                original,
                "-an",
                "-t",
                9,
                "-c:v",
                codec,
                "-bf",
                2,
                "-g",
                24,
                "-a53cc",
                1,
                "-fps_mode",
                "passthrough",
                coded);
        assertThat(read(coded).service("S1").cues().subList(0, 2))
                .extracting(cue -> cue.range().from().samples(24) + cue.text())
                .isEqualTo(read(original).service("S1").cues().stream()
                        .limit(2)
                        .map(cue -> cue.range().from().samples(24) + cue.text())
                        .toList());
    }

    @Test
    void realOp47PacketsGiveTheirPage() throws IOException {
        ByteBuffer capture =
                ByteBuffer.wrap(Files.readAllBytes(Corpus.sample("captions/ST2110-40-OP47_Teletext.pcap")));
        AncillaryCaptions reader = new AncillaryCaptions(
                new DataTrack(new TrackInfo("D1", "", "", EditRate.of(50), 10_000, Storage.NONE, List.of())));
        int frame = 0;
        for (int at = 24, length; at < capture.limit(); at += 16 + length, frame++) {
            length = Integer.reverseBytes(capture.getInt(at + 8));
            // After Ethernet, IP, UDP and RTP comes RFC 8331, whose words have ten bits.
            int start = at + 16 + 54;
            BigInteger bits = new BigInteger(1, Arrays.copyOfRange(capture.array(), start + 8, at + 16 + length));
            int left = 8 * (length - 62);
            for (int packet = 0; packet < capture.get(start + 4); packet++) {
                int top = left - 32;
                IntUnaryOperator word =
                        index -> bits.shiftRight(top - 10 * (index + 1)).intValue() & 0xff;
                ByteBuffer payload = ByteBuffer.allocate(word.applyAsInt(2));
                IntStream.range(0, payload.limit()).forEach(i -> payload.put(i, (byte) word.applyAsInt(3 + i)));
                reader.accept(new AncillaryData.Item(
                        frame,
                        bits.shiftRight(left - 12).intValue() & 0x7ff,
                        (word.applyAsInt(0) << 8) | word.applyAsInt(1),
                        payload,
                        0));
                left = top - (10 * (payload.limit() + 4) + 31) / 32 * 32;
            }
        }
        Captions captions = reader.finish(Packets.TIMELINE);
        assertThat(captions.service("T801").cues())
                .extracting(Cue::text)
                .contains(
                        "** TELETEXT SUBTITLE **\n**   TEST SEQUENCE   **",
                        "This is a one row subtitle",
                        "This subtitle has two rows\nand is at the bottom of the page");
        assertThat(captions.service("T801").cues())
                .filteredOn(Cue::top)
                .extracting(Cue::text)
                .contains("Here is a three row title\nwhich is positioned at the top\nof the teletext page on screen");
        // Its counter goes from fa20 to f4b0 in the 247th packet.
        assertThat(captions.faults()).extracting(Warning::code).containsExactly("caption-counter");
    }
}
