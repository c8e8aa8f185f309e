package org.stemscope.export;

import java.nio.file.Path;
import org.stemscope.export.job.PlannedOutput;
import org.stemscope.media.Stem;

/** One file that a job writes. */
public final class Output {

    private final PlannedOutput planned;

    Output(PlannedOutput planned) {
        this.planned = planned;
    }

    /** Its final name, in the request's folder as that was given. */
    public Path path() {
        return planned.path();
    }

    public String name() {
        return planned.name();
    }

    public Stem stem() {
        return planned.stem();
    }

    public long estimatedBytes() {
        return planned.estimatedBytes();
    }

    /** Whether the size depends on the content, so that the estimate is only a guess. */
    public boolean isRough() {
        return planned.rough();
    }
}
