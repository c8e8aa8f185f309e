package org.stemscope.export.formats;

import java.util.List;
import java.util.Set;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.export.spi.Choices;
import org.stemscope.export.spi.Delivery;
import org.stemscope.export.spi.ExportFormat;
import org.stemscope.export.spi.Picture;
import org.stemscope.export.spi.PictureCodec;
import org.stemscope.export.spi.PixelFormat;
import org.stemscope.export.spi.Setting;
import org.stemscope.export.spi.Subject;
import org.stemscope.export.spi.Wrapping;
import org.stemscope.media.EditRate;

/** One frame, or a few seconds, as a picture file. */
public final class ImageFormats {

    private ImageFormats() {}

    /** What the picture formats share: a size, square pixels and no fields. */
    public abstract static class Image extends ExportFormat {
        private final int usualQuality;

        /** @param usualQuality 0 for a format that has no such setting */
        Image(String id, String extension, String muxer, String title, int usualQuality) {
            super(id, Kind.IMAGE, extension, muxer, title);
            this.usualQuality = usualQuality;
        }

        @Override
        public List<Setting> settings(Subject subject) {
            Setting quality = Setting.of("quality", "Quality")
                    .offer(String.valueOf(usualQuality), "50", "100")
                    .orWholeNumber(1, 100);
            return usualQuality == 0
                    ? List.of(PictureCodecs.size("source"))
                    : List.of(quality, PictureCodecs.size("source"));
        }

        @Override
        public Wrapping wrap(Delivery delivery, Choices choices) {
            Wrapping wrapping = Wrapping.of(muxer(), 200);
            return muxer().equals("image2")
                    ? wrapping.with("-update", 1, "The name is one file, even if it has %d in it.")
                    : wrapping;
        }

        static PictureCodec frame(Picture picture, Choices choices, String encoder, String codec) {
            return PictureCodecs.sized(new PictureCodec(picture, encoder, codec).progressive(), choices, 1);
        }

        /** To RGB by the source's own matrix. */
        static PictureCodec rgb(PictureCodec codec, Picture picture, String pixels) {
            if (new PixelFormat(picture.pixels()).isYuv()) {
                codec.filter(
                        "scale=in_color_matrix=" + picture.matrix() + ":in_range="
                                + (picture.colour().fullRange() ? "pc" : "tv"),
                        "convert to RGB by the " + picture.matrix() + " matrix");
            }
            return codec.pixels(pixels, "use RGB");
        }

        static PictureCodec withPalette(PictureCodec codec, Picture picture) {
            return rgb(codec, picture, "bgra")
                    .filter(
                            "split[all][sample];[sample]palettegen[palette];[all][palette]paletteuse",
                            "make a palette of 256 colours for this picture")
                    .warn("colour-reduced", "GIF holds 256 colours.");
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 500)
    public static final class Png extends Image {
        public Png() {
            super("png", "png", "image2", "PNG", 0);
        }

        @Override
        public PictureCodec picture(Picture picture, Choices choices, Subject subject) {
            PixelFormat from = new PixelFormat(picture.pixels());
            boolean alpha = from.hasAlpha() || picture.pixels().equals("pal8");
            String pixels = from.depth() > 8 ? (alpha ? "rgba64be" : "rgb48be") : alpha ? "rgba" : "rgb24";
            return rgb(frame(picture, choices, "png", "png"), picture, pixels).bitsPerPixel(10);
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 510)
    public static final class Jpeg extends Image {
        public Jpeg() {
            super("jpeg", "jpg", "image2", "JPEG", 90);
        }

        @Override
        public PictureCodec picture(Picture picture, Choices choices, Subject subject) {
            int quality = choices.number("quality", 90);
            return frame(picture, choices, "mjpeg", "mjpeg")
                    .colour("bt601", "pc")
                    .pixels(quality >= 95 ? "yuvj444p" : "yuvj420p", "use JPEG's full-range samples")
                    .with(
                            "-q:v",
                            2 + (100 - quality) * (100 - quality + 50) / 500,
                            "The quantiser for this quality: 2 is best and 31 smallest.")
                    .bitsPerPixel(quality / 60.0);
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 520)
    public static final class Webp extends Image {
        public Webp() {
            super("webp", "webp", "webp", "WebP", 85);
        }

        @Override
        public PictureCodec picture(Picture picture, Choices choices, Subject subject) {
            return rgb(frame(picture, choices, "libwebp", "webp"), picture, "bgra")
                    .with("-quality", choices.text("quality"), "From 1, the smallest, to 100, the best.")
                    .bitsPerPixel(choices.number("quality", 85) / 90.0);
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 530)
    public static final class Avif extends Image {
        public Avif() {
            super("avif", "avif", "avif", "AVIF", 70);
        }

        @Override
        public PictureCodec picture(Picture picture, Choices choices, Subject subject) {
            int quality = choices.number("quality", 70);
            return PictureCodecs.forPlayers(frame(picture, choices, "libaom-av1", "av1"))
                    .with("-still-picture", 1, "Code it as a still.")
                    .with(
                            "-crf",
                            1 + (100 - quality) * 62 / 99,
                            "The quantiser for this quality: 1 is best and 63 smallest.")
                    .with("-cpu-used", 6, "Seconds rather than minutes, for a slightly larger file.")
                    .bitsPerPixel(quality / 120.0);
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 540)
    public static final class Gif extends Image {
        public Gif() {
            super("gif", "gif", "gif", "GIF", 0);
        }

        @Override
        public PictureCodec picture(Picture picture, Choices choices, Subject subject) {
            return withPalette(frame(picture, choices, "gif", "gif"), picture).bitsPerPixel(3);
        }
    }

    @ServiceProvider(service = ExportFormat.class, position = 550)
    public static final class AnimatedGif extends Image {
        public AnimatedGif() {
            super("gif-animated", "gif", "gif", "GIF, animated", 0);
        }

        @Override
        public Set<Trait> traits() {
            return Set.of(Trait.ANIMATED);
        }

        @Override
        public List<Setting> settings(Subject subject) {
            // A GIF's delays are hundredths of a second, so these rates keep time.
            return List.of(
                    PictureCodecs.size("480x"),
                    Setting.of("fps", "Frame rate").offer("10", "5", "20", "25").orWholeNumber(1, 50));
        }

        @Override
        public PictureCodec picture(Picture picture, Choices choices, Subject subject) {
            PictureCodec codec = frame(picture, choices, "gif", "gif");
            return withPalette(codec.conform(EditRate.of(choices.number("fps", 10))), picture)
                    .bitsPerPixel(1.5);
        }
    }
}
