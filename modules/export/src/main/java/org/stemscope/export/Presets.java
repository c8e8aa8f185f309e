package org.stemscope.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.stemscope.export.select.OutputNames;
import org.stemscope.media.RequestException;
import org.stemscope.store.AtomicFile;
import org.stemscope.store.Json;
import org.stemscope.store.JsonValue;
import org.stemscope.store.UserFolders;

/** Named requests, one JSON file each in the user's folder, shared by the window and the command line. */
public final class Presets {

    private static final int VERSION = 1;
    private static final String SUFFIX = ".json";

    private Presets() {}

    public static Path folder() {
        return UserFolders.data().resolve("presets");
    }

    /** In alphabetical order. */
    public static List<String> names() throws IOException {
        if (!Files.isDirectory(folder())) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder())) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.endsWith(SUFFIX))
                    .map(name -> name.substring(0, name.length() - SUFFIX.length()))
                    .sorted(String.CASE_INSENSITIVE_ORDER)
                    .toList();
        }
    }

    /**
     * @param name a saved preset's, or the path of a preset file
     * @throws RequestException if there is none, or it is damaged
     */
    public static ExportRequest load(String name) throws IOException {
        if (names().contains(name)) {
            return read(file(name));
        }
        if (name.toLowerCase(Locale.ROOT).endsWith(SUFFIX) && Files.isRegularFile(Path.of(name))) {
            return read(Path.of(name));
        }
        throw new RequestException("There is no preset \"" + name + "\". "
                + (names().isEmpty() ? "None has been saved." : "The presets are " + String.join(", ", names()) + "."));
    }

    /**
     * Replaces any of that name. The range, the folder and leave to overwrite belong to one export, and are not kept.
     */
    public static void save(String name, ExportRequest request) throws IOException {
        Json preset = new Json()
                .put("version", VERSION)
                .put("format", request.format())
                .put("settings", request.settings())
                .put("layout", request.layout())
                .put("stems", request.stems())
                .put("splitChannels", request.splitChannels())
                .put("name", request.name());
        AtomicFile.write(file(name), preset::writeTo);
    }

    public static void delete(String name) throws IOException {
        Files.deleteIfExists(file(name));
    }

    private static ExportRequest read(Path file) throws IOException {
        JsonValue preset = JsonValue.read(file);
        preset.version(VERSION);
        preset.only("version", "format", "settings", "layout", "stems", "splitChannels", "name");
        Map<String, String> settings = new HashMap<>();
        preset.find("settings")
                .ifPresent(given -> given.fields().forEach((key, value) -> settings.put(key, value.text())));
        return ExportRequest.of("")
                .withFormat(preset.get("format").text(), settings)
                .withStems(
                        preset.find("layout").map(JsonValue::text).orElse(null),
                        preset.find("stems").map(JsonValue::items).orElse(List.of()).stream()
                                .map(JsonValue::text)
                                .toList())
                .withSplitChannels(
                        preset.find("splitChannels").map(JsonValue::bool).orElse(false))
                .withName(preset.find("name").map(JsonValue::text).orElse(ExportRequest.USUAL_NAME));
    }

    private static Path file(String name) {
        if (!OutputNames.safe(name).equals(name)) {
            throw new RequestException("A preset cannot be named \"" + name + "\": its name is also that of a file.");
        }
        return folder().resolve(name + SUFFIX);
    }
}
