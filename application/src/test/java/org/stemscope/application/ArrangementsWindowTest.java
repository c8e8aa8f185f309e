package org.stemscope.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.JTree;
import javax.swing.SwingUtilities;
import org.assertj.swing.fixture.JListFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.stemscope.testing.Master;
import org.stemscope.testing.Run;

/** The four arrangements, and the windows that come with them. */
class ArrangementsWindowTest {
    @RegisterExtension
    static final Desk DESK = new Desk();

    @TempDir
    Path folder;

    private static double share(String name) {
        JComponent part = DESK.find(JComponent.class, name);
        Component main = DESK.window().target();
        return DESK.onScreen(() -> (double) part.getWidth() * part.getHeight() / main.getWidth() / main.getHeight());
    }

    private static void key(int code) {
        DESK.robot().pressAndReleaseKey(code);
        DESK.robot().waitForIdle();
    }

    @Test
    void eachJobHasItsOwnDeskAndKeepsTheUsersChanges() {
        DESK.open(
                Path.of(Run.of(Cli.command("demo", "--path")).succeeded().out().strip()));
        JPanel thumbnails = DESK.find(JPanel.class, "Thumbnails");
        JPanel ruler = DESK.find(JPanel.class, "Timecode ruler");
        DESK.await("the thumbnails", () -> thumbnails.getClientProperty("count") instanceof Integer count && count > 5);
        DESK.await(
                "the regions",
                () -> String.valueOf(ruler.getAccessibleContext().getAccessibleDescription())
                        .contains("Clock, 09:59:59:00 to 10:00:00:00"));
        DESK.robot().click(ruler, new Point(ruler.getWidth() * 2 / 3, 4));

        key(KeyEvent.VK_F5);
        DESK.find(JPanel.class, "Goniometer");
        assertThat(share("Waveform lanes")).isGreaterThan(0.4);
        DESK.robot().pressAndReleaseKey(KeyEvent.VK_SPACE);
        JLabel loudness = DESK.find(JLabel.class, "Loudness and phase of what is heard");
        DESK.await("the meters to move", () -> loudness.getText().matches("M −\\d.*S −2.*"));
        DESK.screenshot("listen");
        key(KeyEvent.VK_SPACE);

        key(KeyEvent.VK_F6);
        key(KeyEvent.VK_A);
        JLabel scoped = DESK.find(JLabel.class, "Frame in the scopes");
        JTextField timecode = DESK.find(JTextField.class, "Timecode at the playhead");
        key(KeyEvent.VK_RIGHT);
        DESK.await("the scopes to follow", () -> scoped.getText().equals(timecode.getText()));
        assertThat(share("Picture")).isGreaterThan(0.25);
        DESK.screenshot("watch");
        key(KeyEvent.VK_F11);
        JFrame full = DESK.find(JFrame.class, "Full screen");
        DESK.await(
                "the whole screen",
                () -> full.getSize().equals(Toolkit.getDefaultToolkit().getScreenSize()) && full.isFocused());
        DESK.screenshot("full-screen");
        key(KeyEvent.VK_ESCAPE);
        DESK.await(
                "the desk again",
                () -> !full.isShowing() && DESK.window().target().isFocused());
        key(KeyEvent.VK_A);

        key(KeyEvent.VK_F7);
        JTable packets = DESK.find(JTable.class, "Packets");
        DESK.await("the packets", () -> packets.getRowCount() > 20);
        DESK.screenshot("inspect");
        JTree tree = DESK.find(JTree.class, "Stream tree");
        Component streams = SwingUtilities.getAncestorOfClass(JScrollPane.class, tree);
        int before = streams.getWidth();
        DESK.robot().pressMouse(streams, new Point(before + 3, 50));
        DESK.robot().moveMouse(streams, before + 60, 50);
        DESK.robot().moveMouse(streams, before + 103, 50);
        DESK.robot().releaseMouseButtons();
        DESK.await("the wider tree", () -> streams.getWidth() > before + 90);
        DESK.tab("Timecode");

        DESK.robot().click(DESK.find(JToggleButton.class, "Deliver"));
        DESK.find(JButton.class, "Export");
        DESK.await("the usual tree", () -> Math.abs(streams.getWidth() - before) < 10);
        DESK.screenshot("deliver");
        DESK.menu("View", "Inspect");
        DESK.await("the user's tree and tab", () -> streams.getWidth() > before + 90 && !packets.isShowing());
        key(KeyEvent.VK_F8);
        DESK.find(JButton.class, "Export");
    }

    @Test
    void aDroppedFileOpensAndADroppedFolderGivesOneReport() throws IOException {
        Path clips = Files.createDirectories(folder.resolve("clips"));
        Path good = Master.eightTracks().write(clips.resolve("good.mxf"));
        QcCommandTest.faulty().write(clips.resolve("faulty.mxf"));
        Files.writeString(clips.resolve("broken.mxf"), "no media");
        DESK.drop(DESK.find(JButton.class, "Open files"), good);
        DESK.await("the dropped file", () -> DESK.title().startsWith("good.mxf"));

        DESK.drop(DESK.find(JTree.class, "Stream tree"), clips);
        JTable files = DESK.find(JTable.class, "Files");
        JLabel status = DESK.find(JLabel.class, "Files status");
        DESK.await(
                "the loudness",
                () -> files.getRowCount() == 3
                        && files.getValueAt(2, 5).toString().startsWith("−20."));
        DESK.robot().click(DESK.find(JButton.class, "Check all"));
        DESK.await("the verdicts", () -> status.getText().equals("3 files: 1 passed, 1 failed, 1 unreadable"));
        DESK.screenshot("files");
        DESK.robot().click(DESK.find(JButton.class, "Save one report"));
        DESK.choose(folder.resolve("all"));
        DESK.await("the report", () -> Files.exists(folder.resolve("all.pdf")));
        DESK.robot().click(DESK.find(JButton.class, "Clear"));
        DESK.drop(files, good);
        DESK.await("a row for the file", () -> files.getRowCount() == 1);
    }

    @Test
    void helpHasTheManualAndTheKeys() {
        key(KeyEvent.VK_F1);
        JEditorPane page = DESK.find(JEditorPane.class, "Manual");
        DESK.await("the first page", () -> page.getText().contains("Five tasks"));
        DESK.screenshot("manual");
        JListFixture contents = new JListFixture(DESK.robot(), DESK.find(JList.class, "Pages of the manual"));
        contents.selectItem("QC");
        DESK.await("the page of QC", () -> page.getText().contains("dialogue-leak"));
        DESK.screenshot("manual-qc");
        contents.selectItem("Keys");
        DESK.await(
                "the keys",
                () -> Stream.of("Shift+Space", "Play Finding", "F5", "Listen", "Ctrl+9")
                        .allMatch(page.getText()::contains));
        DESK.screenshot("keys");
    }
}
