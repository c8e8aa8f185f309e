package org.stemscope.qc.scan;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.stemscope.audio.Decibels;
import org.stemscope.audio.Span;

/** Finds crests that are cut off flat at one level again and again, whatever that level is. */
final class TopFinder {
    private static final int FEWEST_TOPS = 4;
    private static final int LONGEST_TOP = 20;

    private final Steps steps;
    private final Consumer<Event> found;
    /** Dither at 16 bits moves a flat top this far. */
    private final int tolerance;

    private final int lowest;
    private final Series[] series = {new Series(), new Series()};
    /** A bit for each of the last steps, set where it has three like samples. */
    private long noted;

    private long done;

    /** The tops on one side of the wave. */
    private static final class Series {
        int level;
        int count;
        int longest;
        long from;
        long to;
    }

    TopFinder(Steps steps, Consumer<Event> found) {
        this.steps = steps;
        this.found = found;
        tolerance = (int) (steps.fullScale / (1 << 14));
        lowest = (int) (steps.fullScale * Decibels.toAmplitude(-36));
    }

    /** Looks into the step that has come far enough from the newest for a top's end to be in sight. */
    void note(long step, int flattest) {
        noted = (noted << 1)
                | (flattest < 2 * tolerance && Math.max(steps.high(step), -steps.low(step)) > lowest ? 1 : 0);
        if ((noted >>> Steps.AHEAD & 1) != 0) {
            look(steps.indexOf(step - Steps.AHEAD));
        }
    }

    void finish() {
        Stream.of(series).forEach(this::close);
    }

    private void look(int first) {
        int[] x = steps.samples;
        int reach = LONGEST_TOP * steps.length;
        for (int i = first; i < first + steps.length; i += Steps.STRIDE) {
            int value = x[i];
            if (Math.abs(value) > lowest
                    && Math.abs(x[i - 1] - value) <= tolerance
                    && Math.abs(x[i + 1] - value) <= tolerance
                    && steps.origin + i >= done) {
                int from = i;
                int to = i;
                while (i - from < reach && Math.abs(x[from - 1] - value) <= tolerance) {
                    from--;
                }
                while (to - i < reach && Math.abs(x[to + 1] - value) <= tolerance) {
                    to++;
                }
                done = steps.origin + to + 1;
                // Two samples from a round crest that is this flat, the wave has fallen by nine times the tolerance at
                // most.
                int sign = Integer.signum(value);
                if (Math.min(sign * (value - x[from - 2]), sign * (value - x[to + 2])) > 12 * tolerance) {
                    add(series[sign > 0 ? 0 : 1], Math.abs(value), steps.origin + from, to - from + 1);
                }
            }
        }
    }

    private void add(Series tops, int level, long from, int length) {
        if (from - tops.to > steps.rate || level > tops.level + 4 * tolerance) {
            close(tops);
        }
        if (tops.count == 0) {
            tops.level = level;
            tops.from = from;
        }
        if (level >= tops.level - 4 * tolerance) {
            tops.count++;
            tops.longest = Math.max(tops.longest, length);
            tops.to = from + length;
        }
    }

    private void close(Series tops) {
        if (tops.count >= FEWEST_TOPS) {
            found.accept(new Event(
                    Event.Type.FLAT_TOPS, new Span(tops.from, tops.to), tops.level / steps.fullScale, tops.longest));
        }
        tops.count = 0;
        tops.longest = 0;
    }
}
