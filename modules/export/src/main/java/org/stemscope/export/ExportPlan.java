package org.stemscope.export;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.stemscope.export.job.ManifestKind;
import org.stemscope.export.job.Plan;
import org.stemscope.export.plan.PlanContext;
import org.stemscope.export.spi.ExportFormat;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Warning;

/** All that exporting one source will do. Nothing has been written yet. */
public final class ExportPlan {

    private final PlanContext context;
    private final Plan planned;
    private final List<ExportJob> jobs;

    ExportPlan(PlanContext context, Plan planned) {
        this.context = context;
        this.planned = planned;
        jobs = planned.jobs().stream().map(ExportJob::new).toList();
    }

    public MediaFile source() {
        return context.file();
    }

    public ExportRequest request() {
        return context.request();
    }

    public ExportFormat format() {
        return context.format();
    }

    /** Where the outputs go, absolute. */
    public Path folder() {
        return planned.folder();
    }

    /** One for each process. There are several only where one pass cannot serve all the stems. */
    public List<ExportJob> jobs() {
        return jobs;
    }

    public List<Output> outputs() {
        return jobs.stream().flatMap(job -> job.outputs().stream()).toList();
    }

    public List<Warning> warnings() {
        return jobs.stream().flatMap(job -> job.warnings().stream()).distinct().toList();
    }

    /** What Stemscope does besides running the commands. */
    public List<String> steps() {
        Stream<String> last = planned.manifest() == ManifestKind.NONE
                ? Stream.of()
                : Stream.of("Write a manifest of " + planned.manifest().word() + " checksums");
        return Stream.concat(jobs.stream().flatMap(job -> job.steps().stream()).distinct(), last)
                .toList();
    }

    /** The outputs whose names are already in use. Reads the disk. */
    public List<Path> existing() {
        return planned.existing();
    }

    /** "518 MB", or "roughly 40 MB" where the size depends on the content. */
    public String size() {
        return planned.size();
    }

    /** The same commands, with leave to replace the files that are {@link #existing}. */
    public ExportPlan replacing() {
        return new ExportPlan(
                context.with(context.request().withOverwrite(true)),
                new Plan(source(), folder(), true, planned.jobs(), planned.manifest()));
    }

    PlanContext context() {
        return context;
    }

    Plan planned() {
        return planned;
    }
}
