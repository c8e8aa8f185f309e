package org.stemscope.export.spi;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.EditRate;
import org.stemscope.media.Warning;

/** Builds the filters and the encoder for a picture, and keeps track of what comes out and of what is lost. */
public final class PictureCodec {

    private final Picture source;
    private final String encoder;
    private final String codec;
    private final List<Filter> filters = new ArrayList<>();
    private final List<Option> options = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private int width;
    private int height;
    private EditRate rate;
    private Picture.Scan scan;
    private double pixelAspect;
    private PixelFormat pixels;
    private Colour colour;
    private boolean tagged;
    private double bitRate;
    private boolean rough = true;

    /** @param codec the name under which FFmpeg reads it back */
    public PictureCodec(Picture source, String encoder, String codec) {
        this.source = source;
        this.encoder = encoder;
        this.codec = codec;
        this.width = source.width();
        this.height = source.height();
        this.rate = source.rate();
        this.scan = source.scan();
        this.pixelAspect = source.aspect() * height / width;
        this.pixels = new PixelFormat(source.pixels());
        this.colour = source.colour();
    }

    /** The stored frames, untouched. */
    public static PictureCodec copy(Picture source) {
        return new PictureCodec(source, "copy", source.codec());
    }

    public PictureCodec filter(String text, String reason) {
        filters.add(new Filter(text, reason));
        return this;
    }

    public PictureCodec with(String flag, Object value, String reason) {
        options.add(Option.of(flag, value.toString()).because(reason));
        return this;
    }

    public PictureCodec warn(String code, String message) {
        warnings.add(Warning.of(code, message));
        return this;
    }

    /** Makes one whole frame of each two fields, if there are fields. */
    public PictureCodec progressive() {
        if (isInterlaced()) {
            String parity = order();
            scan = Picture.Scan.PROGRESSIVE;
            filter("bwdif=mode=send_frame:parity=" + parity, "deinterlace")
                    .warn("deinterlaced", "The picture is deinterlaced.");
        }
        return this;
    }

    /** Has the encoder code fields as fields, if there still are any. */
    public PictureCodec keepFields() {
        if (isInterlaced()) {
            filter("setfield=" + order(), "keep the field order")
                    .with("-flags:v", "+ildct+ilme", "Keep the interlace.");
        }
        return this;
    }

    /**
     * Makes the top field the earlier, for a codec or container that knows no other order. Call it before
     * {@link #pixels}.
     */
    public PictureCodec topFieldFirst() {
        if (scan == Picture.Scan.BOTTOM_FIRST) {
            if (pixels.chroma() == 420) {
                filter("scale=interl=1,format=yuv422p", "give each line its own colour");
                pixels = new PixelFormat("yuv422p");
            }
            filter("setfield=bff,fieldorder=tff", "put the top field first")
                    .warn("field-order", "The picture is moved by one line, which makes its top field the first.");
            scan = Picture.Scan.TOP_FIRST;
        }
        return this;
    }

    /** Square pixels at the same height, for a codec that cannot state their shape. */
    public PictureCodec squarePixels() {
        return Math.abs(pixelAspect - 1) < 0.005 ? this : fit(Integer.MAX_VALUE, Integer.MAX_VALUE, 2);
    }

    /** Conforms to a constant rate. Fields cannot survive a change of rate. */
    public PictureCodec conform(EditRate target) {
        if (!target.equals(rate) || !source.steady()) {
            progressive().filter("fps=" + target, "conform to " + target.label() + " fps");
            warn(
                    "frame-rate",
                    "Frames are repeated or dropped to go from " + (source.steady() ? rate.label() : "a varying rate")
                            + " to " + target.label() + " fps.");
            rate = target;
        }
        return this;
    }

    /** Square pixels at the source's height, or smaller to fit the box, with both sides a multiple of {@code step}. */
    public PictureCodec fit(int mostWidth, int mostHeight, int step) {
        double tall = Math.min(Math.min(source.height(), mostHeight), mostWidth / source.aspect());
        return scale(multiple(tall * source.aspect(), step), multiple(tall, step));
    }

    /** The stored raster, with both sides a multiple of {@code step}. */
    public PictureCodec aligned(int step) {
        if (width % step != 0 || height % step != 0) {
            int wide = multiple(width + step - 1, step);
            int tall = multiple(height + step - 1, step);
            filter("pad=" + wide + ":" + tall, "pad to a size that the codec takes");
            warn("padded", "The picture is padded from " + width + "×" + height + " to " + wide + "×" + tall + ".");
            width = wide;
            height = tall;
        }
        return this;
    }

    /** Exactly this raster of square pixels in BT.709, with black bars where the shapes differ. */
    public PictureCodec raster(int wide, int tall) {
        double fitted = Math.min(tall, wide / source.aspect());
        scale(multiple(fitted * source.aspect(), 2), multiple(fitted, 2));
        if (width != wide || height != tall) {
            filter("pad=" + wide + ":" + tall + ":-1:-1", "add black bars");
        }
        width = wide;
        height = tall;
        return bt709();
    }

