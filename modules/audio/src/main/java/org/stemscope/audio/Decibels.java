package org.stemscope.audio;

/** Ratios as levels. Nothing is minus infinity. */
public final class Decibels {
    private Decibels() {}

    public static double ofAmplitude(double ratio) {
        return 20 * Math.log10(ratio);
    }

    public static double toAmplitude(double level) {
        return Math.pow(10, level / 20);
    }

    /** The loudness of a weighted mean square (ITU-R BS.1770, equation 2). */
    public static double lufs(double meanSquare) {
        return -0.691 + 10 * Math.log10(meanSquare);
    }

    public static double ofPower(double ratio) {
        return 10 * Math.log10(ratio);
    }
}
