package org.stemscope.identify.signal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.stemscope.audio.Analysis;
import org.stemscope.audio.ChannelFigures;
import org.stemscope.audio.Decibels;
import org.stemscope.audio.Span;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.MediaSource;
import org.stemscope.media.PcmReader;
import org.stemscope.media.Progress;
import org.stemscope.media.Speaker;
import org.stemscope.media.Stem;

/** A bounded sample of a file's programme: the same stretches of every channel, end to end, at about 8 kHz. */
public final class Excerpts {
    private static final int LOW_RATE = 8000;
    private static final int LONGEST_SECONDS = 4;
    private static final int FEWEST = 10;
    private static final int MOST = 30;
    private static final double AUDIBLE = Decibels.toAmplitude(-60);

    private final Map<ChannelRef, Sound> sounds = new HashMap<>();
    private final List<Span> spans;
    private final int factor;

    private Excerpts(List<Span> spans, int factor) {
        this.spans = spans;
        this.factor = factor;
    }

    /** @param channels of one sample rate, each of which the analysis has measured */
    public static Excerpts read(MediaSource source, Analysis analysis, List<ChannelRef> channels, Progress progress)
            throws IOException {
        int rate = Stem.of(channels).sampleRate();
        int factor = Math.max(1, Math.round((float) rate / LOW_RATE));
        Excerpts excerpts = new Excerpts(choose(analysis, channels, rate), factor);
        int length = excerpts.spans.stream()
                .mapToInt(span -> (int) (span.length() / factor))
                .sum();
        float[][] low = new float[channels.size()][length];
        int[][] block = new int[channels.size()][2048 * factor];
        int at = 0;
        try (PcmReader reader = source.pcm(channels)) {
            for (Span span : excerpts.spans) {
                progress.at((double) at / Math.max(1, length));
                for (long from = span.from(); from + factor <= span.to(); from += block[0].length) {
                    int count = (int) Math.min(block[0].length, span.to() - from) / factor;
                    reader.read(from, count * factor, block);
                    for (int i = 0; i < low.length; i++) {
                        decimate(block[i], factor, channels.get(i).track().fullScale(), low[i], at, count);
                    }
                    at += count;
                }
            }
        }
        for (int i = 0; i < low.length; i++) {
            excerpts.sounds.put(channels.get(i), new Sound(low[i], (double) rate / factor));
        }
        return excerpts;
    }

    public Sound of(ChannelRef channel) {
        return Objects.requireNonNull(sounds.get(channel));
    }

    /** What a mono listener hears of a stem, by ITU-R BS.775. A 5.1's channels are taken to be in WAV order. */
    public Sound mono(List<ChannelRef> channels) {
        if (channels.size() == 1) {
            return of(channels.get(0));
        }
        List<Speaker> speakers = Speaker.usualFor(channels.size());
        double[] gains = IntStream.range(0, channels.size())
                .mapToDouble(i ->
                        (speakers.get(i).foldDownGain(true, i) + speakers.get(i).foldDownGain(false, i)) / 2)
                .toArray();
        return Sound.mix(channels.stream().map(this::of).toList(), gains);
    }

    /** Where the excerpts lie in the file. */
    public List<Span> spans() {
        return spans;
    }

    /** How many of the file's samples make one of these. */
    public int factor() {
        return factor;
    }

    /** What aliases does so alike in every channel, so a mean is filter enough to compare them. */
    private static void decimate(int[] samples, int factor, double fullScale, float[] into, int at, int count) {
        float scale = (float) (1 / (fullScale * factor));
        for (int i = 0; i < count; i++) {
            long sum = 0;
            for (int k = i * factor; k < (i + 1) * factor; k++) {
                sum += samples[k];
            }
            into[at + i] = sum * scale;
        }
    }

    /**
     * Spread evenly over the seconds that have sound and no line-up, with the loudest of any channel that those miss.
     */
    private static List<Span> choose(Analysis analysis, List<ChannelRef> channels, int rate) {
        long end = Stem.of(channels).samples();
        BitSet toned = new BitSet();
        for (ChannelRef channel : channels) {
            ChannelFigures figures = analysis.channel(channel);
            if (!isTone(figures)) {
                figures.tones().stream()
                        .filter(tone -> tone.peakDbfs() > -30)
                        .forEach(tone -> toned.set(
                                (int) (tone.span().from() / rate),
                                (int) ((tone.span().to() - 1) / rate) + 1));
            }
        }
        List<Span> all = new ArrayList<>();
        for (long at = 0; at < end; at += rate) {
            Span second = new Span(at, Math.min(end, at + rate));
            if (!toned.get((int) (at / rate))
                    && channels.stream().anyMatch(channel -> peak(analysis, channel, second) > AUDIBLE)) {
                Span last = all.isEmpty() ? second : all.get(all.size() - 1);
                if (last.to() == at && last.length() < (long) LONGEST_SECONDS * rate) {
                    all.set(all.size() - 1, new Span(last.from(), second.to()));
                } else {
                    all.add(second);
                }
            }
        }
        int wanted = Math.min(all.size(), Math.max(FEWEST, Math.min(MOST, all.size() / 6)));
        Set<Span> chosen = new TreeSet<>(Comparator.comparingLong(Span::from));
        IntStream.range(0, wanted).forEach(i -> chosen.add(all.get((2 * i + 1) * all.size() / (2 * wanted))));
        for (ChannelRef channel : channels) {
            double loud = Decibels.toAmplitude(analysis.channel(channel).samplePeakDbfs() - 20);
            if (!analysis.channel(channel).isSilent()
                    && chosen.stream()
                                    .filter(span -> peak(analysis, channel, span) > loud)
                                    .count()
                            < 3) {
                all.stream()
                        .sorted(Comparator.comparingDouble(span -> -peak(analysis, channel, span)))
                        .limit(3)
                        .forEach(chosen::add);
            }
        }
        return List.copyOf(chosen);
    }

    /** Whether most of a channel is a steady sine. */
    public static boolean isTone(ChannelFigures figures) {
        long sounding = figures.samples()
                - figures.silences().stream().mapToLong(Span::length).sum();
        return figures.tones().stream().mapToLong(tone -> tone.span().length()).sum() > 0.7 * sounding;
    }

    private static double peak(Analysis analysis, ChannelRef channel, Span span) {
        return analysis.waveform(channel).peak(span.from(), span.to());
    }
}
