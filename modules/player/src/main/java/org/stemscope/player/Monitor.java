package org.stemscope.player;

import java.io.Closeable;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.stemscope.audio.LiveMeter;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.MediaSource;

/** Mixes a file's channels down to two, a block at a time. */
final class Monitor implements Closeable {
    static final int BLOCKS_PER_SECOND = 50;
    private static final int TRACE_STRIDE = 2;
    private static final double FULL_SCALE = 0x1p31;
    /** The limiter lets go by about 4 dB a second. */
    private static final double RELEASE = 1.01;

    final int[] left;
    final int[] right;

    private final List<SampleWindow> windows = new ArrayList<>();
    private final int sampleRate;
    private final LiveMeter meter;
    private double limit = 1;

    Monitor(MediaSource source, int sampleRate) throws IOException {
        this.sampleRate = sampleRate;
        left = new int[Math.max(1, sampleRate / BLOCKS_PER_SECOND)];
        right = new int[left.length];
        meter = new LiveMeter(sampleRate, FULL_SCALE);
        for (List<ChannelRef> group : source.file().channels().stream()
                .collect(Collectors.groupingBy(channel -> channel.track().sampleRate()))
                .values()) {
            windows.add(new SampleWindow(source, group));
        }
    }

    /**
     * Fills {@link #left} and {@link #right}. At speed 1 and the file's own rate, a stereo pair passes unchanged.
     *
     * @param position in samples at the monitor's rate
     * @param speed above twice, either way, there is nothing to listen to and nothing is read
     */
    Levels render(long position, int speed, int count, Mix wanted) throws IOException {
        double[][] sum = new double[2][count];
        Map<ChannelRef, Double> peaks = new HashMap<>();
        Mix mix = wanted;
        for (SampleWindow window : Math.abs(speed) > 2 ? List.<SampleWindow>of() : windows) {
            double ratio = (double) window.sampleRate / sampleRate;
            window.cover((long) (position * ratio), (long) ((position + (long) speed * count) * ratio));
            mix = mix.without(window.data);
            for (int index = 0; index < window.channels.size(); index++) {
                ChannelRef channel = window.channels.get(index);
                if (!window.data.contains(channel)) {
                    Mix.Gain gain = mix.gains().getOrDefault(channel, new Mix.Gain(0, 0));
                    double scale = 1 / channel.track().fullScale();
                    double peak = 0;
                    for (int i = 0; i < count; i++) {
                        double value = scale * window.at(index, (position + (long) speed * i) * ratio);
                        peak = Math.max(peak, Math.abs(value));
                        sum[0][i] += value * gain.left();
                        sum[1][i] += value * gain.right();
                    }
                    peaks.put(channel, peak);
                }
            }
        }
        limit(sum);
        float[] trace = new float[count / TRACE_STRIDE * 2];
        for (int i = 0; i < trace.length; i++) {
            trace[i] = (float) sum[i % 2][i / 2 * TRACE_STRIDE];
        }
        return new Levels(peaks, meter.feed(left, right, count), mix, FloatBuffer.wrap(trace));
    }

    /** A sum can pass full scale. Clipping it here would be heard as a fault of the file, so it is turned down. */
    private void limit(double[][] sum) {
        double peak = Stream.of(sum)
                .flatMapToDouble(DoubleStream::of)
                .map(Math::abs)
                .max()
                .orElse(0);
        limit = Math.min(limit * RELEASE, 1 / Math.max(1, peak));
        for (int i = 0; i < sum[0].length; i++) {
            left[i] = (int) Math.rint(sum[0][i] * limit * FULL_SCALE);
            right[i] = (int) Math.rint(sum[1][i] * limit * FULL_SCALE);
        }
    }

    @Override
    public void close() throws IOException {
        for (SampleWindow window : windows) {
            window.close();
        }
    }
}
