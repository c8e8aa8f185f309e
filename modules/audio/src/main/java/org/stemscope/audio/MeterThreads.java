package org.stemscope.audio;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** The calling thread and one for each further core, sharing out the tasks of one round after another. */
final class MeterThreads implements AutoCloseable {
    /** Work that only the calling thread does. */
    interface Reading {
        void run() throws IOException;
    }

    private final int size;
    private final ExecutorService threads;

    MeterThreads(int mostThreads) {
        size = Math.max(1, Math.min(mostThreads, Runtime.getRuntime().availableProcessors()) - 1);
        threads = Executors.newFixedThreadPool(size, work -> {
            Thread thread = new Thread(work, "Measuring");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Reads while the others start on the tasks, joins them, and returns when all are done. */
    void round(Reading reading, List<Consumer<Block>> tasks, Block block) throws IOException {
        AtomicInteger next = new AtomicInteger();
        CountDownLatch done = new CountDownLatch(tasks.size());
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Runnable share = () -> {
            for (int task = next.getAndIncrement(); task < tasks.size(); task = next.getAndIncrement()) {
                try {
                    tasks.get(task).accept(block);
                } catch (RuntimeException | Error e) {
                    failure.set(e);
                } finally {
                    done.countDown();
                }
            }
        };
        for (int i = 0; i < size; i++) {
            threads.execute(share);
        }
        reading.run();
        share.run();
        try {
            done.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        if (failure.get() != null) {
            throw new CompletionException(failure.get());
        }
    }

    @Override
    public void close() {
        threads.shutdown();
    }
}
