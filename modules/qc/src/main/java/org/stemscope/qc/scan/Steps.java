package org.stemscope.qc.scan;

import org.stemscope.media.AudioTrack;

/** The last quarter second of a channel at 23 bits, with a few figures for each step of about a millisecond. */
final class Steps {
    /** Every third sample is looked at. */
    static final int STRIDE = 3;
    /** The finders look at the step that lies so many before the newest. */
    static final int AHEAD = 26;

    static final int SHIFT = 9;
    static final int CHUNK = 8192;
    private static final int RING = 64;

    final int rate;
    /** The samples in a step. */
    final int length;

    final double fullScale;
    final int[] samples;
    /** The place in the channel of {@code samples[0]}. Silence is taken to come before the channel. */
    long origin;

    private final int[] lows = new int[RING];
    private final int[] highs = new int[RING];
    private final int[] spikes = new int[RING];

    Steps(AudioTrack track) {
        rate = track.sampleRate();
        length = STRIDE * Math.max(2, Math.round(rate / 1000f / STRIDE));
        fullScale = track.fullScale() / (1 << SHIFT);
        samples = new int[history() + 2 * length + 2 * CHUNK];
        origin = -history();
    }

    int history() {
        return rate / 4 + (AHEAD + 4) * length;
    }

    void set(long step, int low, int high, int spike) {
        lows[slot(step)] = low;
        highs[slot(step)] = high;
        spikes[slot(step)] = spike;
    }

    int low(long step) {
        return lows[slot(step)];
    }

    int high(long step) {
        return highs[slot(step)];
    }

    int range(long step) {
        return high(step) - low(step);
    }

    /** The largest {@link #bend} in a step. */
    int spike(long step) {
        return spikes[slot(step)];
    }

    int indexOf(long step) {
        return (int) (step * length - origin);
    }

    /** The size of the eighth difference, which is all but blind to sound and large at a break in the wave. */
    static int bend(int[] x, int i) {
        return Math.abs(x[i - 4]
                + x[i + 4]
                - 8 * (x[i - 3] + x[i + 3])
                + 28 * (x[i - 2] + x[i + 2])
                - 56 * (x[i - 1] + x[i + 1])
                + 70 * x[i]);
    }

    private static int slot(long step) {
        return (int) step & (RING - 1);
    }
}
