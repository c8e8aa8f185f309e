package org.stemscope.export.plan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.stemscope.export.spi.ExportFormat;
import org.stemscope.export.spi.Filter;
import org.stemscope.export.spi.Option;
import org.stemscope.media.EditRate;
import org.stemscope.media.Position;
import org.stemscope.media.Range;
import org.stemscope.media.RequestException;
import org.stemscope.media.Units;
import org.stemscope.media.VideoTrack;

/** Which frames of a picture are exported, and how FFmpeg gets to them and puts them on the output's clock. */
final class PictureCut {
    private static final Set<String> INDEXED =
            Set.of("mxf", "mov", "mp4", "m4v", "matroska", "webm", "avi", "yuv4mpegpipe");

    /** In these, FFmpeg counts time from the earliest stream that a command uses, not from the earliest of all. */
    private static final Set<String> STREAMED = Set.of("mpegts", "mpeg", "ogg");

    private static final int ANIMATION_SECONDS = 3;
    private final PlanContext context;
    private final SourcePicture source;
    private final VideoTrack track;
    private final EditRate rate;
    private final long first;
    private final long frames;

    PictureCut(PlanContext context, SourcePicture source, Range asked) {
        this.context = context;
        this.source = source;
        track = source.track();
        rate = track.info().editRate();
        first = asked.from().frame(rate);
        long end = asked.to().rate().convert(asked.to().count(), rate, RoundingMode.HALF_UP);
        if (context.format().kind() == ExportFormat.Kind.IMAGE
                && (context.request().to() == null || !context.has(ExportFormat.Trait.ANIMATED))) {
            end = first
                    + (context.has(ExportFormat.Trait.ANIMATED) ? Math.round(ANIMATION_SECONDS * rate.perSecond()) : 1);
        }
        frames = Math.min(Math.max(end, first + 1), track.info().duration()) - first;
        if (frames <= 0) {
            throw new RequestException("The picture has ended before the in point.");
        }
    }

    Position start() {
        return new Position(first, rate);
    }

    long frames() {
        return frames;
    }

    /** The asked range, moved to whole frames. */
    Range range(Range asked) {
        return new Range(start(), context.request().to() == null ? asked.to() : new Position(first + frames, rate));
    }

    /** Whether it starts or ends inside the stored picture. */
    boolean isCut() {
        return skipped() > 0 || stops() || track.isEdited();
    }

    /** The frames of the export that pass before the picture's first. */
    long late() {
        return Math.max(0, -skipped());
    }

    /**
     * Whether the picture's first frame is at zero by FFmpeg's clock as by ours, so that sound which FFmpeg reads is in
     * sync.
     */
    boolean isInStep() {
        return source.counted() || (track.storage().lead() == 0 && !isStreamed() && Math.abs(offset()) < 0.001);
    }

    boolean isUndamaged() {
        return (track.storage().regular() || track.isEdited())
                && context.file().warnings().stream()
                        .noneMatch(warning -> warning.code().equals("incomplete"));
    }

    /**
     * Input options. Times lie a quarter of a frame early, so that no rounding skips a frame; a copy would keep the one
     * before.
     */
    List<Option> seek(boolean copy) {
        List<Option> options = new ArrayList<>();
        if (!copy && !seeks()) {
            return options;
        }
        if (skipped() > 0) {
            double sinceFileStart = source.counted()
                    ? 0
                    : source.stream().number("start_time") - source.container().number("start_time");
            options.add(Option.of("-ss", seconds(sinceFileStart + (skipped() - (copy ? 0 : 0.25)) / rate.perSecond()))
                    .because("Start the picture at this frame."));
        } else if (Math.abs(at(0)) >= 0.001) {
            options.add(Option.of("-itsoffset", seconds(-at(0))).because("Put the picture on the sound's clock."));
        }
        if (stops()) {
            options.add(Option.of("-t", seconds((frames - 0.25) / rate.perSecond()))
                    .because("Read " + Units.count(frames, "frame") + "."));
        }
        return options;
    }

    /** What is left to do to decoded frames. */
    List<Filter> filters() {
        List<Filter> filters = new ArrayList<>();
        if (seeks() || track.isEdited()) {
            return filters;
        }
        if (source.counted() && late() == 0) {
            return isCut()
                    ? List.of(trim(at(-0.25), at(frames - 0.25)), new Filter("setpts=PTS-STARTPTS", "start at zero"))
                    : filters;
        }
        if (Math.abs(at(0)) >= 0.001) {
            filters.add(new Filter(
                    "setpts=PTS" + (at(0) < 0 ? "+" : "-") + seconds(Math.abs(at(0))) + "/TB",
                    "put the picture on the sound's clock"));
        }
        if (late() > 0 || isStreamed() || skipped() > 0) {
            filters.add(new Filter(
                    "fps=" + rate + ":start_time=0",
                    late() > 0
                            ? "hold the first frame until it is due"
                            : "start at zero, with a frame in every place"));
        }
        if (stops()) {
            filters.add(trim(0, (frames - 0.25) / rate.perSecond()));
        }
        return filters;
    }

    private static Filter trim(double from, double to) {
        return new Filter("trim=start=" + seconds(Math.max(0, from)) + ":end=" + seconds(to), "cut at exact frames");
    }

    /** Without an index FFmpeg guesses where a frame lies, and lands after it or far from a key frame. */
    private boolean seeks() {
        return isCut()
                && (skipped() > 0 || Math.abs(at(0)) < 0.001)
                && (source.counted() || INDEXED.contains(context.file().container()))
                && isUndamaged()
                && !(source.counted() && source.container().number("start_time") != 0);
    }

    /** The stored frames before the first that is exported; negative where the picture starts later. */
    private long skipped() {
        return first + track.storage().lead();
    }

    private boolean stops() {
        return first + frames < track.info().duration() + track.storage().tail();
    }

    /** The time that FFmpeg gives a frame of the export when it reads the source from its start. */
    private double at(double frame) {
        return offset() + (skipped() + frame) / rate.perSecond();
    }

    private double offset() {
        return source.counted() || isStreamed()
                ? 0
                : source.stream().number("start_time") - source.container().number("start_time");
    }

    private boolean isStreamed() {
        return STREAMED.contains(source.container().text("format_name"));
    }

    static String seconds(double value) {
        return BigDecimal.valueOf(value)
                .setScale(6, RoundingMode.CEILING)
                .stripTrailingZeros()
                .toPlainString();
    }
}
