package org.stemscope.media;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;

/**
 * The folders that the user has named as holding the packages that version files and supplemental packages build on.
 */
public final class Originals {
    private static final Set<Path> FOLDERS = new CopyOnWriteArraySet<>();

    private Originals() {}

    /** For every playlist that this process opens from now on. */
    public static void add(Path folder) {
        FOLDERS.add(folder.toAbsolutePath().normalize());
    }

    public static List<Path> folders() {
        return List.copyOf(FOLDERS);
    }
}
