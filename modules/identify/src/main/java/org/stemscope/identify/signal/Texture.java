package org.stemscope.identify.signal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stemscope.audio.Decibels;
import org.stemscope.audio.Fourier;

/**
 * A sound's short spectra, reduced to what tells sounds apart: each frame's level, and the ripple of its partials.
 * The ripple survives filters, reverberation and short delays, so it shows that two channels hear one performance.
 */
public final class Texture {
    static final int FRAME = 256;
    static final int FIRST_BIN = 5;
    static final int BINS = 64;
    private static final int SMOOTHED = 4;
    private static final Fourier FOURIER = Fourier.of(FRAME);
    private static final double[] WINDOW = IntStream.range(0, FRAME)
            .mapToDouble(i -> Math.pow(Math.sin(Math.PI * (i + 0.5) / FRAME), 2) / FRAME)
            .toArray();

    /** Of each frame above 150 Hz, in dB. */
    final float[] levels;
    /** Frames under this level count as silent. */
    final double floor;

    private final float[] ripple;
    private final double[] spectrum = new double[FRAME / 2];
    private final double rate;

    Texture(Sound sound) {
        rate = sound.rate();
        int frames = sound.length() / FRAME;
        levels = new float[frames];
        ripple = new float[frames * BINS];
        float[] data = new float[FRAME];
        float[] power = new float[FRAME / 2];
        float[] imaginary = new float[FRAME / 2];
        float[] logs = new float[BINS + 2 * SMOOTHED];
        for (int frame = 0; frame < frames; frame++) {
            transform(sound.samples, frame, data, power, imaginary);
            keep(frame, power, logs);
        }
        float[] sorted = levels.clone();
        Arrays.sort(sorted);
        floor = frames == 0 ? 0 : Math.max(-90, sorted[frames * 98 / 100] - 40);
        centre();
    }

    public double secondsOfSound() {
        return IntStream.range(0, levels.length).filter(this::sounds).count() * FRAME / rate;
    }

    /** The share of its power above a frequency, in dB. */
    public double above(double hertz) {
        double all = Arrays.stream(spectrum).sum();
        return Decibels.ofPower(
                Arrays.stream(spectrum).skip(Math.round(hertz * FRAME / rate)).sum() / (all + Double.MIN_NORMAL)
                        + 1e-12);
    }

    /** About 0 for unrelated sounds, from 0.15 for two microphones on one performance, and 1 for the same sound. */
    public double likeness(Texture other) {
        double cross = 0;
        double own = 0;
        double theirs = 0;
        int shared = 0;
        for (int frame = 0; frame < levels.length; frame++) {
            if (sounds(frame) && other.sounds(frame)) {
                cross += dot(frame, other, frame);
                own += dot(frame, this, frame);
                theirs += other.dot(frame, other, frame);
                shared++;
            }
        }
        return shared < 10 ? 0 : cross / Math.sqrt(own * theirs + Double.MIN_NORMAL);
    }

    /** How far the difference in level wanders, in dB: little between the sides of a pair. */
    public double unevenness(Texture other) {
        double sum = 0;
        double squares = 0;
        int count = 0;
        for (int frame = 0; frame < levels.length; frame++) {
            if (sounds(frame) || other.sounds(frame)) {
                double apart = Math.max(floor, levels[frame]) - Math.max(other.floor, other.levels[frame]);
                sum += apart;
                squares += apart * apart;
                count++;
            }
        }
        return count == 0 ? 0 : Math.sqrt(Math.max(0, squares / count - sum * sum / count / count));
    }

    /** Noise from a generator: nothing in it lasts from frame to frame, and its level does not move. */
    public boolean isSteadyNoise() {
        double[] sorted = IntStream.range(0, levels.length)
                .filter(this::sounds)
                .mapToDouble(frame -> levels[frame])
                .sorted()
                .toArray();
        return sorted.length > 0
                && sorted[sorted.length * 9 / 10] - sorted[sorted.length / 10] < 5.5
                && persistence(1, floor) < 0.04;
    }

    /** How alike the partials of frames above a level are to those so many frames later. */
    double persistence(int lag, double level) {
        return persistence(lag, level, Double.POSITIVE_INFINITY);
    }

    /** The same for the frames under a level, silent ones aside. */
    double persistenceBelow(int lag, double level) {
        return persistence(lag, floor, level);
    }

    private double persistence(int lag, double lowest, double highest) {
        double cross = 0;
        double own = 0;
        for (int frame = 0; frame + lag < levels.length; frame++) {
            if (Math.min(levels[frame], levels[frame + lag]) > lowest
                    && Math.max(levels[frame], levels[frame + lag]) < highest) {
                cross += dot(frame, this, frame + lag);
                own += (dot(frame, this, frame) + dot(frame + lag, this, frame + lag)) / 2;
            }
        }
        return cross / (own + Double.MIN_NORMAL);
    }

    boolean sounds(int frame) {
        return levels[frame] > floor;
    }

    private float dot(int frame, Texture other, int otherFrame) {
        float sum = 0;
        for (int bin = 0; bin < BINS; bin++) {
            sum += ripple[frame * BINS + bin] * other.ripple[otherFrame * BINS + bin];
        }
        return sum;
    }

    private static void transform(float[] samples, int frame, float[] data, float[] power, float[] imaginary) {
        for (int i = 0; i < FRAME; i++) {
            data[i] = (float) (samples[frame * FRAME + i] * WINDOW[i]);
        }
        FOURIER.forward(data, power, imaginary);
        for (int bin = 0; bin < power.length; bin++) {
            power[bin] = 4 * (power[bin] * power[bin] + imaginary[bin] * imaginary[bin]);
        }
    }

    private void keep(int frame, float[] power, float[] logs) {
        double total = 1e-14;
        for (int bin = 0; bin < power.length; bin++) {
            spectrum[bin] += power[bin];
            total += bin < FIRST_BIN ? 0 : power[bin];
        }
        levels[frame] = (float) Decibels.ofPower(total);
        // A float's bits are its logarithm, near enough and far sooner.
        for (int i = 0; i < logs.length; i++) {
            logs[i] = Float.floatToRawIntBits((float) (power[FIRST_BIN - SMOOTHED + i] + total * 1e-6)) * 0x1p-23f;
        }
        float around = 0;
        for (int i = 0; i < 2 * SMOOTHED; i++) {
            around += logs[i];
        }
        for (int bin = 0; bin < BINS; bin++) {
            around += logs[bin + 2 * SMOOTHED];
            ripple[frame * BINS + bin] = logs[bin + SMOOTHED] - around / (2 * SMOOTHED + 1);
            around -= logs[bin];
        }
    }

    /** Takes out what never changes, such as hum or a key note, which unrelated sounds may share. */
    private void centre() {
        float[] mean = new float[BINS];
        int[] sounding = IntStream.range(0, levels.length).filter(this::sounds).toArray();
        for (int frame : sounding) {
            for (int bin = 0; bin < BINS; bin++) {
                mean[bin] += ripple[frame * BINS + bin] / sounding.length;
            }
        }
        for (int i = 0; i < ripple.length; i++) {
            ripple[i] -= mean[i % BINS];
        }
    }
}
