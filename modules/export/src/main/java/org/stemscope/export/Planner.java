package org.stemscope.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stemscope.export.plan.PlanAssembly;
import org.stemscope.export.plan.PlanContext;
import org.stemscope.export.select.OutputNames;
import org.stemscope.export.source.SourceFacts;
import org.stemscope.export.spi.Setting;
import org.stemscope.ffmpeg.Ffmpeg;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Progress;
import org.stemscope.media.RequestException;

/**
 * Turns a request into a plan. Planning writes nothing, and reads only what a {@link Survey} has not been asked before,
 * so it is cheap to repeat; the first time may block, so it is not for the event thread.
 *
 * <p>One planner serves one batch: it gives no two outputs the same name.
 */
public final class Planner {

    private final Ffmpeg ffmpeg;
    private final OutputNames names = new OutputNames();

    /** @param batch every source of the batch, none of which an output may replace */
    public Planner(Ffmpeg ffmpeg, Collection<Path> batch) {
        this.ffmpeg = ffmpeg;
        names.protect(batch);
    }

    /** The settings of the request's format, with the choices that cannot work for this source and range marked. */
    public List<Setting> settings(Survey survey, ExportRequest request) throws IOException {
        PlanContext context = PlanContext.of(facts(survey, request), ffmpeg, request, Progress.NONE);
        return Formats.settings(context.format(), PlanAssembly.subject(context));
    }

    /**
     * @param progress of any measuring that the request needs
     * @throws RequestException if the request is wrong or impossible
     */
    public ExportPlan plan(Survey survey, ExportRequest request, Progress progress) throws IOException {
        PlanContext context = PlanContext.of(facts(survey, request), ffmpeg, request, progress);
        Optional<String> obstacle = Formats.obstacle(context.format(), ffmpeg.capabilities());
        if (obstacle.isPresent()) {
            throw new RequestException("The format " + context.format() + " cannot be used: " + obstacle.get() + ".");
        }
        MediaFile file = survey.file();
        names.protect(file.files());
        return new ExportPlan(context, PlanAssembly.plan(context, names));
    }

    private static SourceFacts facts(Survey survey, ExportRequest request) throws IOException {
        return survey.facts()
                .knowing(Stream.concat(request.stems().stream(), request.settings().values().stream())
                        .toList());
    }
}
