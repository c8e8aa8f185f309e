package org.stemscope.qc.spi;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.stemscope.media.MediaFile;

/**
 * One thing that QC looks for. Register a subclass with {@code @ServiceProvider(service = Check.class)}: it then runs
 * under every profile that does not turn it off, and appears in the profile editor. One instance serves all files, on
 * any thread but the event thread, so it keeps no state.
 */
public abstract class Check {
    private final String id;
    private final String title;
    private final Severity severity;
    private final List<Setting> settings;

    /**
     * @param id a stable word for profiles and scripts, such as {@code true-peak}
     * @param severity of its findings where a profile is silent; {@code OFF} to run only when a profile asks
     */
    protected Check(String id, String title, Severity severity, Setting... settings) {
        this.id = id;
        this.title = title;
        this.severity = severity;
        this.settings = List.of(settings);
    }

    /** Looks at one file, and tells the inspection what it finds. */
    public abstract void run(Inspection inspection) throws IOException;

    /** Whether it takes much longer than measuring the sound does, and so gets most of the progress bar. */
    public boolean isSlow() {
        return false;
    }

    /** The id of a check that it is a part of, whose severity it takes where a profile names only that one. */
    public Optional<String> partOf() {
        return Optional.empty();
    }

    /** The same, for a check that is slow on some files only. */
    public boolean isSlow(MediaFile file) {
        return isSlow();
    }

    public final String id() {
        return id;
    }

    public final String title() {
        return title;
    }

    public final Severity severity() {
        return severity;
    }

    public final List<Setting> settings() {
        return settings;
    }
}
