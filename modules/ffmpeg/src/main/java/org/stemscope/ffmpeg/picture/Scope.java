package org.stemscope.ffmpeg.picture;

import java.awt.image.BufferedImage;

/**
 * A way to plot a picture's values. Each trace is 256 rows high, a row for each 8-bit video level with 255 at the top.
 */
public enum Scope {
    /** Luma against the place across the picture. */
    WAVEFORM("Waveform"),
    /** Red, green and blue side by side, in video levels, so that what lies outside the gamut shows. */
    PARADE("RGB parade"),
    /** Cr upwards against Cb to the right. */
    VECTORSCOPE("Vectorscope");

    public static final int LEVELS = 256;

    private final String title;

    /** A scope of one frame on black, with the shares of red and blue in the luma of its matrix. */
    public record Trace(BufferedImage image, double red, double blue) {}

    Scope(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
