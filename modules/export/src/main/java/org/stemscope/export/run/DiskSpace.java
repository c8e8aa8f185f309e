package org.stemscope.export.run;

import java.io.File;
import java.io.IOException;
import org.stemscope.export.job.Plan;
import org.stemscope.ffmpeg.FfmpegFailure;
import org.stemscope.media.Units;

/** Finds out before an export starts that it will not fit. */
public final class DiskSpace {

    private DiskSpace() {}

    /** A rough estimate may be far too high, so only a quarter of it has to fit. */
    public static void require(Plan plan) throws IOException {
        long needed = plan.outputs().stream()
                .mapToLong(output -> output.estimatedBytes() / (output.rough() ? 4 : 1))
                .sum();
        File folder = plan.folder().toFile();
        // Some network shares report no size at all.
        if (folder.getTotalSpace() > 0 && folder.getUsableSpace() < needed) {
            throw new IOException("The export needs " + plan.size() + ", and " + folder + " has "
                    + Units.bytes(folder.getUsableSpace()) + " free.");
        }
    }

    /** Whether FFmpeg failed for want of room, which reading the source another way would not mend. */
    public static boolean isFull(FfmpegFailure failure) {
        return String.valueOf(failure.getMessage()).matches("(?s).*(No space left|File too large|quota exceeded).*");
    }
}
