package org.stemscope.testing;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Writes linear timecode as SMPTE ST 12-1 has it, without the product's code. */
public final class Ltc {
    private Ltc() {}

    /**
     * 16-bit samples at 48 kHz.
     *
     * @param labels one for each frame, such as {@code 10:00:00;02}
     * @param level of its square wave; negative for the other polarity
     */
    public static short[] encode(List<String> labels, double framesPerSecond, int level) {
        short[] samples = new short[(int) (labels.size() * 48_000 / framesPerSecond)];
        int sign = 1;
        int at = 0;
        for (int frame = 0; frame < labels.size(); frame++) {
            String digits = labels.get(frame).replaceAll("[:;]", "");
            long word = labels.get(frame).contains(";") ? 1 << 10 : 0;
            for (int digit = 0; digit < 8; digit++) {
                word |= (long) (digits.charAt(7 - digit) - '0') << (8 * digit);
            }
            for (int half = 0; half < 160; half++) {
                int bit = half / 2;
                boolean one = bit < 64 ? ((word >> bit) & 1) != 0 : "0011111111111101".charAt(bit - 64) == '1';
                sign = half % 2 == 0 || one ? -sign : sign;
                for (long end = Math.round((frame + (half + 1) / 160.0) * 48_000 / framesPerSecond);
                        at < Math.min(end, samples.length);
                        at++) {
                    samples[at] = (short) (sign * level);
                }
            }
        }
        return samples;
    }

    /** So many labels from the start of a second, with no dropped ones among them. */
    public static List<String> labels(String hoursAndMinutes, int second, int base, boolean drop, int count) {
        return IntStream.range(0, count)
                .mapToObj(frame -> String.format(
                        Locale.ROOT,
                        "%s:%02d%s%02d",
                        hoursAndMinutes,
                        second + frame / base,
                        drop ? ";" : ":",
                        frame % base))
                .toList();
    }

    /** A mono file of these samples, which FFmpeg reads with {@code -f s16le -ar 48000}. */
    public static Path write(short[] samples, Path file) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(2 * samples.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asShortBuffer().put(samples);
        return Files.write(file, bytes.array());
    }
}
