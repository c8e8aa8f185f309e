package org.stemscope.qc.checks;

import java.io.IOException;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.audio.Span;
import org.stemscope.media.Stem;
import org.stemscope.media.Units;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Setting;
import org.stemscope.qc.spi.Severity;
import org.stemscope.qc.spi.StemSum;

/** Subtracts the parts from the mix, and explains what is left where a gain or an offset does. */
@ServiceProvider(service = Check.class, position = 300)
public final class StemSumCheck extends Check {
    private static final Setting.Limit HIGHEST =
            new Setting.Limit("maxResidualDbfs", "Highest residual in a frame (dBFS RMS)", -60, -140, 0);

    public StemSumCheck() {
        super("stem-sum", "Stem sum", Severity.ERROR, HIGHEST);
    }

    @Override
    public void run(Inspection inspection) throws IOException {
        StemSum sum = inspection.stemSum().orElse(null);
        if (sum == null) {
            inspection.measured("No sum was given", Words.NOTHING_TO_JUDGE);
            return;
        }
        double limit = inspection.value(HIGHEST);
        Residual plain = Residual.of(inspection, sum, Blend.plain(sum.parts().size()), limit);
        inspection.measured(
                Units.decibels(limit) + " dBFS in a frame", Units.decibels(plain.rmsDbfs()) + " dBFS overall");
        inspection.show("Residual of " + sum.mix().title(), plain.waveform());
        inspection.remark("Taking "
                + Words.list(sum.parts().stream().map(Stem::title).toList(), "and") + " from "
                + sum.mix().title() + " leaves "
                + (Double.isInfinite(plain.rmsDbfs()) ? "nothing" : Units.decibels(plain.rmsDbfs()) + " dBFS RMS")
                + (plain.rises().isEmpty() ? ": the parts add up." : "."));
        if (plain.rises().isEmpty()) {
            return;
        }
        Residual unexplained = plain;
        for (Blend blend : BlendFit.candidates(inspection, sum)) {
            Residual left = Residual.of(inspection, sum, blend, limit);
            if (left.risen() * 3 <= plain.risen()) {
                List<Runs.Run> rises = plain.rises();
                inspection.report(Finding.of(blend.describe(sum) + " This leaves a residual of "
                                + Units.decibels(plain.rmsDbfs()) + " dBFS RMS.")
                        .on(sum.mix())
                        .during(new Span(
                                rises.get(0).span().from(),
                                rises.get(rises.size() - 1).span().to())));
                unexplained = left;
                break;
            }
        }
        for (Runs.Run rise : unexplained.rises()) {
            inspection.report(Finding.of("The parts do not add up to the mix: the residual rises to "
                            + Units.decibels(rise.highest()) + " dBFS RMS.")
                    .on(sum.mix())
                    .during(rise.span()));
        }
    }
}
