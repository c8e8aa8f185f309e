package org.stemscope.cli;

import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import java.util.concurrent.CancellationException;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.fix.Fix;
import org.stemscope.fix.FixRequest;
import org.stemscope.media.Failures;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.store.Json;
import picocli.CommandLine;

/** {@code stemscope fix}. */
@ServiceProvider(service = Subcommand.class)
@CommandLine.Command(
        name = "fix",
        description = "Writes a copy of an MXF in which only what was asked for differs. Changes may be repeated.")
public final class FixCommand implements Subcommand {
    /** The changes in the order given, since each {@code --at} belongs to its {@code --insert}. */
    private final List<String> words = new ArrayList<>();

    @CommandLine.Parameters(paramLabel = "FILE", description = "The master, which is never written to.")
    private Path path = Path.of("");

    @CommandLine.Option(names = "--out", required = true, paramLabel = "NEW.mxf", description = "The copy.")
    private Path out = Path.of("");

    @CommandLine.Option(
            names = "--map",
            paramLabel = "STEM=STEM",
            parameterConsumer = InOrder.class,
            description = "The channels on the left get the sound of those on the right.")
    List<String> map = List.of();

    @CommandLine.Option(
            names = "--insert",
            paramLabel = "STEM=FILE",
            parameterConsumer = InOrder.class,
            description = "Drops a file in at its time reference.")
    List<String> insert = List.of();

    @CommandLine.Option(
            names = "--at",
            paramLabel = "POS",
            parameterConsumer = InOrder.class,
            description = "Where the --insert before it starts instead.")
    List<String> at = List.of();

    @CommandLine.Option(
            names = "--gain",
            paramLabel = "STEM=DB",
            parameterConsumer = InOrder.class,
            description = "One steady gain, dithered.")
    List<String> gain = List.of();

    @CommandLine.Option(
            names = "--loudness",
            paramLabel = "STEM=LUFS",
            parameterConsumer = InOrder.class,
            description = "The gain that reaches this integrated loudness.")
    List<String> loudness = List.of();

    @CommandLine.Option(
            names = "--invert",
            paramLabel = "STEM",
            parameterConsumer = InOrder.class,
            description = "Reverses the polarity.")
    List<String> invert = List.of();

    @CommandLine.Option(
            names = "--mute",
            paramLabel = "STEM",
            parameterConsumer = InOrder.class,
            description = "Makes it silent.")
    List<String> mute = List.of();

    @CommandLine.Option(
            names = "--shift",
            paramLabel = "STEM=SAMPLES",
            parameterConsumer = InOrder.class,
            description = "Later by so many samples, or earlier if negative.")
    List<String> shift = List.of();

    @CommandLine.Option(
            names = "--timecode",
            paramLabel = "TIMECODE",
            parameterConsumer = InOrder.class,
            description = "A new start timecode.")
    List<String> timecode = List.of();

    @CommandLine.Option(
            names = "--label",
            paramLabel = "[LANGUAGE=]STEM",
            parameterConsumer = InOrder.class,
            description = "MCA labels for one soundfield group, its channels in WAV order.")
    List<String> label = List.of();

    @CommandLine.Option(
            names = "--field",
            paramLabel = "NAME=VALUE",
            parameterConsumer = InOrder.class,
            description = "An AS-11 or UK DPP field. An empty value removes it.")
    List<String> field = List.of();

    @CommandLine.Mixin
    private RangeOptions range = new RangeOptions();

    @CommandLine.Option(names = "--crossfade", description = "Fade over 10 ms at the edges of a range or an insert.")
    private boolean crossfade;

    @CommandLine.Option(names = "--overwrite", description = "Replace a copy that exists.")
    private boolean overwrite;

    @CommandLine.Option(names = "--dry-run", description = "Check and list the changes, and write nothing.")
    private boolean dryRun;

    @CommandLine.Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Override
    public int run(Terminal terminal) throws IOException, InterruptedException {
        FixRequest request = new FixRequest(FixRequest.parse(words).changes(), range.from, range.to, crossfade);
        try (MediaSource source = Media.open(path);
                Fix fix = plan(source, request, terminal)) {
            fix.requireWritable(out, overwrite);
            if (!dryRun) {
                try (ProgressBar bar = new ProgressBar(terminal, source.file().name())) {
                    fix.write(out, overwrite, fraction -> bar.progress("Writing and checking", fraction));
                } catch (ClosedByInterruptException | CancellationException e) {
                    return Exit.INTERRUPTED;
                } catch (IOException e) {
                    terminal.message(out + " was not written. " + Failures.sentence(e));
                    return Exit.EXPORT_FAILED;
                }
            }
            print(fix, terminal);
        }
        return Exit.DONE;
    }

    private Fix plan(MediaSource source, FixRequest request, Terminal terminal) throws IOException {
        try (ProgressBar bar = new ProgressBar(terminal, source.file().name())) {
            Progress progress = fraction -> bar.progress("Reading", fraction);
            return dryRun ? Fix.plan(source, request, progress) : Fix.planToWrite(source, request, progress);
        }
    }

    private void print(Fix fix, Terminal terminal) throws IOException {
        if (json) {
            terminal.json(Json.document()
                    .put("file", path)
                    .put("output", out)
                    .put("written", !dryRun)
                    .put("changes", fix.steps())
                    .put("warnings", fix.warnings()));
            return;
        }
        fix.warnings().forEach(terminal::warn);
        terminal.line(out + (dryRun ? " would be written with these changes:" : " is written and checked:"));
        for (String step : fix.steps()) {
            terminal.line("  " + step);
        }
    }

    /** Keeps an option and its value in the command's one list. */
    static final class InOrder implements CommandLine.IParameterConsumer {
        @Override
        @SuppressWarnings("JdkObsolete") // The stack is picocli's.
        public void consumeParameters(
                Stack<String> rest, CommandLine.Model.ArgSpec option, CommandLine.Model.CommandSpec command) {
            String name = ((CommandLine.Model.OptionSpec) option).longestName();
            if (rest.isEmpty() || rest.peek().startsWith("--")) {
                throw new CommandLine.ParameterException(
                        command.commandLine(), name + " needs " + option.paramLabel() + ".");
            }
            ((FixCommand) command.userObject()).words.addAll(List.of(name, rest.pop()));
        }
    }
}
