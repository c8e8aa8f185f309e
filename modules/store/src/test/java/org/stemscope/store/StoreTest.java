package org.stemscope.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoreTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("notes.json"), "old");

        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("No space");

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("notes.json");
    }

    @Test
    void contentIdentityFollowsACopyAndStateIdentityDoesNot() throws IOException {
        Path file = Files.write(folder.resolve("a"), new byte[300_000]);
        Path copy = Files.copy(file, folder.resolve("b"), StandardCopyOption.COPY_ATTRIBUTES);

        assertThat(FileIdentity.ofContent(copy)).isEqualTo(FileIdentity.ofContent(file));
        assertThat(FileIdentity.ofState(copy)).isNotEqualTo(FileIdentity.ofState(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void notepadsFilesReadTheSame(String encoding) {
        byte[] bytes = "\uFEFF{\r\n\"version\": 1,\r\n\"name\": \"日本語 é\"\r\n}".getBytes(Charset.forName(encoding));

        assertThat(JsonValue.parse("p.json", bytes).get("name").text()).isEqualTo("日本語 é");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        "version": 1, "levle": 3           | "levle" is not a known key
        "version": 1, "level": "3"         | "level" must be a number
        "version": 9, "level": 3           | reads versions 1 to 1
        "version": 1, "version": 1         | is given twice
        "version": 1.5, "level": 3         | must be a whole number, not 1.5
        "version": 1 "level": 3            | a comma is missing
        "version": 1, "level": 3,5         | decimals take a point
        "version": 1, level: 3             | a key in double quotes
        "version": 1, "level": “3”         | straight double quotes
        "version": 1, "level": NaN         | a value must be
        "version": 1, "level": +3          | a number is written as
        "version": 1, "level": "C:\\media"  | a backslash in text must be written twice
        "version": 1, "level": [3          | a closing bracket does not match
        """)
    void aMistakeIsNamedWithItsLine(String fields, String complaint) {
        assertThatThrownBy(() -> {
                    JsonValue root = JsonValue.parse("p.json", ("{\n" + fields + "}").getBytes(UTF_8))
                            .only("version", "level");
                    root.version(1);
                    root.get("level").number();
                })
                .hasMessageStartingWith("p.json, line 2")
                .hasMessageContaining(complaint);
    }

    @Test
    void whatIsWrittenIsReadByAnotherParser() throws IOException {
        JsonNode read = new ObjectMapper()
                .readTree(Json.document()
                        .put("silence", Double.NEGATIVE_INFINITY)
                        .put("text", List.of("\"\n\u0001😀"))
                        .toString());

        assertThat(read.get("schema").asInt()).isOne();
        assertThat(read.get("silence").isNull()).isTrue();
        assertThat(read.at("/text/0").asText()).isEqualTo("\"\n\u0001😀");
    }

    @Test
    void commentsATrailingCommaAndAWholeDecimalAreTaken() {
        JsonValue root = JsonValue.parse(
                "p.json", "{ // ours\n\"version\": 1.0, /* loud */ \"list\": [1, 2,],\n}".getBytes(UTF_8));
        assertThat(root.version(1)).isEqualTo(1);
        assertThat(root.get("list").items()).hasSize(2);
    }
}
