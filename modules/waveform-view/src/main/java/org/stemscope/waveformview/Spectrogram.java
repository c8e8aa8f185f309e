package org.stemscope.waveformview;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jtransforms.fft.DoubleFFT_1D;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.MediaSource;
import org.stemscope.media.PcmReader;

/**
 * A channel's spectrum over time, from 30 Hz up on a logarithmic scale. Each column is one Hann window of about 43 ms
 * at its middle, so that the cost is the same at any zoom.
 */
final class Spectrogram {
    static final double LOWEST_HERTZ = 30;
    static final double FLOOR_DB = -110;

    private Spectrogram() {}

    /** How far up a frequency lies, from 0 to 1. */
    static double height(double hertz, int sampleRate) {
        return Math.log(hertz / LOWEST_HERTZ) / Math.log(sampleRate / 2.0 / LOWEST_HERTZ);
    }

    /** Levels in dBFS as {@code [column][row]}, the lowest frequency first. */
    static float[][] levels(MediaSource source, ChannelRef channel, Viewport.Stretch stretch, int columns, int rows)
            throws IOException {
        int rate = channel.track().sampleRate();
        int size = Math.max(64, Integer.highestOneBit(rate / 16));
        DoubleFFT_1D transform = new DoubleFFT_1D(size);
        double[] window = new double[size];
        Arrays.setAll(
                window,
                i -> (1 - Math.cos(2 * Math.PI * i / size))
                        * 2
                        / size
                        / channel.track().fullScale());
        int[] edges = new int[rows + 1];
        Arrays.setAll(edges, row -> (int) Math.max(
                1,
                Math.min(
                        size / 2 - 1,
                        Math.round(LOWEST_HERTZ
                                * Math.pow(rate / 2.0 / LOWEST_HERTZ, (double) row / rows)
                                * size
                                / rate))));
        int[][] samples = new int[1][size];
        double[] bins = new double[size];
        float[][] levels = new float[columns][rows];
        try (PcmReader reader = source.pcm(List.of(channel))) {
            for (int column = 0; column < columns; column++) {
                long middle = (long) ((stretch.from() + stretch.length() * (column + 0.5) / columns) * rate);
                reader.read(Math.max(0, Math.min(channel.track().samples() - size, middle - size / 2)), size, samples);
                Arrays.setAll(bins, i -> samples[0][i] * window[i]);
                transform.realForward(bins);
                for (int row = 0; row < rows; row++) {
                    double power = 0;
                    for (int bin = edges[row]; bin < Math.max(edges[row] + 1, edges[row + 1]); bin++) {
                        power = Math.max(power, bins[2 * bin] * bins[2 * bin] + bins[2 * bin + 1] * bins[2 * bin + 1]);
                    }
                    levels[column][row] = (float) Math.max(FLOOR_DB, 10 * Math.log10(power));
                }
            }
        }
        return levels;
    }
}
