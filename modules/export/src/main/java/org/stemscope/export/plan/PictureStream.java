package org.stemscope.export.plan;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stemscope.export.job.ExpectedOutput;
import org.stemscope.export.spi.ExportFormat;
import org.stemscope.export.spi.Filter;
import org.stemscope.export.spi.Option;
import org.stemscope.export.spi.Picture;
import org.stemscope.export.spi.PictureCodec;
import org.stemscope.export.spi.Subject;
import org.stemscope.ffmpeg.ProbedStream;
import org.stemscope.media.EditRate;
import org.stemscope.media.Position;
import org.stemscope.media.Range;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;
import org.stemscope.media.Units;
import org.stemscope.media.VideoTrack;

/** The picture of an output: which frames, how FFmpeg gets to them, and how they are encoded. */
final class PictureStream {

    private static final Set<String> INDEXED = Set.of("mxf", "mov", "mp4", "matroska", "webm", "avi", "yuv4mpegpipe");
    private static final Set<String> MATRICES = Set.of("bt709", "bt470bg", "smpte170m", "smpte240m", "bt2020nc");
    private static final int ANIMATION_SECONDS = 3;
    private static final int LONGEST_GOP = 30;

    private final PlanContext context;
    private final VideoTrack track;
    private final ProbedStream stream;
    private final ProbedStream container;
    private final Path path;
    private final EditRate rate;
    private final long first;
    private final long frames;
    private final Subject subject;
    private PictureCodec.@Nullable Result encoded;

    PictureStream(PlanContext context, VideoTrack track, Range asked) throws IOException {
        this.context = context;
        this.track = track;
        path = Objects.requireNonNull(track.storage().file());
        container = context.source().probe(path).container();
        stream = context.source().stream(track)
                .filter(found ->
                        found.number("width") > 0 && !found.text("pix_fmt").equals("unknown"))
                .orElseThrow(() -> new RequestException(
                        "FFmpeg cannot decode the picture of " + context.file().name() + " ("
                                + track.info().codec() + "). The format essence exports it as stored."));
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
        subject = new Subject(context.ffmpeg().capabilities(), describe(), skips() || stops());
    }

    Subject subject() {
        return subject;
    }

    /** The asked range, moved to whole frames. */
    Range range(Range asked) {
        return new Range(
                new Position(first, rate),
                context.request().to() == null ? asked.to() : new Position(first + frames, rate));
    }

    /** The seconds by which a sound starts after the picture, where the two must be lined up by hand; otherwise 0. */
    double lateness(Stem sound) throws IOException {
        if (context.source().isCounted() || !isRetimed()) {
            return 0;
        }
        double late = context.source().stream(sound.audioTracks().get(0))
                        .map(audio -> audio.number("start_time"))
                        .orElse(0.0)
                - stream.number("start_time");
        // Less than this is an encoder's priming or a rounded timestamp.
        return Math.abs(late) < 0.01 ? 0 : late;
    }

    /** Asks the format for its codec, which may refuse. All that follows needs it. */
    void encode() {
        PictureCodec.Result codec = context.format()
                .picture(Objects.requireNonNull(subject.picture()), context.choices(subject), subject)
                .result();
        context.warnings().addAll(codec.warnings());
        if (!codec.isCopy() && Set.of("smpte2084", "arib-std-b67").contains(stream.text("color_transfer"))) {
            context.warn("hdr", "The picture is HDR and is not tone-mapped, so it will look flat on an SDR screen.");
        }
        encoded = codec;
    }

    PictureCodec.Result codec() {
        return Objects.requireNonNull(encoded);
    }

    List<Option> options(CommandInputs inputs) {
        PictureCodec.Result codec = codec();
        boolean seeks = subject.cut() && (codec.isCopy() || canSeek());
        List<Option> before = new ArrayList<>(seeks ? seek(codec.isCopy()) : List.of());
        if (container.text("format_name").equals("image2")) {
            before.add(Option.of("-f", "image2", "-pattern_type", "none")
                    .because("The source is one picture, even if its name has %d in it."));
        }
        if (codec.isCopy() && Set.of("avi", "mpeg").contains(context.file().container())) {
            before.add(Option.of("-fflags", "+genpts")
                    .because("Work out the frames' times, which this container does not store."));
        }
        List<Filter> filters = new ArrayList<>(codec.isCopy() ? List.of() : prepare(seeks));
        filters.addAll(codec.filters());
        context.require(codec.encoder(), filters);
        List<Option> options = new ArrayList<>();
        options.add(Option.of("-map", inputs.file(path, before) + ":v:" + track.storage().stream())
                .because("The picture, " + track.id() + "."));
        if (!filters.isEmpty()) {
            options.add(FilterChains.option("-vf", "", filters, ""));
        }
        options.add(Option.of("-c:v", codec.encoder())
                .because(codec.isCopy() ? "Copy the frames as they are stored." : "The picture's encoder."));
        options.addAll(codec.options());
        if (context.format().kind() == ExportFormat.Kind.IMAGE && !context.has(ExportFormat.Trait.ANIMATED)) {
            options.add(Option.of("-frames:v", "1").because("One frame."));
        }
        return options;
    }

