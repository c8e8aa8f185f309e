package org.stemscope.export.spi;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Range;
import org.stemscope.media.Stem;
import org.stemscope.media.Timecode;

/**
 * One output file, for the format that wraps it.
 *
 * @param start the timecode of its first frame; null if the source has none
 * @param timeReference its first sample, counted from midnight at its own rate
 * @param sound of its first audio stream as written; null if it has none
 * @param samples in each channel of that stream
 * @param picture as written; null if it has none
 * @param index its place among the {@code total} files of one export, from 1
 * @param family is shared by those files, and by no others
 */
public record Delivery(
        MediaFile source,
        Stem stem,
        Range range,
        @Nullable Timecode start,
        long timeReference,
        @Nullable Sound sound,
        long samples,
        PictureCodec.@Nullable Result picture,
        int index,
        int total,
        UUID family) {
    /** For a file that shares its family with no other. */
    public Delivery(
            MediaFile source,
            Stem stem,
            Range range,
            @Nullable Timecode start,
            long timeReference,
            @Nullable Sound sound,
            long samples,
            PictureCodec.@Nullable Result picture,
            int index,
            int total) {
        this(source, stem, range, start, timeReference, sound, samples, picture, index, total, UUID.randomUUID());
    }
}
