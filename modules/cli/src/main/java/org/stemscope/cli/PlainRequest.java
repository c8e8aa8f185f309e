package org.stemscope.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stemscope.launcher.Desktop;

/**
 * Reads the two requests whose time is all start-up. picocli is compiled for Java 5, so the JVM cannot archive its
 * classes, and loading them takes longer than inspecting a file. Whatever is not plainly one of these is left to it.
 */
final class PlainRequest {
    private PlainRequest() {}

    static Optional<Subcommand> of(List<String> arguments) {
        if (arguments.equals(List.of("--version"))) {
            return Optional.of(terminal -> {
                terminal.line("Stemscope " + Desktop.version());
                return Exit.DONE;
            });
        }
        List<String> words = new ArrayList<>(arguments);
        boolean json = words.remove("--json");
        boolean plain = words.size() == 2
                && arguments.get(0).equals("inspect")
                && !words.get(1).startsWith("-");
        return plain ? Optional.of(new InspectCommand(Path.of(words.get(1)), json)) : Optional.empty();
    }
}
