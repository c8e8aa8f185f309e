package org.stemscope.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemscope.testing.Master;
import org.stemscope.testing.Run;

/** What every command shares, and {@code analyze}. */
class CommandLineTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "inspect, absent.mxf, does not exist",
        "klv, empty.mxf, is empty",
        "analyze, text.mxf, not a media file",
        "export, text.mxf, not a media file"
    })
    void unreadableInputGetsOneSentenceAndExit3(String command, String name, String cause) throws IOException {
        Files.createFile(folder.resolve("empty.mxf"));
        Files.writeString(folder.resolve("text.mxf"), "Dear all,\nthe master follows.\n".repeat(99));
        Run run = Run.of(Cli.command(command, name).directory(folder.toFile()));

        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains(name, cause);
    }

    @ParameterizedTest
    @CsvSource({
        "--loud, Unknown option",
        "--stem=A9, no track A9",
        "--layout=r123-16c, needs 16 channels",
        "--original=absent, absent is not a folder"
    })
    void aWrongRequestExitsWith2(String option, String cause) {
        Run run = Cli.run("analyze", Master.eightTracks().shared(), option);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(cause).doesNotContain("Exception");
    }

    @ParameterizedTest
    @CsvSource({"tr, TR", "de, DE", "ar, EG"})
    void anyNameAndAnyLocaleGiveTheSameFigures(String language, String country) {
        String name = "-日本 'a\" $1 %d:é.mxf";
        String tone = "0.070795*sin(2*PI*1000*t)";
        new Master().track(tone).track(tone).track("0").write(folder.resolve(name));
        Function<String, Run> analyze = option -> {
            ProcessBuilder command = Cli.command("analyze", "--layout", "PAIRS", option, "--", name)
                    .directory(folder.toFile());
            command.environment()
                    .putAll(Map.of(
                            "LANG",
                            "C",
                            "LC_ALL",
                            "C",
                            "STEMSCOPE_JAVA_OPTS",
                            "-Duser.language=" + language + " -Duser.country=" + country));
            return Run.of(command).succeeded();
        };

        JsonNode stems = analyze.apply("--json").json().get("stems");
        assertThat(stems.at("/0/stem").asText()).isEqualTo("A1+A2");
        assertThat(stems.at("/0/integratedLufs").asDouble()).isCloseTo(-23, within(0.1));
        assertThat(stems.at("/1/truePeakDbtp").isNull()).isTrue();
        assertThat(analyze.apply("--no-cache").out()).contains("23.0", "dual mono", "silent");
    }

    @Test
    void thePictureIsAPngAndNeverReplacesTheSource() throws IOException {
        Path master = Master.eightTracks().write(folder.resolve("master.mxf"));
        Cli.run("analyze", master, "--png", folder.resolve("a.png")).succeeded();

        BufferedImage image = ImageIO.read(folder.resolve("a.png").toFile());
        assertThat(IntStream.range(0, image.getHeight())
                        .map(y -> image.getRGB(image.getWidth() / 2, y))
                        .distinct())
                .hasSizeGreaterThan(8);
        assertThat(Cli.run("analyze", master, "--png", master).exit()).isEqualTo(2);
        assertThat(master).hasSameBinaryContentAs(Master.eightTracks().shared());
    }
}
