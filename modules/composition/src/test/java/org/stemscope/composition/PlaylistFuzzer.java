package org.stemscope.composition;

import static org.stemscope.testing.TestPackage.asset;
import static org.stemscope.testing.TestPackage.dcp;
import static org.stemscope.testing.TestPackage.imf;
import static org.stemscope.testing.TestPackage.resource;
import static org.stemscope.testing.TestPackage.sequence;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.stemscope.media.UnreadableException;

/** A target of {@code scripts/fuzz}: a playlist is laid out or refused, and nothing else may be thrown. */
public final class PlaylistFuzzer {
    private PlaylistFuzzer() {}

    static List<String> seeds() {
        return List.of(
                imf(
                        sequence("MainImage", resource("p", 25, 25, 3, 10, 2))
                                + sequence("MainAudio", resource("a", 48_000, 48_000, 1, 38_400, 1)),
                        sequence("Subtitles", resource("t", 25, 9, 0, 9, 1))),
                dcp(
                        asset("MainPicture", "p", 0, 25, "")
                                + asset("MainSound", "s", 1, 24, "<Language>de</Language>"),
                        asset("MainSubtitle", "t", 5, 10, "")));
    }

    /** Writes the seeds into a folder. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        for (int i = 0; i < seeds().size(); i++) {
            Files.writeString(folder.resolve("seed" + i), seeds().get(i));
        }
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        opens(input);
    }

    static boolean opens(byte[] input) throws IOException {
        // Two folders deep, so that it has no neighbours to search.
        Path outer = Files.createTempDirectory("playlist");
        Path file = Files.write(Files.createDirectory(outer.resolve("package")).resolve("CPL.xml"), input);
        try (Composition composition = new Composition(file)) {
            return composition.file().timeline().frames() >= 0;
        } catch (UnreadableException refused) {
            return false;
        } finally {
            for (Path each : List.of(file, file.getParent(), outer)) {
                Files.delete(each);
            }
        }
    }
}
