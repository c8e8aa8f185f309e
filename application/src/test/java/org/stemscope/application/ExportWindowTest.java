package org.stemscope.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JTextPane;
import javax.swing.JTree;
import org.assertj.swing.data.TableCell;
import org.assertj.swing.fixture.JComboBoxFixture;
import org.assertj.swing.fixture.JTabbedPaneFixture;
import org.assertj.swing.fixture.JTableFixture;
import org.assertj.swing.fixture.JTextComponentFixture;
import org.assertj.swing.fixture.JTreeFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.stemscope.testing.Master;
import org.stemscope.testing.Reference;
import org.stemscope.testing.Run;
import org.stemscope.testing.StandIn;

/** The Export and Jobs windows, used as an operator uses them. */
class ExportWindowTest {
    @RegisterExtension
    static final Desk DESK = new Desk();

    @TempDir
    Path folder;

    @Test
    void aTrackChosenInTheTreeIsPreviewedExportedAndOpened() throws IOException {
        Path master = Master.eightTracks().write(folder.resolve("master.mxf"));
        open(master, "WAV (BWF)");
        awaitText("Files and losses", "master_A7+A8.wav");
        DESK.screenshot("export");

        JTree tree = DESK.find(JTree.class, "Stream tree");
        int row = DESK.onScreen(() -> IntStream.range(0, tree.getRowCount())
                .filter(each -> tree.getPathForRow(each)
                        .getLastPathComponent()
                        .toString()
                        .equals("A3"))
                .findFirst()
                .orElseThrow());
        new JTreeFixture(DESK.robot(), tree)
                .clickRow(row)
                .showPopupMenuAt(row)
                .menuItemWithPath("Export…")
                .click();
        awaitText("Command", "-map 0:a:2 -c:a copy");
        choose("Format", "MP3");
        awaitText("Command", "libmp3lame");
        awaitText("Files and losses", "does not keep the start timecode");
        choose("Format", "FLAC");
        awaitText("Command", "master_A3.flac");
        export();

        Path stem = folder.resolve("master_A3.flac");
        assertThat(listing()).containsExactly("master.mxf", "master_A3.flac");
        assertThat(Reference.samples(stem, 0)).isEqualTo(Reference.samples(master, 2));
        DESK.screenshot("jobs");
        click("Open result");
        DESK.await("the stem to open", () -> DESK.title().startsWith("master_A3.flac"));
    }

    @Test
    void sixteenTracksGiveAStereoFileAndSixMonoOnes() throws IOException {
        Path master = new Master()
                .monoTones(IntStream.range(0, 16).map(track -> 300 + 70 * track).toArray())
                .write(folder.resolve("show.mxf"));
        open(master, "WAV (BWF)");
        choose("Stem layout", "EBU R 123 16c");
        click("Tick none");
        awaitText("Files and losses", "Tick a stem");
        JTableFixture stems = new JTableFixture(DESK.robot(), DESK.find(JTable.class, "Stems"));
        stems.cell("M&E").click();
        DESK.robot().pressAndReleaseKeys(KeyEvent.VK_ENTER);
        stems.cell("5.1 Mix").click();
        click("Split");
        type("In point", "10:00:00:10\n");
        awaitText("Command", "time_reference=1728019200");
        DESK.screenshot("export-sixteen");
        export();

        assertThat(listing())
                .containsExactly(
                        "show.mxf",
                        "show_5.1 Mix.C.wav",
                        "show_5.1 Mix.L.wav",
                        "show_5.1 Mix.LFE.wav",
                        "show_5.1 Mix.Ls.wav",
                        "show_5.1 Mix.R.wav",
                        "show_5.1 Mix.Rs.wav",
                        "show_M&E.wav");
        assertThat(Reference.samples(folder.resolve("show_M&E.wav"), 0)[1])
                .isEqualTo(Arrays.copyOfRange(Reference.samples(master, 3)[0], 19_200, 48_000));
        assertThat(Reference.samples(folder.resolve("show_5.1 Mix.LFE.wav"), 0)[0])
                .isEqualTo(Arrays.copyOfRange(Reference.samples(master, 7)[0], 19_200, 48_000));
    }

