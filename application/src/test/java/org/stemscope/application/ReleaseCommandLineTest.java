package org.stemscope.application;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemscope.testing.Master;
import org.stemscope.testing.Run;

/** A script that was written against the release gets the same exit codes and fields, and finds what it stored. */
class ReleaseCommandLineTest {
    private static final Path RELEASE = Path.of("src/test/resources/release").toAbsolutePath();
    private static final Path MASTER = Master.eightTracks().shared();

    @TempDir
    Path folder;

    private Run run(String words) {
        Map<String, Path> files = Map.of(
                "MASTER", MASTER, "OTHER", new Master().monoTones(500, 700).shared());
        ProcessBuilder command = Cli.command(Stream.of(words.split(" "))
                        .map(word -> files.containsKey(word) ? files.get(word) : word)
                        .toArray())
                .directory(folder.toFile());
        command.environment().put("STEMSCOPE_HOME", folder.resolve("home").toString());
        return Run.of(command);
    }

    private static Stream<String> fields(String path, JsonNode value) {
        if (value.isArray()) {
            return Stream.concat(
                    Stream.of(path + " array"), value.valueStream().flatMap(item -> fields(path + "[]", item)));
        }
        return value.isObject()
                ? value.propertyStream().flatMap(field -> fields(path + "." + field.getKey(), field.getValue()))
                : Stream.of(path + " " + value.getNodeType().name().toLowerCase(Locale.ROOT));
    }

    @ParameterizedTest
    @CsvSource({
        "inspect, inspect cut.mxf --scan, 0",
        "klv, klv MASTER --limit 20 --fields, 0",
        "analyze, analyze MASTER --layout pairs, 0",
        "formats, formats, 0",
        "plan, export cut.mxf --dry-run --format mp3, 0",
        "export, export MASTER --stem A1 --out stems, 0",
        "qc, qc cut.mxf --profile ebu-r128, 1",
        "compare, compare MASTER OTHER, 1"
    })
    void everyFieldIsStillThereWithItsType(String document, String words, int exit) throws IOException {
        Files.write(
                folder.resolve("cut.mxf"), Arrays.copyOf(Files.readAllBytes(MASTER), (int) Files.size(MASTER) * 3 / 4));
        Run run = run(words + " --json");
        List<String> found = fields(document, run.json()).distinct().toList();

        assertThat(run.exit()).isEqualTo(exit);
        assertThat(Files.readAllLines(RELEASE.resolve("json-fields.txt")))
                .filteredOn(line -> line.startsWith(document + "."))
                .isNotEmpty()
                .isSubsetOf(found);
    }

    @ParameterizedTest
    @CsvSource({"export MASTER --format nothing, 2", "inspect absent.mxf, 3", "export MASTER --out taken/stems, 4"})
    void aFailureHasItsExitCode(String words, int exit) throws IOException {
        Files.createFile(folder.resolve("taken"));
        assertThat(run(words).exit()).isEqualTo(exit);
    }

    @Test
    void itsPresetWritesWhatItDid() throws IOException {
        Files.copy(
                RELEASE.resolve("preset.json"),
                Files.createDirectories(folder.resolve("home/data/presets")).resolve("Dub.json"));
        JsonNode job = run("export MASTER --preset Dub --dry-run --json")
                .succeeded()
                .json()
                .at("/jobs/0");
        assertThat(job.get("command").valueStream().map(JsonNode::asText))
                .containsSequence("-c:a", "vorbis")
                .containsSequence("-q:a", "6");
        assertThat(job.at("/outputs/0/stem").asText()).isEqualTo("M&E=A3+A4");
        assertThat(job.at("/outputs/0/path").asText()).matches(".*M&E_10.00.00.00\\.ogg");
    }

    @Test
    void whatItsWatchFolderDidIsNotDoneAgain() throws IOException {
        Path record = Files.createDirectories(folder.resolve("out/.stemscope-watch"));
        try (Stream<Path> entries = Files.list(RELEASE.resolve("watch"))) {
            for (Path entry : entries.toList()) {
                Files.copy(entry, record.resolve(entry.getFileName()));
            }
        }
        for (String name : List.of("a.mxf", "b.mxf")) {
            Files.setLastModifiedTime(
                    Files.writeString(
                            Files.createDirectories(folder.resolve("in")).resolve(name), "not a master"),
                    FileTime.fromMillis(1_700_000_000_000L));
        }
        Run watch = run("watch in --out out --once --settle 0 --format mp3 --set bitrate=64 --stem Mix=A1+A2 --profile"
                + " ebu-r128 --report pdf --report csv");
        assertThat(watch.succeeded().out()).contains("b.mxf").doesNotContain("a.mxf");
    }

    @Test
    void itsChoiceOfFfmpegIsUsed() throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("home/data")).resolve("ffmpeg.json"),
                "{\"version\": 1, \"executable\": \"/opt/house/ffmpeg\"}");
        assertThat(run("export MASTER --dry-run").err()).contains("The FFmpeg chosen in Options", "house");
    }
}
