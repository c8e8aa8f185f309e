package org.stemscope.fix;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.stemscope.media.Failures;
import org.stemscope.media.Progress;

/** Makes two passes over a file at once, so that they use two cores and what one fetches from the disk serves both. */
final class SideBySide {
    interface Pass {
        void run(Progress progress) throws IOException, InterruptedException;
    }

    private static final int POLL_MILLIS = 100;

    private volatile boolean abandoned;
    private volatile double reached;

    private SideBySide() {}

    /** A failure of the first comes before one of the second, and ends it. The progress is that of the slower. */
    static void run(Pass first, Pass second, Progress progress) throws IOException {
        SideBySide shared = new SideBySide();
        FutureTask<Boolean> other = new FutureTask<>(() -> {
            second.run(fraction -> {
                if (shared.abandoned) {
                    throw new CancellationException();
                }
                shared.reached = fraction;
            });
            shared.reached = 1;
            return true;
        });
        Thread thread = new Thread(other, "A fix's second pass");
        thread.start();
        try {
            first.run(fraction -> progress.at(Math.min(fraction, shared.reached)));
            while (!other.isDone()) {
                progress.at(shared.reached);
                thread.join(POLL_MILLIS);
            }
            other.get();
            progress.at(1);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException refusal) {
                throw refusal;
            }
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            throw new IOException(Failures.sentence(e), e);
        } finally {
            shared.abandoned = true;
            awaitEnd(thread);
        }
    }

    /** Its files are closed or removed next. */
    private static void awaitEnd(Thread thread) {
        boolean interrupted = Thread.interrupted();
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
