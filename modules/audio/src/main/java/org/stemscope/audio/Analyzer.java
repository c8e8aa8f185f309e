package org.stemscope.audio;

import java.io.IOException;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.PcmReader;
import org.stemscope.media.Progress;
import org.stemscope.media.Range;
import org.stemscope.media.Stem;

/** Measures a file's sound. Every method reads the file: none is for the event thread. */
public final class Analyzer {
    private final MediaSource source;
    private boolean cached = true;
    private Analysis known = Analysis.EMPTY;
    private final Map<ChannelRef, SampleTap> unfed = new LinkedHashMap<>();
    private Consumer<Map<ChannelRef, Waveform>> watcher = waveforms -> {};

    public Analyzer(MediaSource source) {
        this.source = source;
    }

    /** Whether {@link #whole} reads and writes the cache, as it does by default. */
    public Analyzer cached(boolean use) {
        cached = use;
        return this;
    }

    /** Builds on an earlier result of {@link #whole} for the same open file. */
    public Analyzer knowing(Analysis earlier) {
        known = earlier;
        return this;
    }

    /**
     * Shows these channels to their taps during the next {@link #whole}, which reads them even if it need not measure
     * them.
     */
    public Analyzer tapping(Map<ChannelRef, ? extends SampleTap> taps) {
        unfed.putAll(taps);
        return this;
    }

    /** Is given the waveforms before each pass starts, to draw them as they fill. */
    public Analyzer watchedBy(Consumer<Map<ChannelRef, Waveform>> listener) {
        watcher = listener;
        return this;
    }

    /**
     * Measures every decodable channel from end to end. What is already known is not read again: for new stems that is
     * everything but the correlation of a pair that has not been side by side.
     *
     * @param stems whose pairs are to be correlated
     * @throws RequestException if a stem cannot be measured
     */
    public Analysis whole(List<Stem> stems, Progress progress) throws IOException {
        stems.forEach(Stem::sampleRate);
        MediaFile file = source.file();
        AnalysisCache cache = cached ? new AnalysisCache(file) : null;
        Analysis result =
                known.channels.isEmpty() && cache != null ? cache.load().orElse(known) : known;
        Map<String, Correlation> measured = result.correlations;
        List<Pair> missing = pairs(stems).stream()
                .filter(pair -> !measured.containsKey(pair.key()))
                .toList();
        List<ChannelRef> channels = result.channels.isEmpty()
                ? file.channels()
                : missing.stream()
                        .flatMap(pair -> Stream.of(pair.left(), pair.right()))
                        .distinct()
                        .toList();
        if (!channels.isEmpty()) {
            result = result.with(measure(channels, missing, null, progress));
            if (cache != null) {
                cache.store(result);
            }
        }
        for (List<ChannelRef> group :
                byRate(file.channels().stream().filter(unfed::containsKey).toList())) {
            Pass.feed(source, group, unfed, progress);
        }
        unfed.clear();
        return result;
    }

    /** Measures these stems over a range alone, as if nothing came before or after it. Never cached. */
    public Analysis part(List<Stem> stems, Range range, Progress progress) throws IOException {
        stems.forEach(Stem::sampleRate);
        // With their neighbours, which may hold the other half of ST 337's sync.
        List<ChannelRef> all = source.file().channels();
        Set<ChannelRef> wanted = new HashSet<>();
        for (Stem stem : stems) {
            for (ChannelRef channel : stem.channels()) {
                wanted.add(channel);
                wanted.add(all.get(Math.min(all.indexOf(channel) ^ 1, all.size() - 1)));
            }
        }
        return measure(all.stream().filter(wanted::contains).toList(), pairs(stems), range, progress);
    }

    /**
     * Where a channel's true peak exceeds a level, to the nearest 10 ms, with overs less than a second apart joined.
     * Reads only the seconds that the waveform cannot rule out.
     *
     * @param analysis from {@link #whole}
     */
    public List<Span> overs(Analysis analysis, ChannelRef channel, double dbtp, Progress progress) throws IOException {
        if (analysis.channel(channel).truePeakDbtp() <= dbtp) {
            return List.of();
        }
        try (PcmReader reader = source.pcm(List.of(channel))) {
            return Overs.find(
                    reader, channel.track(), analysis.waveform(channel), Decibels.toAmplitude(dbtp), progress);
        }
    }

    private Analysis measure(List<ChannelRef> channels, List<Pair> pairs, @Nullable Range range, Progress progress)
            throws IOException {
        Analysis result = Analysis.EMPTY;
        int done = 0;
        for (List<ChannelRef> group : byRate(channels)) {
            int before = done;
            Pass pass = new Pass(group, pairs, range);
            watcher.accept(pass.waveforms());
            result = result.with(pass.run(
                    source,
                    range == null ? unfed : Map.of(),
                    fraction -> progress.at((before + fraction * group.size()) / channels.size())));
            done += group.size();
            if (range == null) {
                group.forEach(unfed::remove);
            }
        }
        return result;
    }

    private static List<Pair> pairs(List<Stem> stems) {
        return stems.stream().flatMap(stem -> Pair.of(stem).stream()).toList();
    }

    /** A name for a cache entry, which changes whenever the file's sound or the way it is measured may have. */
    public static String cacheKey(MediaFile file) throws IOException {
        return AnalysisCache.key(file);
    }

    private static Collection<List<ChannelRef>> byRate(List<ChannelRef> channels) {
        return channels.stream()
                .collect(Collectors.groupingBy(
                        channel -> channel.track().sampleRate(), LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
