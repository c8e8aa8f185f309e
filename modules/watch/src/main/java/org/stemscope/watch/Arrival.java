package org.stemscope.watch;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stemscope.media.Failures;
import org.stemscope.media.FileTraits;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;

/** A file as it was at one look. Its size and time are all that a network share says reliably.
 *
 * @param entry in the watched folder: the file itself, or the package whose playlist it is
 */
record Arrival(Path entry, Path file, long size, long modified) {
    private static final int DEEPEST = 3;
    private static final Pattern IN_PASSING = Pattern.compile(
            "(?i)[.~].*|.*\\.(part|partial|tmp|temp|crdownload|filepart|aspx|aspera-ckpt)|thumbs\\.db|desktop\\.ini");

    /**
     * The files of a folder by name, less the hidden ones and those that a transfer will rename, and each playlist of
     * the packages in it.
     */
    static List<Arrival> in(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(file -> !IN_PASSING
                            .matcher(String.valueOf(file.getFileName()))
                            .matches())
                    .sorted()
                    .flatMap(entry -> Files.isRegularFile(entry)
                            ? Stream.of(of(entry, entry))
                            : playlistsIn(entry).stream().map(playlist -> of(entry, playlist)))
                    .toList();
        } catch (UncheckedIOException e) {
            throw new IOException(Failures.sentence(e), e);
        }
    }

    private static Set<Path> playlistsIn(Path folder) {
        try {
            return Media.playlistsIn(folder).keySet();
        } catch (IOException e) {
            // Its asset map may be half written.
            return Set.of();
        }
    }

    /** A package has the size of all its files, and the time of the newest. */
    private static Arrival of(Path entry, Path file) {
        try (Stream<Path> tree = entry.equals(file) ? Stream.of(file) : Files.walk(entry, DEEPEST)) {
            List<File> files = tree.map(Path::toFile).filter(File::isFile).toList();
            return new Arrival(
                    entry,
                    file,
                    files.stream().mapToLong(File::length).sum(),
                    files.stream().mapToLong(File::lastModified).max().orElse(0));
        } catch (IOException | UncheckedIOException changing) {
            return new Arrival(entry, file, 0, 0);
        }
    }

    /** The same file as it is now. */
    Arrival again() {
        return of(entry, file);
    }

    String name() {
        return entry.equals(file)
                ? String.valueOf(file.getFileName())
                : entry.getFileName() + "/" + entry.relativize(file);
    }

    /** Why a file that has stopped growing is still not whole; empty if nothing says so. */
    Optional<String> unfinished() {
        if (size == 0 || !Files.isReadable(file)) {
            return Optional.of(size == 0 ? "it is empty" : "it may not be read yet");
        }
        try (MediaSource source = Media.open(file)) {
            if (source.file().traits().has(FileTraits.Flag.UNFINISHED)) {
                return Optional.of(
                        entry.equals(file)
                                ? "it has no whole footer"
                                : "some of the package's files are missing or short");
            }
            // A copy that sets each size first leaves track files of the right size with no end.
            return entry.equals(file)
                    ? Optional.empty()
                    : source.file().files().stream()
                            .filter(part -> !part.equals(file) && part.startsWith(entry))
                            .flatMap(
                                    part -> of(part, part)
                                            .unfinished()
                                            .map(reason -> part.getFileName() + " is unfinished")
                                            .stream())
                            .findFirst();
        } catch (IOException | RuntimeException e) {
            // Its tasks will say what is wrong, and it gets another turn if it grows.
            return Optional.empty();
        }
    }
}
