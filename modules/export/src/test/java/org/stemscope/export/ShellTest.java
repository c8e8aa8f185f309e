package org.stemscope.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.stemscope.testing.Master;
import org.stemscope.testing.Reference;
import org.stemscope.testing.Run;

class ShellTest {
    @TempDir
    Path folder;

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "WindowsTest pastes into cmd")
    void anyTextReachesAProgramWholeThroughARealPosixShell() {
        Random random = new Random(7);
        String letters = "ab -=~*?[]{}()<>|&;#!$`'\"\\%^\t\né素";
        List<String> words = Stream.generate(() -> random.ints(random.nextInt(8), 0, letters.length())
                        .mapToObj(at -> letters.substring(at, at + 1))
                        .collect(Collectors.joining()))
                .limit(500)
                .toList();
        String command =
                "printf '%s/' " + words.stream().map(Shell.POSIX::quote).collect(Collectors.joining(" "));

        assertThat(Run.of(new ProcessBuilder("sh", "-c", command)).succeeded().out())
                .isEqualTo(String.join("/", words) + "/");
    }

    @Test
    void cmdQuotesItsOperatorsAndKeepsPercentSignsFromExpanding() {
        assertThat(Stream.of("-c:a", "M&E.wav", "a|b=c", "%PATH%", "100% mix", "C:\\my stems\\", "say \"hi\"")
                        .map(Shell.CMD::quote))
                .containsExactly(
                        "-c:a",
                        "\"M&E.wav\"",
                        "\"a|b=c\"",
                        "\"\"^%\"PATH\"^%\"\"",
                        "\"100% mix\"",
                        "\"C:\\my stems\\\\\"",
                        "\"say \"\"hi\"\"\"");
    }

    @Test
    void powerShellQuotesWhatItWouldSplitExpandOrTakeForANumber() {
        assertThat(Stream.of("-map", "-c:a", "50M", "1.10", "$x", "it's", "it’s", "a,b")
                        .map(Shell.POWERSHELL::quote))
                .containsExactly("-map", "'-c:a'", "'50M'", "'1.10'", "'$x'", "'it''s'", "'it’’s'", "'a,b'");
    }

    @Test
    void aSavedScriptRuns() throws IOException {
        Path master = Master.eightTracks().shared();
        Path script = folder.resolve("export." + Shell.local().extension());
        Script.of(
                        List.of(Exports.plan(master, Exports.request("aiff", folder.resolve("new folder")), "A2")),
                        Shell.local())
                .save(script);
        Run.of(new ProcessBuilder(script.toString())).succeeded();

        assertThat(Reference.samples(folder.resolve("new folder/master_A2.aiff"), 0))
                .isEqualTo(Reference.samples(master, 1));
    }

    @Test
    void sixtyFourTracksFitTheLinesOfCmd() throws IOException {
        Path master = new Master()
                .monoTones(IntStream.range(0, 64).map(track -> 300 + 10 * track).toArray())
                .seconds(0.2)
                .shared();
        ExportPlan plan = Exports.plan(
                master, Exports.request("wav", folder).withName("a long name, as deliveries have them {stem}"));
        assertThat(Script.of(List.of(plan), Shell.CMD).text().lines())
                .hasSizeGreaterThan(1)
                .allMatch(line -> line.length() <= 8191 && line.contains("-map"));
        List<Path> stems = Exports.run(plan);
        assertThat(Reference.samples(stems.get(63), 0)).isEqualTo(Reference.samples(master, 63));
    }

    @Test
    void oneOutputThatIsTooLongForCmdIsLeftToStemscope() throws IOException {
        String chapters = IntStream.range(0, 90)
                .mapToObj(index -> index / 100.0 + "s=Chapter " + index + " of a long book")
                .collect(Collectors.joining("|"));
        ExportPlan plan = Exports.plan(
                Master.eightTracks().shared(), Exports.request("m4b", folder, "chapters=" + chapters), "A1");
        assertThat(Script.of(List.of(plan), Shell.CMD).text())
                .hasSizeLessThan(8191)
                .contains(" export --format m4b");
        assertThat(Script.of(List.of(plan), Shell.POSIX).text()).contains("-map_chapters");
    }
}
