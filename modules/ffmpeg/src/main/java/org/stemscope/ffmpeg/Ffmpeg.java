package org.stemscope.ffmpeg;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.RequestException;
import org.stemscope.store.AtomicFile;
import org.stemscope.store.Json;
import org.stemscope.store.JsonValue;
import org.stemscope.store.UserFolders;

/**
 * An FFmpeg executable and what it can do. Every static method may read the disk or run a process: none is for the
 * event thread.
 *
 * @param executable absolute; it runs as it is, from any folder
 */
public record Ffmpeg(Path executable, Capabilities capabilities) {

    private static final Logger LOG = Logger.getLogger(Ffmpeg.class.getName());
    private static final int VERSION = 1;

    /** The one that runs exports: the user's choice, or else the bundled one. */
    public static Ffmpeg inUse() throws IOException {
        Optional<Path> chosen = chosen();
        if (chosen.isPresent() && !Files.isExecutable(chosen.get())) {
            throw new IOException("The FFmpeg chosen in Options, " + chosen.get()
                    + ", is gone. Choose another there, or delete " + choiceFile() + " to use the bundled one.");
        }
        return chosen.isPresent() ? at(chosen.get()) : bundled();
    }

    public static Ffmpeg bundled() throws IOException {
        return at(BundledTools.executable("ffmpeg"));
    }

    /**
     * The {@code ffmpeg} or {@code ffprobe} that looks at files. It is the bundled one, whose ways are known, unless
     * that cannot start on this system and the user has chosen another.
     */
    public static Path witness(String tool) throws IOException {
        Optional<Path> chosen = chosen();
        if (chosen.isPresent()) {
            try {
                bundled();
            } catch (FfmpegFailure cannotStart) {
                return tool.equals("ffmpeg") ? chosen.get() : chosen.get().resolveSibling(tool + BundledTools.SUFFIX);
            }
        }
        return BundledTools.executable(tool);
    }

    /** Asks this executable what it can do, unless the answer is in the cache. */
    public static Ffmpeg at(Path path) throws IOException {
        Path executable = path.toAbsolutePath();
        if (!Files.isRegularFile(executable) || !Files.isExecutable(executable)) {
            throw new IOException(executable + " is not a program.");
        }
        return new Ffmpeg(executable, CapabilityCache.of(executable));
    }

    /** The executable that the user chose instead of the bundled one. */
    public static Optional<Path> chosen() {
        if (!Files.exists(choiceFile())) {
            return Optional.empty();
        }
        try {
            JsonValue choice = JsonValue.read(choiceFile());
            choice.version(VERSION);
            return choice.find("executable").map(path -> Path.of(path.text()));
        } catch (IOException | RequestException | IllegalArgumentException e) {
            LOG.log(Level.INFO, "Using the bundled FFmpeg: {0}", e.getMessage());
            return Optional.empty();
        }
    }

    /**
     * Stores the user's choice, for the window and the command line alike.
     *
     * @param executable null for the bundled one
     * @throws IOException if it is not a working FFmpeg
     */
    public static void choose(@Nullable Path executable) throws IOException {
        if (executable == null) {
            Files.deleteIfExists(choiceFile());
        } else {
            Json choice = new Json()
                    .put("version", VERSION)
                    .put("executable", at(executable).executable());
            AtomicFile.write(choiceFile(), choice::writeTo);
        }
    }

    private static Path choiceFile() {
        return UserFolders.data().resolve("ffmpeg.json");
    }
}
