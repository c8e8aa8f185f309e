package org.stemscope.fix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stemscope.fix.Fixes.describe;
import static org.stemscope.fix.Fixes.fix;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemscope.media.Layout;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.media.Property;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;
import org.stemscope.mxf.explore.TimecodeSources;
import org.stemscope.testing.Master;
import org.stemscope.testing.Reference;

class MetadataChangesTest {
    private static final Path MASTER = Master.eightTracks().shared();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"25, 09:59:30:00", "30000/1001, 00:59:59;20", "50, 23:59:59:31"})
    void aNewTimecodeIsInThePackagesTheSystemItemsAndTheGopHeaders(String rate, String start) throws Exception {
        Path master = new Master().monoTones(400).rate(rate, "10:00:00:00").shared();
        Path copy = fix(master, folder, "--timecode", start);
        assertThat(Reference.probe(copy).at("/format/tags/timecode").asText()).isEqualTo(start);
        try (MediaSource open = Media.open(copy)) {
            TimecodeSources sources = TimecodeSources.of(open).orElseThrow();
            assertThat(sources.breaks(Progress.NONE)).isEmpty();
            assertThat(sources.at(open.file().timeline().frame(20)))
                    .hasSize(3)
                    .allMatch(TimecodeSources.Reading::agrees);
        }
        // The same encoder, told the new start, writes the same GOP headers.
        assertThat(Fixes.pictureBytes(copy))
                .isEqualTo(Fixes.pictureBytes(
                        new Master().monoTones(400).rate(rate, start).shared()));
    }

    @Test
    void dvSubcodeGetsTheNewTimecode() throws Exception {
        Path raw = folder.resolve("raw.dv");
        Reference.ffmpeg(
                "-f",
                "lavfi",
                "-i",
                "color=s=720x576:r=25:d=0.2",
                "-pix_fmt",
                "yuv420p",
                "-timecode",
                "10:00:00:00",
                raw);
        Reference.ffmpeg("-r", 25, "-i", raw, "-c", "copy", folder.resolve("dv.mxf"));
        Reference.ffmpeg(
                "-i",
                fix(folder.resolve("dv.mxf"), folder, "--timecode", "01:02:03:04"),
                "-c",
                "copy",
                "-f",
                "rawvideo",
                raw);
        assertThat(Reference.probe(raw).at("/format/tags/timecode").asText()).isEqualTo("01:02:03:04");
    }

    @Test
    void labelsAndFieldsMovePartitionsWhereTheHeaderHasNoRoom() throws Exception {
        Path copy = fix(
                MASTER,
                folder,
                "--label",
                "de=A3+A5+A4+A8+A6+A7",
                "--label",
                "A1+A2",
                "--field",
                "Programme Title=Rivers = <b>",
                "--field",
                "synopsis=" + "é".repeat(250),
                "--field",
                "Audio Track Layout=EBU R 123: 4b",
                "--field",
                "Completion Date=2024-03-31");
        assertThat(Files.size(copy)).isGreaterThan(Files.size(MASTER));
        assertThat((Files.size(copy) - Files.size(MASTER)) % 512).isZero();
        assertThat(Layout.AUTO.stems(describe(copy)))
                .extracting(Stem::toString)
                .containsExactly("Standard Stereo=A1+A2", "5.1 de=A3+A5+A4+A8+A6+A7");
        assertThat(Reference.probe(copy).findValuesAsText("channel_layout"))
                .contains("1 channels (FL)", "1 channels (LFE)", "1 channels (SR)");
        assertThat(Fixes.mono(copy, 7)).isEqualTo(Fixes.mono(MASTER, 7));
        assertThat(Fixes.pictureBytes(copy)).isEqualTo(Fixes.pictureBytes(MASTER));
        Path again = fix(copy, folder, "--label", "A3+A4+A5+A6+A7+A8", "--field", "Synopsis=");
        assertThat(Layout.AUTO.stems(describe(again)).get(1)).hasToString("5.1 de=A3+A4+A5+A6+A7+A8");
        assertThat(describe(again).properties())
                .extracting(Property::name)
                .contains("Programme Title")
                .doesNotContain("Synopsis");
        assertThat(Fixes.mediaInfo(copy))
                .contains("Programme Title: Rivers = <b>", "EBU R 123: 4b", "Synopsis: ", "Channel layout: LFE");
    }

    @Test
    void theCopySaysWhoChangedItAndHasIdsOfItsOwn() throws Exception {
        Path copy = fix(MASTER, folder, "--invert", "A1");
        assertThat(describe(copy).properties())
                .contains(
                        new Property("Written by", "Company", "FFmpeg"),
                        new Property("Changed by", "Company", "Stemscope"));
        assertThat(Reference.probe(copy).findValuesAsText("material_package_umid"))
                .isNotEmpty()
                .doesNotContainAnyElementsOf(Reference.probe(MASTER).findValuesAsText("material_package_umid"));
        assertThat(Reference.probe(copy).findValuesAsText("file_package_umid"))
                .isNotEmpty()
                .doesNotContainAnyElementsOf(Reference.probe(MASTER).findValuesAsText("file_package_umid"));
        assertThat(FixRecord.load(copy).orElseThrow().steps()).containsExactly("Invert A1");
    }

    @Test
    void unknownPacketsSurvive() throws Exception {
        byte[] bytes = Files.readAllBytes(MASTER);
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        String fill =
                new String(HexFormat.of().parseHex("060e2b34010101020301021001000000"), StandardCharsets.ISO_8859_1);
        byte[] unknown = HexFormat.of().parseHex("060e2b34010101010e7f010203040506");
        // The second fill follows the primer, and the twentieth lies in the body.
        int at = -1;
        for (int found = 1; found <= 20; found++) {
            at = text.indexOf(fill, at + 1);
            if (found == 2 || found == 20) {
                System.arraycopy(unknown, 0, bytes, at, unknown.length);
            }
        }
        Path copy = fix(Files.write(folder.resolve("dark.mxf"), bytes), folder, "--label", "A1+A2", "--invert", "A1");
        assertThat(HexFormat.of()
                        .formatHex(Files.readAllBytes(copy))
                        .split(HexFormat.of().formatHex(unknown), -1))
                .hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--field|Title=x|is not an AS-11",
                "--field|3D=maybe|Yes or No",
                "--field|PSE Pass=7|Not tested",
                "--label|A1+A2+A3|mono, stereo",
                "--timecode|10:00:00:25|not a timecode",
                "--gain|A1|--gain A1+A2=-1.5",
                "--gain|A1=NaN|no value",
                "--map|A1=A2+A3|has 2",
                "--mute|V1|not sound",
                "--shift|A1=48000|leave nothing",
                "--mute|A1+A1|twice"
            })
    void aWrongChangeIsNamed(String option, String value, String words) {
        assertThatThrownBy(() -> fix(MASTER, folder, option, value))
                .isInstanceOf(RequestException.class)
                .hasMessageContaining(words);
        assertThat(folder).isEmptyDirectory();
    }
}
