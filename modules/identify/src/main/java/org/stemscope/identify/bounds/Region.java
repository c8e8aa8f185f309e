package org.stemscope.identify.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stemscope.audio.Analysis;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Position;
import org.stemscope.media.Range;
import org.stemscope.media.Stem;
import org.stemscope.media.Timecode;
import org.stemscope.media.Timeline;

/** A named stretch of a master: its line-up, its clock, or a part of its programme. */
public record Region(Type type, Range range, String title) {
    /** A clock ends on the hour, within this many seconds of the line-up's end. */
    private static final int LONGEST_CLOCK = 35;

    /** What it is for. */
    public enum Type {
        LINE_UP,
        CLOCK,
        PROGRAMME
    }

    /** In order. Empty for a file that is all programme and states no parts. */
    public static List<Region> of(MediaFile file, Analysis analysis, List<Stem> stems) {
        Timeline timeline = file.timeline();
        List<Region> regions = new ArrayList<>();
        for (Stem stem : stems) {
            int rate = stem.sampleRate();
            LineUp.of(analysis, stem)
                    .filter(found -> regions.isEmpty() && (found.leadsProgramme() || found.blits()))
                    .ifPresent(found -> regions.add(new Region(
                            Type.LINE_UP,
                            new Range(
                                    Position.ofSamples(found.span().from(), rate),
                                    Position.ofSamples(found.span().to(), rate)),
                            found.title())));
        }
        List<Range> parts = file.traits().parts();
        Optional<Position> toneEnd =
                regions.stream().map(region -> region.range().to()).findFirst();
        Optional<Position> start =
                parts.stream().map(Range::from).findFirst().or(() -> toneEnd.flatMap(end -> nextHour(timeline, end)));
        if (toneEnd.isPresent() && start.isPresent() && toneEnd.get().compareTo(start.get()) < 0) {
            regions.add(new Region(Type.CLOCK, new Range(toneEnd.get(), start.get()), "Clock"));
        }
        for (int i = 0; i < parts.size(); i++) {
            regions.add(new Region(Type.PROGRAMME, parts.get(i), parts.size() == 1 ? "Programme" : "Part " + (i + 1)));
        }
        if (parts.isEmpty()) {
            start.ifPresent(
                    from -> regions.add(new Region(Type.PROGRAMME, new Range(from, timeline.end()), "Programme")));
        }
        return regions;
    }

    /** Whether a place is transmitted: in one of the file's parts, if it states any. */
    public static boolean isInParts(MediaFile file, Position place) {
        List<Range> parts = file.traits().parts();
        return parts.isEmpty()
                || parts.stream().anyMatch(part -> part.from().compareTo(place) <= 0 && place.compareTo(part.to()) < 0);
    }

    private static Optional<Position> nextHour(Timeline timeline, Position after) {
        Timecode at = timeline.timecodeAt(after);
        long hour = at.framesPerDay() / 24;
        long wait = Math.floorMod(-at.frames(), hour);
        Position found = timeline.frame(after.frame(timeline.frameRate()) + wait);
        return wait <= (long) LONGEST_CLOCK * at.rate().nominal() && found.compareTo(timeline.end()) < 0
                ? Optional.of(found)
                : Optional.empty();
    }
}
