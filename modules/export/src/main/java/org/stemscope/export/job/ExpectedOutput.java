package org.stemscope.export.job;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemscope.export.source.Excerpt;
import org.stemscope.export.spi.Look;
import org.stemscope.export.spi.Sound;
import org.stemscope.media.EditRate;
import org.stemscope.media.RawPcm;

/** What reading an output back must find. */
public record ExpectedOutput(@Nullable Video video, List<Audio> audio, Stamp stamp) {
    /** Whether the check compares all of the content with the source's. */
    public boolean isExact() {
        return video == null && audio.stream().allMatch(stream -> stream.exactAs() != null);
    }

    /**
     * @param slack how many frames more or fewer will do
     * @param start seconds after the output's first instant
     * @param look null for an image, which states none of it
     */
    public record Video(
            String codec,
            int width,
            int height,
            EditRate rate,
            long frames,
            long slack,
            double start,
            @Nullable Look look) {}

    /**
     * @param fewer how many samples may be missing
     * @param more how many may be added, which for lossless sound must be silent
     * @param exactAs null if the stream is not meant to equal the source's samples
     * @param start seconds after the output's first instant
     * @param mask its speakers as a WAV channel mask; 0 if it need state none
     */
    public record Audio(
            String codec,
            Sound sound,
            long samples,
            long fewer,
            long more,
            @Nullable Exact exactAs,
            double start,
            int mask) {}

    /** The samples that a stream must equal, and how to pack them for comparing. */
    public record Exact(Excerpt excerpt, RawPcm packing) {}

    /**
     * Where the file says that it starts.
     *
     * @param timecode empty if it has none
     * @param timeReference in samples from midnight; null outside Broadcast WAV
     */
    public record Stamp(String timecode, @Nullable Long timeReference) {}
}
