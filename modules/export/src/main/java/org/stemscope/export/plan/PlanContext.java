package org.stemscope.export.plan;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.stemscope.export.ExportRequest;
import org.stemscope.export.Formats;
import org.stemscope.export.source.SourceFacts;
import org.stemscope.export.spi.Choices;
import org.stemscope.export.spi.ExportFormat;
import org.stemscope.export.spi.Filter;
import org.stemscope.export.spi.Subject;
import org.stemscope.ffmpeg.Capabilities;
import org.stemscope.ffmpeg.Ffmpeg;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Progress;
import org.stemscope.media.RequestException;
import org.stemscope.media.Warning;

/**
 * Everything that the parts of one plan are made from.
 *
 * @param warnings gathers what will be lost
 * @param distrustFfmpeg all sound is to come from our reader, because FFmpeg alone has been seen to fail
 */
public record PlanContext(
        SourceFacts source,
        Ffmpeg ffmpeg,
        ExportFormat format,
        ExportRequest request,
        Progress progress,
        Set<Warning> warnings,
        boolean distrustFfmpeg) {

    /** A context with the source's own warnings, and no others yet. */
    public static PlanContext of(SourceFacts source, Ffmpeg ffmpeg, ExportRequest request, Progress progress) {
        return new PlanContext(
                source,
                ffmpeg,
                Formats.byId(request.format()),
                request,
                progress,
                new LinkedHashSet<>(source.file().warnings()),
                false);
    }

    public PlanContext with(ExportRequest other) {
        return new PlanContext(source, ffmpeg, format, other, progress, warnings, distrustFfmpeg);
    }

    /** For planning the same again, with all its sound from our reader. */
    PlanContext distrusting() {
        return new PlanContext(source, ffmpeg, format, request, Progress.NONE, new LinkedHashSet<>(), true);
    }

    public MediaFile file() {
        return source.file();
    }

    /** Whether an in or out point was asked for. */
    boolean isCut() {
        return request.from() != null || request.to() != null;
    }

    boolean has(ExportFormat.Trait trait) {
        return format.traits().contains(trait);
    }

    void warn(String code, String message) {
        warnings.add(Warning.of(code, message));
    }

    Choices choices(Subject subject) {
        return Choices.of(format.id(), Formats.settings(format, subject), request.settings());
    }

    /** @throws RequestException if the FFmpeg in use lacks the encoder or one of the filters */
    void require(String encoder, List<Filter> filters) {
        Capabilities able = ffmpeg.capabilities();
        if (!encoder.equals("copy") && !able.encoders().contains(encoder)) {
            throw new RequestException("The FFmpeg in use has no " + encoder + " encoder.");
        }
        for (Filter filter : filters) {
            if (!able.filters().contains(filter.name())) {
                throw new RequestException(
                        "The FFmpeg in use has no " + filter.name() + " filter, to " + filter.reason() + ".");
            }
        }
    }
}
