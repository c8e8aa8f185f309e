package org.stemscope.export;

import java.io.IOException;
import java.nio.file.Path;
import org.stemscope.export.source.SourceFacts;
import org.stemscope.media.MediaFile;

/**
 * A file, and the facts about it that only some plans need. Each is found out once, when first asked for, so planning
 * again from the same survey reads nothing. Safe to share between threads.
 */
public final class Survey {

    private final SourceFacts facts;

    public Survey(MediaFile file) {
        this(new SourceFacts(file));
    }

    private Survey(SourceFacts facts) {
        this.facts = facts;
    }

    /** Opens the file, and closes it again. */
    public static Survey of(Path path) throws IOException {
        return new Survey(SourceFacts.of(path));
    }

    public MediaFile file() {
        return facts.file();
    }

    SourceFacts facts() {
        return facts;
    }
}
