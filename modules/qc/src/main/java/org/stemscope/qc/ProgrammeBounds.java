package org.stemscope.qc;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.stemscope.audio.Analysis;
import org.stemscope.audio.Span;
import org.stemscope.identify.bounds.LineUp;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Position;
import org.stemscope.media.Range;
import org.stemscope.media.Stem;
import org.stemscope.media.Timeline;
import org.stemscope.media.Units;

/** Decides which samples of a stem are programme, whose loudness is the one that counts (EBU R 128). */
public final class ProgrammeBounds {
    private ProgrammeBounds() {}

    /** The sample after the line-up tone; 0 if there is none before the programme. */
    public static long endOfLineUp(Analysis analysis, Stem stem) {
        return LineUp.of(analysis, stem)
                .filter(LineUp::leadsProgramme)
                .map(found -> found.span().to())
                .orElse(0L);
    }

    /** The file's own parts; failing those, what follows the line-up. Never empty. */
    public static List<Span> of(MediaFile file, Analysis analysis, Stem stem, Consumer<String> remark) {
        int rate = stem.sampleRate();
        Timeline timeline = file.timeline();
        List<Range> parts = file.traits().parts().stream()
                .filter(part -> part.from().samples(rate) < stem.samples() && part.samples(rate) > 0)
                .toList();
        if (!parts.isEmpty()) {
            remark.accept("The loudness is that of the " + Units.count(parts.size(), "part")
                    + " in the AS-11 metadata: "
                    + parts.stream()
                            .map(part -> timeline.timecodeAt(part.from()) + " to " + timeline.timecodeAfter(part))
                            .collect(Collectors.joining(", "))
                    + ".");
            return parts.stream()
                    .map(part -> new Span(
                            part.from().samples(rate),
                            Math.min(stem.samples(), part.to().samples(rate))))
                    .toList();
        }
        Optional<LineUp> lineUp = LineUp.of(analysis, stem).filter(LineUp::leadsProgramme);
        long start = lineUp.map(found -> found.span().to()).orElse(0L);
        lineUp.ifPresent(found -> remark.accept("The " + (found.blits() ? "BLITS " : "") + "line-up tone before "
                + timeline.timecodeAt(Position.ofSamples(start, rate)) + " is left out of the loudness."));
        return List.of(new Span(start, stem.samples()));
    }
}
