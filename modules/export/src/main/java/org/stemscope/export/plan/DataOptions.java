package org.stemscope.export.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stemscope.export.spi.ExportFormat;
import org.stemscope.export.spi.Option;
import org.stemscope.ffmpeg.ProbedStream;
import org.stemscope.media.Track;

/** Passes ancillary data on where the format holds it, and warns of each other stored track that is left out. */
final class DataOptions {

    private DataOptions() {}

    static List<Option> of(PlanContext context, List<Track> stored, PictureStream picture, CommandInputs inputs)
            throws IOException {
        List<Option> options = new ArrayList<>();
        for (Track track : stored) {
            Optional<ProbedStream> ancillary = context
                    .source()
                    .probe(context.file().path())
                    .streams("data")
                    .stream()
                    .filter(stream -> stream.codec().equals("smpte_436m_anc"))
                    .findFirst();
            boolean fits = context.has(ExportFormat.Trait.ANCILLARY_DATA)
                    && !picture.subject().cut()
                    && picture.codec().rate().equals(track.info().editRate())
                    && track.storage().extension().equals("anc")
                    && track.storage().cuts().isEmpty()
                    && options.isEmpty();
            if (fits && ancillary.isPresent()) {
                String stream = inputs.file(context.file().path(), List.of()) + ":"
                        + ancillary.get().index();
                options.add(Option.of("-map", stream, "-c:d", "copy")
                        .because("The ancillary data, " + track.id() + ", as it is."));
            } else {
                context.warn(
                        "left-out",
                        track.id() + " (" + track.info().codec()
                                + ") is left out. The format essence exports it as stored.");
            }
        }
        return options;
    }
}
