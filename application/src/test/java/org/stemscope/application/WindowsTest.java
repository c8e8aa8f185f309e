package org.stemscope.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemscope.export.Shell;
import org.stemscope.testing.Master;
import org.stemscope.testing.Reference;
import org.stemscope.testing.Run;

/** The command line on Windows, through {@code stemscope.cmd}. */
@EnabledOnOs(OS.WINDOWS)
class WindowsTest {
    private static final String ODD = "M&E é 素材 (v2)";

    /** Never an argument of the launcher: Wine 8's cmd drops a percent sign from a batch file's arguments. */
    private static final String PERCENT = "100% " + ODD;

    private static final Path MASTER = Master.eightTracks().shared();

    @TempDir
    Path folder;

    private Run run(Object... arguments) {
        return Run.of(Cli.command(arguments).directory(folder.toFile()));
    }

    private Path odd() throws IOException {
        return Files.copy(MASTER, folder.resolve(ODD + ".mxf"));
    }

    private void assertIsTrack(Path stem, int track) throws IOException {
        assertThat(Reference.samples(
                        Files.copy(stem, folder.resolve("copy.wav"), StandardCopyOption.REPLACE_EXISTING), 0))
                .isEqualTo(Reference.samples(MASTER, track - 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --version | Stemscope
        inspect FILE --scan | 素材
        klv FILE --limit 3 | Header
        analyze FILE --png a.png | LUFS
        identify FILE | A1
        formats | wav
        profiles | ebu-r128
        qc FILE --report a.pdf --report a.html | 素材
        compare FILE FILE | A1
        export FILE --format mp4 --set burn-timecode=on | .mp4
        fix FILE --invert A2 --out fixed.mxf | fixed.mxf
        captions FILE --json | schema
        completion | stemscope
        demo --path | .mxf
        """)
    void aCommandRunsOnAnOddName(String words, String said) throws IOException {
        Path master = odd();
        Run run = run(Stream.of(words.split(" "))
                .map(word -> word.equals("FILE") ? master : word)
                .toArray());
        assertThat(run.exit()).as(run.err()).isBetween(0, words.startsWith("qc") ? 1 : 0);
        assertThat(run.out()).contains(said);
    }

    @Test
    void bytesOnStandardOutputAreNotTranslated() {
        byte[] stored = Reference.ffmpeg("-i", MASTER, "-map", "0:a:0", "-f", "s24le", "-")
                .bytes();
        assertThat(run("pcm", MASTER, "--stem", "A1").bytes()).isEqualTo(stored);
        assertThat(run("essence", MASTER, "--track", "A1").bytes()).isEqualTo(stored);
    }

    @Test
    void aTitleWithQuotesReachesFfmpegWhole() throws IOException {
        String title = "12\" remix & 50% \"é 素材\"";
        Run.of(Cli.pasted(Stream.of(
                                Path.of(System.getProperty("java.home"), "bin/java.exe"),
                                "-Dstemscope.installation=" + Cli.installation(),
                                "-jar",
                                Cli.installation().resolve("bin/stemscope.jar"),
                                "export",
                                odd(),
                                "--format",
                                "m4b",
                                "--stem",
                                "A1",
                                "--set",
                                "title=" + title,
                                "--out",
                                folder)
                        .map(word -> Shell.CMD.quote(word.toString()))
                        .collect(Collectors.joining(" "))))
                .succeeded();
        assertThat(Reference.probe(folder.resolve(ODD + "_A1.m4b"))
                        .at("/format/tags/title")
                        .asText())
                .isEqualTo(title);
    }

    @ParameterizedTest
    @CsvSource({"ffmpeg, " + PERCENT, "stemscope, " + ODD})
    void thePastedCommandWritesTheStem(String reader, String name) throws IOException {
        Files.copy(MASTER, folder.resolve(name + ".mxf"));
        Run shown =
                run("export", "*.mxf", "--stem", "A3", "--out", "new & odd", "--set", "reader=" + reader, "--dry-run");
        Run.of(Cli.pasted(shown.succeeded().out())).succeeded();
        assertIsTrack(folder.resolve("new & odd/" + name + "_A3.wav"), 3);
    }

    @Test
    void aPastedTitleKeepsItsQuote() throws IOException {
        String title = "12\" remix & more";
        Run shown = run("export", odd(), "--format", "m4b", "--stem", "A1", "--set", "title=" + title, "--dry-run");
        Run.of(Cli.pasted(shown.succeeded().out())).succeeded();
        assertThat(Reference.probe(folder.resolve(ODD + "_A1.m4b"))
                        .at("/format/tags/title")
                        .asText())
                .isEqualTo(title);
    }

    @Test
    void aWildcardIsExpanded() throws IOException {
        Files.copy(MASTER, folder.resolve(PERCENT + ".mxf"));
        run("export", "*.mxf", "--stem", "A2").succeeded();
        assertIsTrack(folder.resolve(PERCENT + "_A2.wav"), 2);
    }

    @Test
    void aPathPast260CharactersIsReadAndWritten() throws IOException {
        Path deep = Files.createDirectories(folder.resolve("a long folder name, as projects have them/".repeat(7)));
        run("export", Files.copy(MASTER, deep.resolve("m.mxf")), "--stem", "A4", "--format", "flac", "--out", deep)
                .succeeded();
        assertIsTrack(deep.resolve("m_A4.flac"), 4);
    }

    @Test
    void aShareIsReadAndWritten() throws IOException {
        assumeTrue(System.getProperty("stemscope.share") != null, "No share was given");
        Path share = Files.createTempDirectory(Path.of(System.getProperty("stemscope.share")), "test");
        run("export", Files.copy(MASTER, share.resolve("m.mxf")), "--stem", "A5", "--out", share)
                .succeeded();
        assertIsTrack(share.resolve("m_A5.wav"), 5);
    }

    @Test
    void theWatchFolderExportsAndHidesItsRecord() throws IOException {
        Files.copy(MASTER, Files.createDirectory(folder.resolve("in")).resolve(PERCENT + ".mxf"));
        run("watch", "in", "--out", "out", "--once", "--settle", 0, "--stem", "A6")
                .succeeded();
        assertIsTrack(folder.resolve("out/" + PERCENT + "_A6.wav"), 6);
        assertThat(Files.isHidden(folder.resolve("out/.stemscope-watch"))).isTrue();
    }

    @Test
    void theServiceAnswers() throws IOException {
        Process service =
                Cli.command("serve", "--port", 0).redirectErrorStream(true).start();
        try (InputStream page = URI.create(service.inputReader()
                        .lines()
                        .filter(line -> line.contains("http://"))
                        .findFirst()
                        .orElseThrow()
                        .replaceFirst(".*(http://\\S+/).*", "$1"))
                .toURL()
                .openStream()) {
            assertThat(page).asString(StandardCharsets.UTF_8).contains("Stemscope");
        } finally {
            service.descendants().forEach(ProcessHandle::destroyForcibly);
            service.destroyForcibly();
        }
    }
}
