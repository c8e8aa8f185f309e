package org.stemscope.media;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;

/** Interleaved little-endian samples with no header, under the names that FFmpeg's {@code -f} has for them. */
public enum RawPcm {
    S16LE(2),
    S24LE(3),
    S32LE(4),
    F32LE(4);

    private static final int BLOCK_VALUES = 1 << 16;
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    private final int bytes;

    RawPcm(int bytes) {
        this.bytes = bytes;
    }

    /** The narrowest that loses nothing of these channels. */
    public static RawPcm holding(List<ChannelRef> channels) {
        if (channels.stream().anyMatch(channel -> channel.track().headroomBits() > 0)) {
            return F32LE;
        }
        return ofDepth(channels.stream()
                .mapToInt(channel -> channel.track().bitDepth())
                .max()
                .orElse(0));
    }

    /** The narrowest integers of at least so many bits. */
    public static RawPcm ofDepth(int bits) {
        return bits <= 16 ? S16LE : bits <= 24 ? S24LE : S32LE;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Of one sample of one channel. */
    public int bytes() {
        return bytes;
    }

    /**
     * Writes {@code count} samples of each channel from {@code first}. Bits that do not fit are cut off, not dithered.
     *
     * @return the gaps and other faults that reading met
     */
    public List<Warning> write(
            MediaSource source, List<ChannelRef> channels, long first, long count, OutputStream out, Progress progress)
            throws IOException {
        try (PcmReader reader = source.pcm(channels)) {
            int width = channels.size();
            int[][] block = new int[width][Math.max(1, BLOCK_VALUES / width)];
            byte[] packed = new byte[block[0].length * width * Integer.BYTES];
            for (long done = 0; done < count; done += block[0].length) {
                int length = (int) Math.min(block[0].length, count - done);
                reader.read(first + done, length, block);
                for (int channel = 0; channel < width; channel++) {
                    rescale(block[channel], length, channels.get(channel).track());
                }
                out.write(packed, 0, pack(block, length, packed));
                progress.at((double) (done + length) / count);
            }
            return reader.warnings();
        }
    }

    /**
     * Interleaves the top bytes of {@code block[channel][0..length)}, and returns how many bytes that makes.
     *
     * @param packed four bytes for each value: each is stored as a whole int, whose spare bytes the next overwrites
     */
    public int pack(int[][] block, int length, byte[] packed) {
        int shift = Integer.SIZE - bytes * Byte.SIZE;
        if (block.length == 1) {
            return packMono(block[0], length, packed, bytes, shift);
        }
        int step = bytes * block.length;
        if (block.length == 2) {
            return packPair(block[0], block[1], length, packed, bytes, shift);
        }
        for (int i = 0; i < length; i++) {
            int at = i * step;
            for (int[] channel : block) {
                INT.set(packed, at, channel[i] >> shift);
                at += bytes;
            }
        }
        return length * step;
    }

    /** The commonest stem, in a loop that the compiler can unroll. */
    private static int packMono(int[] samples, int length, byte[] packed, int step, int shift) {
        for (int i = 0; i < length; i++) {
            INT.set(packed, i * step, samples[i] >> shift);
        }
        return length * step;
    }

    private static int packPair(int[] left, int[] right, int length, byte[] packed, int step, int shift) {
        for (int i = 0; i < length; i++) {
            INT.set(packed, 2 * i * step, left[i] >> shift);
            INT.set(packed, 2 * i * step + step, right[i] >> shift);
        }
        return 2 * length * step;
    }

    /** Turns a reader's samples into the values that {@link #pack} takes, in place. */
    void rescale(int[] samples, int length, AudioTrack track) {
        if (this == F32LE) {
            float scale = (float) (1 / track.fullScale());
            for (int i = 0; i < length; i++) {
                samples[i] = Float.floatToRawIntBits(samples[i] * scale);
            }
        } else if (track.headroomBits() > 0) {
            for (int i = 0; i < length; i++) {
                // The cast from double clips.
                samples[i] = (int) Math.scalb((double) samples[i], track.headroomBits());
            }
        }
    }
}
