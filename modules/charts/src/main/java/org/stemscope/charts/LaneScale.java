package org.stemscope.charts;

import org.stemscope.audio.Decibels;

/** How a sample's magnitude becomes a height in its lane. */
public enum LaneScale {
    LINEAR,
    /**
     * The square root of the amplitude: programme at −23 LUFS fills half the lane, and the pauses of speech still show.
     */
    ROOT,
    /** Down to −72 dBFS. */
    DECIBELS;

    private static final double FLOOR_DB = -72;

    /** From −1 to 1, as the sample is. */
    public double of(double sample) {
        double magnitude = Math.min(1, Math.abs(sample));
        return Math.copySign(
                switch (this) {
                    case LINEAR -> magnitude;
                    case ROOT -> Math.sqrt(magnitude);
                    case DECIBELS -> Math.max(0, 1 - Decibels.ofAmplitude(magnitude) / FLOOR_DB);
                },
                sample);
    }
}
