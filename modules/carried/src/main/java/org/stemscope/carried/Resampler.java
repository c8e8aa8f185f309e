package org.stemscope.carried;

import org.stemscope.media.EditRate;

/**
 * Resamples by an exact ratio with a Kaiser-windowed sinc. It keeps no state: an output sample's place in the input is
 * worked out from its number, so nothing drifts and a seek gives the same samples.
 */
final class Resampler {
    private static final int TAPS = 48;
    private static final double BETA = 9;

    private final int inputs;
    private final int outputs;
    private final float[][] phases;

    /** @param ratio input samples to each output sample */
    Resampler(EditRate ratio) {
        inputs = Math.toIntExact(ratio.numerator());
        outputs = Math.toIntExact(ratio.denominator());
        phases = new float[outputs][TAPS];
        double band = Math.min(1, (double) outputs / inputs) * 0.97;
        for (int phase = 0; phase < outputs; phase++) {
            for (int tap = 0; tap < TAPS; tap++) {
                double distance = tap - (TAPS / 2.0 - 1) - (double) phase / outputs;
                double sinc = distance == 0 ? band : Math.sin(Math.PI * band * distance) / (Math.PI * distance);
                phases[phase][tap] =
                        (float) (sinc * bessel(BETA * Math.sqrt(1 - Math.pow(distance * 2 / TAPS, 2))) / bessel(BETA));
            }
        }
    }

    private static double bessel(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; k < 30; k++) {
            term *= x * x / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }

    /** The first input sample that an output sample is made from. */
    long firstInput(long output) {
        return Math.floorDiv(output * inputs, outputs) - (TAPS / 2 - 1);
    }

    /** How many input samples so many output samples take, at most. */
    int span(int count) {
        return (int) ((long) count * inputs / outputs) + TAPS + 1;
    }

    /** @param input from {@link #firstInput} of {@code first} */
    void run(float[] input, long first, int count, double scale, int[] into, int start) {
        if (inputs == outputs) {
            for (int i = 0; i < count; i++) {
                into[start + i] = (int) Math.rint(input[i + TAPS / 2 - 1] * scale);
            }
            return;
        }
        int phase = Math.floorMod(first * inputs, outputs);
        for (int i = 0, at = 0; i < count; i++) {
            float[] taps = phases[phase];
            // Four sums, which do not wait for each other.
            float a = 0;
            float b = 0;
            float c = 0;
            float d = 0;
            for (int tap = 0; tap < TAPS; tap += 4) {
                a += taps[tap] * input[at + tap];
                b += taps[tap + 1] * input[at + tap + 1];
                c += taps[tap + 2] * input[at + tap + 2];
                d += taps[tap + 3] * input[at + tap + 3];
            }
            into[start + i] = (int) Math.rint((a + b + c + d) * scale);
            for (phase += inputs; phase >= outputs; phase -= outputs) {
                at++;
            }
        }
    }
}
