package org.stemscope.qc.checks;

import java.util.List;
import java.util.stream.LongStream;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.audio.Decibels;
import org.stemscope.audio.Pair;
import org.stemscope.audio.Span;
import org.stemscope.audio.Waveform;
import org.stemscope.identify.bounds.Region;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Position;
import org.stemscope.media.Stem;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Programme;
import org.stemscope.qc.spi.Setting;
import org.stemscope.qc.spi.Severity;

/** Finds programmes that are silent throughout or for long, and a side of a pair that is silent under the other. */
@ServiceProvider(service = Check.class, position = 220)
public final class SilenceCheck extends Check {
    private static final Setting.Limit SHORTEST = new Setting.Limit("minSeconds", "Shortest (s)", 5, 0.1, 86_400);
    private static final Setting.Limit LEVEL = new Setting.Limit("belowDbfs", "Silence is below (dBFS)", -70, -84, -20);

    public SilenceCheck() {
        super("silence", "Silence", Severity.WARNING, SHORTEST, LEVEL);
    }

    @Override
    public void run(Inspection inspection) {
        for (Programme programme : inspection.programmes()) {
            Stem stem = programme.stem();
            List<Span> silences = silences(inspection, stem);
            for (Span span : silences) {
                Finding finding;
                if (span.length() == stem.samples()) {
                    finding =
                            Finding.of("Silent throughout.").atMost(programme.isMix() ? Severity.ERROR : Severity.INFO);
                } else if (span.from() <= programme.measured().from() || span.to() == stem.samples()) {
                    finding = Finding.of("Silent for " + Words.duration(span, stem.sampleRate())
                                    + (span.to() == stem.samples() ? " at the end." : " before the programme."))
                            .atMost(Severity.INFO);
                } else {
                    finding = Finding.of(
                                    "Silent for " + Words.duration(span, stem.sampleRate()) + " inside the programme.")
                            .atMost(
                                    programme.isMix()
                                                    && Region.isInParts(
                                                            inspection.file(),
                                                            Position.ofSamples(
                                                                    span.from() + span.length() / 2, stem.sampleRate()))
                                            ? Severity.ERROR
                                            : Severity.INFO);
                }
                inspection.report(finding.on(stem).during(span));
            }
            Pair.of(stem).ifPresent(pair -> {
                oneSide(inspection, pair.left(), pair.right());
                oneSide(inspection, pair.right(), pair.left());
            });
        }
    }

    private static void oneSide(Inspection inspection, ChannelRef side, ChannelRef other) {
        Stem alone = Stem.of(List.of(side));
        int rate = alone.sampleRate();
        Waveform beside = inspection.analysis().waveform(other);
        // Well above the level of silence, so that two sides that fade out a little apart are not a fault.
        double audible = Decibels.toAmplitude(inspection.value(LEVEL) + 20);
        for (Span span : silences(inspection, alone)) {
            boolean whole = span.length() == alone.samples();
            long heard = LongStream.iterate(span.from(), at -> at < span.to(), at -> at + rate / 10)
                    .filter(at -> beside.peak(at, at + rate / 10) >= audible)
                    .count();
            if (whole ? heard > 0 : heard >= inspection.value(SHORTEST) * 5) {
                inspection.report(Finding.of("Silent " + (whole ? "throughout" : "for " + Words.duration(span, rate))
                                + ", while " + other + " has sound.")
                        .on(side)
                        .during(span));
            }
        }
    }

    /** Those that are long enough, or are all that there is. */
    private static List<Span> silences(Inspection inspection, Stem stem) {
        double level = Decibels.toAmplitude(inspection.value(LEVEL));
        List<Waveform> waveforms =
                stem.channels().stream().map(inspection.analysis()::waveform).toList();
        int rate = stem.sampleRate();
        long samples = stem.samples();
        Runs runs = new Runs(0);
        float[] extremes = new float[2];
        long lastHop = samples * 100 / rate;
        for (long hop = 0; hop <= lastHop; hop++) {
            long from = hop * rate / 100;
            long to = Math.min(samples, (hop + 1) * rate / 100);
            boolean quiet = from < to;
            for (int i = 0; quiet && i < waveforms.size(); i++) {
                waveforms.get(i).extremes(from, to, extremes, 0);
                quiet = !(Math.max(-extremes[0], extremes[1]) >= level);
            }
            if (quiet) {
                runs.add(from, to, 0);
            }
        }
        return runs.list().stream()
                .map(Runs.Run::span)
                .filter(span -> span.length() == samples || span.length() >= inspection.value(SHORTEST) * rate)
                .toList();
    }
}
