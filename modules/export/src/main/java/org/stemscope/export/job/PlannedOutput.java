package org.stemscope.export.job;

import java.nio.file.Path;
import java.util.List;
import org.stemscope.export.spi.Option;
import org.stemscope.export.spi.Wrapping;
import org.stemscope.media.Stem;

/**
 * One file that a job writes.
 *
 * @param path its final name
 * @param rough its size depends on the content
 * @param options its part of the command
 */
public record PlannedOutput(
        Path path,
        Stem stem,
        long estimatedBytes,
        boolean rough,
        List<Option> options,
        Wrapping wrapping,
        ExpectedOutput expected) {

    public PlannedOutput {
        options = List.copyOf(options);
    }

    public String name() {
        return String.valueOf(path.getFileName());
    }
}
