package org.stemscope.export.job;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemscope.export.source.Excerpt;
import org.stemscope.export.spi.Sound;
import org.stemscope.media.EditRate;
import org.stemscope.media.RawPcm;

/** What reading an output back must find. */
public record ExpectedOutput(@Nullable Video video, List<Audio> audio) {

    /** Whether the check compares all of the content with the source's. */
    public boolean isExact() {
        return video == null && audio.stream().allMatch(stream -> stream.exactAs() != null);
    }

    /** @param slack how many frames more or fewer will do */
    public record Video(String codec, int width, int height, EditRate rate, long frames, long slack) {}

    /**
     * @param fewer how many samples may be missing
     * @param more how many may be added, which for lossless sound must be silent
     * @param exactAs how to pack the excerpt's samples, which the stream must equal; null if it is not meant to
     */
    public record Audio(
            String codec,
            Sound sound,
            long samples,
            long fewer,
            long more,
            Excerpt excerpt,
            @Nullable RawPcm exactAs) {}
}
