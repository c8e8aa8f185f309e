package org.stemscope.media;

import java.util.List;

/**
 * A picture track.
 *
 * @param codecId FFmpeg's name for the codec, such as {@code mpeg2video}; empty if unknown
 * @param width of the displayed frame; 0 if unknown
 * @param height of the displayed frame, both fields together; 0 if unknown
 * @param displayAspect width to height on the screen; 0 if unknown
 */
public record VideoTrack(
        TrackInfo info, String codecId, int width, int height, double displayAspect, boolean interlaced)
        implements Track {
    @Override
    public TrackKind kind() {
        return TrackKind.VIDEO;
    }

    /** Width to height on the screen; that of the raster if the file does not say, and 16:9 if that is unknown too. */
    public double aspect() {
        return displayAspect > 0 ? displayAspect : width > 0 && height > 0 ? (double) width / height : 16.0 / 9;
    }

    @Override
    public String summary() {
        String raster = width > 0 ? ", " + width + "×" + height + (interlaced ? "i" : "p") : "";
        return info.codec() + raster + ", " + info.editRate().label() + " fps";
    }

    /** One of its cuts, as a track of its own. */
    public VideoTrack part(Cut cut) {
        return new VideoTrack(
                new TrackInfo(
                        info.id(), info.name(), info.codec(), info.editRate(), cut.length(), cut.storage(), List.of()),
                codecId,
                width,
                height,
                displayAspect,
                interlaced);
    }
}
