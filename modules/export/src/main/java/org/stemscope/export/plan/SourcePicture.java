package org.stemscope.export.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.stemscope.export.source.SourceFacts;
import org.stemscope.export.spi.Colour;
import org.stemscope.export.spi.Filter;
import org.stemscope.export.spi.Look;
import org.stemscope.export.spi.Option;
import org.stemscope.export.spi.Picture;
import org.stemscope.export.spi.PixelFormat;
import org.stemscope.ffmpeg.ProbedStream;
import org.stemscope.media.EditRate;
import org.stemscope.media.RequestException;
import org.stemscope.media.Timecode;
import org.stemscope.media.VideoTrack;

/** A picture track as FFmpeg decodes it, and the filters that make that the picture which the file means to show. */
record SourcePicture(
        VideoTrack track, ProbedStream stream, ProbedStream container, boolean counted, String fieldOrder) {
    private static final Set<String> MATRICES = Set.of("bt709", "bt470bg", "smpte170m", "smpte240m", "bt2020nc");

    static SourcePicture of(VideoTrack track, SourceFacts source) throws IOException {
        ProbedStream stream = source.stream(track)
                .filter(found ->
                        found.number("width") > 0 && !found.text("pix_fmt").equals("unknown"))
                .orElseThrow(() -> new RequestException(
                        "FFmpeg cannot decode the picture of " + source.file().name() + " ("
                                + track.info().codec() + "). The format essence exports it as stored."));
        return new SourcePicture(
                track,
                stream,
                source.probe(Objects.requireNonNull(track.storage().file())).container(),
                source.isCounted(),
                source.fieldOrder(track, stream));
    }

    Picture describe(Timecode start) {
        boolean turned = Math.round(stream.number("rotation")) % 180 != 0;
        EditRate rate = track.info().editRate();
        double average = stream.number("avg_frame_rate");
        return new Picture(
                stream.codec(),
                stream.text("pix_fmt"),
                turned ? height() : width(),
                turned ? width() : height(),
                turned ? 1 / aspect() : aspect(),
                rate,
                counted || average == 0 || Math.abs(average / rate.perSecond() - 1) < 0.002,
                scan(),
                matrix(),
                start,
                colour(),
                stream.number("has_b_frames") > 0,
                stream.number("rotation") != 0
                        || (!counted && (width() != storedWidth() || height() != storedHeight())));
    }

    /** Crops and shapes the decoded frames. */
    List<Filter> filters(Picture picture) {
        List<Filter> filters = new ArrayList<>();
        if (blanking() > 0) {
            filters.add(new Filter("crop=iw:" + track.height() + ":0:" + blanking(), "leave out the blanking lines"));
        }
        if (Math.abs(pixelAspect() * width() / height() / aspect() - 1) > 0.002) {
            filters.add(new Filter("setdar=" + ratio(picture.aspect()), "state the picture's shape"));
        }
        return filters;
    }

    /** What a copy of the stored frames must state: the same as the source, with its shape if that can be kept. */
    Look storedLook(boolean shaped) {
        Colour colour = colour();
        // H.264 takes its own tags along, and an MXF's descriptor may contradict them.
        boolean ownTags = counted && stream.codec().equals("h264");
        return new Look(
                shaped ? aspect() * storedWidth() / width() * (counted ? 1 : (double) height() / storedHeight()) : 0,
                scan(),
                colour.matrix().equals(stream.text("color_space")) && !ownTags ? colour : null);
    }

    int storedWidth() {
        return (int) stream.number("width");
    }

    int storedHeight() {
        return (int) stream.number("height");
    }

    /** The simplest fraction within a thousandth, such as {@code 16/9}. */
    private static String ratio(double aspect) {
        int down = IntStream.rangeClosed(1, 1000)
                .filter(n -> Math.abs(Math.rint(aspect * n) / n / aspect - 1) < 0.001)
                .findFirst()
                .orElse(1000);
        return Math.round(aspect * down) + "/" + down;
    }

    /** Outside MXF the track's size is that of the clean aperture, to which FFmpeg crops by itself. */
    private int width() {
        return counted ? storedWidth() : track.width();
    }

    private int height() {
        return counted ? storedHeight() - blanking() : track.height();
    }

    private double aspect() {
        return track.displayAspect() > 0 ? track.displayAspect() : (double) width() / height();
    }

    private double pixelAspect() {
        return stream.number("sample_aspect_ratio") > 0 ? stream.number("sample_aspect_ratio") : 1;
    }

    /** D-10 stores lines of vertical blanking above the picture (SMPTE ST 356). */
    private int blanking() {
        return counted && (storedHeight() == 608 || storedHeight() == 512) && track.height() >= 480
                ? Math.max(0, storedHeight() - track.height())
                : 0;
    }

    /** What a copy must be told, where FFmpeg would pass on something wrong or nothing. */
    List<Option> corrections() {
        List<Option> options = new ArrayList<>();
        if (fieldOrder.matches("tt|bb") && !stream.text("field_order").startsWith(fieldOrder.substring(0, 1))) {
            options.add(Option.of("-field_order", fieldOrder).because("The field order that the frames have."));
        }
        if (stream.number("avg_frame_rate") == 0 && counted) {
            options.add(Option.of("-r:v", track.info().editRate().toString())
                    .because("The frame rate, without which no timecode is written."));
        }
        return options;
    }

    /** Whether some of its packets have no time, so that a copy cannot be written as it is. */
    boolean lacksTimes() {
        return container.text("format_name").matches("avi|mpeg")
                || (counted && stream.codec().equals("mpeg2video"));
    }

    /** Whether it is one stored frame that the file holds for longer, which FFmpeg reads once. */
    boolean isHeldFrame() {
        return counted
                && Math.round(stream.number("duration")
                                * track.info().editRate().perSecond())
                        == 1
                && stream.number("avg_frame_rate") == 0
                && track.info().duration() > 1;
    }

    private Picture.Scan scan() {
        return switch (fieldOrder) {
            case "tt" -> Picture.Scan.TOP_FIRST;
            case "bb" -> Picture.Scan.BOTTOM_FIRST;
            default ->
                track.interlaced() && !fieldOrder.equals("progressive")
                        ? Picture.Scan.TOP_FIRST
                        : Picture.Scan.PROGRESSIVE;
        };
    }

    private String matrix() {
        String stated = stream.text("color_space");
        return MATRICES.contains(stated)
                ? stated
                : height() > 576 && !stream.text("pix_fmt").startsWith("yuvj") ? "bt709" : "smpte170m";
    }

    /** FFmpeg's scaler turns cinema's XYZ into RGB for an ordinary screen, so its tags no longer hold. */
    private Colour colour() {
        String pixels = stream.text("pix_fmt");
        boolean yuv = new PixelFormat(pixels).isYuv();
        boolean xyz = pixels.startsWith("xyz");
        return new Colour(
                yuv ? matrix() : "gbr",
                !yuv || pixels.startsWith("yuvj") || stream.text("color_range").equals("pc"),
                xyz ? "" : stated("color_primaries"),
                xyz ? "" : stated("color_transfer"));
    }

    private String stated(String field) {
        return stream.text(field).matches("unknown|reserved|unspecified") ? "" : stream.text(field);
    }
}
