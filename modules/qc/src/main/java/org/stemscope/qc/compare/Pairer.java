package org.stemscope.qc.compare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Progress;
import org.stemscope.qc.signal.Alignment;
import org.stemscope.qc.signal.SampleReader;
import org.stemscope.qc.signal.SampleReaders;

/**
 * Finds which channel of one file went where in the other, from a few loud excerpts of each. Likely offsets are tried
 * first, and a search follows only for what is left.
 */
final class Pairer {
    private static final int EXCERPT = 8192;
    private static final int PLACES = 5;
    private static final int SEARCHED_SECONDS = 2;
    /** Lossy coding leaves more of a channel than this, and a mix rarely has as much of one of its parts. */
    private static final double ALIKE = 0.9;

    private static final double SAME = 1 - 1e-6;

    private static final boolean IN_PLACE = true;
    private static final boolean ANYWHERE = false;

    private final Side from;
    private final Side into;
    private final Map<ChannelRef, SampleReader> ours = new HashMap<>();
    private final Map<ChannelRef, SampleReader> theirs = new HashMap<>();
    private final Map<ChannelRef, Map<Long, double[]>> excerpts = new HashMap<>();
    private final Set<Long> foundLags = new LinkedHashSet<>();
    private final Map<ChannelRef, Pairing> chosen = new LinkedHashMap<>();
    private final Progress progress;

    /**
     * The mean likeness of a pairing's excerpts.
     *
     * @param score that of the better half, since the others may hold the very change that is sought
     * @param overall that of them all
     */
    private record Scored(Pairing pairing, double score, double overall) {}

    private Pairer(Side from, Side into, Progress progress) {
        this.from = from;
        this.into = into;
        this.progress = progress;
    }

    /** Each channel is in one pair at most. Two in the same place that match nothing are paired all the same. */
    static List<Pairing> pair(Side first, Side second, Progress progress) throws IOException {
        // Excerpts come from the shorter file, since the longer one is sure to have them.
        if (first.source()
                        .file()
                        .timeline()
                        .end()
                        .compareTo(second.source().file().timeline().end())
                > 0) {
            return pair(second, first, progress).stream().map(Pairing::reversed).toList();
        }
        try (SampleReaders one = new SampleReaders(first.source());
                SampleReaders other = new SampleReaders(second.source())) {
            Pairer pairer = new Pairer(first, second, progress);
            for (ChannelRef channel : first.channels()) {
                pairer.ours.put(channel, one.open(List.of(channel)));
            }
            for (ChannelRef channel : second.channels()) {
                pairer.theirs.put(channel, other.open(List.of(channel)));
            }
            return pairer.pair();
        }
    }

    private List<Pairing> pair() throws IOException {
        // Whole matches first: a mix and its M&E are the same wherever nobody speaks.
        choose(IN_PLACE, false, scored -> scored.overall() >= SAME);
        choose(ANYWHERE, false, scored -> scored.overall() >= SAME);
        choose(ANYWHERE, false, scored -> scored.score() >= SAME);
        choose(IN_PLACE, true, scored -> scored.overall() >= SAME);
        choose(ANYWHERE, true, scored -> scored.score() >= ALIKE);
        long usual = chosen.values().stream().map(Pairing::lag).distinct().count() == 1
                ? chosen.values().iterator().next().lag()
                : 0;
        for (boolean inPlace : List.of(IN_PLACE, ANYWHERE)) {
            pairRest(inPlace, (one, other) -> from.isSilent(one) && into.isSilent(other), usual);
        }
        pairRest(IN_PLACE, (one, other) -> true, usual);
        return List.copyOf(chosen.values());
    }

    /** Pairs free channels that are alike enough, the best first. */
    private void choose(boolean inPlace, boolean search, Predicate<Scored> enough) throws IOException {
        List<Scored> scores = new ArrayList<>();
        for (ChannelRef channel : from.channels()) {
            for (ChannelRef other : free(channel, inPlace)) {
                if (!from.isSilent(channel)
                        && !into.isSilent(other)
                        && channel.track().sampleRate() == other.track().sampleRate()) {
                    Scored best = best(channel, other, search);
                    scores.add(best);
                    if (best.score() >= SAME) {
                        foundLags.add(best.pairing().lag());
                    }
                }
            }
        }
        scores.sort(Comparator.comparingDouble(scored -> -scored.score() - scored.overall()));
        for (Scored scored : scores) {
            if (enough.test(scored)
                    && free(scored.pairing().first(), inPlace)
                            .contains(scored.pairing().second())) {
                chosen.put(scored.pairing().first(), scored.pairing());
            }
        }
    }

    private void pairRest(boolean inPlace, BiPredicate<ChannelRef, ChannelRef> fit, long lag) {
        for (ChannelRef channel : from.channels()) {
            free(channel, inPlace).stream()
                    .filter(other -> fit.test(channel, other))
                    .findFirst()
                    .ifPresent(other -> chosen.put(channel, new Pairing(channel, other, lag)));
        }
    }

