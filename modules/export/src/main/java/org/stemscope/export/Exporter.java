package org.stemscope.export;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.stemscope.export.check.OutputCheck;
import org.stemscope.export.job.Plan;
import org.stemscope.export.plan.PlanAssembly;
import org.stemscope.export.run.DiskSpace;
import org.stemscope.export.run.ExportRun;
import org.stemscope.ffmpeg.Ffmpeg;
import org.stemscope.ffmpeg.FfmpegFailure;
import org.stemscope.media.RequestException;
import org.stemscope.media.UnreadableException;
import org.stemscope.media.Warning;

/** Carries a plan out. All of a plan's files appear, or none. */
public final class Exporter {

    private Exporter() {}

    /**
     * Blocks until the files have their names. Interrupting the thread cancels.
     *
     * @throws RequestException if an output exists and is not to be replaced
     * @throws UnreadableException if the source cannot be opened
     * @throws CancellationException if cancelled
     * @throws IOException if the export failed
     */
    public static ExportResult run(ExportPlan plan, ExportMonitor monitor) throws IOException {
        try {
            return runOrFallBack(plan, monitor);
        } catch (IOException e) {
            if (e instanceof InterruptedIOException || Thread.currentThread().isInterrupted()) {
                throw (CancellationException) new CancellationException("Cancelled.").initCause(e);
            }
            throw e;
        }
    }

    /**
     * Opens, plans and runs in one call, as a watch folder does with a {@linkplain Presets#load preset}. It throws as
     * {@link #run(ExportPlan, ExportMonitor)} does. The result's plan has what is lost.
     */
    public static ExportResult run(Path source, ExportRequest request, ExportMonitor monitor) throws IOException {
        Planner planner = new Planner(Ffmpeg.inUse(), List.of(source));
        return run(
                planner.plan(Survey.of(source), request, fraction -> {
                    if (Thread.currentThread().isInterrupted()) {
                        throw new CancellationException("Cancelled.");
                    }
                    monitor.progress("Measuring", fraction);
                }),
                monitor);
    }

    /** No list of FFmpeg's faults with MXF is complete, so where it fails on a file, our reader gets a turn. */
    private static ExportResult runOrFallBack(ExportPlan plan, ExportMonitor monitor) throws IOException {
        try {
            return carryOut(plan, monitor, List.of());
        } catch (FfmpegFailure | OutputCheck.Mismatch e) {
            boolean ofTheSource =
                    !(e instanceof FfmpegFailure failure) || (failure.refused() && !DiskSpace.isFull(failure));
            Optional<Plan> piped =
                    ofTheSource ? PlanAssembly.withoutTrustInFfmpeg(plan.context(), plan.planned()) : Optional.empty();
            if (piped.isEmpty()) {
                throw e;
            }
            monitor.log(e.getMessage() + " Trying again with the sound from Stemscope's own reader.");
            Warning differs = Warning.of(
                    "command-differs",
                    "The previewed command did not give the source's sound, so FFmpeg was fed from"
                            + " Stemscope's own reader instead. (" + e.getMessage() + ")");
            return carryOut(new ExportPlan(plan.context(), piped.get()), monitor, List.of(differs));
        }
    }

    private static ExportResult carryOut(ExportPlan plan, ExportMonitor monitor, List<Warning> earlier)
            throws IOException {
        ExportRun run = new ExportRun(plan.planned(), monitor);
        List<Path> files = run.run();
        return new ExportResult(
                plan,
                files,
                Stream.concat(earlier.stream(), run.warnings().stream()).toList());
    }
}
