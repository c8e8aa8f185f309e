package org.stemscope.identify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.stemscope.media.MediaFile;
import org.stemscope.store.AtomicFile;
import org.stemscope.store.FileIdentity;
import org.stemscope.store.Json;
import org.stemscope.store.JsonValue;
import org.stemscope.store.UserFolders;

/**
 * Keeps the stems that an operator chose for a file beside its markers, under a fingerprint of its content, so that
 * they follow it through a move or a copy.
 */
public final class StemsFile {
    private static final int VERSION = 1;

    private StemsFile() {}

    /**
     * Empty if none were chosen.
     *
     * @throws RequestException with the path and line, if they are damaged
     */
    public static Optional<List<KnownStem>> load(MediaFile file) throws IOException {
        Path path = pathOf(file);
        if (!Files.exists(path)) {
            return Optional.empty();
        }
        JsonValue json = JsonValue.read(path);
        json.version(VERSION);
        List<KnownStem> stems = json.get("stems").items().stream()
                .map(stem -> StemJson.read(stem, file))
                .toList();
        stems.forEach(known -> known.stem().sampleRate());
        return Optional.of(stems);
    }

    /** @param stems empty to go back to what the file declares and what is heard */
    public static void save(MediaFile file, Optional<List<KnownStem>> stems) throws IOException {
        if (stems.isEmpty()) {
            Files.deleteIfExists(pathOf(file));
            return;
        }
        Json json = new Json()
                .put("version", VERSION)
                .put("file", file.name())
                .put("stems", stems.get().stream().map(StemJson::write).toList());
        AtomicFile.write(pathOf(file), json::writeTo);
    }

    private static Path pathOf(MediaFile file) throws IOException {
        return UserFolders.data().resolve("notes").resolve(FileIdentity.ofContent(file.path()) + ".stems.json");
    }
}
