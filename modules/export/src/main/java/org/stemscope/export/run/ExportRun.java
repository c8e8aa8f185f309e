package org.stemscope.export.run;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;
import org.stemscope.export.ExportMonitor;
import org.stemscope.export.Shell;
import org.stemscope.export.check.OutputCheck;
import org.stemscope.export.check.SourceChecksums;
import org.stemscope.export.job.Feed;
import org.stemscope.export.job.ManifestKind;
import org.stemscope.export.job.Plan;
import org.stemscope.export.job.PlannedJob;
import org.stemscope.export.job.PlannedOutput;
import org.stemscope.export.spi.Step;
import org.stemscope.ffmpeg.FfmpegProcess;
import org.stemscope.media.Failures;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;
import org.stemscope.media.RequestException;
import org.stemscope.media.Warning;
import org.stemscope.store.OperatingSystem;
import org.stemscope.store.Staging;

/** One attempt at a plan: write in a hidden folder, finish, check, then rename. */
public final class ExportRun {

    private static final double WRITING = 0.9;

    /** Windows starts no process in a folder whose path is much longer, and Wine none on a share. */
    private static final int LONGEST_WORKING_FOLDER = 240;

    private final Plan plan;
    private final ExportMonitor monitor;
    private final Map<Path, Path> staged = new LinkedHashMap<>();
    private final Set<Warning> warnings = new CopyOnWriteArraySet<>();

    public ExportRun(Plan plan, ExportMonitor monitor) {
        this.plan = plan;
        this.monitor = monitor;
    }

    /** What only running has found. */
    public List<Warning> warnings() {
        return warnings.stream()
                .filter(found ->
                        plan.jobs().stream().noneMatch(job -> job.warnings().contains(found)))
                .toList();
    }

    /** Returns the outputs, then any manifest. */
    public List<Path> run() throws IOException {
        for (Path existing : plan.existing()) {
            if (!plan.overwrite() || Files.isDirectory(existing)) {
                throw new RequestException(existing
                        + (Files.isDirectory(existing)
                                ? " is a folder."
                                : " already exists. Choose another name or folder, or overwrite it."));
            }
        }
        SourceState before = SourceState.of(plan.source());
        try (MediaSource source = Media.reopen(plan.source());
                Staging staging = Staging.in(plan.folder())) {
            if (source.file().size() != plan.source().size()
                    || !source.file().tracks().equals(plan.source().tracks())) {
                throw new IOException(plan.source().name() + " has changed since it was opened. Open it again.");
            }
            DiskSpace.require(plan);
            try {
                for (PlannedJob job : plan.jobs()) {
                    run(job, source, staging.folder());
                }
            } finally {
                // If the source went away, that is the reason for whatever else has failed.
                before.requireUnchanged();
            }
            addManifest(staging.folder());
            if (Thread.currentThread().isInterrupted()) {
                throw new InterruptedIOException();
            }
            staging.commit(staged, plan.overwrite());
        }
        monitor.progress("Done", 1);
        return List.copyOf(staged.keySet());
    }

    private void run(PlannedJob job, MediaSource source, Path folder) throws IOException {
        try (SourceChecksums checksums = new SourceChecksums(source, job)) {
            long fed = write(job, source, checksums, folder);
            for (PlannedOutput output : job.outputs()) {
                report(
                        job,
                        "Checking",
                        WRITING
                                + (1 - WRITING)
                                        * job.outputs().indexOf(output)
                                        / job.outputs().size());
                // Under a plain name, which FFmpeg cannot take for a pattern when it reads the file back.
                Path file = folder.resolve("." + staged.size()
                        + output.name().substring(output.name().lastIndexOf('.')));
                if (!Files.exists(folder.resolve(output.name()))) {
                    throw new OutputCheck.Mismatch(output, "FFmpeg wrote nothing");
                }
                Files.move(folder.resolve(output.name()), file);
                finish(output, file);
                OutputCheck verification = new OutputCheck(output, checksums);
                if (job.feed() instanceof Feed.Data) {
                    verification.checkBytes(file, fed);
                } else {
                    verification.check(file);
                }
                monitor.log(output.name() + " passed its check.");
                staged.put(output.path(), file);
            }
            warnings.addAll(checksums.warnings());
        }
    }

    /** Returns the CRC-32 of what was fed to FFmpeg. */
    private long write(PlannedJob job, MediaSource source, SourceChecksums checksums, Path folder) throws IOException {
        monitor.log(Stream.of(job.input(), job.command())
                .filter(words -> !words.isEmpty())
                .map(words -> words.stream().map(Shell.local()::quote).collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" | ")));
        report(job, "Writing", 0);
        Feed feed = job.feed();
        CRC32 fed = new CRC32();
        AtomicReference<@Nullable String> complaint = new AtomicReference<>();
        DoubleConsumer written = fraction -> report(job, "Writing", WRITING * Math.min(1, fraction));
        boolean outOfReach = OperatingSystem.WINDOWS.isCurrent()
                && (folder.toString().length() > LONGEST_WORKING_FOLDER
                        || folder.toString().startsWith("\\\\"));
        FfmpegProcess process = (outOfReach
                        ? new FfmpegProcess(job.commandWritingTo(folder))
                        : new FfmpegProcess(job.command()).in(folder))
                .onLog(line -> {
                    complaint.compareAndSet(null, line);
                    monitor.log(line);
                });
        if (feed instanceof Feed.Data data) {
            process.fedBy(out -> data.write(source, new CheckedOutputStream(out, fed), written::accept))
                    .onProgress(seconds -> {});
        } else {
            process.fedBy(feed instanceof Feed.Samples samples ? out -> checksums.feed(samples.sound(), out) : null)
                    .onProgress(seconds -> written.accept(seconds / job.seconds()));
        }
        process.run();
        String said = complaint.get();
        // Where every sample is then compared with the source's, what FFmpeg said belongs in the log alone.
        if (said != null
                && !job.outputs().stream().allMatch(output -> output.expected().isExact())) {
            warnings.add(Warning.of(
                    "ffmpeg", "FFmpeg reported a fault and went on: " + said.replaceAll("\\[[^]]* @ \\w+] ", "")));
        }
        return fed.getValue();
    }

    private void finish(PlannedOutput output, Path file) throws IOException {
        for (Step step : output.wrapping().steps()) {
            monitor.log(output.name() + ": " + step.title() + ".");
            try {
                step.work().apply(file);
            } catch (IOException e) {
                throw new IOException(output.name() + " could not be finished: " + Failures.reason(e) + ".", e);
            }
        }
    }

    /** Named after the first output, and numbered rather than put over another export's manifest. */
    private void addManifest(Path folder) throws IOException {
        if (plan.manifest() == ManifestKind.NONE) {
            return;
        }
        Map<String, Path> files = new LinkedHashMap<>();
        staged.forEach((path, file) -> files.put(String.valueOf(path.getFileName()), file));
        Path first = plan.outputs().get(0).path();
        String base = first.getFileName() + (files.size() == 1 ? "" : "+" + (files.size() - 1));
        Path target = first.resolveSibling(base + "." + plan.manifest().word());
        for (int number = 2; Files.exists(target) && !plan.overwrite(); number++) {
            target = first.resolveSibling(
                    base + "_" + number + "." + plan.manifest().word());
        }
        Manifest.write(folder.resolve(".manifest"), plan.manifest(), files);
        staged.put(target, folder.resolve(".manifest"));
    }

    private void report(PlannedJob job, String stage, double fraction) {
        monitor.progress(
                stage, (plan.jobs().indexOf(job) + fraction) / plan.jobs().size());
    }
}
