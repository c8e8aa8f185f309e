package org.stemscope.export.formats;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stemscope.export.spi.Choices;
import org.stemscope.export.spi.Picture;
import org.stemscope.export.spi.PictureCodec;
import org.stemscope.export.spi.Setting;
import org.stemscope.export.spi.Subject;

/** The picture settings and encoders that several formats share. */
final class PictureCodecs {

    private static final Pattern SIZE = Pattern.compile("([1-9]\\d{0,4})?x([1-9]\\d{0,4})?|([1-9]\\d{0,4})(p?)");

    private PictureCodecs() {}

    /** {@code size}: a box that the picture is scaled down to fit. */
    static Setting size(String first) {
        Setting size = first.equals("source")
                ? Setting.of("size", "Size")
                : Setting.of("size", "Size").offer(first);
        return size.choice("source", "Source")
                .offer("1080p", "720p", "480p", "360p")
                .orAny(
                        "a largest size such as 720p, 1280x720 or 640x",
                        text -> SIZE.matcher(text).matches() && !text.equals("x"));
    }

    static Setting crf(int usual, int most) {
        return Setting.of("crf", "Quality (CRF)")
                .offer(String.valueOf(usual), String.valueOf(usual - 5), String.valueOf(usual + 5))
                .orWholeNumber(most == 51 ? 1 : 0, most);
    }

    static Setting preset() {
        return Setting.of("preset", "Speed")
                .offer("medium", "ultrafast", "superfast", "veryfast", "faster", "fast", "slow", "slower", "veryslow");
    }

    /** Why the picture cannot be copied into a container that takes these codecs; null if it can. */
    static @Nullable String obstacleToCopy(Subject subject, String... codecs) {
        Picture picture = subject.picture();
        if (picture != null && !List.of(codecs).contains(picture.codec())) {
            return "this container cannot hold " + picture.codec();
        }
        return picture != null && subject.cut() && !picture.isIntra()
                ? "a copy of " + picture.codec()
                        + " cannot be cut at an exact frame, as the range or the pre-charge needs"
                : null;
    }

    /** Square pixels within the {@code size} setting. */
    static PictureCodec sized(PictureCodec codec, Choices choices, int step) {
        Matcher size = SIZE.matcher(choices.text("size"));
        if (!size.matches()) {
            return codec.fit(Integer.MAX_VALUE, Integer.MAX_VALUE, step);
        }
        boolean lines = "p".equals(size.group(4));
        return codec.fit(
                limit(size.group(3) != null && !lines ? size.group(3) : size.group(1)),
                limit(lines ? size.group(3) : size.group(2)),
                step);
    }

    /** H.264 as everything plays it. The caller has set the raster. */
    static PictureCodec h264(PictureCodec codec, Choices choices) {
        int crf = choices.number("crf", 23);
        return forPlayers(codec)
                .with("-crf", crf, "The quality: lower is better and larger.")
                .with("-preset", choices.text("preset"), "A slower preset gives a smaller file of the same quality.")
                .bitsPerPixel(0.08 * Math.pow(2, (23 - crf) / 6.0));
    }

    static PictureCodec x264(Picture picture) {
        return new PictureCodec(picture, "libx264", "h264");
    }

    /** 8-bit 4:2:0 in video range. */
    static PictureCodec forPlayers(PictureCodec codec) {
        return codec.pixels("yuv420p", "use 8-bit 4:2:0, as browsers and players do not take 4:2:2");
    }

    private static int limit(@Nullable String digits) {
        return digits == null ? Integer.MAX_VALUE : Integer.parseInt(digits);
    }
}
