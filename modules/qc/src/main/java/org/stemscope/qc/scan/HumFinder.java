package org.stemscope.qc.scan;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.stemscope.audio.Fourier;
import org.stemscope.audio.Span;

/**
 * Finds lines at multiples of 50 or 60 Hz that last eight seconds, in the means of a channel's steps. The least of
 * three spectra keeps what lasts, and their bins of a quarter hertz tell the mains from the nearest notes.
 */
final class HumFinder {
    private static final int SIZE = 4096;
    private static final int SPECTRA = 3;
    private static final int HARMONICS = 7;
    private static final float[] HANN = hann(SIZE);
    private static final Fourier FOURIER = Fourier.of(SIZE);

    private final Steps steps;
    private final Consumer<Event> found;
    private final float[] means = new float[SIZE];
    private final float[] windowed = new float[SIZE];
    private final float[] imaginary = new float[SIZE / 2];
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

    private void transform(float[] window) {
        float scale = (float) (4.0 * Steps.STRIDE / steps.length / steps.fullScale / window.length);
        for (int i = 0; i < window.length; i++) {
            windowed[i] = means[i] * window[i] * scale;
        }
        float[] power = new float[SIZE / 2];
        FOURIER.forward(windowed, power, imaginary);
        for (int bin = 0; bin < power.length; bin++) {
            power[bin] = (power[bin] * power[bin] + imaginary[bin] * imaginary[bin]) / 2;
        }
        spectra.addLast(power);
    }

    private void judge(long from, long to) {
        float[] least = spectra.getFirst().clone();
        for (float[] spectrum : spectra) {
            for (int bin = 0; bin < least.length; bin++) {
                least[bin] = spectrum[bin] < least[bin] ? spectrum[bin] : least[bin];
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
            if (power > 1e-9
                    && power > 0.7 * Math.max(spectrum[bin - 1], spectrum[bin + 1])
                    && power > 2 * Math.max(spectrum[bin - 3], spectrum[bin + 3])) {
                int far = 0;
                int veryFar = 0;
                for (int near = bin - 16; near <= bin + 16; near++) {
                    far += spectrum[near] * 12 < power ? 1 : 0;
                    veryFar += spectrum[near] * 60 < power ? 1 : 0;
                }
                // Above the median of its 33 neighbours, by 11 dB or by 18.
                if (far > 16) {
                    sum += power;
                    clear++;
                    plain += veryFar > 16 ? 1 : 0;
                    lowest = harmonic;
                }
            }
        }
        return lowest <= 2 && (clear >= 3 || plain >= 2) ? sum : 0;
    }

    private static float[] hann(int length) {
        float[] window = new float[length];
        for (int i = 0; i < length; i++) {
            window[i] = (float) (0.5 - 0.5 * Math.cos(2 * Math.PI * (i + 0.5) / length));
        }
        return window;
    }
}