    /** What a channel could still be paired with: in its own place alone, or there and then anywhere. */
    private List<ChannelRef> free(ChannelRef channel, boolean inPlace) {
        List<ChannelRef> all = into.channels();
        int place = from.channels().indexOf(channel);
        return IntStream.range(0, chosen.containsKey(channel) ? 0 : all.size())
                .filter(index -> index == place || !inPlace)
                .boxed()
                .sorted(Comparator.comparing(index -> index != place))
                .map(all::get)
                .filter(other -> chosen.values().stream()
                        .noneMatch(pairing -> pairing.second().equals(other)))
                .toList();
    }

    private Scored best(ChannelRef channel, ChannelRef other, boolean search) throws IOException {
        progress.at(0);
        int rate = channel.track().sampleRate();
        OptionalLong start = from.sinceMidnight(rate);
        OptionalLong otherStart = into.sinceMidnight(rate);
        long byTimecode = start.isPresent() && otherStart.isPresent() ? start.getAsLong() - otherStart.getAsLong() : 0;
        Set<Long> lags = new LinkedHashSet<>(List.of(
                byTimecode,
                0L,
                into.onset(other) - from.onset(channel),
                other.track().samples() - channel.track().samples()));
        lags.addAll(foundLags);
        Scored best = new Scored(new Pairing(channel, other, 0), 0, 0);
        for (long lag : lags) {
            best = better(best, new Pairing(channel, other, lag));
        }
        // From the middle excerpt, the least likely to be line-up tone.
        List<Map.Entry<Long, double[]>> places = List.copyOf(excerpts(channel).entrySet());
        Set<Long> centres = new LinkedHashSet<>(List.of(0L, byTimecode));
        if (search
                && best.score() < SAME
                && other.track().samples() - channel.track().samples() > (long) SEARCHED_SECONDS * rate) {
            centres.add(roughLag(channel, other));
        }
        for (long centre : centres) {
            if (search && best.score() < SAME && !places.isEmpty()) {
                Map.Entry<Long, double[]> excerpt = places.get(places.size() / 2);
                int reach = SEARCHED_SECONDS * rate;
                double[] haystack =
                        read(theirs, other, excerpt.getKey() + centre - reach, excerpt.getValue().length + 2 * reach);
                best = better(best, new Pairing(channel, other, centre + Alignment.lag(excerpt.getValue(), haystack)));
            }
        }
        return best;
    }

    /** Where a channel's rises and falls recur in a longer one, at any distance. */
    private long roughLag(ChannelRef channel, ChannelRef longer) {
        int step = Math.max(1, channel.track().sampleRate() / 20);
        double[] needle = from.envelope(channel, step);
        double[] haystack = into.envelope(longer, step);
        return ((haystack.length - needle.length) / 2 + Alignment.lag(needle, haystack)) * step;
    }

    private Scored better(Scored best, Pairing pairing) throws IOException {
        List<Double> scores = new ArrayList<>();
        for (Map.Entry<Long, double[]> excerpt : excerpts(pairing.first()).entrySet()) {
            double likeness = Alignment.likeness(
                    excerpt.getValue(),
                    read(theirs, pairing.second(), excerpt.getKey() + pairing.lag(), excerpt.getValue().length));
            scores.add(Double.isNaN(likeness) ? 0 : likeness);
        }
        Collections.sort(scores);
        double score = scores.stream()
                .skip(scores.size() / 2)
                .mapToDouble(each -> each)
                .average()
                .orElse(0);
        return score > best.score() + Alignment.TIE
                ? new Scored(
                        pairing,
                        score,
                        scores.stream().mapToDouble(each -> each).average().orElse(0))
                : best;
    }

    /** The loudest stretch of each part of a channel that has any sound, by its first sample. */
    private Map<Long, double[]> excerpts(ChannelRef channel) throws IOException {
        Map<Long, double[]> found = excerpts.get(channel);
        if (found == null) {
            found = new TreeMap<>();
            long samples = channel.track().samples();
            int length = (int) Math.min(EXCERPT, Math.max(1, samples / PLACES));
            for (int part = 0; part < PLACES; part++) {
                long at = Alignment.loudest(
                        from.analysis().waveform(channel),
                        samples * part / PLACES,
                        samples * (part + 1) / PLACES,
                        length);
                double[] excerpt = read(ours, channel, at, length);
                if (Alignment.dot(excerpt, excerpt) > 0) {
                    found.put(at, excerpt);
                }
            }
            excerpts.put(channel, found);
        }
        return found;
    }

    private static double[] read(Map<ChannelRef, SampleReader> sounds, ChannelRef channel, long first, int count)
            throws IOException {
        return Objects.requireNonNull(sounds.get(channel)).read(first, count)[0];
    }
}