    Position length() {
        return new Position(Math.max(1, rate.convert(frames, codec().rate(), RoundingMode.HALF_UP)), codec().rate());
    }

    /** The frames by which the output may differ from the plan. */
    long slack() {
        if (!context.source().isCounted()) {
            return frames == 1 ? 0 : 2 + length().count() / 100;
        }
        return !isSound() ? Math.min(LONGEST_GOP, frames - 1) : codec().rate().equals(rate) ? 0 : 1;
    }

    ExpectedOutput.Video expected() {
        PictureCodec.Result codec = codec();
        return new ExpectedOutput.Video(
                codec.codec(),
                codec.isCopy() ? (int) stream.number("width") : codec.width(),
                codec.isCopy() ? (int) stream.number("height") : codec.height(),
                codec.rate(),
                length().count(),
                slack());
    }

    double bytes() {
        return codec().isCopy()
                ? StoredSize.of(track, context.file()) * frames / track.info().duration()
                : codec().bitRate() * length().seconds() / Byte.SIZE;
    }

    private boolean skips() {
        return first + track.storage().lead() > 0;
    }

    private boolean stops() {
        return first + frames < track.info().duration() + track.storage().tail();
    }

    private boolean isRetimed() {
        return skips() || stops() || context.has(ExportFormat.Trait.WHOLE_FRAMES);
    }

    private boolean isSound() {
        return track.storage().regular()
                && context.file().warnings().stream()
                        .noneMatch(warning -> warning.code().equals("incomplete"));
    }

    /** Without an index FFmpeg guesses where a frame lies, and lands after it or far from a key frame. */
    private boolean canSeek() {
        return INDEXED.contains(context.file().container())
                && isSound()
                && !(context.source().isCounted() && container.number("start_time") != 0);
    }

    /** Times lie a quarter of a frame early, so that no rounding skips a frame. A copy would keep the one before. */
    private List<Option> seek(boolean copy) {
        List<Option> options = new ArrayList<>();
        if (skips()) {
            options.add(Option.of("-ss", start(copy ? 0 : -0.25)).because("Start the picture at this frame."));
        }
        if (stops()) {
            options.add(Option.of("-t", seconds((frames - 0.25) / rate.perSecond()))
                    .because("Read " + Units.count(frames, "frame") + "."));
        }
        return options;
    }

    private List<Filter> prepare(boolean seeks) {
        List<Filter> filters = new ArrayList<>();
        if (subject.cut() && !seeks) {
            filters.add(
                    new Filter("trim=start=" + start(-0.25) + ":end=" + start(frames - 0.25), "cut at exact frames"));
        }
        if ((subject.cut() && !seeks) || (isRetimed() && offset() != 0)) {
            filters.add(new Filter("setpts=PTS-STARTPTS", "start at zero"));
        }
        if (blanking() > 0) {
            filters.add(new Filter("crop=iw:" + track.height() + ":0:" + blanking(), "leave out the blanking lines"));
        }
        return filters;
    }

    private String start(double framesLater) {
        return seconds(Math.max(0, offset() + (first + track.storage().lead() + framesLater) / rate.perSecond()));
    }

    /** FFmpeg counts time from the earliest stream. */
    private double offset() {
        return context.source().isCounted() ? 0 : stream.number("start_time") - container.number("start_time");
    }

    private static String seconds(double value) {
        return BigDecimal.valueOf(value)
                .setScale(6, RoundingMode.CEILING)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** D-10 stores lines of vertical blanking above the picture (SMPTE ST 356). */
    private int blanking() {
        int stored = (int) stream.number("height");
        return (stored == 608 || stored == 512) && track.height() >= 480 ? Math.max(0, stored - track.height()) : 0;
    }

    private Picture describe() {
        int width = (int) stream.number("width");
        int height = (int) stream.number("height") - blanking();
        double aspect = track.displayAspect() > 0 ? track.displayAspect() : (double) width / height;
        boolean turned = Math.round(stream.number("rotation")) % 180 != 0;
        String order = stream.text("field_order");
        boolean fields = order.matches("[tb][tb]") || (track.interlaced() && !order.equals("progressive"));
        double average = stream.number("avg_frame_rate");
        String matrix = stream.text("color_space");
        return new Picture(
                stream.codec(),
                stream.text("pix_fmt"),
                turned ? height : width,
                turned ? width : height,
                turned ? 1 / aspect : aspect,
                rate,
                context.source().isCounted() || average == 0 || Math.abs(average / rate.perSecond() - 1) < 0.002,
                !fields
                        ? Picture.Scan.PROGRESSIVE
                        : order.startsWith("b") ? Picture.Scan.BOTTOM_FIRST : Picture.Scan.TOP_FIRST,
                MATRICES.contains(matrix) ? matrix : height > 576 ? "bt709" : "smpte170m",
                context.file().timeline().timecodeAt(new Position(first, rate)));
    }
}
