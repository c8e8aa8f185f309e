package org.stemscope.audio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Layout;
import org.stemscope.media.Speaker;
import org.stemscope.media.Stem;
import org.stemscope.media.Units;
import org.stemscope.media.Warning;

/** What a pass found. Channels can be grouped into any stems afterwards, without reading the file again. Immutable. */
public final class Analysis {
    static final Analysis EMPTY = new Analysis(Map.of(), Map.of(), List.of());

    final Map<String, ChannelRecord> channels;
    final Map<String, Correlation> correlations;
    private final List<Warning> warnings;

    Analysis(Map<String, ChannelRecord> channels, Map<String, Correlation> correlations, List<Warning> warnings) {
        this.channels = channels;
        this.correlations = correlations;
        this.warnings = List.copyOf(warnings);
    }

    /** @throws IllegalArgumentException if the channel was not measured */
    public ChannelFigures channel(ChannelRef channel) {
        return recordOf(channel).figures;
    }

    public Waveform waveform(ChannelRef channel) {
        return recordOf(channel).waveform;
    }

    /** Present for the pair of every stem that the pass was given, unless a side carries data. */
    public Optional<Correlation> correlation(Pair pair) {
        return isSound(pair.left()) && isSound(pair.right())
                ? Optional.ofNullable(correlations.get(pair.key()))
                : Optional.empty();
    }

    /** The gaps that the reader filled with silence. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** Takes a few milliseconds for each hour of each channel. A lone channel is measured as mono, whatever its label. */
    public StemFigures stem(Stem stem) {
        return stem(stem, 0);
    }

    /** With the loudness of what follows this sample alone, to leave out line-up tone. The peaks are those of the whole. */
    public StemFigures stem(Stem stem, long firstSample) {
        int rate = stem.sampleRate();
        List<Speaker> speakers = stem.speakers();
        long samples = stem.channels().stream()
                .mapToLong(channel -> channel(channel).samples())
                .max()
                .orElse(0);
        boolean hasProgramme = !stem.channels().stream().allMatch(Layout::isAside);
        // Whole hops only: a short last one would fill no window.
        double[] running = new double[(int) Hops.of(samples, rate) + 1];
        double truePeak = Double.NEGATIVE_INFINITY;
        double samplePeak = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < speakers.size(); i++) {
            ChannelRecord channel = recordOf(stem.channels().get(i));
            if (channel.figures.nonPcm() == null) {
                boolean aside = hasProgramme && Layout.isAside(stem.channels().get(i));
                add(
                        channel.energy,
                        aside ? 0 : speakers.size() == 1 ? 1 : speakers.get(i).loudnessWeight(),
                        running);
                truePeak = Math.max(truePeak, channel.figures.truePeakDbtp());
                samplePeak = Math.max(samplePeak, channel.figures.samplePeakDbfs());
            }
        }
        Arrays.fill(running, 0, (int) Math.min(running.length, Hops.of(firstSample, rate) + 1), 0);
        for (int hop = 1; hop < running.length; hop++) {
            running[hop] += running[hop - 1];
        }
        double correlation = Pair.of(stem)
                .flatMap(this::correlation)
                .map(Correlation::overall)
                .orElse(Double.NaN);
        return new StemFigures(stem, new Loudness(running, rate), truePeak, samplePeak, correlation);
    }

    /**
     * What was recognised in a channel, in a few words each: "Dolby E data", "silent", "1 kHz tone", "line-up tone",
     * "dual mono" (within one of these stems) and "clipping".
     */
    public List<String> labels(ChannelRef channel, List<Stem> stems) {
        ChannelFigures figures = channel(channel);
        if (figures.nonPcm() != null) {
            return List.of(figures.nonPcm().name() + " data");
        }
        if (figures.isSilent()) {
            return List.of("silent");
        }
        List<String> labels = new ArrayList<>();
        Optional<Tone> throughout = figures.tones().stream()
                .filter(tone -> tone.span().length() > 0.8 * figures.samples())
                .findFirst();
        if (throughout.isPresent()) {
            long hertz = Math.round(throughout.get().hertz());
            labels.add((hertz % 1000 == 0 ? Units.kilohertz((int) hertz) : hertz + " Hz") + " tone");
        } else if (figures.tones().stream().anyMatch(Tone::isLineUp)) {
            labels.add("line-up tone");
        }
        if (stems.stream()
                .filter(stem -> stem.channels().size() == 2 && stem.channels().contains(channel))
                .flatMap(stem -> Pair.of(stem).flatMap(this::correlation).stream())
                .anyMatch(Correlation::isDualMono)) {
            labels.add("dual mono");
        }
        if (!figures.clips().isEmpty()) {
            labels.add("clipping");
        }
        return labels;
    }

    /** With what the other has and this lacks. */
    Analysis with(Analysis other) {
        Map<String, ChannelRecord> allChannels = new LinkedHashMap<>(channels);
        other.channels.forEach(allChannels::putIfAbsent);
        Map<String, Correlation> allPairs = new LinkedHashMap<>(correlations);
        other.correlations.forEach(allPairs::putIfAbsent);
        return new Analysis(
                allChannels,
                allPairs,
                Stream.concat(warnings.stream(), other.warnings.stream())
                        .distinct()
                        .toList());
    }

    private static void add(float[] energy, double weight, double[] running) {
        for (int hop = 0; hop < Math.min(energy.length, running.length - 1); hop++) {
            running[hop + 1] += weight * energy[hop];
        }
    }

    private boolean isSound(ChannelRef channel) {
        return channel(channel).nonPcm() == null;
    }

    private ChannelRecord recordOf(ChannelRef channel) {
        ChannelRecord found = channels.get(channel.id());
        if (found == null) {
            throw new IllegalArgumentException(channel + " was not measured");
        }
        return found;
    }
}