    /** Converts to the matrix of high definition, unless the picture has it. */
    public PictureCodec bt709() {
        return colour.matrix().equals("bt709") ? this : colour("bt709", "tv");
    }

    /** Converts from the source's colour matrix, which FFmpeg would take for BT.601 wherever it is not stated. */
    public PictureCodec colour(String matrix, String range) {
        String from = colour.matrix().equals("gbr")
                ? ""
                : "in_color_matrix=" + colour.matrix() + ":in_range=" + (colour.fullRange() ? "pc:" : "tv:");
        colour = colour.convertedTo(matrix.equals("bt601") ? "smpte170m" : matrix, range.equals("pc"));
        // Without a format of its own to convert to, the scaler would leave RGB to the next one.
        return filter(
                "scale=" + from + "out_color_matrix=" + matrix + ":out_range=" + range
                        + (from.isEmpty() ? ",format=" + (pixels.hasAlpha() ? "yuva444p12le" : "yuv444p12le") : ""),
                "convert the colours to " + matrix + (range.equals("pc") ? "" : " in video range"));
    }

    /**
     * Sets the pixel format, warning if it has less colour, fewer bits or no transparency. YUV gets video range, and
     * its tags.
     */
    public PictureCodec pixels(String format, String reason) {
        PixelFormat from = new PixelFormat(source.pixels());
        PixelFormat to = new PixelFormat(format);
        if (to.chroma() < from.chroma() || to.depth() < from.depth()) {
            warn("colour-reduced", "The picture goes from " + from + " to " + to + ".");
        }
        if (from.hasAlpha() && !to.hasAlpha()) {
            warn("transparency", "Any transparency is lost.");
        }
        tagged = to.isYuv() && !format.startsWith("yuvj");
        if (tagged && (colour.fullRange() || colour.matrix().equals("gbr"))) {
            colour(colour.matrix().equals("gbr") ? "bt709" : colour.matrix(), "tv");
        }
        if (isInterlaced() && to.chroma() != pixels.chroma()) {
            filter("scale=interl=1", "resample the colour field by field");
        }
        pixels = to;
        filter("format=" + format, reason);
        if (tagged) {
            colour = colour.completed(height);
            filter(
                    "setparams=colorspace=" + colour.matrix() + ":range=tv:color_primaries=" + colour.primaries()
                            + ":color_trc=" + colour.transfer(),
                    "state the colours");
        }
        return tagged ? this : untagged();
    }

    /** For a codec that has no place for colour tags. Call it after {@link #pixels}. */
    public PictureCodec untagged() {
        tagged = false;
        return colour.isWide()
                ? warn(
                        "colour-space",
                        "The picture's primaries, " + colour.primaries()
                                + ", are neither converted nor stated, so its colours will look pale.")
                : this;
    }

    /** A guess at the size, for an encoder that aims at a quality. Call it once the raster and rate are set. */
    public PictureCodec bitsPerPixel(double bits) {
        bitRate = bits * width * height * rate.perSecond();
        return this;
    }

    /** The size, for an encoder that holds this many bits a second. */
    public PictureCodec constantRate(double bits) {
        bitRate = bits;
        rough = false;
        return this;
    }

    private PictureCodec scale(int wide, int tall) {
        if (wide != width || tall != height) {
            if (tall != height) {
                progressive();
            }
            warn("scaled", "The picture is scaled from " + width + "×" + height + " to " + wide + "×" + tall + ".");
            width = wide;
            height = tall;
            pixelAspect = 1;
            filter("scale=" + wide + ":" + tall + ",setsar=1", "scale to " + wide + "×" + tall + " square pixels");
        }
        return this;
    }

    private boolean isInterlaced() {
        return scan != Picture.Scan.PROGRESSIVE;
    }

    private String order() {
        return scan == Picture.Scan.TOP_FIRST ? "tff" : "bff";
    }

    private static int multiple(double size, int step) {
        return Math.max(step, (int) Math.round(size) / step * step);
    }

    /** What has been built. */
    public Result result() {
        return new Result(
                encoder,
                codec,
                width,
                height,
                rate,
                bitRate,
                rough,
                List.copyOf(filters),
                List.copyOf(options),
                List.copyOf(warnings),
                new Look(pixelAspect * width / height, scan, tagged ? colour : null));
    }

    /**
     * @param bitRate bits a second; 0 for a copy
     * @param look null if it is not known
     */
    public record Result(
            String encoder,
            String codec,
            int width,
            int height,
            EditRate rate,
            double bitRate,
            boolean rough,
            List<Filter> filters,
            List<Option> options,
            List<Warning> warnings,
            @Nullable Look look) {
        /** For a picture whose look is not known. */
        public Result(
                String encoder,
                String codec,
                int width,
                int height,
                EditRate rate,
                double bitRate,
                boolean rough,
                List<Filter> filters,
                List<Option> options,
                List<Warning> warnings) {
            this(encoder, codec, width, height, rate, bitRate, rough, filters, options, warnings, null);
        }

        public boolean isCopy() {
            return encoder.equals("copy");
        }
    }
}
