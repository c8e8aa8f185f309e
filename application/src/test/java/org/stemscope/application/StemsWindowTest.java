package org.stemscope.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.text.JTextComponent;
import org.assertj.swing.core.MouseButton;
import org.assertj.swing.fixture.JTextComponentFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.stemscope.testing.Run;

/** From an unlabelled master to named stems. */
class StemsWindowTest {
    @RegisterExtension
    static final Desk DESK = new Desk();

    @TempDir
    Path folder;

    @Test
    void theDemoIsHeardRenamedRememberedAndExported() throws IOException {
        Path demo = Files.copy(
                Path.of(Run.of(Cli.command("demo", "--path")).succeeded().out().strip()), folder.resolve("demo.mxf"));
        DESK.open(demo);
        awaitNames("Mix", "M&E", "5.1 Mix", "Dialogue", "");
        DESK.await(
                "the preview",
                () -> DESK.showing(JTextComponent.class).stream()
                        .anyMatch(text -> text.getText().contains("demo_Dialogue.wav")));
        JPanel thumbnails = DESK.find(JPanel.class, "Thumbnails");
        DESK.await("the thumbnails", () -> thumbnails.getClientProperty("count") instanceof Integer count && count > 9);
        DESK.robot().click(thumbnails);
        DESK.screenshot("desk");

        JPanel lanes = DESK.find(JPanel.class, "Waveform lanes");
        DESK.robot().click(lanes, new Point(40, 8), MouseButton.LEFT_BUTTON, 2);
        new JTextComponentFixture(DESK.robot(), DESK.find(JTextField.class, "OptionPane.textField"))
                .setText("English")
                .focus()
                .pressAndReleaseKeys(KeyEvent.VK_ENTER);
        awaitNames("English", "M&E", "5.1 Mix", "Dialogue", "");
        DESK.menu("File", "Close");
        DESK.open(demo);
        awaitNames("English", "M&E", "5.1 Mix", "Dialogue", "");
        DESK.await(
                "the silent track to be unticked",
                () -> DESK.showing(JTable.class).stream()
                        .anyMatch(table -> "Stems".equals(table.getName())
                                && table.getValueAt(4, 0).equals(false)));

        DESK.robot().click(DESK.find(JButton.class, "Export"));
        DESK.await("the stems", () -> stems().size() == 4);
        assertThat(stems())
                .containsExactlyInAnyOrder("demo_English.wav", "demo_M&E.wav", "demo_5.1 Mix.wav", "demo_Dialogue.wav");
    }

    private List<String> stems() {
        return List.of(folder.toFile().list((parent, name) -> name.startsWith("demo_") && name.endsWith(".wav")));
    }

    private static void awaitNames(String... names) {
        DESK.await(
                "the stems " + List.of(names),
                () -> DESK.showing(JTable.class).stream()
                        .filter(table -> "Stems".equals(table.getName()))
                        .anyMatch(table -> IntStream.range(0, table.getRowCount())
                                .mapToObj(row -> table.getValueAt(row, 2))
                                .toList()
                                .equals(List.of(names))));
    }
}
