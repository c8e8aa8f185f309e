package org.stemscope.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.Layout;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;
import org.stemscope.qc.Profile;
import org.stemscope.qc.Profiles;
import org.stemscope.qc.Qc;
import org.stemscope.qc.QcResult;
import org.stemscope.qc.spi.StemSum;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What to check, for the commands that run QC. */
final class QcOptions {
    @Option(
            names = "--profile",
            paramLabel = "ID|PATH",
            description = "general (the default), another that stemscope profiles lists, or a JSON file.")
    @Nullable
    String profile;

    @Option(names = "--mix", paramLabel = "STEM", description = "The mix that the parts should add up to.")
    @Nullable
    String mix;

    @Option(
            names = "--part",
            paramLabel = "STEM",
            parameterConsumer = Parts.class,
            description = "A part of the mix. May be repeated, or followed by more parts.")
    List<String> parts = new ArrayList<>();

    @Option(
            names = "--dialogue",
            paramLabel = "STEM",
            description = "A stem of speech alone, by which each mix's dialogue loudness is estimated.")
    private @Nullable String dialogue;

    @Option(names = "--no-cache", description = "Neither read nor write the cache of measurements.")
    private boolean noCache;

    /** @throws RequestException if it is unknown or wrong, or the options do not go together */
    Profile load() {
        if ((mix == null) != parts.isEmpty()) {
            throw new RequestException("--mix and --part go together: --mix A1+A2 --part A3+A4 --part A5+A6.");
        }
        return Profiles.load(Objects.requireNonNullElse(profile, Profiles.DEFAULT));
    }

    QcResult run(MediaSource source, Profile loaded, StemOptions chosen) throws IOException {
        MediaFile file = source.file();
        Qc qc = new Qc(source, loaded).cached(!noCache).stems(stems(chosen.stems, file));
        if (chosen.layout != null) {
            Layout layout = Layout.byId(chosen.layout);
            qc.layout(layout == Layout.AUTO && chosen.stems.isEmpty() ? List.of() : layout.stems(file))
                    .listening(false);
        }
        if (dialogue != null) {
            qc.dialogue(Stem.parse(dialogue, file));
        }
        if (mix != null) {
            qc.stemSum(new StemSum(Stem.parse(mix, file), stems(parts, file)));
        }
        return qc.run(Progress.NONE);
    }

    private static List<Stem> stems(List<String> texts, MediaFile file) {
        return texts.stream().map(text -> Stem.parse(text, file)).toList();
    }

    /** Takes the next argument, and those after it that are stems and not files. */
    static final class Parts implements CommandLine.IParameterConsumer {
        @Override
        @SuppressWarnings("JdkObsolete") // picocli's signature.
        public void consumeParameters(
                Stack<String> arguments, CommandLine.Model.ArgSpec option, CommandLine.Model.CommandSpec command) {
            if (arguments.isEmpty()) {
                throw new CommandLine.ParameterException(command.commandLine(), "--part needs a stem.");
            }
            List<String> parts = option.getValue();
            do {
                parts.add(arguments.pop());
            } while (!arguments.isEmpty() && arguments.peek().matches("([^-].*=)?([Aa]\\d+(\\.\\d+)?\\+?)+"));
        }
    }
}
