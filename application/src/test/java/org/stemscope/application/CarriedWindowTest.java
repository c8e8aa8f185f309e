package org.stemscope.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JTextField;
import org.assertj.swing.fixture.JTextComponentFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.stemscope.testing.Corpus;
import org.stemscope.testing.Ltc;
import org.stemscope.testing.Master;
import org.stemscope.testing.Reference;
import org.stemscope.testing.Run;

/** Dolby E, linear timecode and captions, in the real window and through export. */
class CarriedWindowTest {
    @RegisterExtension
    static final Desk DESK = new Desk();

    @TempDir
    Path folder;

    /** Picture, a tone, and timecode that jumps after two seconds. */
    private Path camera() throws IOException {
        List<String> labels = new ArrayList<>(Ltc.labels("14:22", 7, 25, false, 50));
        labels.addAll(Ltc.labels("15:00", 0, 25, false, 25));
        Path master = folder.resolve("camera.mxf");
        Reference.ffmpeg(
                "-i",
                new Master().monoTones(440).seconds(3).shared(),
                "-f",
                "s16le",
                "-ar",
                48_000,
                "-i",
                Ltc.write(Ltc.encode(labels, 25, 9000), folder.resolve("code.raw")),
                "-map",
                0,
                "-map",
                1,
                "-c:v",
                "copy",
                "-c:a",
                "pcm_s24le",
                master);
        return master;
    }

    @Test
    void linearTimecodeIsASourceWithItsBreakAndIsNotHeard() throws IOException {
        DESK.open(camera());
        DESK.tab("Timecode");
        JTable breaks = DESK.find(JTable.class, "Timecode breaks");
        DESK.await(
                "the break",
                () -> breaks.getRowCount() == 1 && breaks.getValueAt(0, 3).equals("15:00:00:00"));
        JTable sources = DESK.find(JTable.class, "Timecode sources");
        DESK.await(
                "its offset",
                () -> sources.getRowCount() > 0
                        && sources.getValueAt(sources.getRowCount() - 1, 6).equals("04:22:07:00 ahead"));
        DESK.await(
                "the tone alone",
                () -> DESK.showing(JLabel.class).stream()
                        .anyMatch(label -> String.valueOf(label.getText()).endsWith("Hearing A1")));
        DESK.screenshot("linear-timecode");
    }

    @Test
    void linearTimecodeStampsAnExport() throws IOException {
        Path master = camera();
        assertThat(Cli.run("inspect", master, "--scan", "--json")
                        .succeeded()
                        .json()
                        .at("/carried/0")
                        .toString())
                .contains("\"id\":\"LTC1\"", "\"in\":\"A2\"", "14:22:07:00");
        Cli.run("export", master, "--stem", "A1", "--from", "60f", "--set", "stamp=LTC1", "--out", folder)
                .succeeded();
        assertThat(Reference.probe(folder.resolve("camera_A1.wav"))
                        .at("/format/tags/time_reference")
                        .asLong())
                .isEqualTo(15L * 3600 * 48_000 + 10 * 1920);
    }

    @Test
    void dolbyEHasLanesAndExportsAsItsPreviewSays() throws IOException {
        Path pair = Corpus.sample("dolby/tid044_test_tones_25fps.wav");
        DESK.open(pair);
        DESK.await(
                "the programme",
                () -> DESK.showing(JLabel.class).stream()
                        .anyMatch(label -> String.valueOf(label.getText()).endsWith("Hearing E1")));
        DESK.menu("Tools", "Run QC");
        JLabel verdict = DESK.find(JLabel.class, "Verdict");
        DESK.await("the verdict", () -> verdict.getText().matches("(Passed|Failed).*"));
        DESK.screenshot("dolby-e");
        Cli.run("export", pair, "--stem", "E2", "--stem", "A1", "--out", folder, "--name", "{stem}")
                .succeeded();
        assertThat(Reference.md5(folder.resolve("A1.wav"))).isEqualTo(Reference.md5(pair));
        assertThat(Reference.samples(folder.resolve("E2.wav"), 0)[0]).hasSize(119_040);
        Path again = folder.resolve("again");
        Run.of(Cli.pasted(Cli.run("export", pair, "--stem", "E2", "--out", again, "--name", "{stem}", "--dry-run")
                        .succeeded()
                        .out()))
                .succeeded();
        assertThat(Reference.md5(again.resolve("E2.wav"))).isEqualTo(Reference.md5(folder.resolve("E2.wav")));
    }

    @Test
    void theCaptionsTabIsSearchedAndMovesThePlayhead() throws IOException {
        Path master = folder.resolve("captioned.mxf");
        Reference.ffmpeg(
                "-i",
                Corpus.sample("captions/st436-608-708.mxf"),
                "-f",
                "lavfi",
                "-i",
                "sine=r=48000:d=20.02",
                "-map",
                "0:v",
                "-map",
                1,
                "-map",
                "0:d",
                "-c",
                "copy",
                "-c:a",
                "pcm_s16le",
                master);
        DESK.open(master);
        DESK.find(JPanel.class, "Caption lane");
        DESK.tab("Captions");
        JTable cues = DESK.find(JTable.class, "Cues");
        DESK.await("the cues", () -> cues.getRowCount() == 6);
        DESK.onScreen(() -> {
            cues.changeSelection(2, 0, false, false);
            return true;
        });
        JPanel picture = DESK.find(JPanel.class, "Picture");
        DESK.await("the picture", () -> Long.valueOf(285).equals(picture.getClientProperty("frame")));
        DESK.screenshot("captions");
        new JTextComponentFixture(DESK.robot(), DESK.find(JTextField.class, "Search the captions"))
                .setText("THE DAY the");
        DESK.await("the one cue", () -> cues.getRowCount() == 1);
        DESK.tab("Waveforms");
        DESK.find(JPanel.class, "Caption lane");
        DESK.screenshot("caption-lane");
    }
}
