package org.stemscope.audio;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The spectrum of real samples, for one power of two. It is small, since a command that runs for two seconds pays more
 * for compiling a library's transform than for running it. Immutable, and safe to share between threads.
 */
public final class Fourier {
    private static final Map<Integer, Fourier> SIZES = new ConcurrentHashMap<>();

    /**
     * The real samples go through a complex transform of half their number, even ones as real parts and odd as
     * imaginary.
     */
    private final int half;

    /** For each span from 1 to {@code half}, at that index: cos and −sin of π k ÷ span. */
    private final float[] cosines;

    private final float[] sines;

    private Fourier(int size) {
        half = size / 2;
        cosines = new float[size];
        sines = new float[size];
        for (int k = 0; k < half; k++) {
            cosines[half + k] = (float) Math.cos(Math.PI * k / half);
            sines[half + k] = (float) -Math.sin(Math.PI * k / half);
        }
        for (int i = half - 1; i > 0; i--) {
            cosines[i] = cosines[2 * i];
            sines[i] = sines[2 * i];
        }
    }

    /** @param size a power of two, from 4 */
    public static Fourier of(int size) {
        if (size < 4 || Integer.bitCount(size) != 1) {
            throw new IllegalArgumentException(size + " is not a power of two from 4");
        }
        return SIZES.computeIfAbsent(size, Fourier::new);
    }

    /**
     * Fills {@code real} and {@code imaginary} with the bins under half the size, unscaled. The first is set to
     * nothing.
     */
    public void forward(float[] samples, float[] real, float[] imaginary) {
        int shift = Integer.numberOfLeadingZeros(half) + 1;
        for (int i = 0; i < half; i++) {
            int place = Integer.reverse(i) >>> shift;
            real[place] = samples[2 * i];
            imaginary[place] = samples[2 * i + 1];
        }
        transform(real, imaginary);
        untangle(real, imaginary, 1);
    }

    /** The samples of which these bins are the spectrum. Both arrays are overwritten. */
    public float[] inverse(float[] real, float[] imaginary) {
        untangle(real, imaginary, -1);
        int shift = Integer.numberOfLeadingZeros(half) + 1;
        float[][] sorted = new float[2][half];
        for (int i = 0; i < half; i++) {
            int place = Integer.reverse(i) >>> shift;
            sorted[0][place] = real[i];
            sorted[1][place] = imaginary[i];
        }
        // With its parts swapped, the forward transform is the inverse.
        transform(sorted[1], sorted[0]);
        float[] samples = new float[2 * half];
        for (int i = 0; i < half; i++) {
            samples[2 * i] = sorted[0][i] / half;
            samples[2 * i + 1] = sorted[1][i] / half;
        }
        return samples;
    }

    /** Between the spectrum of the even and odd samples as one complex signal, and that of them all. */
    private void untangle(float[] real, float[] imaginary, int way) {
        real[0] = 0;
        imaginary[0] = 0;
        for (int k = 1; k <= half / 2; k++) {
            int mirror = half - k;
            float evenReal = (real[k] + real[mirror]) / 2;
            float evenImaginary = (imaginary[k] - imaginary[mirror]) / 2;
            float oddReal = (imaginary[k] + imaginary[mirror]) / 2;
            float oddImaginary = (real[mirror] - real[k]) / 2;
            float cosine = way * cosines[half + k];
            float turnedReal = oddReal * cosine - oddImaginary * sines[half + k];
            float turnedImaginary = oddReal * sines[half + k] + oddImaginary * cosine;
            real[k] = evenReal + turnedReal;
            imaginary[k] = evenImaginary + turnedImaginary;
            real[mirror] = evenReal - turnedReal;
            imaginary[mirror] = turnedImaginary - evenImaginary;
        }
    }

    private void transform(float[] real, float[] imaginary) {
        for (int span = 1; span < half; span *= 2) {
            stage(real, imaginary, span);
        }
    }

    private void stage(float[] real, float[] imaginary, int span) {
        int mask = span - 1;
        for (int n = 0; n < half / 2; n++) {
            int k = n & mask;
            int low = 2 * n - k;
            int high = low + span;
            float turnedReal = real[high] * cosines[span + k] - imaginary[high] * sines[span + k];
            float turnedImaginary = real[high] * sines[span + k] + imaginary[high] * cosines[span + k];
            real[high] = real[low] - turnedReal;
            imaginary[high] = imaginary[low] - turnedImaginary;
            real[low] += turnedReal;
            imaginary[low] += turnedImaginary;
        }
    }
}
