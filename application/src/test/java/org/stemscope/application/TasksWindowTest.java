package org.stemscope.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.text.JTextComponent;
import org.assertj.swing.data.TableCell;
import org.assertj.swing.fixture.JPopupMenuFixture;
import org.assertj.swing.fixture.JTableFixture;
import org.assertj.swing.fixture.JTextComponentFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.stemscope.testing.Corpus;
import org.stemscope.testing.Master;
import org.stemscope.testing.Reference;

/** The manual's tasks that no other test follows step by step, with the pointer and the keys. */
class TasksWindowTest {
    @RegisterExtension
    static final Desk DESK = new Desk();

    @TempDir
    Path folder;

    @Test
    void aFailedMasterBecomesAPassingCopyWithItsReport() {
        String holes = "*not(between(mod(t,1),0.5,0.52))";
        DESK.open(new Master()
                .seconds(4.2)
                .track("0.1*sin(2*PI*311*t)")
                .track("-0.09*sin(2*PI*311*t)+0.02*sin(2*PI*700*t)")
                .track("0.1*sin(2*PI*587*t)" + holes)
                .write(folder.resolve("master.mxf")));
        DESK.menu("Window", "QC");
        press("Run QC");
        awaitText("Verdict", "Failed: 5 errors");
        JTableFixture findings = new JTableFixture(DESK.robot(), DESK.find(JTable.class, "Findings"));
        findings.requireRowCount(2)
                .cell(TableCell.row(1).column(5))
                .requireValue("▸ 4 dropouts on A3.")
                .click();
        DESK.robot().pressAndReleaseKey(KeyEvent.VK_RIGHT);
        DESK.await("the repeats", () -> findings.target().getRowCount() == 6);
        DESK.robot().pressKeyWhileRunning(KeyEvent.VK_SHIFT, () -> DESK.robot().pressAndReleaseKey(KeyEvent.VK_SPACE));
        awaitText("What is heard", "Hearing A3");
        DESK.screenshot("task-findings");
        DESK.robot().pressAndReleaseKey(KeyEvent.VK_W);
        new JTextComponentFixture(DESK.robot(), DESK.find(JTextField.class, "OptionPane.textField"))
                .setText("Morse")
                .focus()
                .pressAndReleaseKeys(KeyEvent.VK_ENTER);
        awaitText("Verdict", "1 error, 4 waived");

        findings.cell(TableCell.row(0).column(5)).click();
        press("Fix");
        press("Write copy");
        DESK.await("the copy", () -> DESK.title().startsWith("master_fixed.mxf"));
        awaitText("Verdict", "Failed: 4 errors");
        new JTableFixture(DESK.robot(), DESK.find(JTable.class, "Findings"))
                .cell(TableCell.row(0).column(5))
                .click();
        press("Waive");
        new JTextComponentFixture(DESK.robot(), DESK.find(JTextField.class, "OptionPane.textField"))
                .setText("Morse")
                .focus()
                .pressAndReleaseKeys(KeyEvent.VK_ENTER);
        awaitText("Verdict", "Passed");
        DESK.screenshot("task-passed");
        press("Save report");
        DESK.choose(folder.resolve("fixed.html"));
        DESK.await("the report", () -> Files.exists(folder.resolve("fixed.html")));
        assertThat(folder.resolve("fixed.html"))
                .content(StandardCharsets.UTF_8)
                .contains("Invert A2", "4 dropouts on A3.");
    }

    @Test
    void aDolbyEPairBecomesA51Wav() throws IOException {
        DESK.open(Files.copy(Corpus.sample("dolby/tid044_test_tones_25fps.wav"), folder.resolve("pair.wav")));
        assertThat(Reference.probe(export("E1", "task-dolby-e"))
                        .at("/streams/0/channel_layout")
                        .asText())
                .startsWith("5.1");
    }

    /** Right-clicks the first row of the tree that starts so, and exports it. */
    private Path export(String row, String screenshot) {
        JTree tree = DESK.find(JTree.class, "Stream tree");
        Callable<OptionalInt> place = () -> IntStream.range(0, tree.getRowCount())
                .filter(i ->
                        tree.getPathForRow(i).getLastPathComponent().toString().startsWith(row))
                .findFirst();
        DESK.await(
                "the measurements",
                () -> DESK.showing(JLabel.class).stream()
                                .noneMatch(
                                        label -> String.valueOf(label.getText()).startsWith("Measuring"))
                        && place.call().isPresent());
        Rectangle bounds = DESK.onScreen(() -> tree.getRowBounds(place.call().getAsInt()));
        new JPopupMenuFixture(
                        DESK.robot(),
                        DESK.robot().showPopupMenu(tree, new Point(bounds.x + 30, bounds.y + bounds.height / 2)))
                .menuItemWithPath("Export…")
                .click();
        new JTextComponentFixture(DESK.robot(), DESK.find(JTextField.class, "Export folder"))
                .setText(folder.resolve("stems").toString());
        DESK.await(
                "the preview",
                () -> DESK.showing(JTextComponent.class).stream()
                        .anyMatch(text -> !text.isEditable()
                                && text.getText()
                                        .contains(folder.resolve("stems").toString())));
        DESK.screenshot(screenshot);
        press("Export");
        Supplier<List<File>> written = () -> Stream.ofNullable(
                        folder.resolve("stems").toFile().listFiles((parent, name) -> name.endsWith(".wav")))
                .flatMap(Stream::of)
                .toList();
        DESK.await("the one stem", () -> written.get().size() == 1);
        DESK.menu("Window", "Export");
        return written.get().get(0).toPath();
    }

    private static void press(String name) {
        JButton button = DESK.find(JButton.class, name);
        DESK.await(name, button::isEnabled);
        DESK.robot().click(button);
    }

    private static void awaitText(String name, String text) {
        DESK.await(
                text,
                () -> DESK.showing(JLabel.class).stream()
                        .anyMatch(label ->
                                name.equals(label.getName()) && label.getText().contains(text)));
    }

    @Test
    void anImfPackageBecomesOneLanguagesStem() {
        DESK.drop(DESK.find(JButton.class, "Open files"), Corpus.sample("packages/imf-two-reels"));
        DESK.await("the package", () -> !DESK.title().equals("Stemscope"));
        assertThat(Reference.probe(export("5.1 de", "task-imf"))
                        .at("/streams/0/channels")
                        .asInt())
                .isEqualTo(6);
    }
}
