package org.stemscope.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemscope.export.ExportRequest;
import org.stemscope.testing.Master;
import org.stemscope.testing.Reference;

class WatcherTest {
    private static final Path MASTER = new Master().monoTones(440).shared();

    @TempDir
    Path in;

    @TempDir
    Path out;

    private final List<String> log = new ArrayList<>();
    private Instant now = Instant.EPOCH;

    @Test
    void aFileIsDoneOnceItHasSettledAndNotAgainAfterARestart() throws IOException {
        Path source = Files.copy(MASTER, in.resolve("a.mxf"));
        Files.copy(MASTER, in.resolve("b.mxf.part"));
        try (Watcher watcher = watcher(export())) {
            look(watcher, 0, 4);
            assertThat(log).isEmpty();
            look(watcher, 1, 100);
        }
        try (Watcher watcher = watcher(export())) {
            look(watcher, 0, 100);
        }

        assertThat(log).containsExactly("a.mxf: exported 1 file");
        assertThat(Reference.md5(out.resolve("a_A1.wav"))).isEqualTo(Reference.md5(MASTER));
        assertThat(source).hasSameBinaryContentAs(MASTER);
        assertThat(in.toFile().list()).containsExactlyInAnyOrder("a.mxf", "b.mxf.part");
    }

    @ParameterizedTest
    @CsvSource({"50, false", "99, false", "50, true"})
    void aStalledCopyIsWaitedFor(int percent, boolean sizeSetFirst) throws IOException {
        byte[] whole = Files.readAllBytes(MASTER);
        byte[] part = Arrays.copyOf(whole, whole.length * percent / 100);
        Path source = Files.write(in.resolve("a.mxf"), sizeSetFirst ? Arrays.copyOf(part, whole.length) : part);
        FileTime time = Files.getLastModifiedTime(source);
        try (Watcher watcher = watcher(export())) {
            look(watcher, 0, 100, 100, 100);
            assertThat(outputs()).isEmpty();
            Files.setLastModifiedTime(Files.write(source, whole), time);
            look(watcher, 100, 100);
        }

        assertThat(log)
                .containsExactly("a.mxf: waiting for the rest, as it has no whole footer", "a.mxf: exported 1 file");
    }

    @Test
    void aBadFileIsLoggedOnceAndTheRestGoOn() throws IOException {
        Files.writeString(in.resolve("a.mxf"), "not a master");
        Files.copy(MASTER, in.resolve("b.mxf"));
        try (Watcher watcher = watcher(export())) {
            look(watcher, 0, 100, 100);
        }

        assertThat(log)
                .hasSize(2)
                .first()
                .asString()
                .startsWith("a.mxf: failed:")
                .contains("not a media file");
        assertThat(outputs()).containsExactly("b_A1.wav");
    }

    @Test
    void aCrashAfterWritingGivesNoSecondSetAndARedeliveryDoes() throws IOException {
        Path source = Files.copy(MASTER, in.resolve("a.mxf"));
        try (Watcher watcher = watcher(exportThen(new CancellationException()))) {
            assertThatThrownBy(() -> look(watcher, 0, 100)).isInstanceOf(CancellationException.class);
        }
        try (Watcher watcher = watcher(export())) {
            look(watcher, 0, 100);
            assertThat(outputs()).containsExactly("a_A1.wav");
            Files.copy(new Master().monoTones(880).shared(), source, StandardCopyOption.REPLACE_EXISTING);
            look(watcher, 100, 100);
        }

        assertThat(Reference.md5(out.resolve("a_A1.wav"))).isEqualTo(Reference.md5(MASTER));
        assertThat(Reference.md5(out.resolve("a_A1_2.wav"))).isEqualTo(Reference.md5(source));
    }

    @Test
    void aShareThatDropsOutIsWaitedFor() throws IOException {
        try (Watcher watcher = watcher(export())) {
            Files.delete(in);
            look(watcher, 0, 100);
            Files.copy(MASTER, Files.createDirectory(in).resolve("a.mxf"));
            look(watcher, 0, 100);
        }
        assertThat(log).hasSize(2).endsWith("a.mxf: exported 1 file");
    }

    @Test
    void aSecondWatcherAndALoopAreRefused() throws IOException {
        try (Watcher first = watcher(export())) {
            look(first, 0);
            assertThatThrownBy(() -> watcher(export())).hasMessageContaining("already watching");
        }
        assertThatThrownBy(() -> new Watcher(in, in, List.of(), Duration.ZERO, log::add))
                .hasMessageContaining("is the watched one");
    }

    @Test
    void aTaskThatKeepsFailingWaitsLongerEachTimeAndIsGivenUp() throws IOException {
        Files.copy(MASTER, in.resolve("a.mxf"));
        List<Long> minutes = new ArrayList<>();
        Task failing = new Task() {
            @Override
            public String identity() {
                return "failing";
            }

            @Override
            public String run(Path file, Claim claim) throws IOException {
                minutes.add(now.getEpochSecond() / 60);
                throw new IOException("The disk is full.");
            }
        };
        try (Watcher watcher = watcher(failing)) {
            look(watcher, 0);
            look(watcher, IntStream.generate(() -> 60).limit(600).toArray());
        }
        assertThat(minutes).containsExactly(1L, 2L, 4L, 8L, 16L, 32L, 64L, 128L);
        assertThat(log).last().asString().contains("given up", "The disk is full.");
    }

    @Test
    void theKeyOfATaskIsFixedWords() {
        ExportRequest request =
                ExportRequest.of("mp3").withSetting("bitrate", "64").withStems(null, List.of("M&E=A3+A4"));
        assertThat(new ExportTask(request).identity())
                .isEqualTo("export&format=mp3&set=bitrate%3D64&stem=M%26E%3DA3%2BA4&name=%7Bsource%7D_%7Bstem%7D");
    }

    private Task export() {
        return new ExportTask(ExportRequest.of("wav").withFolder(out));
    }

    private Task exportThen(RuntimeException crash) {
        return new Task() {
            @Override
            public String identity() {
                return export().identity();
            }

            @Override
            public String run(Path file, Claim claim) throws IOException {
                export().run(file, claim);
                throw crash;
            }
        };
    }

    private Watcher watcher(Task task) throws IOException {
        return new Watcher(in, out, List.of(task), Duration.ofSeconds(5), log::add);
    }

    private void look(Watcher watcher, int... secondsLater) {
        for (int seconds : secondsLater) {
            now = now.plusSeconds(seconds);
            watcher.look(now);
        }
    }

    private String[] outputs() {
        return out.toFile().list((folder, name) -> !name.startsWith("."));
    }
}
