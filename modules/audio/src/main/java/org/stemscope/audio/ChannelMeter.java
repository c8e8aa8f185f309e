package org.stemscope.audio;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.AudioTrack;

/** Measures one channel, a hop at a time. */
final class ChannelMeter {
    /** ST 337 puts zeros before its sync words, so later hops are searched only where zeros have just ended. */
    private static final int ALWAYS_SEARCHED_HOPS = 200;

    final Waveform waveform;
    final BurstFinder bursts;

    private final long length;
    private final double fullScale;
    private final float[] energy;
    private final TruePeak truePeak = new TruePeak();
    private final ClipFinder clips;
    private final SilenceFinder silences;
    private final ToneFinder tones;
    private double samplePeak;
    private double sum;
    private double squares;
    private int bits;
    private int low;
    private int high;

    /** @param length the samples that this channel has; the pass may go on for a longer one */
    ChannelMeter(AudioTrack track, long length) {
        int rate = track.sampleRate();
        this.length = length;
        fullScale = track.fullScale();
        energy = new float[(int) Hops.covering(length, rate)];
        waveform = new Waveform(rate, energy.length, fullScale);
        clips = new ClipFinder(rate, fullScale);
        silences = new SilenceFinder(rate, fullScale);
        tones = new ToneFinder(rate, fullScale);
        bursts = new BurstFinder(rate);
    }

    /**
     * @param weighted the hop's sum of squares after the K filter
     * @param plain and before it
     */
    void hop(Block block, int channel, int hop, double weighted, double plain) {
        if (hop >= energy.length) {
            return;
        }
        int[] samples = block.samples[channel];
        int from = block.offset(hop);
        int to = block.offset(hop + 1);
        long origin = block.origin();
        extremes(samples, from, to);
        double largest = Math.max(-(double) low, high);
        samplePeak = Math.max(samplePeak, largest);
        squares += plain;
        energy[hop] = (float) (weighted / (fullScale * fullScale));
        waveform.set(hop, low, high, (float) (plain / (fullScale * fullScale * Math.max(1, to - from))));
        truePeak.run(samples, from, to, largest);
        clips.run(samples, from, to, origin, largest);
        if (silences.run(samples, from, to, origin, largest) || hop < ALWAYS_SEARCHED_HOPS) {
            bursts.run(
                    samples,
                    block.samples[Math.min(channel + 1, block.samples.length - 1)],
                    from,
                    to,
                    block.length(),
                    origin);
        }
        if (hop % ToneFinder.EVERY_HOPS == 0) {
            tones.look(samples, from, to, origin, largest);
        }
    }

    void publish(int hops) {
        waveform.publish(Math.min(hops, energy.length));
    }

    ChannelRecord finish(@Nullable NonPcm data) {
        truePeak.finish();
        double count = (double) Math.max(1, length);
        boolean sound = data == null;
        ChannelFigures figures = new ChannelFigures(
                length,
                Decibels.ofAmplitude(samplePeak / fullScale),
                Decibels.ofAmplitude(truePeak.peak() / fullScale),
                Math.min(truePeak.peakAt(), Math.max(0, length - 1)),
                Decibels.ofAmplitude(Math.sqrt(squares / count) / fullScale),
                sum / count / fullScale,
                Integer.SIZE - Integer.numberOfTrailingZeros(bits),
                sound ? clips.finish() : List.of(),
                sound ? silences.finish(length) : List.of(),
                tones.finish(length),
                data);
        return new ChannelRecord(figures, waveform, energy);
    }

    private void extremes(int[] samples, int from, int to) {
        int lowest = Integer.MAX_VALUE;
        int highest = Integer.MIN_VALUE;
        int used = 0;
        long total = 0;
        for (int i = from; i < to; i++) {
            int sample = samples[i];
            lowest = Math.min(lowest, sample);
            highest = Math.max(highest, sample);
            used |= sample;
            total += sample;
        }
        low = lowest;
        high = highest;
        bits |= used;
        sum += (double) total;
    }
}
