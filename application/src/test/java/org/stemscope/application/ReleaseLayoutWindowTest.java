package org.stemscope.application;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.stemscope.testing.Master;

/** The window starts in the layout that the release stored, in which QC was in front. */
class ReleaseLayoutWindowTest {
    private static final Path STORED = Path.of("src/test/resources/release");

    @RegisterExtension
    static final Desk DESK = new Desk(userData -> {
        Path config = Files.createDirectories(userData.resolve("desktop/config"));
        try (Stream<Path> files = Files.walk(STORED.resolve("Windows2Local"))) {
            for (Path file : files.toList()) {
                Files.copy(file, config.resolve(STORED.relativize(file)));
            }
        }
    });

    @Test
    void itOpensAndGainsTheNewWindows() {
        DESK.open(Master.eightTracks().shared());
        DESK.find(JTable.class, "Findings");
        DESK.screenshot("release-layout");
        DESK.menu("View", "Watch");
        DESK.find(JPanel.class, "Vectorscope");
        DESK.menu("View", "Deliver");
        DESK.find(JTable.class, "Findings");
        DESK.menu("Window", "Files");
        DESK.find(JButton.class, "Check all");
    }
}
