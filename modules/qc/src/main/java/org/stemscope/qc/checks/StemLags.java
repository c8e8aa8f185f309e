package org.stemscope.qc.checks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.stemscope.audio.Span;
import org.stemscope.audio.Waveform;
import org.stemscope.identify.signal.Excerpts;
import org.stemscope.identify.signal.Sound;
import org.stemscope.media.Stem;
import org.stemscope.qc.signal.Alignment;
import org.stemscope.qc.signal.Hearings;
import org.stemscope.qc.signal.Phases;
import org.stemscope.qc.signal.SampleReader;
import org.stemscope.qc.signal.SampleReaders;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Programme;

/** How far apart in time the stems are that share sound, by the excerpts that they were identified from. */
final class StemLags {
    private static final int SIZE = 32_768;
    private static final int STRETCHES = 5;
    private static final int FINE = 8192;
    /** Chance gives about 5, and two pieces in one key and tempo a little more. */
    private static final double SHARED = 12;

    /** Those with enough programme to compare. */
    final List<Programme> stems = new ArrayList<>();

    private final Inspection inspection;
    private final Map<Stem, Phases> phases = new HashMap<>();
    private final Map<List<Stem>, OptionalLong> lags = new HashMap<>();

    private StemLags(Inspection inspection) throws IOException {
        this.inspection = inspection;
        for (Programme programme : inspection.programmes()) {
            if (programme.stem().channels().stream().anyMatch(Hearings.of(inspection, programme.stem())::isProgramme)) {
                stems.add(programme);
            }
        }
    }

    static StemLags of(Inspection inspection) throws IOException {
        return inspection.shared(StemLags.class, () -> new StemLags(inspection));
    }

    /** The samples by which the second is later than the first; empty if they share no sound within two seconds. */
    OptionalLong between(Stem one, Stem other) throws IOException {
        OptionalLong known = lags.get(List.of(one, other));
        if (known == null) {
            known = one.sampleRate() == other.sampleRate() ? measure(one, other) : OptionalLong.empty();
            lags.put(List.of(one, other), known);
        }
        return known;
    }

    private OptionalLong measure(Stem one, Stem other) throws IOException {
        inspection.progress().at(0);
        Excerpts excerpts = Hearings.of(inspection, one).excerpts();
        Phases.Lag coarse = phases(one, excerpts).lag(phases(other, excerpts), SIZE / 2 - 1);

        if (coarse.salience() < SHARED) {
            return OptionalLong.empty();
        }
        // Surrounds and echoes are late copies, and may match better than what is in time.
        if (Math.abs(coarse.inPlace()) > 0.4 * Math.abs(coarse.strength())) {
            return OptionalLong.of(0);
        }
        long guess = (long) coarse.samples() * excerpts.factor();
        Phases first = new Phases(FINE);
        Phases second = new Phases(FINE);
        try (SampleReaders readers = new SampleReaders(inspection.source())) {
            List<SampleReader> both = readers.openEach(List.of(one, other));
            Waveform waveform = inspection.analysis().waveform(other.channels().get(0));
            for (Span span : excerpts.spans().stream().limit(2 * STRETCHES).toList()) {
                long at = Alignment.loudest(waveform, span.from(), span.to(), FINE);
                first.add(front(both.get(0).read(at - guess, FINE)));
                second.add(front(both.get(1).read(at, FINE)));
            }
        }
        return OptionalLong.of(guess + first.lag(second, 2 * excerpts.factor()).samples());
    }

    private Phases phases(Stem stem, Excerpts excerpts) {
        return phases.computeIfAbsent(stem, key -> {
            Sound sound = excerpts.mono(stem.channels());
            Phases found = new Phases(SIZE);
            List<Span> spans = excerpts.spans();
            int at = 0;
            for (int i = 0; i < spans.size(); i++) {
                int length = (int) (spans.get(i).length() / excerpts.factor());
                if ((i + 1) * STRETCHES / spans.size() > i * STRETCHES / spans.size()) {
                    found.add(sound.slice(at, at + length));
                }
                at += length;
            }
            return found;
        });
    }

    /** The sum of the first three channels, which in a surround stem are L, R and C. */
    private static double[] front(double[][] channels) {
        double[] sum = channels[0];
        for (int channel = 1; channel < Math.min(3, channels.length); channel++) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += channels[channel][i];
            }
        }
        return sum;
    }
}
