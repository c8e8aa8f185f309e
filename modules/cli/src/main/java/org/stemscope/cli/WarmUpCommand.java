package org.stemscope.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;

/** Runs the common commands on a short file, so that the build can archive the classes that they load. */
@ServiceProvider(service = Subcommand.class)
@Command(name = "warm-up", hidden = true)
public final class WarmUpCommand implements Subcommand {
    @Override
    public int run(Terminal terminal) throws IOException {
        Path folder = Files.createTempDirectory("stemscope");
        String master = folder.resolve("master.mxf").toString();
        try {
            // Long enough to be identified, so that the checks that listen are run too.
            DemoMaster.write(Path.of(master), 14);
            for (String command : List.of(
                    "inspect",
                    "klv",
                    "analyze --no-cache",
                    "identify --no-cache",
                    "qc --no-cache",
                    "export --overwrite",
                    "export --overwrite --set reader=stemscope")) {
                for (List<String> style : List.of(List.<String>of(), List.of("--json"))) {
                    List<String> arguments = new ArrayList<>(List.of(command.split(" ")));
                    arguments.addAll(style);
                    arguments.addAll(
                            command.startsWith("export")
                                    ? List.of("--out", folder.toString(), master)
                                    : List.of(master));
                    Main.execute(terminal, arguments.toArray(String[]::new));
                }
            }
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
        return Exit.DONE;
    }
}
