package org.stemscope.carried;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.MediaSource;
import org.stemscope.media.PcmReader;
import org.stemscope.media.Warning;

/**
 * Finds the bursts of sound in a pair of channels (frame mode) or in one (subframe mode). Reading on is the fast case.
 */
final class BurstReader implements Closeable {
    /** In samples. E-AC-3 at 192 kHz takes 6,144. */
    private static final int LONGEST = 8192;

    private static final int WINDOW = 4 * LONGEST;

    private final PcmReader reader;
    private final int lanes;
    private final int[][] window;
    private final int[][] fresh;
    private long start = Long.MIN_VALUE / 2;

    BurstReader(MediaSource source, List<ChannelRef> channels) throws IOException {
        lanes = channels.size();
        window = new int[lanes][WINDOW];
        fresh = new int[lanes][WINDOW];
        reader = source.pcm(channels);
    }

    /** The first that starts between these samples. Null and time-stamp bursts, and other data, are passed over. */
    @Nullable
    Burst next(long from, long to) throws IOException {
        for (long at = Math.max(0, from); at < to; ) {
            if (at < start || at >= start + WINDOW - LONGEST) {
                slideTo(at);
            }
            int[] first = window[0];
            int end = (int) Math.min(to - start, WINDOW - LONGEST);
            for (int i = (int) (at - start); i < end; i++) {
                if (first[i] == 0xF872_0000 || first[i] == 0x6F87_2000 || first[i] == 0x96F8_7200) {
                    Burst burst = burstAt(i);
                    if (burst != null && burst.isSound()) {
                        return burst;
                    }
                }
            }
            at = start + end;
        }
        return null;
    }

    private @Nullable Burst burstAt(int sample) {
        int width = Burst.widthOf(word(sample, 0), word(sample, 1));
        if (width == 0) {
            return null;
        }
        int info = word(sample, 2) >>> 16;
        long bits =
                (long) (word(sample, 3) >>> (Integer.SIZE - width)) * ((info & 0x1f) == Burst.CONSUMER_EAC3 ? 8 : 1);
        int[] words = new int[(int) Math.min((bits + width - 1) / width, (long) lanes * LONGEST - 4)];
        for (int i = 0; i < words.length; i++) {
            words[i] = word(sample, 4 + i) >>> (Integer.SIZE - width);
        }
        return new Burst(start + sample, info & 0x1f, (info & 0x80) != 0, width, words);
    }

    private int word(int sample, int index) {
        return lanes == 1 ? window[0][sample + index] : window[index & 1][sample + (index >> 1)];
    }

    private void slideTo(long first) throws IOException {
        int kept = first > start ? (int) Math.max(0, start + WINDOW - first) : 0;
        reader.read(first + kept, WINDOW - kept, fresh);
        for (int lane = 0; lane < lanes; lane++) {
            System.arraycopy(window[lane], WINDOW - kept, window[lane], 0, kept);
            System.arraycopy(fresh[lane], 0, window[lane], kept, WINDOW - kept);
        }
        start = first;
    }

    List<Warning> warnings() {
        return reader.warnings();
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
