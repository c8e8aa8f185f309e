package org.stemscope.qc.checks;

import java.io.IOException;
import java.util.stream.IntStream;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.audio.Correlation;
import org.stemscope.audio.Span;
import org.stemscope.media.Stem;
import org.stemscope.media.Timeline;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Remedy;
import org.stemscope.qc.spi.Setting;
import org.stemscope.qc.spi.Severity;

/** Finds where the two sides of a stereo or front pair would cancel in mono. */
@ServiceProvider(service = Check.class, position = 240)
public final class PhaseCheck extends Check {
    private static final Setting.Limit LOWEST = new Setting.Limit("minCorrelation", "Lowest correlation", -0.5, -1, 0);
    private static final Setting.Limit SHORTEST = new Setting.Limit("minSeconds", "Shortest (s)", 1, 0.1, 3600);
    /** A wide mix may go some way below zero. Only a wiring fault comes this close to −1. */
    private static final double INVERTED = -0.9;

    public PhaseCheck() {
        super("phase", "Phase", Severity.ERROR, LOWEST, SHORTEST);
    }

    @Override
    public void run(Inspection inspection) throws IOException {
        double lowest = Double.POSITIVE_INFINITY;
        for (Sides sides : Sides.of(inspection)) {
            lowest = Double.isNaN(sides.correlation.overall()) ? lowest : Math.min(lowest, sides.correlation.overall());
            if (isInverted(sides)) {
                inspection.report(Finding.of("One side is inverted throughout: the correlation is "
                                + Words.correlation(sides.correlation.overall())
                                + ", and what is meant for the middle cancels in mono.")
                        .on(sides.stem)
                        .during(sides.whole())
                        .mendedBy(inverting(sides, "")));
            } else if (sides.match()
                    .filter(lag -> Math.abs(lag.samples()) > 1 && lag.strength() > 0.12)
                    .isEmpty()) {
                judge(inspection, sides);
            }
        }
        inspection.measured(
                "Correlation above " + Words.correlation(inspection.value(LOWEST)),
                Double.isInfinite(lowest) ? Words.NOTHING_TO_JUDGE : Words.correlation(lowest) + " overall");
    }

    /** However wide a mix is, what its sides share has one polarity at every frequency, and is mostly so over time. */
    private static boolean isInverted(Sides sides) {
        long against = IntStream.of(sides.programme)
                .filter(step -> sides.correlation.between(step, step + 1) < 0)
                .count();
        boolean shared = sides.match()
                .filter(lag -> lag.samples() == 0 && lag.strength() < -0.08)
                .isPresent();
        boolean opposed = sides.telling
                && sides.correlation.overall() < -0.5
                && against > 0.9 * sides.programme.length
                && sides.match().filter(lag -> Math.abs(lag.samples()) > 1).isEmpty();
        return (shared || opposed)
                && against > 0.52 * sides.programme.length
                && IntStream.of(sides.programme)
                                .filter(step -> sides.correlation.between(step, step + 1) > 0.8)
                                .count()
                        < 0.05 * sides.programme.length;
    }

    /** @param range as {@code fix} takes one after a stem; empty for all of it */
    private static Remedy inverting(Sides sides, String range) {
        return Remedy.of(
                "Invert " + sides.pair.right() + (range.isEmpty() ? "" : " here"),
                "--invert",
                sides.pair.right() + range);
    }

    private static void judge(Inspection inspection, Sides sides) {
        Stem stem = sides.stem;
        Correlation correlation = sides.correlation;
        int rate = stem.sampleRate();
        int perSecond = Correlation.STEPS_PER_SECOND;
        // Counted in audible steps, so that the pauses of an inverted voice do not end a run.
        int[] audible = sides.audible;
        Runs runs = new Runs(3);
        for (int i = 0; i < audible.length; i++) {
            if (correlation.between(audible[i], audible[i] + 1) <= inspection.value(LOWEST)) {
                runs.add(i, i + 1L, 0);
            }
        }
        Runs joined = new Runs(0);
        for (Runs.Run run : runs.list()) {
            int from = audible[(int) run.span().from()];
            int to = audible[(int) run.span().to() - 1] + 1;
            double value = correlation.between(from, to);
            // One held note may be against itself between two spaced microphones.
            double shortest = inspection.value(SHORTEST) * (sides.telling && value > -0.8 ? 3 : 1);
            if (run.covered() + 1e-9 >= shortest * perSecond && value <= inspection.value(LOWEST)) {
                // A wide mix that stays against itself between two such runs is still the one fault.
                long last = joined.list().isEmpty()
                        ? from
                        : joined.list().get(joined.list().size() - 1).span().to();
                joined.add(correlation.between((int) last, from) < -0.1 ? last : from, to, -value);
            }
        }
        Timeline timeline = inspection.file().timeline();
        for (Runs.Run run : joined.list()) {
            boolean inverted = -run.highest() <= INVERTED;
            Finding finding = Finding.of("Out of phase: the correlation is " + Words.correlation(-run.highest())
                            + (inverted ? ", so one side is inverted and the sound cancels in mono." : "."))
                    .on(stem)
                    .during(new Span(
                            run.span().from() * rate / perSecond,
                            Math.min(stem.samples(), run.span().to() * rate / perSecond)));
            boolean throughout =
                    run.span().from() <= audible[0] + 1 && run.span().to() >= audible[audible.length - 1];
            String range = throughout ? "" : "@" + finding.from(timeline) + ".." + finding.to(timeline);
            inspection.report(inverted ? finding.mendedBy(inverting(sides, range)) : finding.atMost(Severity.WARNING));
        }
    }
}
