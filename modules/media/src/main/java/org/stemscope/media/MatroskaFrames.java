package org.stemscope.media;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * The little of Matroska (RFC 9559) that a stream of PCM needs. Every size takes eight bytes, so none has to be
 * measured twice.
 */
final class MatroskaFrames {
    private static final long EIGHT_BYTES = 1L << 56;
    private static final long UNKNOWN_SIZE = EIGHT_BYTES - 1;
    private static final int KEY_FRAME = 0x80;

    private MatroskaFrames() {}

    /** The EBML header, then the start of a segment of unknown length whose clock counts nanoseconds. */
    static byte[] header(List<byte[]> tracks) {
        return join(
                element(0x1A45DFA3, text(0x4282, "matroska"), number(0x4287, 4), number(0x4285, 2)),
                head(0x18538067, UNKNOWN_SIZE),
                element(0x1549A966, number(0x2AD7B1, 1)),
                element(0x1654AE6B, tracks.toArray(byte[][]::new)));
    }

    /**
     * An audio track with no language and no default flag, both of which Matroska would otherwise assume.
     *
     * @param number from 1
     */
    static byte[] track(int number, RawPcm packing, int sampleRate, int channels) {
        return element(
                0xAE,
                number(0xD7, number),
                number(0x73C5, number),
                number(0x83, 2),
                number(0x88, 0),
                text(0x22B59C, "und"),
                text(0x86, packing == RawPcm.F32LE ? "A_PCM/FLOAT/IEEE" : "A_PCM/INT/LIT"),
                element(
                        0xE1,
                        number(0xB5, Double.doubleToLongBits(sampleRate)),
                        number(0x9F, channels),
                        number(0x6264, (long) packing.bytes() * Byte.SIZE)));
    }

    /** What comes before the samples in a cluster of one block. */
    static byte[] cluster(int track, long nanoseconds, int bytes) {
        byte[] place = ByteBuffer.allocate(Long.BYTES + 3)
                .putLong(EIGHT_BYTES | track)
                .putShort((short) 0)
                .put((byte) KEY_FRAME)
                .array();
        byte[] start = join(number(0xE7, nanoseconds), head(0xA3, (long) place.length + bytes), place);
        return join(head(0x1F43B675, (long) start.length + bytes), start);
    }

    private static byte[] number(int id, long value) {
        return element(id, ByteBuffer.allocate(Long.BYTES).putLong(value).array());
    }

    private static byte[] text(int id, String value) {
        return element(id, value.getBytes(StandardCharsets.US_ASCII));
    }

    private static byte[] element(int id, byte[]... parts) {
        byte[] content = join(parts);
        return join(head(id, content.length), content);
    }

    private static byte[] head(int id, long size) {
        byte[] head = ByteBuffer.allocate(Integer.BYTES + Long.BYTES)
                .putInt(id)
                .putLong(EIGHT_BYTES | size)
                .array();
        return Arrays.copyOfRange(head, Integer.numberOfLeadingZeros(id) / Byte.SIZE, head.length);
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            all.writeBytes(part);
        }
        return all.toByteArray();
    }
}
