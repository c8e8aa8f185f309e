package org.stemscope.identify.signal;

import java.util.Arrays;

/** Knows linear timecode (SMPTE ST 12-1) by its sync word, which comes once in every 80 biphase-mark bits. */
public final class BiphaseCode {
    private static final int SYNC = 0x3FFD;

    private BiphaseCode() {}

    /** @param samples half a second or so, at the file's own rate */
    public static boolean isTimecode(int[] samples, int sampleRate) {
        double threshold = Arrays.stream(samples)
                        .mapToDouble(sample -> Math.abs((double) sample))
                        .average()
                        .orElse(0)
                / 3;
        // Half a bit at 24 frames a second is shorter than this, and a whole one at 30 is longer.
        double longestHalf = sampleRate / 2950.0;
        int word = 0;
        int bits = 0;
        int frames = 0;
        int last = 0;
        boolean high = false;
        boolean half = false;
        for (int i = 0; i < samples.length; i++) {
            if (high ? samples[i] < -threshold : samples[i] > threshold) {
                boolean one = i - last < longestHalf;
                high = !high;
                last = i;
                half = one && !half;
                if (!half) {
                    word = ((word << 1) | (one ? 1 : 0)) & 0xFFFF;
                    bits++;
                    if (word == SYNC) {
                        frames += bits == 80 ? 1 : 0;
                        bits = 0;
                    }
                }
            }
        }
        return frames >= 3;
    }
}
