package org.stemscope.fix;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.stemscope.store.AtomicFile;
import org.stemscope.store.FileIdentity;
import org.stemscope.store.Json;
import org.stemscope.store.JsonValue;
import org.stemscope.store.UserFolders;

/**
 * What was changed to make a copy. It is kept in the user's data folder under the copy's fingerprint, so it follows a
 * move.
 */
record FixRecord(String source, List<String> steps) {
    private static final int VERSION = 1;

    void store(Path copy) throws IOException {
        AtomicFile.write(
                pathOf(copy),
                new Json().put("version", VERSION).put("source", source).put("changes", steps)::writeTo);
    }

    static Optional<FixRecord> load(Path copy) throws IOException {
        Path path = pathOf(copy);
        if (!Files.exists(path)) {
            return Optional.empty();
        }
        JsonValue json = JsonValue.read(path);
        json.version(VERSION);
        return Optional.of(new FixRecord(
                json.get("source").text(),
                json.get("changes").items().stream().map(JsonValue::text).toList()));
    }

    private static Path pathOf(Path copy) throws IOException {
        return UserFolders.data().resolve("fixes").resolve(FileIdentity.ofContent(copy) + ".json");
    }
}
