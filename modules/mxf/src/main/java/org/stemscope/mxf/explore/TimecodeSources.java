package org.stemscope.mxf.explore;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Position;
import org.stemscope.media.Progress;
import org.stemscope.media.Timecode;
import org.stemscope.mxf.MxfSource;
import org.stemscope.mxf.header.PackageTimecode;
import org.stemscope.mxf.scan.BodyScan;
import org.stemscope.mxf.scan.EmbeddedTimecode;
import org.stemscope.mxf.scan.TimecodeRuns;

/** Every timecode that runs under an MXF file's material: of its packages, its system items and its ancillary data. */
public final class TimecodeSources {
    /**
     * One source at one frame.
     *
     * @param value null where the source has a gap
     * @param agrees it is what the first source says
     * @param still it has one value in every frame
     */
    public record Reading(String source, @Nullable Timecode value, boolean agrees, boolean still) {}

    /**
     * A place where a source does not count on.
     *
     * @param at the first frame after it
     * @param offset of the bytes that hold the value after it
     */
    public record Break(String source, Position at, Timecode before, Timecode after, long offset) {}

    private final MxfSource source;
    private final FramePlaces places;
    private volatile @Nullable List<TimecodeRuns> scanned;

    private TimecodeSources(MxfSource source) {
        this.source = source;
        this.places = new FramePlaces(source.programme());
    }

    /** Empty if the file is not MXF. */
    public static Optional<TimecodeSources> of(MediaSource source) {
        return source.stored() instanceof MxfSource mxf ? Optional.of(new TimecodeSources(mxf)) : Optional.empty();
    }

    /** The material package's first. Reads one content package, until {@link #breaks} has seen them all. */
    public List<Reading> at(Position position) throws IOException {
        List<Reading> readings = new ArrayList<>();
        for (PackageTimecode timecode : source.programme().timecodes()) {
            add(readings, BodyScan.nameOf(timecode), timecode.at(position), 0, false);
        }
        List<TimecodeRuns> runs = scanned;
        if (runs == null) {
            places.timecodesAt(position).forEach((name, value) -> add(readings, name, value, slack(value), false));
        } else {
            for (TimecodeRuns each : runs) {
                Timecode value = each.at(position);
                add(readings, each.name(), value, value == null ? 0 : slack(value), each.standsStill());
            }
        }
        return readings;
    }

    private static int slack(Timecode embedded) {
        return EmbeddedTimecode.framesToALabel(embedded.rate()) - 1;
    }

    private static void add(List<Reading> readings, String name, @Nullable Timecode value, int slack, boolean still) {
        Timecode first = readings.isEmpty() ? null : readings.get(0).value();
        readings.add(new Reading(
                name, value, first == null || value == null || TimecodeRuns.agree(first, value, slack), still));
    }

    /** In order of time. Walks the whole file, unless a scan already has. */
    public List<Break> breaks(Progress progress) throws IOException {
        BodyScan.Result result = source.bodyScan().result(progress);
        scanned = result.timecodes();
        return result.breaks().stream()
                .map(each -> new Break(each.source(), each.at(), each.before(), each.after(), each.offset()))
                .toList();
    }
}
