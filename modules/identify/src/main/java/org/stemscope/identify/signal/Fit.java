package org.stemscope.identify.signal;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * The sum of some sounds that comes nearest to another, by least squares.
 *
 * @param gains of each part
 * @param shares each part's power at its gain, against the target's
 * @param residual the share of the target's power that is left
 */
public record Fit(List<Double> gains, List<Double> shares, double residual) {
    /** @param dot gives the inner product of two sounds, and may remember it */
    public static Fit of(Sound target, List<Sound> parts, ToDoubleBiFunction<Sound, Sound> dot) {
        int count = parts.size();
        double[][] gram = new double[count][count];
        double[] along = new double[count];
        double whole = target.energy() + 1e-12;
        for (int i = 0; i < count; i++) {
            along[i] = dot.applyAsDouble(target, parts.get(i)) / whole;
            for (int k = 0; k < i; k++) {
                gram[i][k] = dot.applyAsDouble(parts.get(i), parts.get(k)) / whole;
                gram[k][i] = gram[i][k];
            }
            // A little ridge shares the gain between parts that are the same, and gives none to silence.
            gram[i][i] = parts.get(i).energy() / whole * (1 + 1e-6) + 1e-7;
        }
        double[] gains = new LUDecomposition(new Array2DRowRealMatrix(gram, false), 0)
                .getSolver()
                .solve(new ArrayRealVector(along, false))
                .toArray();
        double explained =
                IntStream.range(0, count).mapToDouble(i -> gains[i] * along[i]).sum();
        return new Fit(
                Arrays.stream(gains).boxed().toList(),
                IntStream.range(0, count)
                        .mapToObj(i -> gains[i] * gains[i] * gram[i][i])
                        .toList(),
                Math.max(0, 1 - explained));
    }

    /** Whether a part goes in the right way up, and is more than a trace. */
    public boolean uses(int part) {
        return gains.get(part) > 0.05 && shares.get(part) > Math.max(3e-4, residual / 2);
    }
}
