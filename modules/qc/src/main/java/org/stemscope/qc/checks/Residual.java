package org.stemscope.qc.checks;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.stemscope.audio.Waveform;
import org.stemscope.audio.WaveformRecorder;
import org.stemscope.media.Stem;
import org.stemscope.media.Timeline;
import org.stemscope.qc.signal.Alignment;
import org.stemscope.qc.signal.SampleReader;
import org.stemscope.qc.signal.SampleReaders;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.StemSum;

/**
 * What is left of a mix when its parts are taken away.
 *
 * @param rises where a frame of it, on any channel, is above the limit
 */
record Residual(Waveform waveform, double rmsDbfs, List<Runs.Run> rises) {

    static Residual of(Inspection inspection, StemSum sum, Blend blend, double limitDbfs) throws IOException {
        int rate = sum.mix().sampleRate();
        long samples = Stream.concat(Stream.of(sum.mix()), sum.parts().stream())
                .mapToLong(Stem::samples)
                .max()
                .orElse(0);
        // An offset leaves one end of the mix without its part, which is the same fault again.
        long edge = blend.lags().stream().mapToLong(Math::abs).max().orElse(0);
        Timeline timeline = inspection.file().timeline();
        WaveformRecorder recorder = new WaveformRecorder(rate, samples);
        Runs rises = new Runs(rate / 2);
        double total = 0;
        try (SampleReaders sounds = new SampleReaders(inspection.source())) {
            SampleReader mix = sounds.open(sum.mix().channels());
            List<SampleReader> parts = sounds.openEach(sum.parts());
            long to = 0;
            for (long frame = 1; to < samples; frame++) {
                long from = to;
                to = Math.max(
                        from + 1,
                        Math.min(
                                Math.min(samples, from + rate),
                                timeline.frame(frame).samples(rate)));
                inspection.progress().at((double) from / samples);
                double[][] rest = mix.read(from, (int) (to - from));
                for (int part = 0; part < parts.size(); part++) {
                    subtract(
                            rest,
                            parts.get(part).read(from + blend.lags().get(part), (int) (to - from)),
                            blend.gains().get(part));
                }
                recorder.add(rest);
                double highest = 0;
                for (double[] channel : rest) {
                    double energy = Alignment.dot(channel, channel);
                    total += energy;
                    highest = Math.max(highest, energy);
                }
                double level = 10 * Math.log10(highest / (double) (to - from));
                if (level > limitDbfs && from >= edge && to <= samples - edge) {
                    rises.add(from, to, level);
                }
            }
        }
        double meanSquare =
                total / (double) Math.max(1, samples) / sum.mix().channels().size();
        return new Residual(recorder.waveform(), 10 * Math.log10(meanSquare), rises.list());
    }

    /** How many samples lie in frames above the limit. */
    long risen() {
        return rises.stream().mapToLong(Runs.Run::covered).sum();
    }

    private static void subtract(double[][] rest, double[][] part, double gain) {
        for (int channel = 0; channel < rest.length; channel++) {
            double[] into = rest[channel];
            double[] samples = part[channel % part.length];
            for (int i = 0; i < into.length; i++) {
                into[i] -= gain * samples[i];
            }
        }
    }
}
