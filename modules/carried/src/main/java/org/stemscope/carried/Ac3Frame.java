package org.stemscope.carried;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.EditRate;

/**
 * The AC-3 frame, or the E-AC-3 frames, that make 1,536 samples (ATSC A/52).
 *
 * @param dialnorm in dB below full scale
 */
@SuppressWarnings("ArrayRecordComponent") // Frames are never compared.
record Ac3Frame(byte[] packet, boolean enhanced, int sampleRate, int dialnorm) implements CodedFrame {
    private static final int SAMPLES = 1536;
    private static final int SYNC = 0x0b77;
    private static final List<Integer> RATES = List.of(48_000, 44_100, 32_000);
    private static final List<Integer> KILOBITS =
            List.of(32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384, 448, 512, 576, 640);

    /** Null if it is corrupt. */
    static @Nullable Ac3Frame of(Burst burst) {
        Bits payload = new Bits(burst.words(), burst.width());
        int[] words = burst.width() == 16
                ? burst.words()
                : IntStream.range(0, burst.words().length * burst.width() / 16)
                        .map(i -> payload.take(16))
                        .toArray();
        int end = 0;
        while (end + 4 < words.length && words[end] == SYNC) {
            int size = wordsOf(words[end + 1], words[end + 2]);
            if (size < 4 || !Bits.checks(words, end + 1, size - 1, 16, 0)) {
                return null;
            }
            end += size;
        }
        if (end == 0) {
            return null;
        }
        ByteBuffer packet = ByteBuffer.allocate(2 * end);
        IntStream.of(words).limit(end).forEach(word -> packet.putShort((short) word));
        return new Ac3Frame(packet.array(), isEnhanced(words[2]), RATES.get(words[2] >> 14), dialnormOf(words));
    }

    private static boolean isEnhanced(int third) {
        return ((third >> 3) & 0x1f) > 10;
    }

    /** A frame's length, from its second and third word; 0 for a reserved code. */
    private static int wordsOf(int second, int third) {
        int code = (third >> 8) & 0x3f;
        if (third >> 14 >= RATES.size() || isEnhanced(third)) {
            return third >> 14 >= RATES.size() ? 0 : (second & 0x7ff) + 1;
        }
        int rate = RATES.get(third >> 14);
        return code / 2 >= KILOBITS.size()
                ? 0
                : KILOBITS.get(code / 2) * 1000 * SAMPLES / 16 / rate + (rate == 44_100 ? code % 2 : 0);
    }

    private static int dialnormOf(int[] words) {
        Bits bits = new Bits(words, 16);
        if (isEnhanced(words[2])) {
            return bits.skip(45).take(5);
        }
        int mode = bits.skip(48).take(3);
        return bits.skip((mode % 2 == 1 && mode != 1 ? 2 : 0) + (mode >= 4 || mode == 2 ? 2 : 0) + 1)
                .take(5);
    }

    @Override
    public EditRate rate() {
        return new EditRate(sampleRate, SAMPLES);
    }

    @Override
    public int samples() {
        return SAMPLES;
    }

    /** The channels may change from frame to frame, and are placed by their speakers. */
    @Override
    public int configuration() {
        return -sampleRate;
    }
}
