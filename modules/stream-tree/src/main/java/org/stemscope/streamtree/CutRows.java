package org.stemscope.streamtree;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.stemscope.media.Cut;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Position;
import org.stemscope.media.Property;
import org.stemscope.media.Track;
import org.stemscope.media.Units;

/** The rows of an edited track's resources or clips. The repeats of one share a row. */
final class CutRows {
    private static final int MOST_ROWS = 1000;

    private CutRows() {}

    static Stream<Row> of(MediaFile file, Track track) {
        List<Cut> cuts = track.storage().cuts();
        List<Row> rows = new ArrayList<>();
        int first = 0;
        while (first < cuts.size() && rows.size() < MOST_ROWS) {
            Cut cut = cuts.get(first);
            int end = first + 1;
            while (end < cuts.size()
                    && cuts.get(end).part() == cut.part()
                    && cuts.get(end).entry() == cut.entry()
                    && cuts.get(end).length() == cut.length()) {
                end++;
            }
            rows.add(row(file, track, cut, end - first));
            first = end;
        }
        if (first < cuts.size()) {
            rows.add(new Row(
                    "And " + Units.count(cuts.size() - first, "more cut"), "", "data", null, List.of(), List.of()));
        }
        return rows.stream();
    }

    private static Row row(MediaFile file, Track track, Cut cut, int repeats) {
        String at = file.timeline()
                .timecodeAt(new Position(cut.at(), track.cutRate()))
                .toString();
        String unit = track.cutRate().isFrameRate() ? "frame" : "sample";
        String state =
                cut.storage().file() == null ? "missing, " : cut.storage().encrypted() ? "encrypted, " : "";
        List<Property> facts = List.of(
                new Property("Resource", "File", Objects.toString(cut.storage().file(), cut.name() + " (missing)")),
                new Property("Resource", "Starts at", at),
                new Property("Resource", "Entry point", Units.count(cut.entry(), unit)),
                new Property("Resource", "Duration", Units.count(cut.length(), unit)),
                new Property("Resource", "Played", Units.count(repeats, "time")));
        return new Row(at, state + cut.name() + (repeats > 1 ? " ×" + repeats : ""), "package", null, facts, List.of());
    }
}
