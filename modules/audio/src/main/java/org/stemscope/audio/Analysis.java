package org.stemscope.audio;

import java.util.ArrayList;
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

    /**
     * Takes a few milliseconds for each hour of each channel. A lone channel is measured as mono, whatever its label.
     */
    public StemFigures stem(Stem stem) {
        return stem(stem, 0);
    }

    /**
     * With the loudness of what follows this sample alone, to leave out line-up tone. The peaks are those of the whole.
     */
    public StemFigures stem(Stem stem, long firstSample) {
        return stem(stem, List.of(new Span(firstSample, Long.MAX_VALUE)));
    }

    /** With the loudness of these stretches alone, such as a programme's parts. They are in order and apart. */
    public StemFigures stem(Stem stem, List<Span> parts) {
        int rate = stem.sampleRate();
        double[] energy = energy(stem);
        double[] running = new double[energy.length + 1];
        for (Span part : parts) {
            int from = (int) Math.min(energy.length, Hops.of(part.from(), rate));
            int to = (int) Math.min(energy.length, Hops.of(Math.min(part.to(), stem.samples()), rate));
            System.arraycopy(energy, from, running, from + 1, Math.max(0, to - from));
        }
        for (int hop = 1; hop < running.length; hop++) {
            running[hop] += running[hop - 1];
        }
        double truePeak = Double.NEGATIVE_INFINITY;
        double samplePeak = Double.NEGATIVE_INFINITY;
        for (ChannelRef channel : stem.channels()) {
            if (isSound(channel)) {
                truePeak = Math.max(truePeak, channel(channel).truePeakDbtp());
                samplePeak = Math.max(samplePeak, channel(channel).samplePeakDbfs());
            }
        }
        double correlation = Pair.of(stem)
                .flatMap(this::correlation)
                .map(Correlation::overall)
                .orElse(Double.NaN);
        return new StemFigures(stem, new Loudness(running, rate), truePeak, samplePeak, correlation);
    }

    /** The BS.1770 weighted mean square of each 100 ms, where full scale is 1. */
    public double[] power(Stem stem) {
        double[] energy = energy(stem);
        int hops = Hops.PER_SECOND / Loudness.STEPS_PER_SECOND;
        double samples = (double) stem.sampleRate() / Loudness.STEPS_PER_SECOND;
        double[] power = new double[energy.length / hops];
        for (int hop = 0; hop < power.length * hops; hop++) {
            power[hop / hops] += energy[hop] / samples;
        }
        return power;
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

    /** The weighted energy of each whole hop: a short last one would fill no window. */
    private double[] energy(Stem stem) {
        List<Speaker> speakers = stem.speakers();
        long samples = stem.channels().stream()
                .mapToLong(channel -> channel(channel).samples())
                .max()
                .orElse(0);
        boolean hasProgramme = !stem.channels().stream().allMatch(Layout::isAside);
        double[] total = new double[(int) Hops.of(samples, stem.sampleRate())];
        for (int i = 0; i < speakers.size(); i++) {
            ChannelRef channel = stem.channels().get(i);
            if (isSound(channel) && !(hasProgramme && Layout.isAside(channel))) {
                double weight = speakers.size() == 1 ? 1 : speakers.get(i).loudnessWeight();
                float[] energy = recordOf(channel).energy;
                for (int hop = 0; hop < Math.min(energy.length, total.length); hop++) {
                    total[hop] += weight * energy[hop];
                }
            }
        }
        return total;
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
