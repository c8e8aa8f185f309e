package org.stemscope.workspace;

import java.awt.EventQueue;
import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.util.RequestProcessor;
import org.stemscope.media.Progress;

/** Runs a task off the event thread and hands its outcome back to it. A cancelled task reports nothing. */
public final class Work {
    private static final RequestProcessor THREADS = new RequestProcessor("Stemscope work", 16);
    private static final int STEPS = 1000;

    private volatile boolean cancelled;

    private Work() {}

    /** Reports its progress now and then, which is also where it is stopped. */
    @FunctionalInterface
    public interface Task<T> {
        T run(Progress progress) throws IOException, InterruptedException;
    }

    /**
     * With a progress bar and Cancel in the status line. {@code ended} runs last in every case, cancelling included.
     */
    public static <T> Work start(
            String title, Task<T> task, Consumer<T> done, Consumer<Throwable> failed, Runnable ended) {
        Work work = new Work();
        ProgressHandle handle = ProgressHandle.createHandle(Plain.text(title), () -> {
            work.cancel();
            return true;
        });
        handle.start(STEPS);
        int[] shown = {0};
        Progress bar = fraction -> {
            synchronized (shown) {
                int step = (int) Math.min(STEPS, fraction * STEPS);
                if (step > shown[0]) {
                    shown[0] = step;
                    handle.progress(step);
                }
            }
        };
        THREADS.post(() -> {
            try {
                work.run(task, bar, done, failed);
            } finally {
                handle.finish();
                EventQueue.invokeLater(ended);
            }
        });
        return work;
    }

    /** With a progress bar; a failure gets a message. */
    public static <T> Work start(String title, Task<T> task, Consumer<T> done) {
        return start(title, task, done, Messages::failed, () -> {});
    }

    /** With no progress bar, for short reads. */
    public static <T> Work quietly(Task<T> task, Consumer<T> done, Consumer<Throwable> failed) {
        Work work = new Work();
        THREADS.post(() -> work.run(task, Progress.NONE, done, failed));
        return work;
    }

    public void cancel() {
        cancelled = true;
    }

    private <T> void run(Task<T> task, Progress bar, Consumer<T> done, Consumer<Throwable> failed) {
        Progress progress = fraction -> {
            if (cancelled) {
                throw new CancellationException();
            }
            bar.at(fraction);
        };
        try {
            progress.at(0);
            T result = task.run(progress);
            deliver(() -> done.accept(result));
        } catch (CancellationException | InterruptedException e) {
            cancelled = true;
        } catch (IOException | RuntimeException | LinkageError | OutOfMemoryError e) {
            deliver(() -> failed.accept(e));
        }
    }

    private void deliver(Runnable outcome) {
        EventQueue.invokeLater(() -> {
            if (!cancelled) {
                outcome.run();
            }
        });
    }
}
