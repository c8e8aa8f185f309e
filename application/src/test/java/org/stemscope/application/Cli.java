package org.stemscope.application;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stemscope.export.Shell;
import org.stemscope.store.OperatingSystem;
import org.stemscope.testing.Run;

/** Runs the built application's command line as a process. */
final class Cli {
    private static final boolean WINDOWS = OperatingSystem.WINDOWS.isCurrent();

    private Cli() {}

    static Path installation() {
        return Path.of(System.getProperty("stemscope.installation"));
    }

    /** Not yet started, for a test that sets its folder or environment. It has no display. */
    static ProcessBuilder command(Object... arguments) {
        List<String> command = Stream.concat(Stream.of(launcher()), Stream.of(arguments))
                .map(String::valueOf)
                .toList();
        ProcessBuilder process = WINDOWS
                ? pasted(command.stream().map(Shell.CMD::quote).collect(Collectors.joining(" ")))
                : new ProcessBuilder(command);
        process.environment().remove("DISPLAY");
        return process;
    }

    static Path launcher() {
        return installation().resolve(WINDOWS ? "bin/stemscope.cmd" : "bin/stemscope");
    }

    /**
     * Text as this system's shell takes it at a prompt. cmd gets it through a variable, which Java's quoting leaves
     * alone.
     */
    static ProcessBuilder pasted(String text) {
        if (!WINDOWS) {
            return new ProcessBuilder("sh", "-ec", text);
        }
        ProcessBuilder cmd =
                new ProcessBuilder("cmd", "/v:on", "/d", "/c", "cmd", "/v:off", "/d", "/s", "/c", "!PASTED!");
        cmd.environment()
                .put(
                        "PASTED",
                        text.lines()
                                .filter(line -> !line.startsWith("rem "))
                                .collect(Collectors.joining(" & ", "\"", "\"")));
        return cmd;
    }

    static Run run(Object... arguments) {
        return Run.of(command(arguments));
    }
}
