package org.stemscope.ffmpeg;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One run of an FFmpeg executable. Interrupting the thread in {@link #run} cancels it, a watchdog ends it if it hangs,
 * and it never outlives a normal quit or Ctrl-C.
 */
public final class FfmpegProcess {

    /** Writes the process's standard input. It runs on a thread of its own. */
    @FunctionalInterface
    public interface Feed {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final long POLL_MILLIS = 100;

    private final List<String> command;
    private final Complaints complaints = new Complaints();
    private @Nullable Path directory;
    private @Nullable Feed feed;
    private Consumer<String> output = line -> {};
    private Consumer<byte[]> frames = frame -> {};
    private int frameSize;
    private Consumer<String> log = line -> {};
    private @Nullable DoubleConsumer progress;
    private Duration patience = Duration.ofSeconds(Long.getLong("stemscope.ffmpeg.patience", 120));

    /** A run of this argument list, the executable first. No shell is involved. */
    public FfmpegProcess(List<String> command) {
        this.command = List.copyOf(command);
    }

    /** Sets the working folder. */
    public FfmpegProcess in(Path folder) {
        directory = folder;
        return this;
    }

    /** Supplies standard input, which is otherwise empty. */
    public FfmpegProcess fedBy(@Nullable Feed input) {
        feed = input;
        return this;
    }

    /** Receives each line of standard output. */
    public FfmpegProcess onOutput(Consumer<String> listener) {
        output = listener;
        return this;
    }

    /**
     * Receives standard output as frames of this many bytes, all in one array, and not as lines. If the listener
     * throws, the process is stopped and {@link #run} throws the same.
     */
    public FfmpegProcess onFrames(int size, Consumer<byte[]> listener) {
        frameSize = size;
        frames = listener;
        return this;
    }

    /** Receives each line of standard error. */
    public FfmpegProcess onLog(Consumer<String> listener) {
        log = listener;
        return this;
    }

    /** Receives the seconds written so far. The command must have {@code -progress pipe:1}. */
    public FfmpegProcess onProgress(DoubleConsumer listener) {
        progress = listener;
        return this;
    }

    /** How long the process may neither advance nor compute before it counts as hung. */
    public FfmpegProcess patience(Duration limit) {
        patience = limit;
        return this;
    }

    /** Runs to the end and returns the lines of standard output. For short answers only. */
    public List<String> lines() throws IOException {
        List<String> lines = new ArrayList<>();
        onOutput(lines::add).run();
        return lines;
    }

    /**
     * Blocks until the process has ended; it is gone whichever way this returns.
     *
     * @throws InterruptedIOException if cancelled; the thread stays interrupted
     * @throws FfmpegFailure if the process failed, was killed or hung
     */
    public void run() throws IOException {
        Process process = start();
        Watchdog watchdog = new Watchdog(process.toHandle(), patience);
        AtomicReference<@Nullable Exception> feedFailure = new AtomicReference<>();
        AtomicReference<@Nullable RuntimeException> frameFailure = new AtomicReference<>();
        List<Thread> threads = List.of(
                spawn(
                        "output",
                        frameSize > 0
                                ? () -> readFrames(process, watchdog, frameFailure)
                                : () -> drain(process.getInputStream(), line -> readOutput(line, watchdog))),
                spawn("log", () -> drain(process.getErrorStream(), complaints.andThen(log))),
                spawn("input", () -> supply(process, feedFailure)));
        try {
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                if (watchdog.isHung()) {
                    throw new FfmpegFailure(
                            "FFmpeg stopped responding and was ended after " + watchdog.silentSeconds() + " s.", false);
                }
            }
            for (Thread thread : threads) {
                thread.join(patience.toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Cancelled.");
        } finally {
            RunningProcesses.end(process);
        }
        if (RunningProcesses.isQuitting()) {
            throw new InterruptedIOException("Cancelled.");
        }
        RuntimeException stopped = frameFailure.get();
        if (stopped != null) {
            throw stopped;
        }
        Exception starved = feedFailure.get();
        if (starved != null) {
            throw new IOException(starved.getMessage(), starved);
        }
        if (process.exitValue() != 0) {
            throw complaints.failure(process.exitValue());
        }
    }

    private Process start() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).directory(directory == null ? null : directory.toFile());
        // These would colour the log, or write a report into the working folder.
        builder.environment().keySet().removeAll(List.of("FFREPORT", "AV_LOG_FORCE_COLOR"));
        return RunningProcesses.start(builder);
    }

    private void readFrames(Process process, Watchdog watchdog, AtomicReference<@Nullable RuntimeException> failure) {
        byte[] frame = new byte[frameSize];
        try (InputStream in = process.getInputStream()) {
            while (in.readNBytes(frame, 0, frameSize) == frameSize) {
                watchdog.advanced();
                frames.accept(frame);
            }
        } catch (IOException e) {
            // The process was ended under the reader; run() reports why.
        } catch (RuntimeException e) {
            failure.set(e);
            process.destroyForcibly();
        }
    }

    private void readOutput(String line, Watchdog watchdog) {
        output.accept(line);
        DoubleConsumer listener = progress;
        if (listener == null) {
            watchdog.advanced();
            return;
        }
        // A stuck FFmpeg goes on reporting, so only a changed figure is a sign of life.
        int equals = line.indexOf('=');
        String key = line.substring(0, Math.max(equals, 0));
        String value = line.substring(equals + 1);
        if (key.equals("out_time_us") || key.equals("total_size") || key.equals("frame")) {
            watchdog.saw(key, value);
        }
        if (key.equals("out_time_us") && value.matches("\\d{1,18}")) {
            listener.accept(Long.parseLong(value) / 1e6);
        }
    }

    private void supply(Process process, AtomicReference<@Nullable Exception> failure) {
        try (OutputStream pipe = new InputPipe(process.getOutputStream())) {
            if (feed != null) {
                try (OutputStream ahead = new WriteBehind(pipe)) {
                    feed.writeTo(ahead);
                }
            }
        } catch (InputPipe.Closed e) {
            // FFmpeg has all that it wants, or has failed; its exit status tells which.
        } catch (IOException | RuntimeException e) {
            failure.set(e);
        }
    }

    private static void drain(InputStream stream, Consumer<String> listener) {
        try (BufferedReader reader = new BufferedReader(new InputStreamReader(stream, StandardCharsets.UTF_8))) {
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                listener.accept(line);
            }
        } catch (IOException e) {
            // The process was ended under the reader; run() reports why.
        }
    }

    private static Thread spawn(String role, Runnable work) {
        Thread thread = new Thread(work, "FFmpeg " + role);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
