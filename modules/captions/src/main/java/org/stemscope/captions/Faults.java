package org.stemscope.captions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stemscope.media.Position;
import org.stemscope.media.Timecode;
import org.stemscope.media.Timeline;
import org.stemscope.media.Track;
import org.stemscope.media.Units;
import org.stemscope.media.Warning;

/** The faults of one track's caption data, counted by kind, each with the place of its first. */
final class Faults {
    private record First(long frame, long count) {}

    private final Map<List<String>, First> kinds = new LinkedHashMap<>();

    /** @param what follows a count of packets, as in "with a wrong checksum" */
    void add(long frame, String code, String what) {
        kinds.merge(List.of(code, what), new First(frame, 1), (first, next) -> new First(first.frame, first.count + 1));
    }

    List<Warning> list(Track track, Timeline timeline) {
        return kinds.entrySet().stream()
                .map(kind -> {
                    Timecode at = timeline.timecodeAt(new Position(
                            Math.max(0, kind.getValue().frame), track.info().editRate()));
                    return new Warning(
                            kind.getKey().get(0),
                            track.id() + " has " + Units.count(kind.getValue().count, "caption packet") + " "
                                    + kind.getKey().get(1) + (kind.getValue().count > 1 ? ", the first at " : ", at ")
                                    + at + ".",
                            null,
                            at);
                })
                .toList();
    }
}
