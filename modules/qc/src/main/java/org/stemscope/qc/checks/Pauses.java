package org.stemscope.qc.checks;

import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.stemscope.audio.Span;
import org.stemscope.audio.Waveform;

/** Knows a channel whose pauses are silence by habit, as those of gated or synthetic speech are. */
final class Pauses {
    private static final int NEAR_SECONDS = 8;
    /** An edge this far under the sound around it is a word's end or beginning. */
    private static final double SOFT = 0.2;

    private final Waveform waveform;
    private final int rate;
    private final NavigableSet<Long> starts = new TreeSet<>();
    /** The gaps with a soft edge, by where they start. */
    private final NavigableMap<Long, Span> soft = new TreeMap<>();

    Pauses(Waveform waveform, List<Span> gaps) {
        this.waveform = waveform;
        gaps.stream().filter(gap -> gap.from() > 0).forEach(gap -> starts.add(gap.from()));
        rate = waveform.sampleRate();
        for (Span gap : gaps) {
            if (gap.from() > 0 && Math.min(before(gap), after(gap)) < SOFT * around(gap, rate / 2)) {
                soft.put(gap.from(), gap);
            }
        }
    }

    /** Whether the channel falls silent between its words near this gap. A second or more is a rest between lines. */
    boolean areUsualNear(Span gap) {
        return softNear(gap).filter(other -> other.length() < rate).count() >= 3;
    }

    /** Whether the gap has quiet edges and another like it nearby, as the rests of any dialogue stem have. */
    boolean isOneOfTheRests(Span gap) {
        return softNear(gap).findAny().isPresent() && Math.max(before(gap), after(gap)) < SOFT * around(gap, 2 * rate);
    }

    private Stream<Span> softNear(Span gap) {
        long reach = (long) NEAR_SECONDS * rate;
        return soft.subMap(gap.from() - reach, gap.to() + reach).values().stream()
                .filter(other -> !other.equals(gap));
    }

    boolean hasOthersNear(Span gap) {
        long reach = (long) NEAR_SECONDS * rate;
        return starts.subSet(gap.from() - reach, gap.to() + reach).size() > 1;
    }

    /**
     * Whether there is next to nothing quieter within two seconds than the sound beside a gap, and much that is louder.
     * A gate leaves nothing quieter than where it shuts.
     */
    boolean isInALull(Span gap) {
        int hop = rate / 100;
        double[] levels = LongStream.range(-200, 200)
                .map(i -> (i < 0 ? gap.from() : gap.to()) + i * hop)
                .mapToDouble(at -> waveform.rms(at, at + 1))
                .filter(level -> level > 1e-4)
                .sorted()
                .toArray();
        double edge = Math.min(
                waveform.rms(gap.from() - hop, gap.from() - hop + 1),
                waveform.rms(gap.to() + hop / 2, gap.to() + hop / 2 + 1));
        return levels.length > 0
                && edge < 1.6 * levels[levels.length / 20]
                && levels[levels.length * 9 / 10] > 2.5 * edge;
    }

    /** Whether a gap with these peaks beside it cuts through a sound in full voice. */
    boolean interrupts(Span gap, double before, double after) {
        return gap.length() < rate / 4
                && Math.min(before, after) > Math.max(0.3 * around(gap, rate), 0.5 * Math.max(before, after));
    }

    private double before(Span gap) {
        return waveform.peak(gap.from() - rate / 100, gap.from());
    }

    private double after(Span gap) {
        return waveform.peak(gap.to(), gap.to() + rate / 100);
    }

    private double around(Span gap, int reach) {
        return waveform.peak(gap.from() - reach, gap.to() + reach);
    }
}
