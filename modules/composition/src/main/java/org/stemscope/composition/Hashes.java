package org.stemscope.composition;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.stemscope.media.Failures;
import org.stemscope.media.Progress;

/** Hashes files side by side, since one core is slower than a fast disk. */
final class Hashes {
    private static final int STEP = 1 << 20;
    private static final int MOST_THREADS = 4;
    private static final int POLL_MILLIS = 100;

    private Hashes() {}

    /**
     * @param algorithms for each file, as Java names it
     * @return in Base64
     */
    static Map<Path, String> of(Map<Path, String> algorithms, Progress progress) throws IOException {
        double total = Math.max(
                1,
                algorithms.keySet().stream()
                        .mapToLong(file -> file.toFile().length())
                        .sum());
        AtomicLong done = new AtomicLong();
        ExecutorService threads = Executors.newFixedThreadPool(
                Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()));
        try {
            Map<Path, String> hashes = new ConcurrentHashMap<>();
            List<Future<?>> tasks = new ArrayList<>();
            algorithms.keySet().stream()
                    .sorted(Comparator.comparingLong(file -> -file.toFile().length()))
                    .forEach(file -> tasks.add(threads.submit(
                            () -> hashes.put(file, hash(file, Objects.requireNonNull(algorithms.get(file)), done)))));
            threads.shutdown();
            while (!threads.awaitTermination(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                progress.at(Math.min(1, done.get() / total));
            }
            for (Future<?> task : tasks) {
                task.get();
            }
            return hashes;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw (CancellationException) new CancellationException().initCause(e);
        } catch (ExecutionException e) {
            throw new IOException(Failures.sentence(e), e);
        } finally {
            threads.shutdownNow();
        }
    }

    private static String hash(Path file, String algorithm, AtomicLong done)
            throws IOException, NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance(algorithm);
        // A channel, so that an interrupt stops the read.
        try (FileChannel in = FileChannel.open(file)) {
            ByteBuffer buffer = ByteBuffer.allocate((int) Math.min(STEP, in.size() + 1));
            while (in.read(buffer.clear()) > 0) {
                done.addAndGet(buffer.position());
                digest.update(buffer.flip());
            }
        }
        return Base64.getEncoder().encodeToString(digest.digest());
    }
}
