package org.stemscope.qc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stemscope.qc.Checked.lines;
import static org.stemscope.qc.Checked.messages;
import static org.stemscope.qc.Checked.profile;
import static org.stemscope.qc.Checked.qc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Severity;
import org.stemscope.testing.Corpus;
import org.stemscope.testing.Keys;
import org.stemscope.testing.Master;
import org.stemscope.testing.Reference;

/** The checks of structure, format and picture. */
class FileChecksTest {
    private static final Profile PICTURE =
            profile("'black': {}, 'freeze': {'minSeconds': 1}, 'levels': {}, 'decode': {}");
    private static final String PICTURE_KEY = "060e2b34010201010d01030115010500";

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> onlyTheCorpusFilesThatAreCutShortFail() {
        return Corpus.rows().stream()
                .map(row -> DynamicTest.dynamicTest(row.toString(), () -> {
                    QcResult result = qc(row.file());
                    assertThat(result.findings().stream()
                                    .filter(finding -> finding.severity() == Severity.ERROR)
                                    .map(Finding::check))
                            .as("%s: %s", row, lines(result))
                            .isEqualTo(row.expected().has("incomplete") ? List.of("incomplete") : List.of());
                }));
    }

    @Test
    void aHoleInTheTimestampsIsAGapAndALateStartIsNoShortTrack() throws IOException {
        Path file = folder.resolve("hole.mkv");
        String noise = "anoisesrc=d=3:a=0.1:n=480:r=48000";
        Reference.ffmpeg(
                "-filter_complex",
                "testsrc2=s=160x90:r=25:d=3;" + noise + ",aselect='not(between(t,1,1.395))';" + noise
                        + ",atrim=start=0.5",
                "-c:a",
                "pcm_s24le",
                file);
        QcResult result = qc(file);
        assertThat(lines(result, "gap", "short-track", "structure"))
                .containsExactly("error gap 00:00:01:00 00:00:01:01");
        assertThat(messages(result, "gap").get(0)).startsWith("A1: 19,200 samples (400 ms)");
    }

    @Test
    void aChangeOfChannelsIsPlaced() throws IOException {
        Path file = folder.resolve("change.ts");
        Path rest = folder.resolve("rest.ts");
        Reference.ffmpeg("-f", "lavfi", "-i", "sine=d=1.024:r=48000", "-ac", 2, "-c:a", "ac3", file);
        Reference.ffmpeg(
                "-f", "lavfi", "-i", "sine=d=1:r=48000", "-ac", 6, "-c:a", "ac3", "-output_ts_offset", 1.024, rest);
        Files.write(file, Files.readAllBytes(rest), StandardOpenOption.APPEND);
        assertThat(lines(qc(file), "format-change")).containsExactly("error format-change 00:00:01:00 00:00:01:01");
    }

    @Test
    void encryptedSoundIsSaidToBeUnchecked() throws IOException {
        assertThat(lines(qc(Corpus.file("clipster-dcp-interop-51-encrypted.mxf"))))
                .containsExactly("warning unchecked-sound A1");
    }

    @Test
    void theDppProfileAcceptsTheFormatAndPictureOfADppFile() throws IOException {
        assertThat(lines(qc(Corpus.file("as11-ukdpp-hd.mxf"), Profiles.load("as11-uk-dpp-hd")), "format", "decode"))
                .isEmpty();
    }

    @Test
    void preChargeIsDecodedButNotJudged() throws IOException {
        assertThat(lines(qc(Corpus.file("op1a-precharge.mxf"), PICTURE), "decode"))
                .isEmpty();
    }

    @Test
    void aCutABreakAndDamageHaveTheirOwnChecksAndTheirBytes() throws IOException {
        byte[] bytes = Files.readAllBytes(Master.eightTracks().shared());
        for (int frame = 10; frame < 25; frame++) {
            bytes[Keys.offsetOf(bytes, "060e2b34020501010d01030104010100", frame) + 20 + 44] = 0x11;
        }
        int cut = Keys.offsetOf(bytes, "060e2b34020501010d01030104010100", 20) + 30;
        int damaged = Keys.offsetOf(bytes, PICTURE_KEY, 5);
        Arrays.fill(bytes, damaged, damaged + 40, (byte) 0xff);
        QcResult result = qc(Files.write(folder.resolve("broken.mxf"), Arrays.copyOf(bytes, cut)));
        assertThat(lines(result))
                .containsExactly(
                        "error structure",
                        "error timecode-break 10:00:00:10 10:00:00:11",
                        "error incomplete 10:00:00:20 10:00:00:21");
        assertThat(result.findings()).extracting(Finding::offset).contains((long) damaged, (long) cut);
    }

