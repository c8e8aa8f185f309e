package org.stemscope.qc.signal;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.stemscope.audio.Waveform;

/** Finds a stretch of sound again in another, by normalised cross-correlation. */
public final class Alignment {
    /** Matches that differ by less are equally good, as a steady tone's are at every period. */
    public static final double TIE = 1e-9;

    private Alignment() {}

    /** The start of the loudest of the stretches of this length between two samples. */
    public static long loudest(Waveform waveform, long from, long to, int length) {
        long best = from;
        double most = -1;
        for (long at = from; at + length <= to; at += length) {
            // By its quieter half, so that a click does not win.
            double peak = Math.min(waveform.peak(at, at + length / 2), waveform.peak(at + length / 2, at + length));
            if (peak > most) {
                most = peak;
                best = at;
            }
        }
        return best;
    }

    /**
     * How far after the middle of the haystack the needle lies, whatever its gain or polarity. Of equally good places
     * it is the nearest, and one of the same polarity before one that is inverted.
     */
    public static long lag(double[] needle, double[] haystack) {
        int reach = (haystack.length - needle.length) / 2;
        double[] products = correlate(needle, haystack);
        double[] running = new double[haystack.length + 1];
        for (int i = 0; i < haystack.length; i++) {
            running[i + 1] = running[i] + haystack[i] * haystack[i];
        }
        double own = dot(needle, needle);
        int best = 0;
        double most = 0;
        for (int distance = 0; distance <= 2 * reach; distance++) {
            int lag = distance % 2 == 0 ? -distance / 2 : (distance + 1) / 2;
            double energy = running[reach + lag + needle.length] - running[reach + lag];
            // Where the haystack is all but silent, rounding would pass for a match.
            double match =
                    energy > 1e-9 * running[haystack.length] ? products[reach + lag] / Math.sqrt(own * energy) : 0;
            double score = match < 0 ? -match - 1e-3 : match;
            if (score > most + TIE) {
                most = score;
                best = lag;
            }
        }
        return best;
    }

    /** From 0 (unrelated) to 1 (the same but for gain and polarity); NaN if either is silent. */
    public static double likeness(double[] one, double[] other) {
        return Math.abs(dot(one, other)) / Math.sqrt(dot(one, one) * dot(other, other));
    }

    public static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    private static double[] correlate(double[] needle, double[] haystack) {
        int size = Integer.highestOneBit(haystack.length - 1) << 1;
        double[][] a = {Arrays.copyOf(needle, size), new double[size]};
        double[][] b = {Arrays.copyOf(haystack, size), new double[size]};
        FastFourierTransformer.transformInPlace(a, DftNormalization.STANDARD, TransformType.FORWARD);
        FastFourierTransformer.transformInPlace(b, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int i = 0; i < size; i++) {
            double real = a[0][i] * b[0][i] + a[1][i] * b[1][i];
            b[1][i] = a[0][i] * b[1][i] - a[1][i] * b[0][i];
            b[0][i] = real;
        }
        FastFourierTransformer.transformInPlace(b, DftNormalization.STANDARD, TransformType.INVERSE);
        return b[0];
    }
}
