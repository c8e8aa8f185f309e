package org.stemscope.qc.checks;

import java.util.Locale;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.audio.ChannelFigures;
import org.stemscope.audio.Decibels;
import org.stemscope.audio.Span;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Units;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Setting;
import org.stemscope.qc.spi.Severity;

/** Finds a channel whose mean is not zero. */
@ServiceProvider(service = Check.class, position = 260)
public final class DcOffsetCheck extends Check {
    private static final Setting.Limit LARGEST =
            new Setting.Limit("maxPercent", "Largest offset (% of full scale)", 0.5, 0.001, 100);

    public DcOffsetCheck() {
        super("dc-offset", "DC offset", Severity.WARNING, LARGEST);
    }

    @Override
    public void run(Inspection inspection) {
        inspection.measured(
                String.format(Locale.ROOT, "%.2f%%", inspection.value(LARGEST)),
                String.format(
                        Locale.ROOT,
                        "%.2f%%",
                        100
                                * inspection.soundChannels().stream()
                                        .mapToDouble(channel -> Math.abs(inspection
                                                .analysis()
                                                .channel(channel)
                                                .dcOffset()))
                                        .max()
                                        .orElse(0)));
        for (ChannelRef channel : inspection.soundChannels()) {
            ChannelFigures figures = inspection.analysis().channel(channel);
            double seconds = (double) figures.samples() / channel.track().sampleRate();
            // In a short file, half a cycle at 20 Hz that is left over moves the mean this far.
            double leftOver = Math.sqrt(2) * Decibels.toAmplitude(figures.rmsDbfs()) / (Math.PI * 20 * seconds);
            double offset = Math.abs(figures.dcOffset());
            if (offset * 100 > inspection.value(LARGEST) && offset > leftOver) {
                inspection.report(Finding.of(String.format(
                                Locale.ROOT,
                                "A DC offset of %.2f%% of full scale (%s dBFS).",
                                offset * 100,
                                Units.decibels(Decibels.ofAmplitude(offset))))
                        .on(channel)
                        .during(new Span(0, figures.samples())));
            }
        }
    }
}
