package org.stemscope.application;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.assertj.swing.data.TableCell;
import org.assertj.swing.fixture.JComboBoxFixture;
import org.assertj.swing.fixture.JTableFixture;
import org.assertj.swing.fixture.JTextComponentFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.stemscope.testing.Master;

/** QC in the real window: from a rejected file to a report. */
class QcWindowTest {
    @RegisterExtension
    static final Desk DESK = new Desk();

    @TempDir
    Path folder;

    @Test
    void aFindingLeadsToItsPlaceAndItsWaiverAndAMarkerReturnInTheReport() throws IOException {
        // A length of its own, since the notes would follow the content into other tests.
        Path master = QcCommandTest.faulty().seconds(3.2).write(folder.resolve("rejected.mxf"));
        DESK.open(master);
        DESK.menu("Tools", "Run QC");
        awaitVerdict("Failed: 1 error");
        JTable findings = DESK.find(JTable.class, "Findings");
        assertThat(column(findings, 3)).containsExactly("10:00:02:00");
        DESK.await("the list to have the focus", findings::isFocusOwner);
        DESK.robot().pressAndReleaseKeys(KeyEvent.VK_DOWN);
        DESK.screenshot("qc");

        DESK.robot().pressAndReleaseKeys(KeyEvent.VK_N);
        answer("10:00:02:00", "<html>Ask the mixer");
        DESK.await("the marker", () -> findings.getRowCount() == 2);
        press("Waive");
        answer("200 ms of digital silence", "A pause in the score");
        awaitVerdict("Passed: no errors or warnings, 1 waived");
        DESK.onScreen(() -> fill(DESK.showing(JTextField.class), "Filter", "mixer"));
        assertThat(column(findings, 0)).containsExactly("Marker");

        DESK.menu("File", "Close");
        DESK.open(Files.move(master, folder.resolve("renamed.mxf")));
        DESK.menu("Tools", "Run QC");
        awaitVerdict("Passed: no errors or warnings, 1 waived");
        press("Save report");
        DESK.choose(folder.resolve("for the client"));
        DESK.await("the PDF", () -> Files.exists(folder.resolve("for the client.pdf")));
        press("Save report");
        Path html = folder.resolve("report.html");
        DESK.choose(html);
        DESK.await("the page", () -> Files.exists(html));
        assertThat(html).content(UTF_8).contains("A pause in the score", "&lt;html&gt;Ask the mixer");
    }

    @Test
    void aCopiedProfileAndAStemSumAreChecked() {
        DESK.open(QcCommandTest.faulty().seconds(2.6).shared());
        DESK.menu("Tools", "Edit QC Profile…");
        JTextField limit = DESK.find(JTextField.class, "True peak: Highest true peak (dBTP)");
        new JTextComponentFixture(DESK.robot(), limit).setText("low");
        press("Save");
        JTextArea complaint = DESK.find(JTextArea.class, "Complaint");
        DESK.await("the complaint", () -> complaint.getText().contains("must be a number, not \"low\""));
        DESK.screenshot("qc-profile");
        new JTextComponentFixture(DESK.robot(), limit).setText("-18");
        press("Save");
        DESK.await("the editor to close", () -> !limit.isShowing());

        DESK.menu("Tools", "Check Stem Sum…");
        new JTextComponentFixture(DESK.robot(), DESK.find(JTextField.class, "Mix")).setText("A1");
        new JTextComponentFixture(DESK.robot(), DESK.find(JTextField.class, "Parts")).setText("Voice=A2, Music=A3");
        DESK.screenshot("qc-stem-sum-dialog");
        press("Run QC with the stem sum");
        awaitVerdict("Failed: 2 errors, 1 warning");
        assertThat(column(DESK.find(JTable.class, "Findings"), 1)).containsExactly("Dropouts", "Stem sum", "True peak");
        DESK.screenshot("qc-stem-sum");
        JComboBoxFixture profile = new JComboBoxFixture(DESK.robot(), DESK.find(JComboBox.class, "Profile"));
        profile.requireSelection("general-copy").selectItem("general");
        awaitVerdict("Not checked yet");
    }

    @Test
    void aStructuralFindingOpensItsBytesAndTwoFilesAreCompared() throws IOException {
        byte[] whole = Files.readAllBytes(Master.eightTracks().shared());
        DESK.open(Files.write(folder.resolve("cut.mxf"), Arrays.copyOf(whole, whole.length / 2)));
        DESK.menu("Tools", "Run QC");
        awaitVerdict("Failed: 1 error");
        new JTableFixture(DESK.robot(), DESK.find(JTable.class, "Findings"))
                .cell(TableCell.row(0).column(5))
                .doubleClick();
        JTable packets = DESK.find(JTable.class, "Packets");
        DESK.await(
                "the last packet",
                () -> packets.getRowCount() > 100 && packets.getSelectedRow() == packets.getRowCount() - 1);

        DESK.menu("Tools", "Compare With…");
        DESK.choose(Master.eightTracks().shared());
        assertThat(column(DESK.find(JTable.class, "Tracks and channels"), 2))
                .hasSize(9)
                .containsOnly("different");
        DESK.screenshot("compare");
    }

    private static boolean fill(List<JTextField> fields, String name, String text) {
        fields.stream().filter(field -> name.equals(field.getName())).forEach(field -> field.setText(text));
        return true;
    }

    private static void awaitVerdict(String text) {
        DESK.await(
                text,
                () -> DESK.showing(JLabel.class).stream()
                        .anyMatch(label -> "Verdict".equals(label.getName())
                                && label.getText().equals(text)));
    }

    private static void press(String name) {
        DESK.robot().click(DESK.find(JButton.class, name));
    }

    private static void answer(String question, String text) {
        JTextArea message = DESK.find(JTextArea.class, "message");
        String asked = DESK.onScreen(message::getText);
        assertThat(asked).contains(question);
        new JTextComponentFixture(DESK.robot(), DESK.find(JTextField.class, "OptionPane.textField"))
                .requireEmpty()
                .setText(text)
                .focus()
                .pressAndReleaseKeys(KeyEvent.VK_ENTER);
    }

    private static List<String> column(JTable table, int column) {
        return DESK.onScreen(() -> IntStream.range(0, table.getRowCount())
                .mapToObj(row -> table.getValueAt(row, column).toString())
                .toList());
    }
}
