package org.stemscope.fix;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.stemscope.audio.DataBursts;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Position;
import org.stemscope.media.Progress;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;

/** Refuses changes that would clip, or do arithmetic on SMPTE ST 337 data. It reads only what such a change covers. */
final class SoundLimits {
    private static final int BLOCK = 1 << 15;

    private final MediaSource source;
    private final List<Layer> layers;

    SoundLimits(MediaSource source, List<Layer> layers) {
        this.source = source;
        this.layers = layers;
    }

    static RequestException onlyMoved(ChannelRef channel) {
        return new RequestException(
                channel + " carries SMPTE ST 337 data, such as Dolby E, which any change to its samples destroys. It"
                        + " can only be moved, with no crossfade and to as many bits. Decode it, change that and"
                        + " encode it again.");
    }

    void check(Progress progress) throws IOException {
        for (int index = 0; index < layers.size(); index++) {
            int done = index;
            Progress share = fraction -> progress.at((done + fraction) / layers.size());
            Layer layer = layers.get(index);
            if (layer.fade() > 0 || (layer.effect() instanceof Layer.Scaled scaled && scaled.factor() != 1)) {
                refuseData(layer, layers.subList(0, index), share);
            }
            if (!(layer.effect() instanceof Layer.Scaled) && (layer.fade() > 0 || losesBits(layer))) {
                List<Layer> unfaded = new ArrayList<>(layers.subList(0, index));
                unfaded.add(new Layer(layer.channels(), layer.span(), 0, layer.effect()));
                refuseData(layer, unfaded, share);
            }
            if (mayClip(layer)) {
                refuseClipping(layer, share);
            }
        }
    }

    private static boolean losesBits(Layer layer) {
        return layer.effect() instanceof Layer.Taken taken
                && IntStream.range(0, taken.channels().size())
                        .anyMatch(i -> taken.channels().get(i).track().bitDepth()
                                        > layer.channels().get(i).track().bitDepth()
                                && layer.channels().get(i).track().bitDepth() < 24);
    }

    private static boolean mayClip(Layer layer) {
        return (layer.effect() instanceof Layer.Scaled scaled && scaled.factor() > 1)
                || (layer.effect() instanceof Layer.Taken taken
                        && taken.channels().stream()
                                .anyMatch(channel -> channel.track().headroomBits() > 0));
    }

    private void refuseData(Layer layer, List<Layer> below, Progress progress) throws IOException {
        // With their neighbours, which may hold the other half of the sync, and far enough around to hold two bursts.
        int rate = layer.channels().get(0).track().sampleRate();
        List<ChannelRef> all = source.file().channels().stream()
                .filter(channel -> channel.track().sampleRate() == rate)
                .toList();
        List<ChannelRef> channels = IntStream.range(0, all.size())
                .filter(i -> !Collections.disjoint(
                        layer.channels(), all.subList(Math.max(0, i - 1), Math.min(all.size(), i + 2))))
                .mapToObj(all::get)
                .toList();
        // What a gain below covers has been found free of data, so only a move can bring any here.
        List<Layer> moves = below.stream()
                .filter(each -> !(each.effect() instanceof Layer.Scaled))
                .toList();
        long from = Math.max(0, layer.span().from() - rate / 25);
        long to = Math.max(layer.span().to(), from + rate / 8);
        try (LayeredReader reader = new LayeredReader(source, channels, moves)) {
            for (long at = from; at < to; at += BLOCK) {
                progress.at((double) (at - from) / (to - from));
                int count = (int) Math.min(BLOCK, to - at);
                DataBursts.in(reader.words(at, count), count, rate).stream()
                        .mapToObj(channels::get)
                        .filter(layer.channels()::contains)
                        .findFirst()
                        .ifPresent(data -> {
                            throw onlyMoved(data);
                        });
            }
        }
    }

    private void refuseClipping(Layer layer, Progress progress) throws IOException {
        double peak = 0;
        long peakAt = 0;
        try (LayeredReader reader = new LayeredReader(source, layer.channels(), layers)) {
            for (long at = layer.span().from(); at < layer.span().to(); at += BLOCK) {
                progress.at((double) (at - layer.span().from()) / layer.span().length());
                int count = (int) Math.min(BLOCK, layer.span().to() - at);
                for (double[] values : reader.read(at, count)) {
                    for (int i = 0; i < count; i++) {
                        if (Math.abs(values[i]) > peak) {
                            peak = Math.abs(values[i]);
                            peakAt = at + i;
                        }
                    }
                }
            }
        }
        if (peak > 0x1p31) {
            Stem stem = Stem.of(layer.channels());
            double over = 20 * Math.log10(peak / 0x1p31);
            double asked = layer.effect() instanceof Layer.Scaled scaled ? 20 * Math.log10(scaled.factor()) : 0;
            throw new RequestException(String.format(
                    Locale.ROOT,
                    "%s would clip by %.2f dB at %s. A gain of %+.1f dB would fit.",
                    stem.spec(),
                    over,
                    source.file().timeline().timecodeAt(Position.ofSamples(peakAt, stem.sampleRate())),
                    Math.floor((asked - over) * 10) / 10));
        }
    }
}
