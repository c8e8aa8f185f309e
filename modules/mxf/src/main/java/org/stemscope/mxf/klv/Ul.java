package org.stemscope.mxf.klv;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Sixteen bytes that identify something: a SMPTE universal label, or a UUID where MXF allows either. */
public record Ul(long high, long low) {
    public static final int SIZE = 16;
    static final int SMPTE = 0x060e2b34;
    private static final int GROUP = 2;

    /** From 32 hex digits, with or without dots. */
    public static Ul parse(String hex) {
        String digits = hex.replace(".", "");
        return new Ul(Long.parseUnsignedLong(digits, 0, 16, 16), Long.parseUnsignedLong(digits, 16, 32, 16));
    }

    public static Ul read(ByteBuffer bytes, int at) {
        return new Ul(bytes.getLong(at), bytes.getLong(at + Long.BYTES));
    }

    /** The byte at an index from 0; the standards count from 1. */
    public int at(int index) {
        return (int) ((index < 8 ? high : low) >>> (56 - 8 * (index % 8))) & 0xff;
    }

    public boolean isSmpte() {
        return (int) (high >>> 32) == SMPTE;
    }

    public boolean isZero() {
        return high == 0 && low == 0;
    }

    /** Whether the second half begins with the last {@code bytes} bytes of {@code prefix}. */
    public boolean under(long prefix, int bytes) {
        return isSmpte() && low >>> (64 - 8 * bytes) == prefix;
    }

    /** The last four bytes, which in an essence element's key are its track's number. */
    public int trackNumber() {
        return (int) low;
    }

    /** Without what may differ between keys that mean the same: the register's version and a group's coding. */
    public Ul normalised() {
        if (!isSmpte()) {
            return this;
        }
        long unversioned = high & ~0xffL;
        return new Ul(at(4) == GROUP ? (unversioned & ~0xff0000L) | 0x7f0000L : unversioned, low);
    }

    /** AAF stores a label where it expects a UUID with the halves exchanged, and so do Avid's files. */
    public Ul unswapped() {
        return !isSmpte() && (int) (low >>> 32) == SMPTE ? new Ul(/* high= */ low, /* low= */ high) : this;
    }

    public String asUuid() {
        return new UUID(high, low).toString();
    }

    @Override
    public String toString() {
        HexFormat hex = HexFormat.of();
        return hex.toHexDigits((int) (high >>> 32)) + "." + hex.toHexDigits((int) high) + "."
                + hex.toHexDigits((int) (low >>> 32)) + "." + hex.toHexDigits((int) low);
    }

    // Written out, since linking a record's own takes a tenth of a short command's time.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ul that && high == that.high && low == that.low;
    }

    @Override
    public int hashCode() {
        return 31 * Long.hashCode(high) + Long.hashCode(low);
    }
}
