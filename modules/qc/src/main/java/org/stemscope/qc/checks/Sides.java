package org.stemscope.qc.checks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stemscope.audio.Correlation;
import org.stemscope.audio.Pair;
import org.stemscope.audio.Span;
import org.stemscope.audio.Waveform;
import org.stemscope.identify.Hearing;
import org.stemscope.identify.Origin;
import org.stemscope.media.Stem;
import org.stemscope.qc.signal.Alignment;
import org.stemscope.qc.signal.Hearings;
import org.stemscope.qc.signal.Phases;
import org.stemscope.qc.signal.SampleReader;
import org.stemscope.qc.signal.SampleReaders;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Programme;

/** The stereo or front pair of a stem, and what the checks of such a pair share. */
final class Sides {
    private static final int STRETCH = 16_384;
    private static final int STRETCHES = 8;
    /** −60 dBFS RMS. */
    private static final double QUIET_POWER = 1e-6;

    final Stem stem;
    final Pair pair;
    final Correlation correlation;
    /** The steps of 100 ms in which both sound. */
    final int[] audible;
    /** Those of them that are in the programme. */
    final int[] programme;
    /** Whether both sides have enough that is neither tone nor noise to be judged by. */
    final boolean telling;

    private final boolean assumed;
    private Phases.@Nullable Lag lag;
    private boolean steady;

    private record All(List<Sides> list) {}

    private Sides(Inspection inspection, Programme of, Pair pair, Correlation correlation) throws IOException {
        stem = of.stem();
        this.pair = pair;
        this.correlation = correlation;
        int step = stem.sampleRate() / Correlation.STEPS_PER_SECOND;
        audible = IntStream.range(0, correlation.steps())
                .filter(at -> correlation.quieterEnergy(at, at + 1) >= QUIET_POWER * step)
                .toArray();
        programme = IntStream.of(audible)
                .filter(at -> (long) at * step >= of.measured().from())
                .toArray();
        Hearing hearing = Hearings.of(inspection, stem);
        telling = hearing.isProgramme(pair.left()) && hearing.isProgramme(pair.right()) && programme.length >= 30;
        assumed = of.known().origin() == Origin.PAIRS;
        if (telling) {
            measure(inspection, hearing.excerpts().spans());
        }
    }

    static List<Sides> of(Inspection inspection) throws IOException {
        return inspection
                .shared(All.class, () -> {
                    List<Sides> all = new ArrayList<>();
                    for (Programme programme : inspection.programmes()) {
                        Optional<Pair> pair = Pair.of(programme.stem());
                        Optional<Correlation> correlation = pair.flatMap(inspection.analysis()::correlation);
                        if (pair.isPresent() && correlation.isPresent()) {
                            all.add(new Sides(inspection, programme, pair.get(), correlation.get()));
                        }
                    }
                    return new All(all);
                })
                .list();
    }

    /** Where the right side matches the left, if it does so plainly and in the same place throughout. */
    Optional<Phases.Lag> match() {
        return Optional.ofNullable(steady ? lag : null);
    }

    /** Whether there is more than a guess to say that these are two sides of one sound. */
    boolean belongTogether() {
        return telling && (!assumed || steady);
    }

    Span whole() {
        return new Span(0, stem.samples());
    }

    private void measure(Inspection inspection, List<Span> spans) throws IOException {
        int size = STRETCH * Math.max(1, Integer.highestOneBit(stem.sampleRate() / 44_100));
        Phases left = new Phases(size);
        Phases right = new Phases(size);
        Waveform waveform = inspection.analysis().waveform(pair.left());
        try (SampleReaders readers = new SampleReaders(inspection.source())) {
            SampleReader reader = readers.open(List.of(pair.left(), pair.right()));
            for (int i = 0; i < STRETCHES; i++) {
                // With fewer spans than stretches, each gives several.
                int share = Math.max(1, STRETCHES / spans.size());
                int index = i * spans.size() / STRETCHES;
                Span span = spans.get(index);
                long from = span.from() + span.length() * (i % share) / share;
                double[][] sides =
                        reader.read(Alignment.loudest(waveform, from, from + span.length() / share, size), size);
                left.add(sides[0]);
                right.add(sides[1]);
            }
        }
        Phases.Lag all = left.lag(right, size / 4);
        int agreeing = 0;
        for (int i = 0; i < STRETCHES && all.salience() > 8; i += 2) {
            agreeing += Math.abs(left.lag(right, size / 4, i, i + 2).samples() - all.samples()) <= 1 ? 1 : 0;
        }
        lag = all;
        steady = agreeing >= 3;
    }
}