    @Test
    void aCopyCutShortIsRescuedFromTheKeyboardAndReplacedOnlyOnRequest() throws IOException {
        Path whole = Master.eightTracks().shared();
        byte[] bytes = Files.readAllBytes(whole);
        Path old = Files.writeString(folder.resolve("cut_A1+A2.wav"), "mine");
        open(Files.write(folder.resolve("cut.mxf"), Arrays.copyOf(bytes, bytes.length * 6 / 10)), "WAV (BWF)");
        awaitText("Files and losses", "exists");
        DESK.screenshot("export-cut-short");
        DESK.robot()
                .pressKeyWhileRunning(KeyEvent.VK_CONTROL, () -> DESK.robot().pressAndReleaseKeys(KeyEvent.VK_E));
        DESK.await("the keyboard on Export", DESK.find(JButton.class, "Export")::isFocusOwner);
        DESK.robot().pressAndReleaseKeys(KeyEvent.VK_ENTER);
        assertThat(DESK.find(JTextArea.class, "message").getText()).endsWith("cut_A1+A2.wav");
        assertThat(old).hasContent("mine");
        answer("Replace");
        awaitSummary("1 done");

        assertThat(Reference.samples(whole, 1)[0]).startsWith(Arrays.copyOf(Reference.samples(old, 0)[1], 24_000));
    }

    @Test
    void aBatchOfClipsGoesOnPastOneThatFails() throws IOException {
        Path first = Master.eightTracks().write(folder.resolve("clip 1.mxf"));
        Path silent = new Master().write(folder.resolve("<html>clip 2.mxf"));
        Path last = new Master().monoTones(587).write(folder.resolve("clip 3.mxf"));
        DESK.open(last, silent);
        open(first, "MP3");
        choose("Stem layout", "Each track");
        click("Tick none");
        new JTableFixture(DESK.robot(), DESK.find(JTable.class, "Stems"))
                .cell(TableCell.row(0).column(0))
                .click();
        type("Export folder", "clip 3.mxf/stems");
        awaitText("Files and losses", "Nothing can be written to");
        type("Export folder", "for transcription");
        DESK.menu("File", "Export All Open Files…");
        assertThat(DESK.find(JTextArea.class, "message").getText()).contains("Export 3 files as MP3?", "Stems: A1");
        DESK.screenshot("export-batch");
        answer("Export");
        awaitSummary("2 done, 1 failed");
        new JTableFixture(DESK.robot(), DESK.find(JTable.class, "Export jobs")).selectRows(1);
        awaitText("Job log", "clip 2.mxf has no audio");
        DESK.screenshot("jobs-batch");

        assertThat(Reference.pitch(Reference.samples(folder.resolve("for transcription/clip 3_A1.mp3"), 0)[0], 48_000))
                .isCloseTo(587, within(2.0));
        assertThat(folder.resolve("for transcription").toFile().list())
                .containsExactlyInAnyOrder("clip 1_A1.mp3", "clip 3_A1.mp3");
    }

