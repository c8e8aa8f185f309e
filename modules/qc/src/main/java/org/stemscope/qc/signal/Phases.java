package org.stemscope.qc.signal;

import java.util.ArrayList;
import java.util.List;
import org.stemscope.audio.Fourier;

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
        int length = Math.min(size, samples.length);
        float[] faded = new float[size];
        double floor = 1e-5 * fade(samples, faded, length) + 1e-20;
        float[][] phases = new float[2][size / 2];
        Fourier.of(size).forward(faded, phases[0], phases[1]);
        whiten(phases[0], phases[1], floor);
        stretches.add(phases);
    }

    /** Two sounds that start and stop together would match by their edges. Gives the energy of what it leaves. */
    private static double fade(double[] samples, float[] into, int length) {
        double energy = 0;
        for (int i = 0; i < length; i++) {
            int edge = Math.min(i, length - 1 - i);
            double along = edge < length / 8 ? 8.0 * edge / length : 1;
            into[i] = (float) (samples[i] * along * along * (3 - 2 * along));
            energy += into[i] * into[i];
        }
        return energy;
    }

    private static void whiten(float[] real, float[] imaginary, double floor) {
        for (int bin = 0; bin < real.length; bin++) {
            float scale = (float) (1 / Math.sqrt(real[bin] * real[bin] + imaginary[bin] * imaginary[bin] + floor));
            real[bin] *= scale;
            imaginary[bin] *= scale;
        }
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
        float[][] cross = new float[2][size / 2];
        double weight = 1e-9;
        for (int i = first; i < end; i++) {
            weight += addCross(stretches.get(i), other.stretches.get(i), cross[0], cross[1]);
        }
        float[] match = Fourier.of(size).inverse(cross[0], cross[1]);
        int best = 0;
        double most = Math.abs(match[0]) * 1.001;
        double squares = Double.MIN_NORMAL;
        for (int lag = -reach; lag <= reach; lag++) {
            double value = Math.abs(match[lag & (size - 1)]);
            squares += value * value;
            if (value > most) {
                most = value;
                best = lag;
            }
        }
        double peak = match[best & (size - 1)];
        return new Lag(
                best,
                peak * size / 2 / weight,
                Math.abs(peak) / Math.sqrt(squares / Math.max(size / 2, 2 * reach)),
                match[0] * size / 2 / weight);
    }

    /** Gives the sum of the magnitudes that it added. */
    private static double addCross(float[][] one, float[][] other, float[] real, float[] imaginary) {
        double weight = 0;
        for (int bin = 0; bin < real.length; bin++) {
            float along = one[0][bin] * other[0][bin] + one[1][bin] * other[1][bin];
            float across = one[0][bin] * other[1][bin] - one[1][bin] * other[0][bin];
            real[bin] += along;
            imaginary[bin] += across;
            weight += Math.sqrt(along * along + across * across);
        }
        return weight;
    }
}
