package org.stemscope.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.UIManager;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.stemscope.testing.Master;

/** The window starts with the choices that the release stored. */
class ReleaseSettingsWindowTest {
    private static final Path STORED = Path.of("src/test/resources/release");

    @RegisterExtension
    static final Desk DESK = new Desk(userData -> {
        Path config = Files.createDirectories(userData.resolve("desktop/config"));
        try (Stream<Path> files = Files.walk(STORED.resolve("Preferences"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = config.resolve(STORED.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    });

    @Test
    void theExportRecipeTheProfileAndTheThemeComeBack() {
        DESK.open(Master.eightTracks().shared());
        JTextComponent command = DESK.find(JTextComponent.class, "Command");
        DESK.await(
                "the stored recipe",
                () -> command.getText().contains("-b:a 64k")
                        && command.getText().contains("_for_review.mp3"));
        assertThat(DESK.onScreen(() -> UIManager.getLookAndFeel().getName())).contains("Light");
        DESK.menu("Tools", "Run QC");
        JComboBox<?> profile = DESK.find(JComboBox.class, "Profile");
        DESK.await("the stored profile", () -> "ebu-r128".equals(profile.getSelectedItem()));
    }
}
