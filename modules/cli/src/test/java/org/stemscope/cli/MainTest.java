package org.stemscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemscope.testing.Master;
import org.stemscope.testing.Reference;

/** The command line as words, without a process. */
class MainTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private int run(String... arguments) {
        return Main.execute(new Terminal(out, err), arguments);
    }

    /** Each line has a command of release 1.0.0, then its flags. */
    @Test
    void everyCommandAndFlagOfTheReleaseIsStillTaken() throws IOException {
        for (String line : Files.readAllLines(Path.of("src/test/resources/release-flags.txt"))) {
            List<String> words = List.of(line.split(" "));
            assertThat(Main.commandLine()
                            .getSubcommands()
                            .get(words.get(0))
                            .getCommandSpec()
                            .optionsMap()
                            .keySet())
                    .as(words.get(0))
                    .containsAll(words.subList(1, words.size()));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "inspect a.mxf, true",
        "inspect --json a.mxf, true",
        "--version, true",
        "inspect --help, false",
        "inspect a.mxf --scan, false",
        "inspect a.mxf b.mxf, false",
        "--json inspect a.mxf, false",
        "klv a.mxf, false"
    })
    void onlyThePlainestRequestsSkipTheParser(String words, boolean plain) {
        assertThat(PlainRequest.of(List.of(words.split(" "))).isPresent()).isEqualTo(plain);
    }

    @Test
    void aPlainInspectSaysWhatAParsedOneDoes() {
        String master = Master.eightTracks().shared().toString();
        run("inspect", master, "--json");
        String plain = out.toString(StandardCharsets.UTF_8);
        out.reset();
        assertThat(run("inspect", "--json", "--", master)).isZero();
        assertThat(out.toString(StandardCharsets.UTF_8)).contains("10:00:00:00").isEqualTo(plain);
    }

    @Test
    void severalStemsComeAsMatroskaThatFfmpegReads(@TempDir Path folder) throws IOException {
        Path master = Master.eightTracks().shared();
        assertThat(run("pcm", master.toString(), "--matroska", "--stem", "A2+A1", "--stem", "A5", "--from", "5f"))
                .isZero();
        Path stream = Files.write(folder.resolve("stems.mka"), out.toByteArray());
        IntFunction<int[]> track = number -> {
            int[] all = Reference.samples(master, number - 1)[0];
            return Arrays.copyOfRange(all, 9600, all.length);
        };
        assertThat(Reference.samples(stream, 0)).isEqualTo(new int[][] {track.apply(2), track.apply(1)});
        assertThat(Reference.samples(stream, 1)[0]).isEqualTo(track.apply(5));
        assertThat(run("pcm", master.toString(), "--stem", "A1", "--stem", "A2"))
                .isEqualTo(Exit.WRONG_REQUEST);
        assertThat(err.toString(StandardCharsets.UTF_8)).contains("--matroska");
    }
}