    @Test
    void theCopiedCommandMakesAReviewFileInATerminal() throws Exception {
        open(
                new Master()
                        .picture("color=c=black:s=320x180")
                        .toneTrack(311, 433)
                        .write(folder.resolve("it's $1.mxf")),
                "MP4 (H.264)");
        choose("Burn in timecode", "On");
        type("Quality (CRF)", "99");
        awaitText("Files and losses", "crf must be");
        type("Quality (CRF)", "20");
        awaitText("Command", "-crf 20");
        new JTabbedPaneFixture(DESK.robot(), DESK.find(JTabbedPane.class, "Preview")).selectTab("Flags");
        assertThat(new JTableFixture(DESK.robot(), DESK.find(JTable.class, "Flags"))
                        .target()
                        .getModel()
                        .getValueAt(1, 1))
                .isEqualTo("Ask no questions.");
        DESK.screenshot("export-mp4");
        click("Copy");
        Clipboard clipboard = Toolkit.getDefaultToolkit().getSystemClipboard();
        DESK.await(
                "the clipboard",
                () -> clipboard.isDataFlavorAvailable(DataFlavor.stringFlavor)
                        && clipboard.getData(DataFlavor.stringFlavor).toString().contains("drawtext"));
        Run.of(Cli.pasted(clipboard.getData(DataFlavor.stringFlavor).toString()))
                .succeeded();

        // Every frame of a black picture differs only if the timecode runs in it.
        assertThat(Reference.ffmpeg("-i", folder.resolve("it's $1.mp4"), "-map", "0:v", "-f", "framecrc", "-")
                        .out()
                        .lines()
                        .filter(line -> !line.startsWith("#"))
                        .map(line -> line.split(",", -1)[5])
                        .distinct())
                .hasSize(25);
    }

    @Test
    void aStillShowsItsSizeBeforeAndAfterAndSoundFormatsSayWhyNot() throws IOException {
        Path still = folder.resolve("poster.png");
        Reference.ffmpeg("-f", "lavfi", "-i", "testsrc2=s=640x360", "-frames:v", 1, still);
        open(still, "JPEG");
        type("Size", "320x");
        JLabel sizes = DESK.find(JLabel.class, "Size before and after");
        DESK.await("the trial", () -> sizes.getText().matches("640×360, .* kB  →  320×180, .* kB"));
        JComboBoxFixture formats = new JComboBoxFixture(DESK.robot(), DESK.find(JComboBox.class, "Format"));
        assertThat(formats.contents()).hasSizeGreaterThan(30);
        formats.click();
        DESK.screenshot("export-still");
        DESK.robot().pressAndReleaseKeys(KeyEvent.VK_ESCAPE);
        DESK.onScreen(() -> {
            formats.target().setSelectedIndex(0);
            return true;
        });
        formats.requireSelection("JPEG");
        String promised = sizes.getText();
        export();

        assertThat(promised)
                .endsWith(String.format(Locale.ROOT, "%.1f kB", Files.size(folder.resolve("poster.jpg")) / 1000.0));
    }

    @Test
    void aPresetSavedInTheWindowWorksOnTheCommandLine() {
        Path master = Master.eightTracks().write(folder.resolve("master.mxf"));
        open(master, "AIFF");
        choose("Depth", "16-bit");
        click("Presets");
        pick("Save as Preset…");
        DESK.find(JTextField.class, "OptionPane.textField").setText("Sixteen");
        answer("OK");
        awaitPreset();

        assertThat(Cli.run("export", master, "--preset", "Sixteen", "--dry-run")
                        .succeeded()
                        .out())
                .contains("pcm_s16be", "master_A7+A8.aiff");
        choose("Format", "Opus");
        awaitText("Command", "libopus");
        click("Presets");
        pick("Sixteen");
        awaitText("Command", "pcm_s16be");
    }

