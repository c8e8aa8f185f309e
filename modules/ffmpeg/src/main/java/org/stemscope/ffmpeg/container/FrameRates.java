package org.stemscope.ffmpeg.container;

import org.stemscope.media.EditRate;

/** Timecode rates, which files state in rounded forms such as 2997/100. */
public final class FrameRates {
    private FrameRates() {}

    /** A whole number of frames a second, or 1000/1001 of one. */
    public static EditRate nearest(double perSecond) {
        long whole = Math.max(1, Math.round(perSecond));
        return perSecond < whole / 1.0005 ? new EditRate(whole * 1000, 1001) : EditRate.of(whole);
    }
}
