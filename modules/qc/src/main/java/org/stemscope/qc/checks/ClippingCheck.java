package org.stemscope.qc.checks;

import java.io.IOException;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.audio.ChannelFigures;
import org.stemscope.audio.Clip;
import org.stemscope.audio.Decibels;
import org.stemscope.audio.Span;
import org.stemscope.audio.Waveform;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.PcmReader;
import org.stemscope.media.Units;
import org.stemscope.qc.scan.Event;
import org.stemscope.qc.scan.FaultScan;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Setting;
import org.stemscope.qc.spi.Severity;

/**
 * Finds flat tops at full scale that the wave runs into, as opposed to the crest of a slow wave that just fits, and
 * those that were turned down afterwards.
 */
@ServiceProvider(service = Check.class, position = 200)
public final class ClippingCheck extends Check implements FaultScan.User {
    private static final Setting.Limit SHORTEST = new Setting.Limit("minSamples", "Equal samples in a row", 3, 3, 1000);
    /** Beside a crest that only rounding has flattened, the wave has moved a step or two of the lowest bit. */
    private static final int CREST_STEPS = 8;

    public ClippingCheck() {
        super("clipping", "Clipping", Severity.ERROR, SHORTEST);
    }

    @Override
    public void run(Inspection inspection) throws IOException {
        for (ChannelRef channel : Scanned.channels(inspection)) {
            turnedDown(inspection, channel);
        }
        for (ChannelRef channel : inspection.soundChannels()) {
            ChannelFigures figures = inspection.analysis().channel(channel);
            if (figures.clips().isEmpty() || inspection.isFull()) {
                continue;
            }
            int rate = channel.track().sampleRate();
            double step = Math.scalb(
                    1.0,
                    Integer.SIZE
                            - Math.max(
                                    figures.bitsInUse(),
                                    Math.min(16, channel.track().bitDepth())));
            Runs runs = new Runs(rate);
            try (PcmReader reader = inspection.source().pcm(List.of(channel))) {
                for (Clip clip : figures.clips()) {
                    inspection.progress().at(0);
                    if (clip.longestRun() >= inspection.value(SHORTEST)
                            && hasCorner(reader, channel.track(), clip.span(), step)) {
                        runs.add(clip.span().from(), clip.span().to(), (double) clip.longestRun());
                    }
                }
            }
            for (Runs.Run run : runs.list()) {
                inspection.report(Finding.of("The sound is clipped: up to "
                                + Units.count((long) run.highest(), "sample") + " in a row at full scale.")
                        .on(channel)
                        .during(run.span()));
            }
        }
    }

    private static boolean hasCorner(PcmReader reader, AudioTrack track, Span span, double step) throws IOException {
        double level = track.fullScale() * Decibels.toAmplitude(-0.1);
        int[][] block = new int[1][2048];
        int[] x = block[0];
        for (long at = Math.max(0, span.from() - 1); at < span.to(); at += x.length - 3) {
            reader.read(at, x.length, block);
            for (int i = 1; i < x.length - 2; i++) {
                boolean into = x[i + 1] == x[i + 2] && Math.abs((double) x[i] - x[i - 1]) > CREST_STEPS * step;
                boolean outOf = x[i - 1] == x[i] && Math.abs((double) x[i + 2] - x[i + 1]) > CREST_STEPS * step;
                if (x[i] == x[i + 1] && Math.abs((double) x[i]) >= level && (into || outOf)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A limiter may flatten crests on purpose, so this is a warning at most. */
    private static void turnedDown(Inspection inspection, ChannelRef channel) throws IOException {
        Waveform waveform = inspection.analysis().waveform(channel);
        Runs runs = new Runs(channel.track().sampleRate());
        List<Event> tops = Scanned.events(inspection, channel, Event.Type.FLAT_TOPS).stream()
                .filter(event -> Math.abs(Decibels.ofAmplitude(event.size())) > 0.1
                        && event.figure() >= inspection.value(SHORTEST))
                .filter(event -> waveform.peak(event.span().from(), event.span().to()) < 2 * event.size())
                .toList();
        tops.forEach(event -> runs.add(event.span().from(), event.span().to(), event.size()));
        for (Runs.Run run : runs.list()) {
            inspection.report(Finding.of("The sound was clipped and then turned down: its crests are flat at "
                            + Units.decibels(Decibels.ofAmplitude(run.highest())) + " dBFS.")
                    .on(channel)
                    .during(run.span())
                    .atMost(Severity.WARNING));
        }
    }
}
