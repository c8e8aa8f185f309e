package org.stemscope.ffmpeg;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Hands bytes to a pipe from a thread of its own. A pipe holds 64 KB at most, so without this its writer and its reader
 * would take turns and not work at once. What the pipe throws comes out of a later call.
 */
final class WriteBehind extends OutputStream {
    private static final int BLOCK = 1 << 18;
    private static final int BLOCKS_AHEAD = 8;

    private final OutputStream pipe;
    private final Deque<Future<ByteBuffer>> sent = new ArrayDeque<>();
    private final ExecutorService writer = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "FFmpeg pipe");
        thread.setDaemon(true);
        return thread;
    });
    private ByteBuffer block = ByteBuffer.allocate(BLOCK);

    WriteBehind(OutputStream pipe) {
        this.pipe = pipe;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        for (int done = 0; done < length; ) {
            int step = Math.min(block.remaining(), length - done);
            block.put(bytes, offset + done, step);
            done += step;
            if (!block.hasRemaining()) {
                send();
            }
        }
    }

    private void send() throws IOException {
        ByteBuffer full = block;
        block = sent.size() < BLOCKS_AHEAD ? ByteBuffer.allocate(BLOCK) : awaitOldest();
        sent.add(writer.submit(() -> {
            pipe.write(full.array(), full.arrayOffset(), full.position());
            return full.clear();
        }));
    }

    private ByteBuffer awaitOldest() throws IOException {
        try {
            return sent.remove().get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Cancelled.");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getCause());
        }
    }

    @Override
    public void close() throws IOException {
        if (writer.isShutdown()) {
            return;
        }
        try (pipe) {
            send();
            while (!sent.isEmpty()) {
                awaitOldest();
            }
        } finally {
            writer.shutdownNow();
        }
    }
}
