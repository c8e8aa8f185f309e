package org.stemscope.watch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stemscope.media.Failures;
import org.stemscope.media.FileTraits;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;

/** A file as it was at one look. Its size and time are all that a network share says reliably. */
record Arrival(Path file, long size, long modified) {
    private static final Pattern IN_PASSING = Pattern.compile(
            "(?i)[.~].*|.*\\.(part|partial|tmp|temp|crdownload|filepart|aspx|aspera-ckpt)|thumbs\\.db|desktop\\.ini");

    /** The files of a folder by name, less the hidden ones and those that a transfer will rename. */
    static List<Arrival> in(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(file -> !IN_PASSING
                                    .matcher(String.valueOf(file.getFileName()))
                                    .matches()
                            && Files.isRegularFile(file))
                    .sorted()
                    .map(Arrival::of)
                    .toList();
        } catch (UncheckedIOException e) {
            throw new IOException(Failures.sentence(e), e);
        }
    }

    static Arrival of(Path file) {
        return new Arrival(file, file.toFile().length(), file.toFile().lastModified());
    }

    String name() {
        return String.valueOf(file.getFileName());
    }

    /** Why a file that has stopped growing is still not whole; empty if nothing says so. */
    Optional<String> unfinished() {
        if (size == 0 || !Files.isReadable(file)) {
            return Optional.of(size == 0 ? "it is empty" : "it may not be read yet");
        }
        try (MediaSource source = Media.open(file)) {
            return source.file().traits().has(FileTraits.Flag.UNFINISHED)
                    ? Optional.of("it has no whole footer")
                    : Optional.empty();
        } catch (IOException | RuntimeException e) {
            // Its tasks will say what is wrong, and it gets another turn if it grows.
            return Optional.empty();
        }
    }
}
