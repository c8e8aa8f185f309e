package org.stemscope.qc.scan;

import java.util.Arrays;
import java.util.function.Consumer;
import org.stemscope.audio.Decibels;
import org.stemscope.audio.Span;

/**
 * Finds breaks in the wave. One that stands alone is a click: a drum or a consonant has a tail, and a voice's pulses
 * have neighbours. One that is followed by samples that have just been played is a repeated block.
 */
final class BreakFinder {
    /** A break's height is about its {@link Steps#bend} over this. */
    private static final double BEND_GAIN = 50;

    /** The eighth difference over the fourth is about 11 for a break, and less for a sound, which has no such top. */
    private static final int BROADBAND = 10;

    private static final int MATCHED = 24;

    private final Steps steps;
    private final Consumer<Event> found;
    private final int floor;
    private long repeatsUntil;

    BreakFinder(Steps steps, Consumer<Event> found) {
        this.steps = steps;
        this.found = found;
        floor = (int) (BEND_GAIN * steps.fullScale * Decibels.toAmplitude(-66));
    }

    void look(long step) {
        int spike = steps.spike(step);
        if (spike > floor
                && spike / 3 > steps.spike(step - 2)
                && spike > steps.spike(step - 1)
                && spike >= steps.spike(step + 1)) {
            judge(step, spike);
        }
    }

    private void judge(long step, int spike) {
        int before = highest(step - 24, step - 2);
        if (spike / 2 < before) {
            return;
        }
        int[] x = steps.samples;
        int at = steps.indexOf(step);
        int fourth = 0;
        for (int i = at - 3, end = at + steps.length + 3; i < end; i++) {
            at = Steps.bend(x, i) > Steps.bend(x, at) ? i : at;
            fourth = Math.max(fourth, Math.abs(x[i - 2] + x[i + 2] - 4 * (x[i - 1] + x[i + 1]) + 6 * x[i]));
        }
        int bend = Steps.bend(x, at);
        double size = bend / BEND_GAIN / steps.fullScale;
        long place = steps.origin + at;
        if (startsOrStops(step)) {
            return;
        }
        int period = period(at, bend);
        if (period > 0) {
            found.accept(new Event(Event.Type.REPEAT, new Span(place, place + period), size, 0));
            repeatsUntil = place + 4L * period + steps.length;
        } else if (place > repeatsUntil
                && isClick(
                        at,
                        bend / (Math.max(before, highest(step + 3, step + 25)) + 1.0),
                        bend / (fourth + 1.0),
                        size)) {
            found.accept(new Event(Event.Type.CLICK, new Span(place, place + 1), size, 0));
        }
    }

    /**
     * It must stand out in the band that is heard as well as at the top, and by far more if a drumstick could have made
     * it.
     *
     * @param alone its bend over the highest within 25 ms
     */
    private boolean isClick(int at, double alone, double width, double size) {
        if (alone < 4 || width < BROADBAND / 2.0) {
            return false;
        }
        int reach = 20 * steps.length;
        double heard = curve(at - 6, at + 12)
                / (1.0 + Math.max(curve(at - reach, at - steps.length / 2), curve(at + 2 * steps.length, at + reach)));
        return heard >= 1.8 && alone * heard > (width < BROADBAND ? 400 : size > 0.08 ? 20 : size > 0.02 ? 60 : 150);
    }

    /** How far back the samples after a break were heard before, in the middle of other sound; 0 if they were not. */
    private int period(int seam, int bend) {
        int[] x = steps.samples;
        int from = seam + 6;
        if (Math.abs(x[from] - x[from + MATCHED / 2]) + Math.abs(x[from + 1] - x[from + MATCHED])
                < steps.fullScale / 4000) {
            return 0;
        }
        int value = x[from];
        for (int earlier = from - 2 * MATCHED, last = from - steps.rate / 4; earlier > last; earlier--) {
            if (x[earlier] == value && Arrays.equals(x, earlier, earlier + MATCHED, x, from, from + MATCHED)) {
                // A sampler plays the same drum again, but then the first began with the same edge.
                return Steps.bend(x, earlier - 6) < bend / 2 ? from - earlier : 0;
            }
        }
        return 0;
    }

    private boolean startsOrStops(long step) {
        int before = Math.max(steps.range(step - 2), steps.range(step - 3));
        int after = Math.max(steps.range(step + 2), steps.range(step + 3));
        return Math.min(before, after) * 16L < Math.max(before, after);
    }

    private int highest(long first, long last) {
        int most = 0;
        for (long step = first; step <= last; step++) {
            most = Math.max(most, steps.spike(step));
        }
        return most;
    }

    /** The largest second difference between two samples. */
    private int curve(int from, int to) {
        int[] x = steps.samples;
        int most = 0;
        for (int i = from; i < to; i++) {
            most = Math.max(most, Math.abs(x[i - 1] + x[i + 1] - 2 * x[i]));
        }
        return most;
    }
}
