package org.stemscope.qc.checks;

import org.openide.util.lookup.ServiceProvider;
import org.stemscope.media.Units;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Programme;
import org.stemscope.qc.spi.Setting;
import org.stemscope.qc.spi.Severity;

/** Holds each mix to a widest loudness range (EBU Tech 3342). */
@ServiceProvider(service = Check.class, position = 110)
public final class LoudnessRangeCheck extends Check {
    private static final Setting.Limit WIDEST = new Setting.Limit("maxLu", "Widest range (LU)", 20, 0, 70);

    public LoudnessRangeCheck() {
        super("loudness-range", "Loudness range", Severity.OFF, WIDEST);
    }

    @Override
    public void run(Inspection inspection) {
        inspection.measured(
                Units.decibels(inspection.value(WIDEST)) + " LU",
                Words.figures(
                        inspection.programmes().stream()
                                .filter(Programme::isMix)
                                .toList(),
                        mix -> mix.figures().loudness().rangeLu(),
                        "LU"));
        for (Programme programme : inspection.programmes()) {
            double range = programme.figures().loudness().rangeLu();
            if (programme.isMix() && Words.exceeds(range, inspection.value(WIDEST))) {
                inspection.report(Finding.of("The loudness range is " + Units.decibels(range) + " LU; the limit is "
                                + Units.decibels(inspection.value(WIDEST)) + ".")
                        .on(programme.stem())
                        .during(programme.measured()));
            }
        }
    }
}
