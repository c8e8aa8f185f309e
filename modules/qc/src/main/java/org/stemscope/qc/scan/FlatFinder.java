package org.stemscope.qc.scan;

import java.util.function.Consumer;
import org.stemscope.audio.Decibels;
import org.stemscope.audio.Span;

/**
 * Finds where a wave stops moving at once and starts again at once: a held sample, or a hole with only dither in it.
 */
final class FlatFinder {
    /** The sound on each side moves this many times as much. */
    private static final int CONTRAST = 10;

    private final Steps steps;
    private final Consumer<Event> found;
    private final int widest;
    private final int audible;
    private long since = -1;
    private int allowed;
    /** The bend on the way in. Slow sound may stand still for a while, but comes and goes with no corner. */
    private int entry;

    private int low;
    private int high;

    FlatFinder(Steps steps, Consumer<Event> found) {
        this.steps = steps;
        this.found = found;
        widest = (int) (steps.fullScale * Decibels.toAmplitude(-54));
        audible = (int) (steps.fullScale * Decibels.toAmplitude(-56));
    }

    void look(long step) {
        if (since >= 0) {
            int lowest = Math.min(low, steps.low(step));
            int highest = Math.max(high, steps.high(step));
            if (highest - lowest <= allowed) {
                low = lowest;
                high = highest;
                return;
            }
            end(step);
        }
        int range = steps.range(step);
        if (range < widest) {
            int before = Math.max(steps.range(step - 1), steps.range(step - 2));
            if (before > audible && before > CONTRAST * range) {
                since = step;
                entry = steps.spike(step - 1);
                allowed = Math.min(widest, Math.min(3 * range + widest / 16, before / CONTRAST * 2));
                low = steps.low(step);
                high = steps.high(step);
            }
        }
    }

    private void end(long step) {
        int after = Math.max(steps.range(step), Math.max(steps.range(step + 1), steps.range(step + 2)));
        // Zeros are the measuring pass's to find, to the sample.
        boolean broken = Math.max(steps.spike(step), steps.spike(step - 1)) > audible || entry > audible;
        if (broken
                && step - since >= 2
                && after > audible
                && after > CONTRAST * (high - low)
                && (low != 0 || high != 0)) {
            double level = Math.abs(low + high) / 2.0 / steps.fullScale;
            boolean held = level > 2 * (high - low) / steps.fullScale && level > Decibels.toAmplitude(-72);
            if (held && high - low > steps.fullScale / 4000) {
                since = -1;
                return;
            }
            found.accept(new Event(
                    held ? Event.Type.HELD : Event.Type.NEAR_SILENCE,
                    new Span(since * steps.length, step * steps.length),
                    Math.max(Math.abs(low), Math.abs(high)) / steps.fullScale,
                    0));
        }
        since = -1;
    }
}
