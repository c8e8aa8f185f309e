package org.stemscope.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.openide.util.Lookup;
import org.stemscope.launcher.Desktop;
import org.stemscope.launcher.WindowsConsole;
import org.stemscope.media.Originals;
import org.stemscope.media.RequestException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** Runs a subcommand, or opens the window. */
@Command(
        name = "stemscope",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        usageHelpWidth = 100,
        description = "Inspects, measures, checks and exports MXF masters. Without a command, opens the window.")
public final class Main implements Subcommand {
    @Parameters(paramLabel = "FILE", description = "Files to open in the window.")
    private List<Path> files = new ArrayList<>();

    private Main() {}

    @CommandLine.Option(
            names = "--original",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description =
                    "A folder with the package that an IMF or DCP playlist builds on, if it is not beside it. May be"
                            + " repeated.")
    void originals(List<Path> folders) {
        for (Path folder : folders) {
            if (!Files.isDirectory(folder)) {
                throw new RequestException(folder + " is not a folder, so it holds no original package.");
            }
            Originals.add(folder);
        }
    }

    public static void main(String[] arguments) throws IOException {
        Desktop.loadPlugins();
        int exit = execute(
                new Terminal(new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err)),
                WindowsConsole.prepare(arguments));
        if (!Window.isOpen()) {
            System.exit(exit);
        }
    }

    static int execute(Terminal terminal, String... arguments) {
        try {
            try {
                return parseAndRun(terminal, arguments);
            } finally {
                terminal.out().flush();
            }
        } catch (ParameterException e) {
            Throwable refusal = e.getCause() instanceof RequestException ours ? ours : e;
            terminal.message(String.valueOf(refusal.getMessage()));
            terminal.message("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
            return Exit.WRONG_REQUEST;
        } catch (IOException | InterruptedException | RuntimeException | LinkageError | OutOfMemoryError e) {
            // A reader such as `head` has seen enough.
            return String.valueOf(e.getMessage()).matches("Broken pipe|The pipe (is being closed|has been ended)")
                    ? Exit.DONE
                    : terminal.failed(e);
        }
    }

    /** The commands, or only the one named: picocli takes some 20 ms to study each. */
    static CommandLine commandLine(String... arguments) {
        Map<String, Subcommand> commands = new TreeMap<>();
        Lookup.getDefault()
                .lookupAll(Subcommand.class)
                .forEach(command -> commands.put(
                        command.getClass().getAnnotation(Command.class).name(), command));
        if (arguments.length > 0 && commands.containsKey(arguments[0])) {
            commands.keySet().retainAll(Set.of(arguments[0]));
        }
        CommandLine line = new CommandLine(new Main());
        // Fresh instances, since picocli writes the options into them.
        commands.values().forEach(command -> line.addSubcommand(command.getClass()));
        return line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    }

    private static int parseAndRun(Terminal terminal, String... arguments) throws IOException, InterruptedException {
        Optional<Subcommand> plain = PlainRequest.of(List.of(arguments));
        if (plain.isPresent()) {
            return plain.get().run(terminal);
        }
        return parseInFull(terminal, arguments);
    }

    private static int parseInFull(Terminal terminal, String... arguments) throws IOException, InterruptedException {
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        CommandLine line = commandLine(arguments);
        line.setOut(new PrintWriter(new OutputStreamWriter(terminal.out(), UTF_8), true));
        ParseResult parsed = line.parseArgs(arguments);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return Exit.DONE;
        }
        ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        return ((Subcommand) chosen.commandSpec().userObject()).run(terminal);
    }

    @Override
    public int run(Terminal terminal) throws IOException {
        if (!files.isEmpty() && files.get(0).toString().matches("[a-z-]+") && !Files.exists(files.get(0))) {
            throw new RequestException(
                    "\"" + files.get(0) + "\" is neither a command nor a file. See stemscope --help.");
        }
        Window.open(files);
        return Exit.DONE;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Stemscope " + Desktop.version()};
        }
    }
}
