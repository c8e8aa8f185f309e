package org.stemscope.timecodeview;

import java.io.IOException;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.carried.LinearTimecode;
import org.stemscope.media.Carried;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Position;
import org.stemscope.media.Progress;
import org.stemscope.media.Stem;
import org.stemscope.media.Timecode;
import org.stemscope.media.Timeline;
import org.stemscope.media.TrackKind;
import org.stemscope.mxf.explore.TimecodeSources;

/** Works out the row of each source of timecode. It reads the file, so it is used off the event thread. */
final class SourceRows {
    static final List<String> COLUMNS =
            List.of("Source", "At the playhead", "Start", "End", "Rate", "Drop-frame", "Note");

    /** @param flagged it disagrees with the first source, or does not run */
    record Row(List<String> cells, boolean flagged) {}

    private final MediaFile file;
    private final Timeline timeline;
    private final @Nullable TimecodeSources sources;
    private final MediaSource source;
    private volatile Map<Carried, LinearTimecode> followed = Map.of();

    SourceRows(MediaSource source) {
        this.file = source.file();
        this.source = source;
        this.timeline = file.timeline();
        this.sources = TimecodeSources.of(source).orElse(null);
    }

    /** Reads the whole file, after which linear timecode is shown as it runs and not as counted on from its start. */
    List<TimecodeSources.Break> breaks(Progress progress) throws IOException {
        List<TimecodeSources.Break> breaks = new ArrayList<>(sources == null ? List.of() : sources.breaks(progress));
        Map<Carried, LinearTimecode> read = new HashMap<>();
        for (Carried code : linear()) {
            LinearTimecode whole = LinearTimecode.follow(source, code, progress);
            read.put(code, whole);
            List<LinearTimecode.Run> runs = whole.runs();
            IntStream.range(1, runs.size())
                    .forEach(i -> breaks.add(new TimecodeSources.Break(
                            nameOf(code),
                            timeline.frame(runs.get(i)
                                    .from()
                                    .rate()
                                    .convert(runs.get(i).from().count(), timeline.frameRate(), RoundingMode.HALF_UP)),
                            runs.get(i - 1).last(),
                            runs.get(i).first(),
                            0)));
        }
        followed = read;
        breaks.sort(Comparator.comparing(TimecodeSources.Break::at));
        return breaks;
    }

    private List<Carried> linear() {
        return file.traits().carried().stream()
                .filter(each -> each.kind() == TrackKind.TIMECODE)
                .toList();
    }

    private static String nameOf(Carried code) {
        return code.id() + " on " + Stem.of(code.in()).spec();
    }

    List<Row> at(Position playhead) throws IOException {
        List<TimecodeSources.Reading> now = readings(playhead);
        List<TimecodeSources.Reading> first = readings(Position.START);
        List<TimecodeSources.Reading> last = readings(timeline.frame(Math.max(0, timeline.frames() - 1)));
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < now.size(); i++) {
            TimecodeSources.Reading reading = now.get(i);
            Timecode start = same(first, i, reading);
            Timecode any = reading.value() != null ? reading.value() : start;
            List<String> cells = List.of(
                    reading.source(),
                    Objects.toString(reading.value(), "none"),
                    Objects.toString(start, ""),
                    Objects.toString(same(last, i, reading), ""),
                    any == null ? "" : any.rate().label(),
                    any == null ? "" : any.dropFrame() ? "Yes" : "No",
                    note(reading, now.get(0).value()));
            rows.add(new Row(cells, !reading.agrees() || reading.still()));
        }
        return rows;
    }

    /** Two packages may have one name, so a source is looked for in its own place first. */
    private static @Nullable Timecode same(
            List<TimecodeSources.Reading> readings, int place, TimecodeSources.Reading like) {
        return Stream.concat(readings.stream().skip(place), readings.stream())
                .filter(each -> each.source().equals(like.source()))
                .findFirst()
                .map(TimecodeSources.Reading::value)
                .orElse(null);
    }

    private static String note(TimecodeSources.Reading reading, @Nullable Timecode reference) {
        Timecode value = reading.value();
        if (reading.still()) {
            return "Does not run";
        }
        if (reading.agrees() || value == null || reference == null) {
            return "";
        }
        if (value.rate().nominal() != reference.rate().nominal() || value.dropFrame() != reference.dropFrame()) {
            return "Counts differently";
        }
        long ahead = value.framesSince(reference);
        long behind = reference.framesSince(value);
        return new Timecode(Math.min(ahead, behind), value.rate(), value.dropFrame())
                + (ahead <= behind ? " ahead" : " behind");
    }

    private List<TimecodeSources.Reading> readings(Position position) throws IOException {
        List<TimecodeSources.Reading> readings = new ArrayList<>(stated(position));
        for (Carried code : linear()) {
            Timecode start = Objects.requireNonNull(code.start());
            LinearTimecode whole = followed.get(code);
            Timecode value = whole == null
                    ? start.plus(position.frame(start.rate()))
                    : whole.at(position).orElse(null);
            Timecode first = readings.isEmpty() ? null : readings.get(0).value();
            boolean agrees = first == null
                    || value == null
                    || value.toString().equals(first.toString())
                    || (first.rate().nominal() == 2 * value.rate().nominal() && first.frames() / 2 == value.frames());
            readings.add(new TimecodeSources.Reading(nameOf(code), value, agrees, false));
        }
        return readings;
    }

    private List<TimecodeSources.Reading> stated(Position position) throws IOException {
        if (sources != null) {
            return sources.at(position);
        }
        return file.startTimecode() == null
                ? List.of()
                : List.of(new TimecodeSources.Reading("Container", timeline.timecodeAt(position), true, false));
    }
}
