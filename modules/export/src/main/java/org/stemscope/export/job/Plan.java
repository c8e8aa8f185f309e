package org.stemscope.export.job;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Units;

/**
 * All that exporting one source will do.
 *
 * @param folder absolute
 * @param manifest the kind of checksums to list beside the outputs
 */
public record Plan(MediaFile source, Path folder, boolean overwrite, List<PlannedJob> jobs, ManifestKind manifest) {

    public Plan {
        jobs = List.copyOf(jobs);
    }

    public List<PlannedOutput> outputs() {
        return jobs.stream().flatMap(job -> job.outputs().stream()).toList();
    }

    /** The outputs whose names are already in use. Reads the disk. */
    public List<Path> existing() {
        return outputs().stream()
                .map(PlannedOutput::path)
                .filter(path -> Files.exists(path, LinkOption.NOFOLLOW_LINKS))
                .toList();
    }

    /** "518 MB", or "roughly 40 MB" where the size depends on the content. */
    public String size() {
        return (outputs().stream().anyMatch(PlannedOutput::rough) ? "roughly " : "")
                + Units.bytes(outputs().stream()
                        .mapToLong(PlannedOutput::estimatedBytes)
                        .sum());
    }
}
