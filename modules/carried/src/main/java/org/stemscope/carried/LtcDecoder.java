package org.stemscope.carried;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.EditRate;
import org.stemscope.media.RequestException;
import org.stemscope.media.Timecode;

/**
 * Decodes SMPTE ST 12-1 linear timecode that runs forwards, at 24 to 30 words a second (faster pictures have two frames
 * to a word). Biphase mark has no polarity, and the threshold follows the signal's own envelope, so neither matters.
 */
final class LtcDecoder {
    private static final int BITS = 80;

    /** The last sixteen bits of a frame, with the first of them lowest. */
    private static final int SYNC = 0xbffc;

    /**
     * One frame.
     *
     * @param at the sample at which it starts
     * @param word its first 64 bits, the first of them lowest
     */
    record Frame(long at, long length, long word) {
        int number() {
            return digits(0, 2);
        }

        /** Hours, minutes and seconds as one number. */
        int second() {
            return (digits(48, 2) * 60 + digits(32, 3)) * 60 + digits(16, 3);
        }

        /** Null if no frame has its label at this rate. */
        @Nullable
        Timecode timecode(EditRate rate) {
            try {
                return Timecode.of(digits(48, 2), digits(32, 3), digits(16, 3), number(), rate, dropsFrames());
            } catch (RequestException noSuchLabel) {
                return null;
            }
        }

        boolean dropsFrames() {
            return (word & (1 << 10)) != 0;
        }

        private int digits(int bit, int tensBits) {
            int units = (int) (word >> bit) & 0xf;
            return units > 9 ? -1 : units + 10 * ((int) (word >> (bit + 8)) & ((1 << tensBits) - 1));
        }
    }

    private final Consumer<Frame> listener;
    private final double decay;
    private final double smoothing;
    private final double longestCell;
    private final double[] starts = new double[BITS];
    private double smoothed;
    private double high;
    private double low;
    private boolean above;
    private double edge = Double.NaN;
    private double cell;
    private double halfStart = Double.NaN;
    private long word;
    private int tail;
    private long bits;

    LtcDecoder(int sampleRate, Consumer<Frame> listener) {
        this.listener = listener;
        decay = 300.0 / sampleRate;
        smoothing = Math.min(1, 24_000.0 / sampleRate);
        longestCell = sampleRate / (22.0 * BITS);
        cell = sampleRate / (27.0 * BITS);
    }

    /** The blocks must follow each other. */
    void run(int[] samples, int count, long first) {
        if (Double.isNaN(edge)) {
            edge = first - 0.5;
        }
        for (int i = 0; i < count; i++) {
            double before = smoothed;
            smoothed += (samples[i] - smoothed) * smoothing;
            double range = high - low;
            high = Math.max(smoothed, high - range * decay);
            low = Math.min(smoothed, low + range * decay);
            // Faint enough, it all counts as the middle, and nothing decays into the slow numbers near zero.
            if (range < 1) {
                high = low + 1;
            }
            smoothed = Math.abs(smoothed) < 1e-3 ? 0 : smoothed;
            double threshold = (high + low) / 2 + (above ? -0.15 : 0.15) * (high - low);
            if (above ? smoothed < threshold : smoothed > threshold) {
                above = !above;
                transition(first
                        + i
                        - 1
                        + Math.max(0, Math.min(1, (threshold - before) / (smoothed - before + Double.MIN_NORMAL))));
            }
        }
    }

    /** Every bit starts with a transition, and a one has another in its middle. */
    private void transition(double time) {
        double interval = time - edge;
        if (interval > longestCell * 1.3 || interval < longestCell / 12) {
            bits = interval > longestCell ? 0 : bits;
            edge = interval > longestCell ? time : edge;
            halfStart = Double.NaN;
            return;
        }
        if (interval > cell * 0.75) {
            bits = Double.isNaN(halfStart) ? bits : 0;
            halfStart = Double.NaN;
            bit(0, edge, time);
        } else if (Double.isNaN(halfStart)) {
            halfStart = edge;
        } else {
            bit(1, halfStart, time);
            halfStart = Double.NaN;
        }
        // A cell that is far too long would take every zero for half a one, and never be corrected.
        cell = Math.min(cell, interval * 2.6);
        edge = time;
    }

    private void bit(int value, double from, double to) {
        cell += (to - from - cell) / 4;
        starts[(int) (bits++ % BITS)] = from;
        word = (word >>> 1) | ((long) (tail & 1) << 63);
        tail = (tail >>> 1) | (value << 15);
        if (tail == SYNC && bits >= BITS) {
            long start = Math.round(starts[(int) (bits % BITS)]);
            listener.accept(new Frame(start, Math.round(to) - start, word));
        }
    }
}
