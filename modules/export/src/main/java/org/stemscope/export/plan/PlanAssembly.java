package org.stemscope.export.plan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.stemscope.export.ExportRequest;
import org.stemscope.export.Formats;
import org.stemscope.export.Shell;
import org.stemscope.export.job.Feed;
import org.stemscope.export.job.ManifestKind;
import org.stemscope.export.job.Plan;
import org.stemscope.export.job.PlannedJob;
import org.stemscope.export.job.PlannedOutput;
import org.stemscope.export.select.OutputNames;
import org.stemscope.export.select.OutputTracks;
import org.stemscope.export.select.Selection;
import org.stemscope.export.spi.ExportFormat;
import org.stemscope.export.spi.Option;
import org.stemscope.export.spi.Subject;
import org.stemscope.export.spi.TextFormat;
import org.stemscope.media.Range;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;

/** Drafts each output of a request, and gathers the drafts into as few processes as can write them. */
public final class PlanAssembly {

    private PlanAssembly() {}

    /** What is about to be exported, as far as it decides which settings can work. */
    public static Subject subject(PlanContext context) throws IOException {
        if (Formats.holdsPicture(context.format())
                && !context.file().videoTracks().isEmpty()) {
            try {
                return new PictureStream(
                                context,
                                Objects.requireNonNull(contents(context).get(0).picture()),
                                range(context))
                        .subject();
            } catch (RequestException e) {
                // Planning will say what is wrong; until that is mended, nothing is ruled out.
            }
        }
        return new Subject(context.ffmpeg().capabilities(), null, false);
    }

    /** @param names those of the batch so far, which gain this plan's */
    public static Plan plan(PlanContext context, OutputNames names) throws IOException {
        ExportRequest request = context.request();
        Path folder = Objects.requireNonNullElse(
                request.folder(), context.file().path().resolveSibling(""));
        if (context.format() instanceof TextFormat format) {
            return TextPlan.of(context, format, folder, names);
        }
        List<OutputDraft> drafts = drafts(context);
        List<Path> paths = new ArrayList<>();
        for (OutputDraft draft : drafts) {
            String wanted = OutputNames.fill(request.name(), draft.nameFields());
            paths.add(folder.resolve(names.reserve(
                    folder, wanted, draft.extension(), !request.name().equals(ExportRequest.USUAL_NAME))));
        }
        return assemble(context, folder, drafts, paths);
    }

    /** The same outputs with all their sound from our reader; empty if that would change nothing. */
    public static Optional<Plan> withoutTrustInFfmpeg(PlanContext old, Plan plan) throws IOException {
        if (!Formats.holdsSound(old.format())) {
            return Optional.empty();
        }
        PlanContext context = old.distrusting();
        Plan piped = assemble(
                context,
                plan.folder(),
                drafts(context),
                plan.outputs().stream().map(PlannedOutput::path).toList());
        return commands(piped).equals(commands(plan)) ? Optional.empty() : Optional.of(piped);
    }

    private static List<List<String>> commands(Plan plan) {
        return plan.jobs().stream().map(PlannedJob::command).toList();
    }

    private static List<OutputTracks> contents(PlanContext context) {
        return new Selection(context.file(), context.format(), context.request(), context.warnings()).contents();
    }

    private static Range range(PlanContext context) {
        ExportRequest request = context.request();
        if (context.format().kind() == ExportFormat.Kind.DATA && (request.from() != null || request.to() != null)) {
            throw new RequestException("Essence is a whole track as stored, so it has no in or out point.");
        }
        return context.file().timeline().range(request.from(), request.to());
    }

    private static List<OutputDraft> drafts(PlanContext context) throws IOException {
        List<OutputTracks> contents = contents(context);
        Range range = range(context);
        List<OutputDraft> drafts = new ArrayList<>();
        for (OutputTracks content : contents) {
            drafts.add(new OutputDraft(context, content, range));
        }
        return drafts;
    }

    /**
     * A job ends where the next output needs another standard input, or where its command would be too long to paste.
     */
    private static Plan assemble(PlanContext context, Path folder, List<OutputDraft> drafts, List<Path> paths)
            throws IOException {
        List<PlannedJob> jobs = new ArrayList<>();
        UUID family = UUID.randomUUID();
        int start = 0;
        while (start < drafts.size()) {
            int end = start + 1;
            while (end < drafts.size()
                    && context.format().kind() != ExportFormat.Kind.DATA
                    && drafts.get(end).range().equals(drafts.get(start).range())) {
                end++;
            }
            PlannedJob job = job(context, drafts, paths, start, end, family);
            while (end - start > 1 && !Shell.CMD.holds(folder, job.input(), job.command())) {
                end = start + (end - start + 1) / 2;
                job = job(context, drafts, paths, start, end, family);
            }
            jobs.add(job);
            start = end;
        }
        return new Plan(
                context.file(),
                folder.toAbsolutePath(),
                context.request().overwrite(),
                jobs,
                ManifestKind.of(drafts.get(0).choices()));
    }

    private static PlannedJob job(
            PlanContext context, List<OutputDraft> drafts, List<Path> paths, int start, int end, UUID family)
            throws IOException {
        OutputDraft first = drafts.get(start);
        List<Stem> piped = drafts.subList(start, end).stream()
                .flatMap(draft -> draft.piped().stream())
                .toList();
        Feed feed = context.format().kind() == ExportFormat.Kind.DATA
                ? new Feed.Bytes(first.content().stored().get(0))
                : piped.isEmpty() ? null : Feed.Samples.of(context.file(), piped, first.range());
        CommandInputs inputs = new CommandInputs();
        List<PlannedOutput> outputs = new ArrayList<>();
        for (int index = start; index < end; index++) {
            outputs.add(drafts.get(index).finish(paths.get(index), index + 1, drafts.size(), family, inputs, feed));
        }
        List<String> input = feed == null ? List.of() : feed.command(context.file());
        return new PlannedJob(
                head(context, inputs), outputs, feed, input, first.seconds(), List.copyOf(context.warnings()));
    }

    static List<Option> head(PlanContext context, CommandInputs inputs) {
        List<Option> head = new ArrayList<>();
        head.add(Option.of(context.ffmpeg().executable().toString())
                .because("FFmpeg " + context.ffmpeg().capabilities().version() + "."));
        head.add(Option.of("-nostdin").because("Ask no questions."));
        head.add(Option.of("-v", "error").because("Print only errors."));
        head.add(Option.of("-progress", "pipe:1").because("Report progress on standard output."));
        head.add(
                context.request().overwrite()
                        ? Option.of("-y").because("Replace existing files.")
                        : Option.of("-n").because("Never replace a file."));
        head.addAll(inputs.options());
        return head;
    }
}
