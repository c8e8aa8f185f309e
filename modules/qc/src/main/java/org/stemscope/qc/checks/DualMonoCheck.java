package org.stemscope.qc.checks;

import org.openide.util.lookup.ServiceProvider;
import org.stemscope.audio.Correlation;
import org.stemscope.audio.Pair;
import org.stemscope.audio.Span;
import org.stemscope.identify.Role;
import org.stemscope.media.Stem;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Programme;
import org.stemscope.qc.spi.Severity;

/** Finds a stereo programme whose two sides are the same throughout. */
@ServiceProvider(service = Check.class, position = 250)
public final class DualMonoCheck extends Check {
    public DualMonoCheck() {
        super("dual-mono", "Dual mono", Severity.WARNING);
    }

    @Override
    public void run(Inspection inspection) {
        for (Programme programme : inspection.programmes()) {
            Stem stem = programme.stem();
            boolean same = stem.channels().size() == 2
                    && Pair.of(stem)
                            .flatMap(inspection.analysis()::correlation)
                            .filter(Correlation::isDualMono)
                            .isPresent();
            if (same && !inspection.analysis().channel(stem.channels().get(0)).isSilent()) {
                inspection.report(Finding.of("Both sides carry the same sound, so it is mono.")
                        .on(stem)
                        .during(new Span(0, stem.samples()))
                        .atMost(
                                programme.role() == Role.DIALOGUE && !programme.isMix()
                                        ? Severity.INFO
                                        : Severity.ERROR));
            }
        }
    }
}
