package org.stemscope.application;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemscope.testing.Corpus;
import org.stemscope.testing.Master;
import org.stemscope.testing.Reference;
import org.stemscope.testing.Run;

/** The export commands as scripts use them: real processes, a real shell, and signals. */
class ExportCommandTest {
    private static final Path MASTER = Master.eightTracks().shared();

    @TempDir
    Path folder;

    @Test
    void theDryRunWritesTheSameMediaUnderAwkwardNamesInThePlainestLocale() throws IOException {
        String name = "-take:1 'é' \"$HOME\" 100%d 素材";
        Master.eightTracks().write(folder.resolve(name + ".mxf"));
        Run text = Run.of(here(
                        "export",
                        "--stem",
                        "M&E=A4+A3",
                        "--stem",
                        "A8",
                        "--out",
                        "by $hand",
                        "--dry-run",
                        "--explain",
                        "--",
                        name + ".mxf"))
                .succeeded();
        assertThat(listing(folder)).hasSize(1);
        shell(text.out());
        JsonNode job = Run.of(here(
                        "export", "--stem", "M&E=A4+A3", "--stem", "A8", "--out", "run", "--json", "--", name + ".mxf"))
                .succeeded()
                .json()
                .at("/jobs/0");

        String safe = "-take_1 'é' _$HOME_ 100%d 素材";
        assertThat(job.get("outputs").findValuesAsText("path"))
                .containsExactly("run/" + safe + "_M&E.wav", "run/" + safe + "_A8.wav");
        assertThat(listing(folder.resolve("by $hand"))).isEqualTo(listing(folder.resolve("run")));
        for (String made : List.of("by $hand", "run")) {
            assertThat(Reference.samples(folder.resolve(made).resolve(safe + "_M&E.wav"), 0))
                    .isEqualTo(new int[][] {Reference.samples(MASTER, 3)[0], Reference.samples(MASTER, 2)[0]});
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rdd9-xdcam-25-8mono.mxf", "op1a-precharge.mxf", "clipster-imf-audio-short.mxf"})
    void theDryRunGivesTheCorpusChecksums(String name) throws IOException {
        Corpus.Row row = Corpus.rows().stream()
                .filter(each -> each.toString().equals(name))
                .findFirst()
                .orElseThrow();
        shell(Run.of(here("export", row.file(), "--dry-run")).succeeded().out());

        assertThat(listing(folder))
                .map(file -> Reference.md5(folder.resolve(file)))
                .isEqualTo(row.expected().get("audio").findValuesAsText("md5"));
    }

    @Test
    void theDryRunOfADamagedFileIsAPipeFromOurReader() throws IOException {
        byte[] whole = Files.readAllBytes(MASTER);
        Path cut = Files.write(folder.resolve("cut.mxf"), Arrays.copyOf(whole, whole.length * 6 / 10));
        String text = Run.of(here("export", cut, "--stem", "A2", "--from", "2f", "--to", "12f", "--dry-run"))
                .succeeded()
                .out();
        shell(text);

        assertThat(text).containsSubsequence("stemscope", " pcm ", "|", "ffmpeg");
        assertThat(Reference.samples(folder.resolve("cut_A2.wav"), 0)[0])
                .isEqualTo(Arrays.copyOfRange(Reference.samples(MASTER, 1)[0], 2 * 1920, 12 * 1920));
    }

    @Test
    void pcmIsTheSamplesAsFfmpegDecodesThem() {
        assertThat(Cli.run("pcm", MASTER, "--stem", "A5", "--from", "10:00:00:05", "--to", "0.5s")
                        .succeeded()
                        .bytes())
                .isEqualTo(Reference.ffmpeg(
                                "-i",
                                MASTER,
                                "-map",
                                "0:a:4",
                                "-af",
                                "atrim=start_sample=9600:end_sample=24000",
                                "-f",
                                "s24le",
                                "-")
                        .bytes());
    }

    @Test
    void theLoopExportsEveryFileOfTheFolder() throws IOException {
        Master.eightTracks().write(folder.resolve("a b.mxf"));
        new Master().monoTones(587).write(folder.resolve("c.mxf"));
        shell(Run.of(here("export", "c.mxf", "--stem", "A1", "--format", "mp3", "--out", "out", "--loop"))
                .succeeded()
                .out());

        assertThat(listing(folder.resolve("out"))).containsExactly("a b_A1.mp3", "c_A1.mp3");
    }

    @Test
    void eachFailureHasItsExitCodeAndABatchGoesOn() throws IOException {
        Run batch = Run.of(here("export", "gone.mxf", MASTER, "--stem", "A1"));
        assertThat(batch.exit()).isEqualTo(3);
        assertThat(batch.err()).contains("gone.mxf does not exist.", "1 of 2 files exported; 1 failed.");
        assertThat(listing(folder)).containsExactly("master_A1.wav");

        Run again = Run.of(here("export", MASTER, "--stem", "A1"));
        assertThat(again.exit()).isEqualTo(2);
        assertThat(again.err()).contains("already exists").hasLineCount(1);
        assertThat(Run.of(here("export", MASTER, "--out", "master_A1.wav/stems"))
                        .exit())
                .isEqualTo(4);
    }

    @Test
    void ctrlCLeavesNoFileAndNoFfmpeg() throws Exception {
        Process export = startSlowExport();
        List<ProcessHandle> children = export.descendants().toList();
        // A test's children ignore SIGINT when the build runs in the background; the JVM treats SIGTERM alike.
        export.destroy();

        assertThat(export.waitFor(30, TimeUnit.SECONDS)).isTrue();
        assertThat(children).isNotEmpty().noneMatch(ProcessHandle::isAlive);
        assertThat(listing(folder)).isEmpty();
    }

    @Test
    void whatAKilledExportLeftIsNoOutputAndIsSweptAway() throws Exception {
        Process export = startSlowExport();
        List<ProcessHandle> children = export.descendants().toList();
        export.destroyForcibly().waitFor();
        children.forEach(ProcessHandle::destroyForcibly);
        assertThat(listing(folder)).singleElement().asString().startsWith(".stemscope-export-");

        Run.of(here("export", MASTER, "--stem", "A1")).succeeded();
        assertThat(listing(folder)).containsExactly("master_A1.wav");
    }

    /** Returns once FFmpeg is writing. */
    private Process startSlowExport() throws Exception {
        Path noisy = new Master()
                .picture("color=c=gray:s=1920x1080,noise=alls=90:allf=t")
                .seconds(0.2)
                .monoTones(311)
                .shared();
        Process export = here("export", noisy, "--format", "mp4", "--set", "preset=veryslow", "--set", "crf=1")
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        while (export.descendants()
                .noneMatch(child -> child.info().commandLine().orElse("").contains("libx264"))) {
            assertThat(export.isAlive()).isTrue();
            Thread.sleep(10);
        }
        return export;
    }

    private ProcessBuilder here(Object... arguments) {
        ProcessBuilder command = Cli.command(arguments).directory(folder.toFile());
        command.environment().putAll(Map.of("LANG", "C", "LC_ALL", "C"));
        return command;
    }

    private static void shell(String text) {
        Run.of(Cli.pasted(text)).succeeded();
    }

    private static List<String> listing(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
