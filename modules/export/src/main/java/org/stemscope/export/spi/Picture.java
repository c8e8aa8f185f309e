package org.stemscope.export.spi;

import java.util.Set;
import org.stemscope.media.EditRate;
import org.stemscope.media.Timecode;

/**
 * The picture that goes into an output.
 *
 * @param codec FFmpeg's name for it
 * @param pixels FFmpeg's name for the pixel format
 * @param aspect width to height on the screen
 * @param steady the frames come at a constant rate
 * @param matrix FFmpeg's name for the colour matrix, guessed from the size where the file has none
 * @param start the timecode of the first exported frame
 * @param reordered frames are stored in another order than they are shown
 * @param reframed its container, not its codec, turns or crops it
 */
public record Picture(
        String codec,
        String pixels,
        int width,
        int height,
        double aspect,
        EditRate rate,
        boolean steady,
        Scan scan,
        String matrix,
        Timecode start,
        Colour colour,
        boolean reordered,
        boolean reframed) {

    private static final Set<String> INTRA =
            Set.of("dnxhd", "prores", "jpeg2000", "dvvideo", "mjpeg", "rawvideo", "v210", "png");

    /** For a picture in video range of which nothing more is known. */
    public Picture(
            String codec,
            String pixels,
            int width,
            int height,
            double aspect,
            EditRate rate,
            boolean steady,
            Scan scan,
            String matrix,
            Timecode start) {
        this(
                codec,
                pixels,
                width,
                height,
                aspect,
                rate,
                steady,
                scan,
                matrix,
                start,
                new Colour(matrix, false, "", ""),
                false,
                false);
    }

    /** The order of the fields. */
    public enum Scan {
        PROGRESSIVE,
        TOP_FIRST,
        BOTTOM_FIRST
    }

    /** Whether each frame stands alone, so that a copy can be cut anywhere. */
    public boolean isIntra() {
        return INTRA.contains(codec);
    }
}
