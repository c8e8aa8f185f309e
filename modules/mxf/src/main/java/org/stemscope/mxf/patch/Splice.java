package org.stemscope.mxf.patch;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.function.LongConsumer;

/** Writes the copy from front to back, out of stretches of the source and new bytes. */
final class Splice {
    /** Small enough to stay in the processor's cache between the read and the write. */
    private static final int BUFFER = 1 << 19;

    private final FileChannel source;
    private final FileChannel target;
    private final LongConsumer written;
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(BUFFER);
    private long flushed;
    private long read;

    /** @param written hears how many bytes are in the file */
    Splice(FileChannel source, FileChannel target, LongConsumer written) {
        this.source = source;
        this.target = target;
        this.written = written;
    }

    /** In the copy. */
    long position() {
        return flushed + buffer.position();
    }

    /** Copies the source up to this offset. */
    void copyTo(long offset) throws IOException {
        while (read < offset) {
            makeRoom();
            int length = (int) Math.min(buffer.remaining(), offset - read);
            readFully(source, buffer.slice(buffer.position(), length), read);
            buffer.position(buffer.position() + length);
            read += length;
        }
    }

    /** Copies up to this offset once that is worth a read, so that the writer stays near whoever walks the source. */
    void catchUp(long offset) throws IOException {
        if (offset - read > BUFFER) {
            copyTo(offset);
        }
    }

    /** Leaves out the source up to this offset. */
    void skipTo(long offset) {
        read = offset;
    }

    /** Copies up to an offset, and writes these bytes in place of as many there. */
    void overlay(long offset, byte[] bytes, int length) throws IOException {
        copyTo(offset);
        put(bytes, length);
        skipTo(offset + length);
    }

    void put(byte[] bytes, int length) throws IOException {
        for (int done = 0; done < length; ) {
            makeRoom();
            int step = Math.min(buffer.remaining(), length - done);
            buffer.put(bytes, done, step);
            done += step;
        }
    }

    void zeros(long count) throws IOException {
        byte[] zeros = new byte[(int) Math.min(count, BUFFER)];
        for (long left = count; left > 0; left -= zeros.length) {
            put(zeros, (int) Math.min(left, zeros.length));
        }
    }

    void flush() throws IOException {
        buffer.flip();
        while (buffer.hasRemaining()) {
            flushed += target.write(buffer);
        }
        buffer.clear();
        written.accept(flushed);
    }

    private void makeRoom() throws IOException {
        if (!buffer.hasRemaining()) {
            flush();
        }
    }

    /** Fills a buffer that is at position 0. */
    static void readFully(FileChannel file, ByteBuffer into, long offset) throws IOException {
        while (into.hasRemaining()) {
            if (file.read(into, offset + into.position()) < 0) {
                throw new IOException("A file has become shorter since it was opened");
            }
        }
    }
}
