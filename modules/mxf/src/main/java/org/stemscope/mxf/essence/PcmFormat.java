package org.stemscope.mxf.essence;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.stemscope.media.RawPcm;
import org.stemscope.mxf.klv.Ul;

/**
 * How a track's samples are laid out.
 *
 * @param bits that are significant
 * @param bytes of each sample as stored
 * @param aes3Slots for the D-10 element of eight 32-bit slots (SMPTE ST 331), a bit for each slot in use; otherwise 0
 */
public record PcmFormat(int sampleRate, int channels, int bits, int bytes, boolean bigEndian, int aes3Slots) {
    public static final int AES3_HEADER = 4;

    /** Each sample is read as the last bytes of an int, so this many must be at hand before the first. */
    static final int MARGIN = 3;

    private static final int AES3_BLOCK = 32;
    private static final VarHandle LITTLE = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    public static boolean isAes3Element(Ul key) {
        return key.under(0x0d01030106L, 5) && key.at(14) == 0x10;
    }

    /** The bytes of a D-10 sound element that hold samples: it may be padded to a fixed size. */
    public static long aes3Bytes(ByteBuffer header, int at, long elementLength) {
        if (elementLength < AES3_HEADER) {
            return 0;
        }
        long counted = (long) Character.reverseBytes(header.getChar(at + 1)) * AES3_BLOCK;
        return counted == 0 ? elementLength - AES3_HEADER : Math.min(counted, elementLength - AES3_HEADER);
    }

    /** This track as a D-10 element holds it: in the slots flagged as valid, if they are as many as its channels. */
    public PcmFormat inAes3(int validFlags) {
        int count = Math.min(8, channels);
        int slots = Integer.bitCount(validFlags) == count ? validFlags : (1 << count) - 1;
        return new PcmFormat(sampleRate, count, Math.min(24, bits), Integer.BYTES, false, slots);
    }

    /** The bytes of one sample of every channel. */
    public int block() {
        return aes3Slots == 0 ? channels * bytes : AES3_BLOCK;
    }

    /** Whether the stored bytes are one channel in just this packing. */
    boolean isMono(RawPcm packing) {
        return channels == 1 && block() == packing.bytes() && !bigEndian && packing != RawPcm.F32LE;
    }

    /** Writes one channel of {@code count} blocks, left-justified in 32 bits. */
    void decode(byte[] from, int at, int count, int channel, int[] into, int start) {
        int block = block();
        int first = at + (slot(channel) + 1) * bytes - Integer.BYTES;
        int spare = Integer.SIZE - 8 * bytes;
        if (bigEndian) {
            for (int i = 0; i < count; i++) {
                into[start + i] = Integer.reverseBytes((int) LITTLE.get(from, first + i * block)) << spare;
            }
        } else if (aes3Slots != 0) {
            // Four bits of channel number lie below the sample, and four of AES3 status above it.
            int mask = bits <= 16 ? 0xffff0000 : 0xffffff00;
            for (int i = 0; i < count; i++) {
                into[start + i] = ((int) LITTLE.get(from, first + i * block) << 4) & mask;
            }
        } else {
            // Eight-bit WAVE samples are unsigned.
            int mask = -1 << spare;
            int sign = bytes == 1 ? Integer.MIN_VALUE : 0;
            for (int i = 0; i < count; i++) {
                into[start + i] = ((int) LITTLE.get(from, first + i * block) & mask) ^ sign;
            }
        }
    }

    /** Which of a block's samples is this channel's. */
    public int slot(int channel) {
        int slots = aes3Slots;
        for (int i = 0; i < channel; i++) {
            slots &= slots - 1;
        }
        return aes3Slots == 0 ? channel : Integer.numberOfTrailingZeros(slots);
    }
}
