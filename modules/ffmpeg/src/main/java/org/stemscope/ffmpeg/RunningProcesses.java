package org.stemscope.ffmpeg;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Every FFmpeg that this program has started, so that quitting ends them all. */
final class RunningProcesses {

    private static final Set<Process> RUNNING = new HashSet<>();
    private static final int GRACE_SECONDS = 5;
    private static boolean hooked;
    private static boolean quitting;

    private RunningProcesses() {}

    static synchronized Process start(ProcessBuilder builder) throws IOException {
        if (!hooked) {
            hooked = true;
            // Otherwise Windows gets a quote in an argument unescaped, and splits the arguments elsewhere.
            System.setProperty("jdk.lang.Process.allowAmbiguousCommands", "false");
            try {
                Runtime.getRuntime().addShutdownHook(new Thread(RunningProcesses::endAll, "End FFmpeg"));
            } catch (IllegalStateException alreadyQuitting) {
                quitting = true;
            }
        }
        if (quitting) {
            throw new InterruptedIOException("Cancelled.");
        }
        try {
            Process process = builder.start();
            RUNNING.add(process);
            return process;
        } catch (IOException e) {
            throw new FfmpegFailure("FFmpeg cannot start: " + e.getMessage(), false);
        }
    }

    static synchronized boolean isQuitting() {
        return quitting;
    }

    /** Waits for the end even when cancelled, because the caller goes on to delete the process's files. */
    static void end(Process process) {
        if (process.isAlive()) {
            // Another FFmpeg may be a wrapper script with the real one beneath it.
            List<ProcessHandle> children = process.descendants().toList();
            process.toHandle().destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
            process.onExit()
                    .completeOnTimeout(process, GRACE_SECONDS, TimeUnit.SECONDS)
                    .join();
        }
        synchronized (RunningProcesses.class) {
            RUNNING.remove(process);
        }
    }

    private static void endAll() {
        List<Process> processes;
        synchronized (RunningProcesses.class) {
            quitting = true;
            processes = List.copyOf(RUNNING);
        }
        processes.forEach(RunningProcesses::end);
    }
}
