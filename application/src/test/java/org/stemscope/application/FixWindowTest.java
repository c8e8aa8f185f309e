package org.stemscope.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.assertj.swing.fixture.JComboBoxFixture;
import org.assertj.swing.fixture.JTextComponentFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.stemscope.testing.Master;
import org.stemscope.testing.Run;

/** From a failing master to a passing copy, in the real window and on the command line. */
class FixWindowTest {
    @RegisterExtension
    static final Desk DESK = new Desk();

    private static final Master OUT_OF_PHASE = new Master()
            .track("0.1*sin(2*PI*311*t)")
            .track("-0.09*sin(2*PI*311*t)+0.02*sin(2*PI*700*t)")
            .seconds(3);

    @TempDir
    Path folder;

    @Test
    void aFailingMasterBecomesAPassingCopyWhoseQcListsTheChanges() {
        DESK.open(OUT_OF_PHASE.write(folder.resolve("master.mxf")));
        DESK.menu("Tools", "Run QC");
        awaitVerdict("Failed");
        DESK.menu("Window", "Fix");
        add("Invert", "A2", "");
        add("Gain", "A1+A2", "30");
        JTextArea status = DESK.find(JTextArea.class, "Fix status");
        DESK.await("the refusal", () -> status.getText().contains("would clip"));
        DESK.screenshot("fix-refused");
        press("Undo");
        add("Gain", "A1+A2", "-1.5");
        JTable changes = DESK.find(JTable.class, "Changes");
        DESK.await(
                "the plan",
                () -> changes.getRowCount() == 2 && changes.getValueAt(1, 0).equals("Turn A1+A2 down 1.5 dB"));
        assertThat(DESK.find(JTextArea.class, "Fix command").getText())
                .endsWith("master_fixed.mxf --invert A2 --gain A1+A2=-1.5");
        press("Hear after");
        press("Play change");
        DESK.screenshot("fix");
        press("Write copy");
        DESK.await("the copy", () -> DESK.title().startsWith("master_fixed.mxf"));
        awaitVerdict("Passed");
        JTable findings = DESK.find(JTable.class, "Findings");
        assertThat(DESK.onScreen(() -> IntStream.range(0, findings.getRowCount() * findings.getColumnCount())
                        .mapToObj(cell -> String.valueOf(findings.getValueAt(
                                cell / findings.getColumnCount(), cell % findings.getColumnCount())))
                        .toList()))
                .contains("Changed from master.mxf: Invert A2.");
        DESK.screenshot("fix-passed");
    }

    @Test
    void theCommandHasTheContractsExitCodes() {
        Path master = OUT_OF_PHASE.shared();
        Path copy = folder.resolve("new/copy.mxf");
        Run dry = Cli.run("fix", master, "--out", copy, "--invert", "A2", "--dry-run", "--json")
                .succeeded();
        assertThat(dry.json().at("/changes/0").asText()).isEqualTo("Invert A2");
        assertThat(folder).isEmptyDirectory();
        Cli.run("fix", master, "--out", copy, "--invert", "A2").succeeded();
        assertThat(Cli.run("qc", copy).succeeded().out()).contains("Invert A2");
        assertThat(Cli.run("fix", master, "--out", copy, "--invert", "A2").exit())
                .isEqualTo(2);
        assertThat(Cli.run("fix", folder.resolve("absent.mxf"), "--out", copy, "--invert", "A2")
                        .exit())
                .isEqualTo(3);
        assertThat(Cli.run("fix", master, "--out", copy.resolve("under a file.mxf"), "--invert", "A2")
                        .exit())
                .isEqualTo(4);
    }

    private static void add(String kind, String channels, String amount) {
        new JComboBoxFixture(DESK.robot(), DESK.find(JComboBox.class, "Kind of change")).selectItem(kind);
        new JTextComponentFixture(DESK.robot(), DESK.find(JTextField.class, "Change what")).setText(channels);
        if (!amount.isEmpty()) {
            new JTextComponentFixture(DESK.robot(), DESK.find(JTextField.class, "Change to")).setText(amount);
        }
        press("Add change");
    }

    private static void press(String name) {
        AbstractButton button = DESK.find(AbstractButton.class, name);
        DESK.await(name, button::isEnabled);
        DESK.robot().click(button);
    }

    private static void awaitVerdict(String start) {
        DESK.await(
                start,
                () -> DESK.showing(JLabel.class).stream()
                        .anyMatch(label -> "Verdict".equals(label.getName())
                                && label.getText().startsWith(start)));
    }
}
