package org.stemscope.qc.checks;

import java.io.IOException;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.audio.Correlation;
import org.stemscope.audio.Decibels;
import org.stemscope.audio.Waveform;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Stem;
import org.stemscope.media.Units;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Setting;
import org.stemscope.qc.spi.Severity;

/** Finds a pair with one side quieter throughout. */
@ServiceProvider(service = Check.class, position = 244)
public final class BalanceCheck extends Check {
    private static final Setting.Limit WIDEST = new Setting.Limit("maxDb", "Largest difference (dB)", 2.5, 0.1, 60);

    public BalanceCheck() {
        super("balance", "Balance", Severity.WARNING, WIDEST);
    }

    @Override
    public void run(Inspection inspection) throws IOException {
        double widest = Double.NaN;
        for (Sides sides : Sides.of(inspection)) {
            if (sides.belongTogether()) {
                double apart = judge(inspection, sides);
                widest = Double.isNaN(widest) ? apart : Math.max(widest, apart);
            }
        }
        inspection.measured(
                Units.decibels(inspection.value(WIDEST)) + " dB",
                Double.isNaN(widest) ? Words.NOTHING_TO_JUDGE : Units.decibels(widest) + " dB");
    }

    private static double judge(Inspection inspection, Sides sides) {
        // Where both sides have the same sound, as with a voice, it is meant to be in the middle.
        double[] centred =
                differences(inspection, sides, step -> Math.abs(sides.correlation.between(step, step + 1)) > 0.93);
        boolean exact = centred.length >= Math.max(10, sides.programme.length / 12)
                && centred[centred.length * 3 / 4] - centred[centred.length / 4] < 1;
        double[] all = exact ? centred : differences(inspection, sides, step -> true);
        double apart = all[all.length / 2];
        // An orchestra may lean to one side, but not by so much for three quarters of the time.
        double least = Math.signum(apart) * all[apart > 0 ? all.length / 4 : all.length * 3 / 4];
        if (Words.exceeds(exact ? Math.abs(apart) : least, inspection.value(WIDEST))) {
            ChannelRef quiet = apart > 0 ? sides.pair.right() : sides.pair.left();
            String figure = Units.decibels(Math.abs(apart));
            inspection.report(Finding.of(quiet + " is " + figure + " dB quieter than "
                            + (apart > 0 ? sides.pair.left() : sides.pair.right()) + ".")
                    .on(sides.stem)
                    .during(sides.whole())
                    .mendedBy(Words.gain(Stem.of(List.of(quiet)), "", Math.abs(apart))));
        }
        return Math.abs(apart);
    }

    /** Left over right in dB, sorted. */
    private static double[] differences(Inspection inspection, Sides sides, IntPredicate wanted) {
        long step = sides.stem.sampleRate() / Correlation.STEPS_PER_SECOND;
        Waveform left = inspection.analysis().waveform(sides.pair.left());
        Waveform right = inspection.analysis().waveform(sides.pair.right());
        return IntStream.of(sides.programme)
                .filter(wanted)
                .mapToDouble(at -> Decibels.ofAmplitude(
                        (left.rms(at * step, (at + 1) * step) + 1e-9) / (right.rms(at * step, (at + 1) * step) + 1e-9)))
                .sorted()
                .toArray();
    }
}
