package org.stemscope.mxf.patch;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import org.stemscope.mxf.klv.Ul;

/** Writes MXF's simple types. */
final class Encode {
    /** A key and a four-byte length. */
    static final int PACKET_HEADER = Ul.SIZE + 4;

    private Encode() {}

    static byte[] number(long value, int size) {
        return Arrays.copyOfRange(
                ByteBuffer.allocate(Long.BYTES).putLong(value).array(), Long.BYTES - size, Long.BYTES);
    }

    static byte[] id(Ul id) {
        return ByteBuffer.allocate(Ul.SIZE).putLong(id.high()).putLong(id.low()).array();
    }

    static byte[] ids(List<Ul> ids) {
        ByteBuffer batch =
                ByteBuffer.allocate(8 + ids.size() * Ul.SIZE).putInt(ids.size()).putInt(Ul.SIZE);
        ids.forEach(id -> batch.put(id(id)));
        return batch.array();
    }

    static byte[] text(String text) {
        return text.getBytes(StandardCharsets.UTF_16BE);
    }

    static byte[] ratio(long numerator, long denominator) {
        return ByteBuffer.allocate(8)
                .putInt((int) numerator)
                .putInt((int) denominator)
                .array();
    }

    static byte[] time(LocalDateTime time) {
        return ByteBuffer.allocate(8)
                .putShort((short) time.getYear())
                .put((byte) time.getMonthValue())
                .put((byte) time.getDayOfMonth())
                .put((byte) time.getHour())
                .put((byte) time.getMinute())
                .put((byte) (time.toLocalTime().toSecondOfDay() % 60))
                .array();
    }

    /** A BER length in its long form. */
    static byte[] length(long length, int size) {
        byte[] bytes = new byte[size];
        for (int i = 1; i < size; i++) {
            bytes[i] = (byte) (size - i > Long.BYTES ? 0 : length >>> (8 * (size - 1 - i)));
        }
        bytes[0] = (byte) (0x80 | (size - 1));
        return bytes;
    }

    static byte[] packet(Ul key, byte[] value) {
        return packet(key, PACKET_HEADER, value);
    }

    /** @param headerSize of the key and length, which grows if the length does not fit */
    static byte[] packet(Ul key, int headerSize, byte[] value) {
        int size = headerSize - Ul.SIZE;
        byte[] length = size == 1 && value.length < 0x80
                ? new byte[] {(byte) value.length}
                : length(value.length, size > 4 || value.length < 1L << (8 * (size - 1)) ? Math.max(2, size) : 5);
        return ByteBuffer.allocate(Ul.SIZE + length.length + value.length)
                .put(id(key))
                .put(length)
                .put(value)
                .array();
    }

    static byte[] bytes(ByteBuffer value) {
        byte[] bytes = new byte[value.limit()];
        value.get(0, bytes);
        return bytes;
    }
}
