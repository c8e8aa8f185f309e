package org.stemscope.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;

/** Real files with their right answers, from the folder that {@code -Dstemscope.corpus} names. */
public final class Corpus {
    private Corpus() {}

    /** A file, and its entry in {@code expected.json}. */
    public record Row(Path file, JsonNode expected) {
        @Override
        public String toString() {
            return String.valueOf(file.getFileName());
        }
    }

    /** Every row. Without a corpus the calling test is skipped. */
    public static List<Row> rows() {
        try {
            return new ObjectMapper()
                    .readTree(file("expected.json").toFile()).properties().stream()
                            .map(row -> new Row(file(row.getKey()), row.getValue()))
                            .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One file. Without a corpus the calling test is skipped. */
    public static Path file(String name) {
        String folder = System.getProperty("stemscope.corpus", "");
        Assumptions.assumeFalse(folder.isBlank(), "No corpus was given");
        return Path.of(folder, name).toAbsolutePath();
    }

    /** A file of the folder {@code samples} beside the corpus. Without it the calling test is skipped. */
    public static Path sample(String name) {
        Path file = file("../samples/" + name).normalize();
        Assumptions.assumeTrue(Files.exists(file), "No samples lie beside the corpus");
        return file;
    }
}
