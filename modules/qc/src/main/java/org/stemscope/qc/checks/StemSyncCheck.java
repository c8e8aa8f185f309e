package org.stemscope.qc.checks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.audio.Span;
import org.stemscope.media.Stem;
import org.stemscope.media.Units;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Programme;
import org.stemscope.qc.spi.Remedy;
import org.stemscope.qc.spi.Setting;
import org.stemscope.qc.spi.Severity;

/** Finds stems that share sound but not time. */
@ServiceProvider(service = Check.class, position = 310)
public final class StemSyncCheck extends Check {
    private static final Setting.Limit LONGEST =
            new Setting.Limit("maxMilliseconds", "Largest offset (ms)", 0.5, 0, 2000);

    /** Each stem is compared with so many of the first, which bounds the work for a file of many tracks. */
    private static final int REFERENCES = 4;

    public StemSyncCheck() {
        super("stem-sync", "Stem sync", Severity.WARNING, LONGEST);
    }

    @Override
    public void run(Inspection inspection) throws IOException {
        StemLags lags = StemLags.of(inspection);
        // Stems that are in step with the first that they share sound with, and so can be measured against.
        List<Stem> references = new ArrayList<>();
        double largest = -1;
        for (Programme programme : lags.stems) {
            Stem stem = programme.stem();
            Stem against = null;
            long offset = 0;
            for (Stem reference : references) {
                OptionalLong lag = Collections.disjoint(reference.channels(), stem.channels())
                        ? lags.between(reference, stem)
                        : OptionalLong.empty();
                if (lag.isPresent()) {
                    against = reference;
                    offset = lag.getAsLong();
                    break;
                }
            }
            double milliseconds = Math.abs(offset) * 1000.0 / stem.sampleRate();
            largest = against == null ? largest : Math.max(largest, milliseconds);
            if (against != null && milliseconds > inspection.value(LONGEST)) {
                report(inspection, stem, against, offset);
            } else if (references.size() < REFERENCES) {
                references.add(stem);
            }
        }
        inspection.measured(
                Words.duration(inspection.value(LONGEST) / 1000),
                largest < 0 ? Words.NOTHING_TO_JUDGE : Words.duration(largest / 1000));
    }

    private static void report(Inspection inspection, Stem stem, Stem against, long offset) {
        inspection.report(Finding.of("It has sound of " + against.title() + ", but "
                        + Words.samples(Math.abs(offset), stem.sampleRate()) + (offset > 0 ? " later." : " earlier."))
                .on(stem)
                .during(new Span(0, stem.samples()))
                .mendedBy(Remedy.of(
                        "Move " + stem.spec() + " " + Units.count(Math.abs(offset), "sample")
                                + (offset > 0 ? " earlier" : " later"),
                        "--shift",
                        stem.spec() + "=" + -offset)));
    }
}
