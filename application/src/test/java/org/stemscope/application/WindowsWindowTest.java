package org.stemscope.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JButton;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.stemscope.testing.Master;
import org.stemscope.testing.Reference;

/** The window on Windows, from a file that is handed to it to a checked export. */
@EnabledOnOs(OS.WINDOWS)
class WindowsWindowTest {
    @RegisterExtension
    static final Desk DESK = new Desk();

    @Test
    void aFileIsOpenedAndExported(@TempDir Path folder) throws IOException {
        Path master = Files.copy(Master.eightTracks().shared(), folder.resolve("素材 & é.mxf"));
        Path program = Cli.installation().resolve("Stemscope.exe");
        if (Files.exists(program)) {
            new ProcessBuilder(program.toString(), master.toString()).start();
        } else {
            DESK.handOver(master);
        }
        DESK.await("the file to open", () -> DESK.title().startsWith("素材 & é.mxf"));
        JTextComponent command = DESK.find(JTextComponent.class, "Command");
        DESK.await("the command for cmd", () -> command.getText().contains("pushd"));
        DESK.screenshot("windows-open");

        JButton export = DESK.find(JButton.class, "Export");
        DESK.await("the Export button", export::isEnabled);
        DESK.robot().click(export);
        Path stem = folder.resolve("素材 & é_A7+A8.wav");
        DESK.await("the stem", () -> Files.exists(stem));
        DESK.screenshot("windows-exported");
        assertThat(Reference.samples(stem, 0)[1]).isEqualTo(Reference.samples(master, 7)[0]);
    }
}
