package org.stemscope.carried;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.EditRate;

/** A Dolby E frame's metadata segment. */
final class DolbyEFrame implements CodedFrame {
    private static final int SAMPLES = 1792;
    private static final int AC3_METADATA_BITS = 120;
    private static final List<EditRate> RATES = List.of(
            new EditRate(24_000, 1001), EditRate.of(24), EditRate.FPS_25, new EditRate(30_000, 1001), EditRate.of(30));

    /** The channels of each programme, by configuration. */
    private static final List<String> CONFIGURATIONS =
            List.of(("62 611 44 422 4211 41111 2222 22211 221111 2111111 11111111"
                            + " 6 42 411 222 2211 21111 111111 4 22 211 1111 8 8")
                    .split(" ", -1));

    private final Burst burst;
    private final int configuration;
    private final int rateCode;
    private final int count;
    private final List<Integer> segments = new ArrayList<>();
    private final int[] letters;
    private final int[] dialnorms;

    private DolbyEFrame(Burst burst, Bits bits, int size, int configuration, int rateCode) {
        this.burst = burst;
        this.configuration = configuration;
        this.rateCode = rateCode;
        count = bits.skip(4).take(16);
        int channels = widths().stream().mapToInt(width -> width).sum();
        bits.skip(72);
        int[] sizes = IntStream.range(0, channels).map(channel -> bits.take(10)).toArray();
        int extension = bits.take(8);
        int meter = bits.take(8);
        int firstHalf = IntStream.of(sizes).limit(channels / 2).sum();
        int secondHalf = IntStream.of(sizes).skip(channels / 2).sum();
        // The sound comes twice, for the two halves of the frame.
        Collections.addAll(segments, size, firstHalf, secondHalf, extension, firstHalf, secondHalf, meter);
        letters = IntStream.range(0, widths().size())
                .map(programme -> bits.take(10) >> 2)
                .toArray();
        dialnorms = new int[letters.length];
        bits.skip(25 * channels);
        for (int id = bits.take(4); id != 0 && bits.position() < size * burst.width(); id = bits.take(4)) {
            int end = bits.take(12) + bits.position();
            for (int programme = 0;
                    id <= 2 && programme < dialnorms.length && bits.position() + AC3_METADATA_BITS <= end;
                    programme++) {
                dialnorms[programme] = bits.skip(18).take(5);
                bits.skip(AC3_METADATA_BITS - 23);
            }
            bits.skip(end - bits.position());
        }
    }

    /** Null if it is corrupt. */
    static @Nullable DolbyEFrame of(Burst burst) {
        int[] words = burst.words();
        int width = burst.width();
        if (words.length < 4 || (words[0] & ~1) != (width == 16 ? 0x078e : width == 20 ? 0x0788e : 0x07888e)) {
            return null;
        }
        int keyed = words[0] & 1;
        int key = keyed * words[1];
        int size = ((words[1 + keyed] ^ key) >> (width - 14)) & 0x3ff;
        Bits bits = new Bits(
                IntStream.of(words)
                        .skip(1L + keyed)
                        .limit(size)
                        .map(word -> word ^ key)
                        .toArray(),
                width);
        int configuration = bits.skip(14).take(6);
        int rateCode = bits.take(4);
        if (configuration >= CONFIGURATIONS.size() || rateCode < 1 || rateCode > RATES.size()) {
            return null;
        }
        DolbyEFrame frame = new DolbyEFrame(burst, bits, size, configuration, rateCode);
        return frame.isWhole(keyed) ? frame : null;
    }

    /** Each segment has its own key, if any, before it and a CRC word after it. */
    private boolean isWhole(int keyed) {
        int[] words = burst.words();
        int at = 1;
        for (int size : segments) {
            if (size > 0) {
                int key = at < words.length ? keyed * words[at] : 0;
                at += keyed;
                if (!Bits.checks(words, at, size + 1, burst.width(), key)
                        && !(key != 0 && Bits.checks(words, at, size + 1, burst.width(), 0))) {
                    return false;
                }
                at += size + 1;
            }
        }
        return segments.get(0) > 0;
    }

    @Override
    public byte[] packet() {
        int size = burst.width() == 16 ? 2 : 3;
        byte[] bytes = new byte[burst.words().length * size];
        for (int i = 0, at = 0; at < bytes.length; i++) {
            int word = burst.words()[i] << (Integer.SIZE - burst.width());
            for (int each = 0; each < size; each++) {
                bytes[at++] = (byte) (word >> (24 - 8 * each));
            }
        }
        return bytes;
    }

    @Override
    public EditRate rate() {
        return RATES.get(rateCode - 1);
    }

    @Override
    public int samples() {
        return SAMPLES;
    }

    @Override
    public int configuration() {
        return configuration * 8 + rateCode;
    }

    /** It goes up by one in each frame, modulo 65,536. */
    int count() {
        return count;
    }

    /** Such as "5.1+2". */
    String configurationName() {
        return widths().stream()
                .map(width -> width > 4 ? (width - 1) + ".1" : width.toString())
                .collect(Collectors.joining("+"));
    }

    /** The labels of each programme's channels, as they are decoded. */
    List<List<String>> programmes() {
        return widths().stream()
                .map(width -> List.of((switch (width) {
                            case 1 -> "M";
                            case 2 -> "L R";
                            case 4 -> "L R C S";
                            case 6 -> "L R C LFE Ls Rs";
                            default -> configuration == 22 ? "L R C LFE Ls Rs Lrs Rrs" : "L R C LFE Ls Rs Lc Rc";
                        })
                        .split(" ", -1)))
                .toList();
    }

    /** One character of the programme's name, which runs from a 2 to a 3 over many frames. */
    int letter(int programme) {
        return letters[programme];
    }

    /** In dB below full scale; 0 if this frame does not say. */
    int dialnorm(int programme) {
        return dialnorms[programme];
    }

    private List<Integer> widths() {
        return CONFIGURATIONS
                .get(configuration)
                .chars()
                .mapToObj(digit -> digit - '0')
                .toList();
    }
}
