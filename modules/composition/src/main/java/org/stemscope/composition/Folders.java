package org.stemscope.composition;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.stemscope.store.Xml;

/** Looks into folders that may not be readable. */
final class Folders {
    private static final int MOST_ENTRIES = 200_000;

    /** Room for a licence in a comment before the root element. */
    private static final int HEAD = 16_384;

    private Folders() {}

    /** In order of name; none if it cannot be listed. */
    static List<Path> entries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.limit(MOST_ENTRIES).sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    /** The name of a file's root element; empty if it is not XML or cannot be read. */
    static String rootOf(Path file) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Xml.rootName(in.readNBytes(HEAD));
        } catch (IOException e) {
            return "";
        }
    }

    static boolean isMxf(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".mxf");
    }
}
