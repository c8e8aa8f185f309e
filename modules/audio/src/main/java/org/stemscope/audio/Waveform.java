package org.stemscope.audio;

import java.util.Arrays;

/**
 * A channel's lowest and highest sample in every 10 ms, with coarser copies for any zoom. It may be read while it
 * fills.
 */
public final class Waveform {
    private static final int SHIFT = 3;
    private static final int MASK = (1 << SHIFT) - 1;

    private final int sampleRate;
    private final float scale;
    /** Lows at the even indexes and highs at the odd; each level has an eighth of the entries of the one before. */
    private final short[][] levels;

    /** The sums of the hops' mean squares, in the same levels. */
    private final float[][] squares;

    private volatile int filled;

    Waveform(int sampleRate, int hops, double fullScale) {
        this.sampleRate = sampleRate;
        this.scale = (float) (0x1p16 / fullScale);
        this.levels = new short[(Integer.SIZE - Integer.numberOfLeadingZeros(hops)) / SHIFT + 1][];
        Arrays.setAll(levels, level -> new short[2 * ((hops >> (SHIFT * level)) + 1)]);
        this.squares = new float[levels.length][];
        Arrays.setAll(squares, level -> new float[levels[level].length / 2]);
    }

    public int sampleRate() {
        return sampleRate;
    }

    /** The finest detail that it holds, in samples. */
    public double resolution() {
        return (double) sampleRate / Hops.PER_SECOND;
    }

    /**
     * Puts the lowest and highest value (full scale is 1) of the 10 ms steps that touch these samples at
     * {@code into[at]} and {@code into[at + 1]}, rounded outwards to 16 bits; NaN where nothing has been read.
     */
    public void extremes(long fromSample, long toSample, float[] into, int at) {
        int from = (int) Math.min(Integer.MAX_VALUE, Math.max(0, Hops.of(fromSample, sampleRate)));
        int to = (int) Math.max(0, Math.min(filled, Hops.covering(toSample, sampleRate)));
        int low = Integer.MAX_VALUE;
        int high = Integer.MIN_VALUE;
        for (int level = 0; from < to; level++) {
            short[] entries = levels[level];
            while (from < to && ((from | to) & MASK) != 0) {
                int entry = (from & MASK) != 0 ? from++ : --to;
                low = Math.min(low, entries[2 * entry]);
                high = Math.max(high, entries[2 * entry + 1]);
            }
            from >>= SHIFT;
            to >>= SHIFT;
        }
        into[at] = low > high ? Float.NaN : low * scale;
        into[at + 1] = low > high ? Float.NaN : high * scale;
    }

    /** The greatest magnitude near these samples, as {@link #extremes} finds it; 0 outside the channel. */
    public double peak(long fromSample, long toSample) {
        float[] extremes = new float[2];
        extremes(fromSample, toSample, extremes, 0);
        return Float.isNaN(extremes[0]) ? 0 : Math.max(-extremes[0], extremes[1]);
    }

    /** The RMS of the 10 ms steps that touch these samples, where full scale is 1; 0 where nothing has been read. */
    public double rms(long fromSample, long toSample) {
        int from = (int) Math.min(Integer.MAX_VALUE, Math.max(0, Hops.of(fromSample, sampleRate)));
        int to = (int) Math.max(0, Math.min(filled, Hops.covering(toSample, sampleRate)));
        int count = Math.max(1, to - from);
        double sum = 0;
        for (int level = 0; from < to; level++) {
            while (from < to && ((from | to) & MASK) != 0) {
                sum += squares[level][(from & MASK) != 0 ? from++ : --to];
            }
            from >>= SHIFT;
            to >>= SHIFT;
        }
        return Math.sqrt(sum / count);
    }

    /** Sets the next hop from a reader's samples. It shows after {@link #publish}. */
    void set(int hop, int lowest, int highest, float meanSquare) {
        short low = (short) (lowest >> 16);
        short high = (short) Math.min(Short.MAX_VALUE, (highest + 0xFFFFL) >> 16);
        for (int level = 0; level < levels.length; level++) {
            int entry = hop >> (SHIFT * level);
            boolean first = entry << (SHIFT * level) == hop;
            squares[level][entry] += meanSquare;
            short[] entries = levels[level];
            entries[2 * entry] = first ? low : (short) Math.min(low, entries[2 * entry]);
            entries[2 * entry + 1] = first ? high : (short) Math.max(high, entries[2 * entry + 1]);
        }
    }

    void publish(int hops) {
        filled = hops;
    }

    /** The finest level, for the cache. */
    short[] stored() {
        return levels[0];
    }

    float[] storedSquares() {
        return squares[0];
    }
}
