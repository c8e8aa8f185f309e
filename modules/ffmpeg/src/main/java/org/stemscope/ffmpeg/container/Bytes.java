package org.stemscope.ffmpeg.container;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** A file's bytes by position. What lies past its end reads as zeros. */
final class Bytes implements Closeable {
    private final FileChannel channel;
    private final long size;

    Bytes(Path file) throws IOException {
        channel = FileChannel.open(file);
        size = channel.size();
    }

    long size() {
        return size;
    }

    ByteBuffer big(long offset, int count) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(count);
        int read = 0;
        while (read >= 0 && buffer.hasRemaining()) {
            read = channel.read(buffer, offset + buffer.position());
        }
        return buffer.clear();
    }

    ByteBuffer little(long offset, int count) throws IOException {
        return big(offset, count).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** One character for each byte. */
    String text(long offset, int count) throws IOException {
        return StandardCharsets.ISO_8859_1.decode(big(offset, count)).toString();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
