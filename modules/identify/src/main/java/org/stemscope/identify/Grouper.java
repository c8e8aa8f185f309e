package org.stemscope.identify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemscope.identify.signal.Speech;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Stem;

/**
 * Cuts a run of channels into the stems that best explain their sound, and is sure of those that no other cut rivals.
 */
final class Grouper {
    private static final double SURE_MARGIN = 2;
    private static final double SURE_SECONDS = 5;

    private final Evidence evidence;
    private final List<ChannelRef> run;
    private final List<Candidate> candidates = new ArrayList<>();

    /** @param run neighbours in the file, none of which carries data or timecode */
    Grouper(Evidence evidence, SurroundJudge judge, List<ChannelRef> run) {
        this.evidence = evidence;
        this.run = run;
        for (int from = 0; from < run.size(); from++) {
            candidates.add(single(from));
            if (from + 1 < run.size()) {
                pair(from).ifPresent(candidates::add);
            }
            for (SurroundOrder order : SurroundOrder.values()) {
                if (from + order.width() <= run.size()
                        && order.suits(run.get(from).track())
                        && respectsTracks(run.subList(from, from + order.width()))) {
                    judge.judge(from, run.subList(from, from + order.width()), order)
                            .ifPresent(candidates::add);
                }
            }
        }
    }

    /** Silent channels, and those that say nothing, are in none. */
    List<KnownStem> stems() {
        List<Candidate> best = best(candidates);
        List<KnownStem> stems = new ArrayList<>();
        for (Candidate chosen : best) {
            if (chosen.kind() == Kind.SILENT
                    || (chosen.kind() == Kind.MONO
                            && evidence.whyMute(chosen.channels().get(0)).isPresent())) {
                continue;
            }
            List<Candidate> rival = best(
                    candidates.stream().filter(other -> !other.equals(chosen)).toList());
            KnownStem known = new KnownStem(
                    Stem.of(chosen.channels()), chosen.kind(), null, Origin.HEARD, true, chosen.reasons());
            Optional<String> doubt = doubt(chosen, total(best) - total(rival), rival);
            stems.add(doubt.isPresent() ? known.because(doubt.get()).doubted() : known);
        }
        return stems;
    }

    private Optional<String> doubt(Candidate chosen, double margin, List<Candidate> rival) {
        ChannelRef first = chosen.channels().get(0);
        if (evidence.mono(chosen.channels()).texture().secondsOfSound() < SURE_SECONDS) {
            return Optional.of("There is too little sound to be sure.");
        }
        if (margin < SURE_MARGIN) {
            return Optional.of("It may also be "
                    + rival.stream()
                            .filter(other -> !Collections.disjoint(other.channels(), chosen.channels()))
                            .map(other -> other.kind().word() + " on "
                                    + Stem.of(other.channels()).spec())
                            .collect(Collectors.joining(" and "))
                    + ".");
        }
        if (chosen.kind() != Kind.MONO) {
            return Optional.empty();
        }
        if (first.track().channels().size() == 2) {
            return Optional.of("It is one side of a two-channel track, which may be meant as a pair.");
        }
        int partner = chosen.from() ^ 1;
        if (partner < run.size()
                && evidence.isSilent(run.get(partner))
                && (chosen.from() < 2 || !Speech.of(evidence.excerpts.of(first)).isSpeechAlone())) {
            return Optional.of("It may be a pair that has lost " + run.get(partner) + ".");
        }
        return evidence.isLow(first)
                ? Optional.of("It sounds like an LFE, but no 5.1 was found around it.")
                : Optional.empty();
    }

    private Candidate single(int from) {
        ChannelRef channel = run.get(from);
        if (evidence.isSilent(channel)) {
            return new Candidate(from, List.of(channel), Kind.SILENT, 0, List.of());
        }
        boolean kin = IntStream.of(from - 1, from + 1)
                .anyMatch(i -> i >= 0 && i < run.size() && evidence.likeness(channel, run.get(i)) > 0.1);
        return new Candidate(
                from,
                List.of(channel),
                Kind.MONO,
                0,
                List.of(
                        run.size() == 1
                                ? "There is no channel beside it to pair with."
                                : kin
                                        ? "No channel beside it is its other side."
                                        : "It has nothing in common with the channels beside it."));
    }

    private Optional<Candidate> pair(int from) {
        List<ChannelRef> both = run.subList(from, from + 2);
        ChannelRef left = both.get(0);
        ChannelRef right = both.get(1);
        if (!respectsTracks(both)
                || both.stream()
                        .anyMatch(channel -> evidence.isSilent(channel)
                                || evidence.whyMute(channel).isPresent())) {
            return Optional.empty();
        }
        boolean same = evidence.isSame(left, right);
        double correlation = evidence.correlation(left, right);
        double score = evidence.pair(left, right)
                + (from % 2 == 0 ? 0.3 : 0)
                + (left.track().channels().size() == 2 ? 1 : 0);
        String reason = same
                ? left + " and " + right + " carry the same samples."
                : left + " and " + right + " rise and fall together, with a correlation of "
                        + String.format(Locale.ROOT, "%.2f", correlation).replace('-', '−') + ".";
        return Optional.of(
                new Candidate(from, List.copyOf(both), same ? Kind.DUAL_MONO : Kind.STEREO, score, List.of(reason)));
    }

    /** A stem does not take one side of a stereo track. */
    private static boolean respectsTracks(List<ChannelRef> channels) {
        return channels.stream()
                .allMatch(channel -> channel.track().channels().size() != 2
                        || channels.containsAll(channel.track().channelRefs()));
    }

    /** Empty if these cannot cover the run. */
    private List<Candidate> best(List<Candidate> allowed) {
        double[] totals = new double[run.size() + 1];
        Arrays.fill(totals, 1, totals.length, Double.NEGATIVE_INFINITY);
        Map<Integer, Candidate> last = new HashMap<>();
        for (Candidate candidate : allowed) {
            if (totals[candidate.from()] + candidate.score() > totals[candidate.to()]) {
                totals[candidate.to()] = totals[candidate.from()] + candidate.score();
                last.put(candidate.to(), candidate);
            }
        }
        List<Candidate> cut = new ArrayList<>();
        for (Candidate at = last.get(run.size()); at != null; at = last.get(at.from())) {
            cut.add(0, at);
        }
        return cut;
    }

    private static double total(List<Candidate> cut) {
        return cut.isEmpty()
                ? Double.NEGATIVE_INFINITY
                : cut.stream().mapToDouble(Candidate::score).sum();
    }
}
