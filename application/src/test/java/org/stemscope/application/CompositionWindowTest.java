package org.stemscope.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stemscope.testing.TestPackage.imf;
import static org.stemscope.testing.TestPackage.resource;
import static org.stemscope.testing.TestPackage.sequence;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.stemscope.testing.Reference;
import org.stemscope.testing.Run;
import org.stemscope.testing.TestPackage;

/** IMF packages in the real window and on the command line. */
class CompositionWindowTest {
    @RegisterExtension
    static final Desk DESK = new Desk();

    @TempDir
    Path folder;

    private static String segment(String picture, String sound, int entry) {
        return sequence("MainImage", resource(picture, 25, 25, entry, 20, 1))
                + sequence("MainAudio", resource(sound, 48_000, 48_000, entry, 38_400, 1));
    }

    private Path twoPlaylists() throws IOException {
        TestPackage files = new TestPackage(folder.resolve("imp"));
        files.sound("a.mxf", "sin(n/9)*n/60000");
        files.sound("b.mxf", "cos(n/7)/3");
        files.picture("one.mxf", 30);
        files.picture("two.mxf", 130);
        files.text("Feature.xml", imf(segment("one.mxf", "a.mxf", 3), segment("two.mxf", "b.mxf", 5)));
        files.text("Trailer.xml", imf(segment("two.mxf", "b.mxf", 0)));
        return files.seal();
    }

    @Test
    void aFolderAsksForItsPlaylistAndTheKlvTabFollowsThePlayhead() throws IOException {
        DESK.handOver(twoPlaylists());
        JList<?> playlists = DESK.find(JList.class, "Playlists");
        assertThat(DESK.onScreen(() -> playlists.getModel().getSize())).isEqualTo(2);
        DESK.screenshot("composition-choice");
        DESK.robot()
                .click(DESK.showing(JButton.class).stream()
                        .filter(button -> "Open".equals(button.getText()))
                        .findFirst()
                        .orElseThrow());
        DESK.await("the playlist", () -> DESK.title().startsWith("Feature.xml"));
        DESK.menu("Tools", "Run QC");
        JLabel verdict = DESK.find(JLabel.class, "Verdict");
        DESK.await("the verdict", () -> verdict.getText().matches("(Passed|Failed).*"));
        DESK.screenshot("composition");

        DESK.tab("KLV");
        JLabel place = DESK.find(JLabel.class, "Track file");
        DESK.await("the first file", () -> place.getText().equals("one.mxf, at frame 3"));
        DESK.menu("Transport", "Go to End");
        DESK.await("the second file", () -> place.getText().equals("two.mxf, at frame 24"));
        DESK.screenshot("composition-klv");
    }

    @Test
    void aCommandListsSeveralPlaylists() throws IOException {
        Run run = Cli.run("inspect", twoPlaylists());
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("Feature.xml", "Trailer.xml");
    }

    @Test
    void thePreviewOfASupplementalPackageNamesItsOriginalAndIsTrue() throws IOException {
        Path original = twoPlaylists();
        TestPackage files = new TestPackage(folder.resolve("far/away/supplement"));
        files.sound("c.mxf", "sin(n/3)/4");
        files.text("Dub.xml", imf(segment("one.mxf", "c.mxf", 1), segment("two.mxf", "a.mxf", 2)));
        Path supplement = files.seal();
        assertThat(Cli.run("qc", supplement).out()).contains("--original");

        Cli.run("export", supplement, "--original", original, "--format", "mov", "--out", folder.resolve("made"))
                .succeeded();
        Path again = Files.createDirectory(folder.resolve("again"));
        String preview = Cli.run(
                        "export", supplement, "--original", original, "--format", "mov", "--out", again, "--dry-run")
                .succeeded()
                .out();
        Run.of(new ProcessBuilder("sh", "-c", preview)).succeeded();
        assertThat(Reference.samples(again.resolve("Dub.mov"), 0)[0])
                .hasSize(76_800)
                .endsWith(Reference.samples(original.resolve("a.mxf"), 0)[0][38_401])
                .isEqualTo(Reference.samples(folder.resolve("made/Dub.mov"), 0)[0]);
    }
}
