package org.stemscope.audio;

import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds SMPTE ST 337 bursts whose first sync word is on this channel. The second is on the next channel (frame mode)
 * or in the next sample (subframe mode). Sound hits the words by chance, so it takes two bursts of one type in 200 ms.
 */
final class BurstFinder {
    private final int longestGap;
    private @Nullable NonPcm found;
    private boolean foundPaired;
    /** Where the last burst of each type was, since others may lie between those of one (SMPTE ST 339). */
    private final long[] last =
            LongStream.generate(() -> Long.MIN_VALUE / 2).limit(32).toArray();

    BurstFinder(int sampleRate) {
        longestGap = sampleRate / 5;
    }

    /**
     * @param length how many of the samples are valid, which may be more than {@code to}
     * @param origin the position of {@code samples[0]}
     */
    void run(int[] samples, int[] next, int from, int to, int length, long origin) {
        for (int i = from; i < Math.min(to, length - 2); i++) {
            int pa = samples[i];
            if (pa == 0xF872_0000 || pa == 0x6F87_2000 || pa == 0x96F8_7200) {
                int pb = pa == 0xF872_0000 ? 0x4E1F_0000 : pa == 0x6F87_2000 ? 0x54E1_F000 : 0xA54E_1F00;
                if (next[i] == pb) {
                    burst(origin + i, samples[i + 1], true);
                } else if (samples[i + 1] == pb) {
                    burst(origin + i, samples[i + 2], false);
                }
            }
        }
    }

    @Nullable
    NonPcm found() {
        return found;
    }

    /** Whether the data also fills the next channel. */
    boolean isPaired() {
        return foundPaired;
    }

    private void burst(long at, int pc, boolean paired) {
        int type = (pc >> 16) & 0x1F;
        if (at - last[type] <= longestGap) {
            // Types 0, 2 and 3 are null, time-stamp and pause bursts, which say nothing of the content.
            boolean aside = type == 0 || type == 2 || type == 3;
            found = new NonPcm(
                    new Span(found == null ? last[type] : found.span().from(), at + 1),
                    found != null && aside ? found.dataType() : type);
            foundPaired |= paired;
        }
        last[type] = at;
    }
}
