package org.stemscope.qc.scan;

import org.stemscope.audio.Span;

/**
 * Something that the scan met.
 *
 * @param size its height, or its RMS for hum, where full scale is 1
 * @param figure the samples in a row of a flat top, or the mains frequency; otherwise 0
 */
public record Event(Type type, Span span, double size, int figure) {

    /** What was met. */
    public enum Type {
        CLICK,
        REPEAT,
        HELD,
        NEAR_SILENCE,
        FLAT_TOPS,
        HUM
    }
}
