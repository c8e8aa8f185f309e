package org.stemscope.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FourierTest {
    @ParameterizedTest
    @ValueSource(ints = {4, 8, 256, 2048})
    void itMatchesTheDefinitionAndComesBack(int size) {
        Random random = new Random(size);
        float[] samples = new float[size];
        // Each pair of neighbours cancels two places on, so there is nothing at 0 Hz or at the top to be lost.
        for (int i = 0; i < size; i++) {
            samples[i] = i % 4 < 2 ? random.nextFloat() : -samples[i - 2];
        }
        float[] real = new float[size / 2];
        float[] imaginary = new float[size / 2];

        Fourier.of(size).forward(samples, real, imaginary);

        for (int bin = 1; bin < size / 2; bin += 1 + size / 32) {
            double turn = -2 * Math.PI * bin / size;
            assertThat((double) real[bin])
                    .isCloseTo(
                            IntStream.range(0, size)
                                    .mapToDouble(n -> samples[n] * Math.cos(turn * n))
                                    .sum(),
                            within(1e-3));
            assertThat((double) imaginary[bin])
                    .isCloseTo(
                            IntStream.range(0, size)
                                    .mapToDouble(n -> samples[n] * Math.sin(turn * n))
                                    .sum(),
                            within(1e-3));
        }
        assertThat(Fourier.of(size).inverse(real, imaginary)).containsExactly(samples, within(1e-4f));
    }
}
