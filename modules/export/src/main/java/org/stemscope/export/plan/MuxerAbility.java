package org.stemscope.export.plan;

import org.stemscope.export.spi.ExportFormat;

/** What FFmpeg's muxers can store besides the streams. A muxer that is not listed is taken to store none of it. */
enum MuxerAbility {
    /** The speakers of PCM with more than two channels. */
    LAYOUT("wav", "w64", "caf", "aiff", "mov"),
    /** Which speakers one or two channels are for, where those are not the usual ones. */
    FEW_LABELS("mov", "wav"),
    TRACK_LANGUAGE("mov", "mp4", "ipod", "matroska", "webm", "mpegts", "ogg", "opus"),
    FILE_LANGUAGE("wav", "flac", "mp3"),
    /** A recorder's track names, scene and take. */
    NOTES("wav", "mxf_opatom"),
    /** A start that lies between two frames. */
    TIME_REFERENCE("wav");

    private final String muxers;

    MuxerAbility(String... muxers) {
        this.muxers = " " + String.join(" ", muxers) + " ";
    }

    boolean isOf(ExportFormat format) {
        return muxers.contains(" " + format.muxer() + " ");
    }
}
