package org.stemscope.qc;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.stemscope.media.Failures;
import org.stemscope.media.RequestException;
import org.stemscope.store.AtomicFile;
import org.stemscope.store.Json;
import org.stemscope.store.JsonValue;
import org.stemscope.store.UserFolders;

/** The built-in profiles, and the user's own in the data folder. Every method reads the disk. */
public final class Profiles {
    public static final String DEFAULT = "general";

    private static final List<String> BUILT_IN = List.of(
            DEFAULT,
            "ebu-r128",
            "ebu-r128-s1",
            "atsc-a85",
            "as11-uk-dpp-hd",
            "ard-zdf-hdf01a",
            "ard-zdf-hdf01b",
            "netflix",
            "free-tv-op59",
            "free-tv-op59-advert",
            "arib-tr-b32",
            "pbs");
    private static final String EXTENSION = ".json";

    private Profiles() {}

    /** The built-in ones, then the user's. A file is listed whether or not it can be loaded. */
    public static List<String> ids() throws IOException {
        if (!Files.isDirectory(folder())) {
            return BUILT_IN;
        }
        try (Stream<Path> files = Files.list(folder())) {
            Stream<String> own = files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.endsWith(EXTENSION))
                    .map(name -> name.substring(0, name.length() - EXTENSION.length()))
                    .sorted();
            return Stream.concat(BUILT_IN.stream(), own).distinct().toList();
        }
    }

    public static boolean isBuiltIn(String id) {
        return BUILT_IN.contains(id);
    }

    /** @throws RequestException if there is no such profile, or with the line of what is wrong in it */
    public static Profile load(String idOrPath) {
        try {
            if (isBuiltIn(idOrPath)) {
                try (InputStream in =
                        Objects.requireNonNull(Profiles.class.getResourceAsStream(idOrPath + EXTENSION))) {
                    return ProfileJson.readBuiltIn(idOrPath, JsonValue.parse(idOrPath, in.readAllBytes()));
                }
            }
            List<String> ids = ids();
            Path file = ids.contains(idOrPath) ? fileOf(idOrPath) : Path.of(idOrPath);
            if (!Files.exists(file)) {
                throw new RequestException("There is no profile \"" + idOrPath + "\". Give a JSON file, or one of "
                        + String.join(", ", ids) + ".");
            }
            return ProfileJson.read(idOrPath, JsonValue.read(file));
        } catch (IOException e) {
            throw new RequestException("The profile " + idOrPath + " cannot be read: " + Failures.reason(e) + ".", e);
        }
    }

    /**
     * Stores a profile as one of the user's, under an id made from its name.
     *
     * @return it under that id
     * @throws RequestException if that is the id of a built-in profile, or of another of the user's
     */
    public static Profile add(Profile profile) throws IOException {
        String id = profile.name()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", " ")
                .strip()
                .replace(' ', '-');
        if (id.isEmpty()) {
            throw new RequestException("The profile needs a name.");
        }
        if (isBuiltIn(id) || Files.exists(fileOf(id))) {
            throw new RequestException("There is a profile \"" + id + "\" already. Choose another name.");
        }
        AtomicFile.write(fileOf(id), json(profile)::writeTo);
        return load(id);
    }

    /** Stores changes to one of the user's, under the id that it has. */
    public static Profile replace(Profile profile) throws IOException {
        AtomicFile.write(fileOf(profile.id()), json(profile)::writeTo);
        return load(profile.id());
    }

    /** Deletes one of the user's. */
    public static void delete(String id) throws IOException {
        Files.deleteIfExists(fileOf(id));
    }

    /** As a file has it, with every check and setting. */
    public static Json json(Profile profile) {
        return ProfileJson.write(profile);
    }

    private static Path fileOf(String id) {
        return folder().resolve(id + EXTENSION);
    }

    private static Path folder() {
        return UserFolders.data().resolve("profiles");
    }
}
