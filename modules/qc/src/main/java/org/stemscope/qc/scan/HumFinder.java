package org.stemscope.qc.scan;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.stemscope.audio.Span;

/**
 * Finds lines at multiples of 50 or 60 Hz that last eight seconds, in the means of a channel's steps. The least of three
 * spectra keeps what lasts, and their bins of a quarter hertz tell the mains from the nearest notes.
 */
final class HumFinder {
    private static final int SIZE = 4096;
    private static final int SPECTRA = 3;
    private static final int HARMONICS = 7;
    private static final double[] HANN = hann(SIZE);

    private final Steps steps;
    private final Consumer<Event> found;
    private final float[] means = new float[SIZE];
    private final Deque<float[]> spectra = new ArrayDeque<>();
    private int filled;
    private long count;

    HumFinder(Steps steps, Consumer<Event> found) {
        this.steps = steps;
        this.found = found;
    }

    void add(long sum) {
        means[filled++] = (float) sum;
        count++;
        if (filled == SIZE) {
            transform(HANN);
            if (spectra.size() == SPECTRA) {
                judge(count - 2 * SIZE, count);
                spectra.removeFirst();
            }
            System.arraycopy(means, SIZE / 2, means, 0, SIZE / 2);
            filled = SIZE / 2;
        }
    }

    /** A channel too short for three spectra is judged by what it has. */
    void finish() {
        if (count < 2 * SIZE && count > SIZE / 2) {
            if (spectra.isEmpty()) {
                transform(hann(filled));
            }
            judge(0, count);
        }
    }

    private void transform(double[] window) {
        double[][] data = new double[2][SIZE];
        double scale = 4.0 * Steps.STRIDE / steps.length / steps.fullScale / window.length;
        double largest = 0;
        for (int i = 0; i < window.length; i++) {
            data[0][i] = means[i] * window[i] * scale;
            largest = Math.max(largest, Math.abs(data[0][i]));
        }
        float[] power = new float[SIZE / 2];
        if (largest > 0) {
            FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
            for (int bin = 0; bin < power.length; bin++) {
                power[bin] = (float) ((data[0][bin] * data[0][bin] + data[1][bin] * data[1][bin]) / 2);
            }
        }
        spectra.addLast(power);
    }

    private void judge(long from, long to) {
        float[] least = spectra.getFirst().clone();
        for (float[] spectrum : spectra) {
            for (int bin = 0; bin < least.length; bin++) {
                least[bin] = Math.min(least[bin], spectrum[bin]);
            }
        }
        for (int mains = 50; mains <= 60; mains += 10) {
            double most = 0;
            for (int drift = -4; drift <= 4; drift++) {
                most = Math.max(most, power(least, mains * (1 + drift * 0.0005) * SIZE * steps.length / steps.rate));
            }
            if (most > 1e-8) {
                found.accept(new Event(
                        Event.Type.HUM, new Span(from * steps.length, to * steps.length), Math.sqrt(most), mains));
            }
        }
    }

    /** The power of the harmonics that stand out, if enough of them do. */
    private static double power(float[] spectrum, double fundamental) {
        double sum = 0;
        int clear = 0;
        int plain = 0;
        int lowest = HARMONICS;
        for (int harmonic = HARMONICS; harmonic > 0; harmonic--) {
            int bin = (int) Math.round(harmonic * fundamental);
            float power = bin + 20 < spectrum.length ? spectrum[bin] : 0;
            if (power > 1e-10
                    && power > 0.7 * Math.max(spectrum[bin - 1], spectrum[bin + 1])
                    && power > 2 * Math.max(spectrum[bin - 3], spectrum[bin + 3])) {
                float[] around = Arrays.copyOfRange(spectrum, bin - 16, bin + 17);
                Arrays.sort(around);
                double above = power / (around[around.length / 2] + 1e-14);
                if (above > 12) {
                    sum += power;
                    clear++;
                    plain += above > 60 ? 1 : 0;
                    lowest = harmonic;
                }
            }
        }
        return lowest <= 2 && (clear >= 3 || plain >= 2) ? sum : 0;
    }

    private static double[] hann(int length) {
        return IntStream.range(0, length)
                .mapToDouble(i -> Math.pow(Math.sin(Math.PI * (i + 0.5) / length), 2))
                .toArray();
    }
}
