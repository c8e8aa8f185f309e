package org.stemscope.workspace;

import java.awt.EventQueue;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.stemscope.audio.Analysis;
import org.stemscope.audio.Analyzer;
import org.stemscope.audio.StemFigures;
import org.stemscope.audio.Waveform;
import org.stemscope.identify.Identification;
import org.stemscope.identify.Identifier;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Failures;
import org.stemscope.media.Stem;

/**
 * Keeps a file's analysis in step with its stems. Files are measured one at a time, the active one first. Event thread
 * only.
 */
public final class Measurements {
    private static final Set<Measurements> WAITING = new LinkedHashSet<>();
    private static boolean busy;

    private final Document document;
    private final Map<ChannelRef, Waveform> waveforms = new ConcurrentHashMap<>();
    private final Value<Optional<Result>> result = new Value<>(Optional.empty());
    private final Value<Optional<String>> problem = new Value<>(Optional.empty());
    private @Nullable Work work;

    /** The analysis, and the figures of the document's stems in their order. */
    public record Result(Analysis analysis, List<StemFigures> stems) {
        /** What was recognised in every one of a stem's channels, as one phrase. */
        public String labels(Stem stem) {
            List<Stem> programmes = stems.stream().map(StemFigures::stem).toList();
            return stem.channels().stream()
                    .filter(channel -> channel.track().isDecodable())
                    .map(channel -> analysis.labels(channel, programmes))
                    .reduce((some, others) ->
                            some.stream().filter(others::contains).toList())
                    .map(shared -> String.join(", ", shared))
                    .orElse("");
        }
    }

    Measurements(Document document) {
        this.document = document;
        document.stems().watch(stems -> start());
        document.onClose(() -> {
            WAITING.remove(this);
            if (work != null) {
                work.cancel();
            }
        });
    }

    /** Present from the start of the pass, and fills as it goes. */
    public Optional<Waveform> waveform(ChannelRef channel) {
        return Optional.ofNullable(waveforms.get(channel));
    }

    public Value<Optional<Result>> result() {
        return result;
    }

    /** Why the last pass did not finish. */
    public Value<Optional<String>> problem() {
        return problem;
    }

    /** Queues a pass over whatever is not yet known. Needed only after a {@link #problem}. */
    public void start() {
        if (!document.file().channels().isEmpty()) {
            problem.set(Optional.empty());
            WAITING.add(this);
            EventQueue.invokeLater(Measurements::next);
        }
    }

    private static void next() {
        if (!busy && !WAITING.isEmpty()) {
            Optional<Document> active = Workspace.get().active().get();
            Measurements first = WAITING.stream()
                    .filter(each -> active.equals(Optional.of(each.document)))
                    .findFirst()
                    .orElse(WAITING.iterator().next());
            WAITING.remove(first);
            busy = true;
            first.run();
        }
    }

    private void run() {
        List<Stem> stems = document.stems().get();
        Optional<Result> before = result.get();
        Analyzer analyzer = new Analyzer(document.source()).watchedBy(filling -> {
            if (before.isEmpty()) {
                waveforms.putAll(filling);
            }
        });
        before.ifPresent(earlier -> analyzer.knowing(earlier.analysis()));
        Optional<Identification> known = document.stemList().heard().get();
        work = Work.start(
                "Measuring " + document.file().name(),
                progress -> {
                    Analysis analysis = analyzer.whole(stems, progress);
                    Identification heard = known.isPresent()
                            ? known.get()
                            : new Identifier(document.source()).identify(analysis, fraction -> progress.at(1));
                    return Map.entry(
                            new Result(
                                    analysis, stems.stream().map(analysis::stem).toList()),
                            heard);
                },
                found -> {
                    finished(found.getKey());
                    document.stemList().heard().set(Optional.of(found.getValue()));
                },
                failure -> problem.set(Optional.of(Failures.sentence(failure))),
                () -> {
                    if (result.get().isEmpty() && problem.get().isEmpty()) {
                        problem.set(Optional.of("Measuring was cancelled."));
                    }
                    busy = false;
                    next();
                });
    }

    private void finished(Result found) {
        document.file()
                .channels()
                .forEach(channel -> waveforms.put(channel, found.analysis().waveform(channel)));
        result.set(Optional.of(found));
    }
}
