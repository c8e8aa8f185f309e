package org.stemscope.qc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Severity;
import org.stemscope.store.FileIdentity;
import org.stemscope.store.UserFolders;

/** What version 1.0 stored opens whole. */
class ReleaseFilesTest {
    @TempDir
    Path folder;

    private static Path copy(String name, Path target) throws IOException {
        try (InputStream in = ReleaseFilesTest.class.getResourceAsStream("release/" + name)) {
            Files.createDirectories(target.getParent());
            Files.copy(in, target, StandardCopyOption.REPLACE_EXISTING);
            return target;
        }
    }

    @Test
    void itsProfileMarkersAndWaiversStillApply() throws IOException {
        Profile profile =
                Profiles.load(copy("profile.json", folder.resolve("house.json")).toString());
        // One channel of sine reads 3 dB under its level: the −23.8 LUFS that was waived.
        Path file = Sample.wav(folder, 2, Sample.tone(997, -20.8));
        copy("notes.json", UserFolders.data().resolve("notes").resolve(FileIdentity.ofContent(file) + ".json"));

        QcResult result = Checked.qc(file, profile);

        assertThat(result.notes().markers()).extracting(Notes.Marker::text).containsExactly("Door slam");
        assertThat(result.findings().stream()
                        .filter(finding -> result.notes().waiverOf(finding).isPresent()))
                .extracting(Finding::check)
                .containsExactlyInAnyOrder("format", "loudness");
    }

    @Test
    void noCheckThatItsProfileDoesNotNameCanFailAFile() throws IOException {
        Profile profile =
                Profiles.load(copy("profile.json", folder.resolve("house.json")).toString());
        assertThat(Qc.checks())
                .filteredOn(check -> !profile.rules().containsKey(check.id()))
                .filteredOn(check -> check.partOf().isEmpty())
                .allSatisfy(check -> assertThat(profile.rule(check).severity())
                        .as(check.id())
                        .isLessThan(Severity.ERROR));
    }
}
