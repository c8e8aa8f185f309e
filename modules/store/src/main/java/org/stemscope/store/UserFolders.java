package org.stemscope.store;

import java.nio.file.Path;
import java.util.Optional;

/** Where Stemscope keeps a user's things. {@code STEMSCOPE_HOME} puts them all under one folder. */
public final class UserFolders {
    private UserFolders() {}

    /** What the user made: presets, profiles, markers, settings and plugins. It may not exist yet. */
    public static Path data() {
        return folder("data", "APPDATA", "Library/Application Support", "XDG_CONFIG_HOME", ".config");
    }

    /** What can be made again, and so deleted at any time. It may not exist yet. */
    public static Path cache() {
        return folder("cache", "LOCALAPPDATA", "Library/Caches", "XDG_CACHE_HOME", ".cache");
    }

    private static Path folder(String name, String windowsVariable, String mac, String xdgVariable, String xdgDefault) {
        Optional<Path> chosen = variable("STEMSCOPE_HOME");
        if (chosen.isPresent()) {
            return chosen.get().resolve(name);
        }
        // Java takes user.home from the password file; shells and services expect HOME to count.
        Path home = variable("HOME").orElse(Path.of(System.getProperty("user.home")));
        return switch (OperatingSystem.current()) {
            case WINDOWS -> variable(windowsVariable).orElse(home).resolve("Stemscope");
            case MAC -> home.resolve(mac).resolve("Stemscope");
            case LINUX -> variable(xdgVariable).orElse(home.resolve(xdgDefault)).resolve("stemscope");
        };
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(value -> Path.of(value).toAbsolutePath());
    }
}
