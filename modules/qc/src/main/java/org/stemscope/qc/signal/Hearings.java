package org.stemscope.qc.signal;

import java.io.IOException;
import java.util.List;
import org.stemscope.identify.Hearing;
import org.stemscope.media.Stem;
import org.stemscope.qc.spi.Inspection;

/** The excerpts that the file was identified by, one listen for each sample rate. Checks share them. */
public record Hearings(List<Hearing> all) {

    /** The listen that has this stem's channels. */
    public static Hearing of(Inspection inspection, Stem stem) throws IOException {
        return inspection
                .shared(
                        Hearings.class,
                        () -> new Hearings(
                                Hearing.of(inspection.source(), inspection.analysis(), inspection.progress())))
                .all
                .stream()
                .filter(hearing -> hearing.covers(stem))
                .findFirst()
                .orElseThrow();
    }
}