    @Test
    void theFormatIsHeldToTheValuesThatAProfileAllows() throws IOException {
        Path master = Master.eightTracks().shared();
        assertThat(lines(qc(
                        master,
                        profile("'format': {'pattern': ['op1a'], 'videoCodec': ['mpeg2video'],"
                                + " 'raster': ['320x180'], 'frameRate': [25, 29.97],"
                                + " 'startTimecode': ['10:00:00:00'], 'audioTracks': [8],"
                                + " 'bitDepth': [24], 'sampleRate': [48000]}"))))
                .isEmpty();
        assertThat(messages(
                        qc(
                                master,
                                profile("'format': {'startTimecode': ['09:59:30:00'], 'frameRate': [50], 'bitDepth':"
                                        + " [16], 'pattern': ['OPAtom']}")),
                        "format"))
                .hasSize(4);
        assertThat(messages(qc(master, Profiles.load("as11-uk-dpp-hd")), "format"))
                .containsExactly(
                        "The codec of V1 is MPEG-2 4:2:2 Long GOP; the profile asks for AVC-Intra 100.",
                        "The raster of V1 is 320x180p; the profile asks for 1920x1080i.",
                        "The number of sound tracks is 8; the profile asks for 4 or 16.",
                        "The declared layout is none; the profile asks for r48-2a, r123-4b, r123-4c, r123-16c,"
                                + " r123-16d or r123-16f.");
    }

    @Test
    void blackAFreezeAndIllegalLevelsAreFoundAtTheirFramesOnlyWhenAsked() throws IOException {
        Path master = new Master()
                .seconds(6)
                .picture(
                        "testsrc2=s=320x180,drawbox=c=black:t=fill:enable='between(n,25,54)',loop=loop=34:size=1:start=76,setpts=N/25/TB,"
                                + "lutyuv=y=255:enable='between(n,130,134)'")
                .shared();
        assertThat(lines(qc(master, PICTURE)))
                .containsExactly(
                        "error black V1 10:00:01:00 10:00:02:05",
                        "error freeze V1 10:00:03:00 10:00:04:10",
                        "error levels V1 10:00:05:05 10:00:05:10");
        assertThat(lines(qc(master))).isEmpty();
    }

    @Test
    void aDarkSceneWithOneSmallThingMovingIsNeitherBlackNorFrozen() throws IOException {
        Path master = new Master()
                .seconds(2)
                .picture(
                        "color=c=black:s=320x180,format=yuv422p,geq=lum='if(lt(hypot(X-100-N,Y-90),9),235,16)':cb=128:cr=128")
                .shared();
        assertThat(lines(qc(master, PICTURE))).isEmpty();
    }

    @Test
    void aCorruptFrameIsFoundAtItsPlace() throws IOException {
        Path master = folder.resolve("intra.mxf");
        Reference.ffmpeg(
                "-f", "lavfi", "-i", "testsrc2=s=320x180:r=25:d=2", "-c:v", "mpeg2video", "-g", 1, "-q:v", 2, master);
        byte[] bytes = Files.readAllBytes(master);
        int picture = Keys.offsetOf(bytes, PICTURE_KEY, 31);
        Arrays.fill(bytes, picture + 1000, picture + 3000, (byte) 0);
        assertThat(lines(qc(Files.write(master, bytes), PICTURE)))
                .containsExactly("error decode V1 00:00:01:06 00:00:01:07");
    }

    @Test
    void cancellingStopsTheDecode() throws IOException {
        try (MediaSource source = Media.open(Master.eightTracks().shared())) {
            assertThatThrownBy(() -> new Qc(source, PICTURE).run(fraction -> {
                        if (Thread.currentThread().getName().startsWith("FFmpeg")) {
                            throw new CancellationException();
                        }
                    }))
                    .isInstanceOf(CancellationException.class);
            assertThat(ProcessHandle.current().children()).isEmpty();
        }
    }
}
