package org.stemscope.qc.checks;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.audio.Decibels;
import org.stemscope.audio.Loudness;
import org.stemscope.audio.Span;
import org.stemscope.identify.Origin;
import org.stemscope.identify.Role;
import org.stemscope.identify.signal.Excerpts;
import org.stemscope.identify.signal.Fit;
import org.stemscope.identify.signal.Sound;
import org.stemscope.media.Speaker;
import org.stemscope.media.Stem;
import org.stemscope.qc.signal.Hearings;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Programme;
import org.stemscope.qc.spi.Setting;
import org.stemscope.qc.spi.Severity;

/** Finds a stereo that is not the programme of its 5.1 or 7.1, throughout or for a stretch. */
@ServiceProvider(service = Check.class, position = 320)
public final class FoldDownCheck extends Check {
    private static final Setting.Limit SHORTEST = new Setting.Limit("minSeconds", "Shortest departure (s)", 3, 1, 3600);

    public FoldDownCheck() {
        super("fold-down", "Fold-down", Severity.WARNING, SHORTEST);
    }

    @Override
    public void run(Inspection inspection) throws IOException {
        StemLags lags = StemLags.of(inspection);
        int judged = 0;
        for (Programme surround : lags.stems) {
            List<Programme> stereos = lags.stems.stream()
                    .filter(stereo -> mayBeOf(stereo, surround))
                    .toList();
            if (surround.known().kind().isSurround() && !stereos.isEmpty()) {
                judged++;
                judge(inspection, lags, surround, stereos);
            }
        }
        if (judged == 0) {
            inspection.measured("One programme", Words.NOTHING_TO_JUDGE);
        }
    }

    /** By what the file or the user calls them, since what is heard is the thing in question. */
    private static boolean mayBeOf(Programme stereo, Programme surround) {
        Stem stem = stereo.stem();
        return stem.channels().size() == 2
                && Collections.disjoint(stem.channels(), surround.stem().channels())
                && stem.language().equals(surround.stem().language())
                && stem.sampleRate() == surround.stem().sampleRate()
                && (stated(stereo).isEmpty()
                        || stated(surround).isEmpty()
                        || stated(stereo).equals(stated(surround)))
                && stereo.role() != Role.DIALOGUE
                && !"Audio description".equals(stem.name());
    }

    private static Optional<Role> stated(Programme programme) {
        return programme.known().origin() == Origin.HEARD ? Optional.empty() : Role.named(programme.stem());
    }

    private static void judge(Inspection inspection, StemLags lags, Programme surround, List<Programme> stereos)
            throws IOException {
        Stem wide = surround.stem();
        for (Programme stereo : stereos) {
            OptionalLong lag = lags.between(stereo.stem(), wide);
            if (lag.isPresent()) {
                boolean meantAlike = stated(stereo).isPresent() && stereo.role() == surround.role();
                if (meantAlike && lag.getAsLong() == 0 && lacksCentre(inspection, stereo.stem(), wide)) {
                    report(
                            inspection,
                            stereo.stem(),
                            wide,
                            "it lacks the sound of the centre",
                            new Span(0, wide.samples()));
                } else if (lag.getAsLong() == 0 && stereo.role() == surround.role()) {
                    departures(inspection, stereo.stem(), wide);
                }
                return;
            }
        }
        report(inspection, stereos.get(0).stem(), wide, "they have no sound in common", new Span(0, wide.samples()));
    }

    /** Whether the centre is plainly heard in the surround, and is not among what the stereo is made of. */
    private static boolean lacksCentre(Inspection inspection, Stem stereo, Stem wide) throws IOException {
        Excerpts excerpts = Hearings.of(inspection, wide).excerpts();
        int centre = wide.speakers().indexOf(Speaker.CENTRE);
        int left = wide.speakers().indexOf(Speaker.LEFT);
        if (centre < 0 || left < 0) {
            return false;
        }
        List<Sound> parts = wide.channels().stream().map(excerpts::of).toList();
        Fit fit = Fit.of(excerpts.of(stereo.channels().get(0)), parts, Sound::dot);
        return parts.get(centre).level() > parts.get(left).level() - 10
                && fit.uses(left)
                && Math.abs(fit.gains().get(centre)) < 0.2 * fit.gains().get(left);
    }

    /**
     * Where two that mostly rise and fall as one do not. A fader may part their levels, but not the shape of each half
     * second.
     */
    private static void departures(Inspection inspection, Stem stereo, Stem wide) {
        double[] one = inspection.analysis().power(stereo);
        double[] other = inspection.analysis().power(wide);
        int steps = Math.min(one.length, other.length);
        double[] apart = IntStream.range(0, steps)
                .mapToDouble(step -> Decibels.ofPower((one[step] + 1e-6) / (other[step] + 1e-6)))
                .toArray();
        int span = Loudness.STEPS_PER_SECOND / 2;
        double[] swings = IntStream.range(0, steps / span)
                .mapToDouble(i -> {
                    DoubleSummaryStatistics some =
                            Arrays.stream(apart, i * span, (i + 1) * span).summaryStatistics();
                    return some.getMax() - some.getMin();
                })
                .toArray();
        double usual = DoubleStream.of(swings)
                .sorted()
                .skip(swings.length / 2)
                .findFirst()
                .orElse(0);
        Runs runs = new Runs(2);
        IntStream.range(0, swings.length)
                .filter(i -> swings[i] > Math.max(3, 5 * usual))
                .forEach(i -> runs.add(i, i + 1L, 0));
        long samples = stereo.sampleRate() / 2;
        runs.list().stream()
                .filter(run -> run.covered() >= 2 * inspection.value(SHORTEST))
                .forEach(run -> report(
                        inspection,
                        stereo,
                        wide,
                        "their levels part here",
                        new Span(run.span().from() * samples, run.span().to() * samples)));
    }

    private static void report(Inspection inspection, Stem stereo, Stem wide, String how, Span span) {
        inspection.report(Finding.of("It is not the programme of " + wide.title() + ": " + how + ".")
                .on(stereo)
                .during(span));
    }
}
