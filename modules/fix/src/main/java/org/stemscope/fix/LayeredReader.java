package org.stemscope.fix;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stemscope.audio.Span;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.MediaSource;
import org.stemscope.media.PcmReader;

/** Reads channels with layers of changes on them, unrounded and with 2^31 as full scale. */
final class LayeredReader implements Closeable {
    private final MediaSource source;
    private final List<ChannelRef> channels;
    private final List<Layer> layers;
    private final List<int[]> rows = new ArrayList<>();
    private final Map<Integer, LayeredReader> inputs = new HashMap<>();
    private final PcmReader original;
    private int[][] stored = new int[0][0];
    private double[][] values = new double[0][0];

    LayeredReader(MediaSource source, List<ChannelRef> channels, List<Layer> layers) throws IOException {
        this.source = source;
        this.channels = channels;
        this.layers = layers;
        // For each layer, the rows that it changes.
        layers.forEach(layer -> rows.add(IntStream.range(0, channels.size())
                .filter(row -> layer.channels().contains(channels.get(row)))
                .toArray()));
        this.original = source.pcm(channels);
    }

    /** Returns {@code [channel][0..count)}, which is valid until the next read. */
    double[][] read(long first, int count) throws IOException {
        readStored(first, count);
        for (int row = 0; row < stored.length; row++) {
            double scale = 1 << channels.get(row).track().headroomBits();
            int[] from = stored[row];
            double[] into = values[row];
            for (int i = 0; i < count; i++) {
                into[i] = from[i] * scale;
            }
        }
        for (int index = 0; index < layers.size(); index++) {
            Span span = layers.get(index).span();
            long from = Math.max(first, span.from());
            long to = Math.min(first + count, span.to());
            if (from < to && rows.get(index).length > 0) {
                apply(index, from, (int) (to - from), (int) (from - first));
            }
        }
        return values;
    }

    /** The same, cut to whole numbers. Where no layer applies, these are the source's own. */
    int[][] words(long first, int count) throws IOException {
        if (rows.stream().allMatch(changed -> changed.length == 0)) {
            readStored(first, count);
            return stored;
        }
        read(first, count);
        for (int row = 0; row < stored.length; row++) {
            for (int i = 0; i < count; i++) {
                stored[row][i] = (int) values[row][i];
            }
        }
        return stored;
    }

    private void readStored(long first, int count) throws IOException {
        if (stored.length == 0 || stored[0].length < count) {
            stored = new int[channels.size()][count];
            values = new double[channels.size()][count];
        }
        original.read(first, count, stored);
    }

    private void apply(int index, long first, int wanted, int start) throws IOException {
        Layer layer = layers.get(index);
        int[] changed = rows.get(index);
        double factor = layer.effect() instanceof Layer.Scaled scaled ? scaled.factor() : 1;
        double[][] moved = layer.effect() instanceof Layer.Scaled ? null : moved(index, first, wanted);
        for (int each = 0; each < changed.length; each++) {
            long samples = channels.get(changed[each]).track().samples();
            int count = (int) Math.min(wanted, samples - first);
            double[] into = values[changed[each]];
            double[] from = moved == null ? into : moved[each];
            int offset = moved == null ? start : 0;
            if (layer.weight(first, samples) == 1 && layer.weight(first + count - 1, samples) == 1) {
                for (int i = 0; i < count; i++) {
                    into[start + i] = from[offset + i] * factor;
                }
            } else {
                for (int i = 0; i < count; i++) {
                    double weight = layer.weight(first + i, samples);
                    into[start + i] = from[offset + i] * factor * weight + into[start + i] * (1 - weight);
                }
            }
        }
    }

    private double[][] moved(int index, long first, int count) throws IOException {
        Layer layer = layers.get(index);
        LayeredReader input = inputs.get(index);
        if (input == null) {
            List<ChannelRef> own =
                    IntStream.of(rows.get(index)).mapToObj(channels::get).toList();
            input = layer.effect() instanceof Layer.Taken taken
                    ? new LayeredReader(
                            taken.source(),
                            own.stream()
                                    .map(channel -> taken.channels()
                                            .get(layer.channels().indexOf(channel)))
                                    .toList(),
                            List.of())
                    : new LayeredReader(source, own, layers.subList(0, index));
            inputs.put(index, input);
        }
        long delay =
                layer.effect() instanceof Layer.Taken taken ? taken.delay() : ((Layer.Shifted) layer.effect()).delay();
        return input.read(first - delay, count);
    }

    @Override
    public void close() throws IOException {
        try (original) {
            for (LayeredReader input : inputs.values()) {
                input.close();
            }
        }
    }
}
