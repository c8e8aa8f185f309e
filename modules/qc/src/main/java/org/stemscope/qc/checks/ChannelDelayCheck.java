package org.stemscope.qc.checks;

import java.io.IOException;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Units;
import org.stemscope.qc.signal.Phases;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Remedy;
import org.stemscope.qc.spi.Setting;
import org.stemscope.qc.spi.Severity;

/** Finds a pair whose sides match best when one is moved. */
@ServiceProvider(service = Check.class, position = 242)
public final class ChannelDelayCheck extends Check {
    private static final Setting.Limit LONGEST = new Setting.Limit("maxSamples", "Longest (samples)", 1, 0, 4000);

    /** Spaced microphones also give a delay, but a weak one, since it differs from one instrument to the next. */
    private static final double PLAIN = 0.12;

    public ChannelDelayCheck() {
        super("channel-delay", "Channel delay", Severity.WARNING, LONGEST);
    }

    @Override
    public void run(Inspection inspection) throws IOException {
        int longest = -1;
        for (Sides sides : Sides.of(inspection)) {
            Phases.Lag lag = sides.match()
                    .filter(found -> Math.abs(found.strength()) > PLAIN)
                    .orElse(null);
            int count = lag == null ? -1 : Math.abs(lag.samples());
            longest = Math.max(longest, count);
            if (lag != null && count > inspection.value(LONGEST)) {
                ChannelRef late = lag.samples() > 0 ? sides.pair.right() : sides.pair.left();
                ChannelRef early = lag.samples() > 0 ? sides.pair.left() : sides.pair.right();
                inspection.report(Finding.of(late + " is " + Words.samples(count, sides.stem.sampleRate())
                                + " later than " + early + ".")
                        .on(sides.stem)
                        .during(sides.whole())
                        .mendedBy(Remedy.of(
                                "Move " + late + " " + Units.count(count, "sample") + " earlier",
                                "--shift",
                                late + "=" + -count)));
            }
        }
        inspection.measured(
                Units.count((long) inspection.value(LONGEST), "sample"),
                longest < 0 ? Words.NOTHING_TO_JUDGE : Units.count(longest, "sample"));
    }
}
