package org.stemscope.qc.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The phases of some stretches of a sound. With the levels taken out, a correlation has one sharp peak at the delay
 * between two sounds, however tonal they are (the phase transform of Knapp and Carter).
 */
public final class Phases {
    private final List<float[][]> stretches = new ArrayList<>();
    private final int size;

    /**
     * Where another sound matches best.
     *
     * @param samples by which the other is later
     * @param strength from −1 (the same, inverted) to 1 (the same)
     * @param salience its size in standard deviations of what chance gives
     * @param inPlace the strength with no delay
     */
    public record Lag(int samples, double strength, double salience, double inPlace) {}

    /** @param size of a stretch, a power of two */
    public Phases(int size) {
        this.size = size;
    }

    /** Adds a stretch, which is cut or padded to the size. */
    public void add(double[] samples) {
        double[][] data = {Arrays.copyOf(samples, size), new double[size]};
        // Two sounds that start and stop together would match by their edges.
        int length = Math.min(size, samples.length);
        for (int i = 0; i < length / 8; i++) {
            double along = 8.0 * i / length;
            double fade = along * along * (3 - 2 * along);
            data[0][i] *= fade;
            data[0][length - 1 - i] *= fade;
        }
        double floor = 1e-5 * Alignment.dot(data[0], data[0]) + 1e-20;
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
        float[][] phases = new float[2][size / 2];
        for (int bin = 1; bin < size / 2; bin++) {
            double scale = 1 / Math.sqrt(data[0][bin] * data[0][bin] + data[1][bin] * data[1][bin] + floor);
            phases[0][bin] = (float) (data[0][bin] * scale);
            phases[1][bin] = (float) (data[1][bin] * scale);
        }
        stretches.add(phases);
    }

    public int count() {
        return stretches.size();
    }

    /** By all the stretches, within so many samples either way. */
    public Lag lag(Phases other, int reach) {
        return lag(other, reach, 0, count());
    }

    /** By some of the stretches. */
    public Lag lag(Phases other, int reach, int first, int end) {
        double[][] cross = new double[2][size];
        double weight = 1e-9;
        for (int i = first; i < end; i++) {
            float[][] a = stretches.get(i);
            float[][] b = other.stretches.get(i);
            for (int bin = 1; bin < size / 2; bin++) {
                double real = a[0][bin] * b[0][bin] + a[1][bin] * b[1][bin];
                double imaginary = a[0][bin] * b[1][bin] - a[1][bin] * b[0][bin];
                cross[0][bin] += real;
                cross[1][bin] += imaginary;
                weight += Math.sqrt(real * real + imaginary * imaginary);
            }
        }
        FastFourierTransformer.transformInPlace(cross, DftNormalization.STANDARD, TransformType.INVERSE);
        double[] match = cross[0];
        int best = 0;
        for (int lag = -reach; lag <= reach; lag++) {
            best = Math.abs(match[lag & (size - 1)]) > Math.abs(match[best & (size - 1)]) * 1.001 ? lag : best;
        }
        double peak = match[best & (size - 1)];
        return new Lag(
                best,
                peak * size / weight,
                Math.abs(peak) / Math.sqrt(Alignment.dot(match, match) / size + Double.MIN_NORMAL),
                match[0] * size / weight);
    }
}