    @Test
    void anotherFfmpegRunsTheExportWhichHoldsUpQuittingUntilCancelled(@TempDir Path tools) throws IOException {
        Path master = Master.eightTracks().write(folder.resolve("master.mxf"));
        String bundled = Cli.run("export", master, "--dry-run", "--json")
                .json()
                .at("/jobs/0/command/0")
                .asText();

        Path slow = new StandIn(Path.of(bundled))
                .then("hang-once", tools.resolve("gate"))
                .then("run")
                .write(tools);
        open(master, "WAV (BWF)");
        try {
            DESK.menu("Tools", "Options");
            type("FFmpeg program", master.toString());
            awaitText("What this FFmpeg can do", "is not a program");
            type("FFmpeg program", slow.toString());
            awaitText("What this FFmpeg can do", "writes all");
            DESK.screenshot("options-ffmpeg");
            answer("OK");
            awaitText("Command", slow.toString());

            click("Export");
            awaitSummary("1 running");
            DESK.menu("File", "Exit");
            assertThat(DESK.find(JTextArea.class, "message").getText()).startsWith("1 export is not finished");
            DESK.screenshot("jobs-quit");
            answer("Cancel");
            click("Cancel");
            awaitSummary("1 cancelled");
            assertThat(listing()).containsExactly("master.mxf");

            click("Retry");
            awaitSummary("1 done");
            assertThat(listing()).contains("master_A7+A8.wav");
        } finally {
            Files.deleteIfExists(data("ffmpeg.json"));
        }
    }

    private static void open(Path file, String format) {
        DESK.open(file);
        DESK.menu("Window", "Jobs");
        JButton clear = DESK.find(JButton.class, "Clear finished");
        EventQueue.invokeLater(() -> clear.doClick(0));
        DESK.menu("Window", "Export");
        type("Export folder", "");
        choose("Format", format);
    }

    private static void choose(String name, String title) {
        DESK.await(
                name + " to offer " + title,
                () -> DESK.showing(JComboBox.class).stream()
                        .filter(box -> name.equals(box.getName()))
                        .anyMatch(box -> {
                            OptionalInt index = IntStream.range(0, box.getItemCount())
                                    .filter(each ->
                                            box.getItemAt(each).toString().equals(title))
                                    .findFirst();
                            index.ifPresent(box::setSelectedIndex);
                            return index.isPresent();
                        }));
    }

    private static void type(String name, String text) {
        JTextComponentFixture field = new JTextComponentFixture(DESK.robot(), DESK.find(JTextField.class, name))
                .focus()
                .setText(text.strip());
        if (text.endsWith("\n")) {
            field.pressAndReleaseKeys(KeyEvent.VK_ENTER);
        }
    }

    private static void click(String name) {
        JButton button = DESK.find(JButton.class, name);
        DESK.await(name + " to be enabled", button::isEnabled);
        DESK.robot().click(button);
    }

    private static void pick(String entry) {
        press(JMenuItem.class, entry);
    }

    private static void answer(String text) {
        press(JButton.class, text);
        DESK.await("the dialog to close", () -> DESK.showing(JDialog.class).isEmpty());
    }

    private static void press(Class<? extends AbstractButton> type, String text) {
        Callable<Optional<? extends AbstractButton>> search = () -> DESK.showing(type).stream()
                .filter(each -> text.equals(each.getText())
                        && each.isEnabled()
                        && (each instanceof JMenuItem || each.getTopLevelAncestor() instanceof JDialog))
                .findFirst();
        DESK.await(text, () -> search.call().isPresent());
        DESK.robot().click(DESK.onScreen(search).orElseThrow());
    }

    private static void export() {
        click("Export");
        awaitSummary("1 done");
    }

    private static void awaitSummary(String text) {
        JLabel summary = DESK.find(JLabel.class, "Jobs summary");
        DESK.await(text, () -> summary.getText().equals(text));
    }

    private static void awaitText(String name, String part) {
        DESK.await(
                part + " in " + name,
                () -> DESK.showing(JTextPane.class).stream()
                        .anyMatch(pane ->
                                name.equals(pane.getName()) && pane.getText().contains(part)));
    }

    private static void awaitPreset() {
        DESK.await("the preset's file", () -> Files.exists(data("presets/Sixteen.json")));
    }

    private static Path data(String name) {
        return Path.of(System.getenv("STEMSCOPE_HOME"), "data", name);
    }

    private List<String> listing() {
        return Stream.of(folder.toFile().list()).sorted().toList();
    }
}
