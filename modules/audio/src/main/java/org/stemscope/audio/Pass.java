package org.stemscope.audio;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.MediaSource;
import org.stemscope.media.PcmReader;
import org.stemscope.media.Progress;
import org.stemscope.media.Range;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;
import org.stemscope.media.Units;
import org.stemscope.media.Warning;

/**
 * One read of channels that share a sample rate. While one block is measured, a pair of channels to a task, the next
 * is read; the tasks of a round go to whichever core is free.
 */
final class Pass {
    /** Small enough to stay in the processor's cache. */
    private static final int BLOCK_SAMPLES = 1 << 18;

    private final List<ChannelRef> channels;
    private final int sampleRate;
    private final long start;
    private final long length;
    private final int hops;
    private final List<ChannelMeter> meters = new ArrayList<>();
    private final List<Consumer<Block>> tasks = new ArrayList<>();
    private final Map<String, Correlation> correlations = new LinkedHashMap<>();

    /** @param pairs to correlate besides the first and second channel, the third and fourth, and so on */
    Pass(List<ChannelRef> channels, Collection<Pair> pairs, @Nullable Range range) {
        this.channels = channels;
        Stem all = Stem.of(channels);
        sampleRate = all.sampleRate();
        start = range == null ? 0 : range.from().samples(sampleRate);
        long end = range == null
                ? all.samples()
                : Math.min(all.samples(), range.to().samples(sampleRate));
        length = Math.max(0, end - start);
        hops = checkedHops();
        for (ChannelRef channel : channels) {
            meters.add(new ChannelMeter(
                    channel.track(), Math.max(0, Math.min(end, channel.track().samples()) - start)));
        }
        for (int left = 0; left < channels.size(); left += 2) {
            tasks.add(task(left, Math.min(left + 1, channels.size() - 1), true));
        }
        for (Pair pair : pairs) {
            if (channels.contains(pair.left())
                    && channels.contains(pair.right())
                    && !correlations.containsKey(pair.key())) {
                tasks.add(task(channels.indexOf(pair.left()), channels.indexOf(pair.right()), false));
            }
        }
    }

    /** They fill as the pass runs. */
    Map<ChannelRef, Waveform> waveforms() {
        Map<ChannelRef, Waveform> waveforms = new LinkedHashMap<>();
        for (int i = 0; i < channels.size(); i++) {
            waveforms.put(channels.get(i), meters.get(i).waveform);
        }
        return waveforms;
    }

    /** Shows channels that share a sample rate to their taps, and measures nothing. */
    static void feed(MediaSource source, List<ChannelRef> channels, Map<ChannelRef, SampleTap> taps, Progress progress)
            throws IOException {
        Stem all = Stem.of(channels);
        read(source, channels, new Span(0, all.samples()), tapping(channels, taps), progress);
    }

    private static List<Consumer<Block>> tapping(List<ChannelRef> channels, Map<ChannelRef, SampleTap> taps) {
        List<Consumer<Block>> tasks = new ArrayList<>();
        for (ChannelRef channel : channels) {
            SampleTap tap = taps.get(channel);
            int index = channels.indexOf(channel);
            if (tap != null) {
                tasks.add(block -> tap.take(block.samples[index], (int)
                        Math.max(0, Math.min(block.length(), channel.track().samples() - block.origin()))));
            }
        }
        return tasks;
    }

    private static List<Warning> read(
            MediaSource source, List<ChannelRef> channels, Span span, List<Consumer<Block>> tasks, Progress progress)
            throws IOException {
        int rate = channels.get(0).track().sampleRate();
        long hops = Hops.covering(span.length(), rate);
        int blockHops = (int)
                Math.max(2, Math.min(Hops.PER_SECOND, (long) BLOCK_SAMPLES * Hops.PER_SECOND / rate / channels.size()));
        Block[] blocks = {new Block(channels.size(), rate, blockHops), new Block(channels.size(), rate, blockHops)};
        try (PcmReader reader = source.pcm(channels);
                MeterThreads threads = new MeterThreads(tasks.size() + 1)) {
            blocks[0].read(reader, span.from(), span.length(), 0);
            for (int hop = 0; hop < hops; hop += blockHops) {
                progress.at((double) hop / hops);
                Block current = blocks[hop / blockHops % 2];
                Block next = blocks[1 - hop / blockHops % 2];
                threads.round(
                        () -> next.read(reader, span.from(), span.length(), current.firstHop() + blockHops),
                        tasks,
                        current);
            }
            return reader.warnings();
        }
    }

    Analysis run(MediaSource source, Map<ChannelRef, SampleTap> taps, Progress progress) throws IOException {
        tasks.addAll(tapping(channels, taps));
        List<Warning> warnings = read(source, channels, new Span(start, start + length), tasks, progress);
        Map<String, ChannelRecord> records = new LinkedHashMap<>();
        for (int i = 0; i < channels.size(); i++) {
            BurstFinder bursts = meters.get(i > 0 && meters.get(i - 1).bursts.isPaired() ? i - 1 : i).bursts;
            records.put(channels.get(i).id(), meters.get(i).finish(bursts.found()));
        }
        return new Analysis(records, correlations, warnings);
    }

    /** Correlates two channels and, if {@code metered}, measures them. They are the same for a last odd channel. */
    private Consumer<Block> task(int left, int right, boolean metered) {
        KWeighting filter = new KWeighting(sampleRate);
        Correlation correlation = Correlation.forHops(hops);
        correlations.put(new Pair(channels.get(left), channels.get(right)).key(), correlation);
        double leftScale = channels.get(left).track().fullScale();
        double rightScale = channels.get(right).track().fullScale();
        ChannelMeter leftMeter = meters.get(left);
        ChannelMeter rightMeter = meters.get(right);
        return block -> {
            int end = block.endHop();
            for (int hop = block.firstHop(); hop < end; hop++) {
                filter.run(block.samples[left], block.samples[right], block.offset(hop), block.offset(hop + 1));
                correlation.add(hop, filter.leftLeft, filter.rightRight, filter.leftRight, leftScale, rightScale);
                if (metered) {
                    leftMeter.hop(block, left, hop, filter.weightedLeft, filter.leftLeft);
                }
                if (metered && right != left) {
                    rightMeter.hop(block, right, hop, filter.weightedRight, filter.rightRight);
                }
            }
            if (metered) {
                leftMeter.publish(end);
                rightMeter.publish(end);
            }
        };
    }

    private int checkedHops() {
        if (sampleRate < 4000 || sampleRate > 3_072_000) {
            throw new RequestException(channels.get(0).track().id() + " claims a sample rate of " + sampleRate
                    + " Hz, which cannot be measured.");
        }
        double needed = (double) length / sampleRate * Hops.PER_SECOND;
        double bytes = needed * (15.0 * channels.size() + 8);
        if (bytes > Runtime.getRuntime().maxMemory() * 0.8 || needed > Integer.MAX_VALUE / 4.0) {
            throw new RequestException("Measuring " + Units.count(channels.size(), "channel") + " of this length takes "
                    + Units.bytes((long) bytes)
                    + " of memory, more than Java has. Set STEMSCOPE_JAVA_OPTS to a larger -Xmx.");
        }
        return (int) Hops.covering(length, sampleRate);
    }
}
