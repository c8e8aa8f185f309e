package org.stemscope.identify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stemscope.identify.signal.Fit;
import org.stemscope.identify.signal.Speech;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Stem;

/** Weighs whether some channels are a 5.1 or 7.1 in a given order. */
final class SurroundJudge {
    private static final double RELATED = 0.1;

    private final Evidence evidence;
    private final List<ChannelRef> all;

    /** @param all the channels among which a fold-down is looked for */
    SurroundJudge(Evidence evidence, List<ChannelRef> all) {
        this.evidence = evidence;
        this.all = all;
    }

    /** Empty if it cannot be. */
    Optional<Candidate> judge(int from, List<ChannelRef> stored, SurroundOrder order) {
        List<ChannelRef> channels = order.arrange(stored);
        List<ChannelRef> front = channels.subList(0, 2);
        ChannelRef centre = channels.get(2);
        ChannelRef lfe = channels.get(3);
        boolean silent = evidence.isSilent(lfe);
        if (!(silent || isLfe(lfe, front))
                || channels.stream()
                        .anyMatch(channel ->
                                !channel.equals(centre) && !channel.equals(lfe) && evidence.isSilent(channel))
                || front.stream().anyMatch(channel -> evidence.whyMute(channel).isPresent())) {
            return Optional.empty();
        }
        List<String> reasons = new ArrayList<>(List.of(
                silent
                        ? lfe + " is silent where the LFE belongs."
                        : lfe + " has next to nothing above " + evidence.top(lfe) + " Hz."));
        double score = order.prior + (silent ? -1.5 : 4) + sides(front, silent) + centre(centre, front, silent);
        for (int i = 4; i < channels.size(); i += 2) {
            List<ChannelRef> pair = channels.subList(i, i + 2);
            score += sides(pair, silent) + surround(pair, channels, silent, channels.size() == 8);
        }
        reasons.add(Stem.of(front).spec() + " is the front pair, and "
                + Stem.of(channels.subList(4, channels.size())).spec() + " the surrounds"
                + (evidence.level(front) - evidence.level(channels.subList(4, channels.size())) >= 1
                        ? ", "
                                + Math.round(
                                        evidence.level(front) - evidence.level(channels.subList(4, channels.size())))
                                + " dB quieter."
                        : "."));
        reasons.add("The tracks are in " + order.title + ".");
        score += foldDown(channels, silent);
        return Optional.of(new Candidate(from, channels, Kind.ofWidth(channels.size()), score, reasons));
    }

    private boolean isLfe(ChannelRef channel, List<ChannelRef> front) {
        double duller = Math.min(evidence.brightness(front.get(0)), evidence.brightness(front.get(1)))
                - evidence.brightness(channel);
        return evidence.isLow(channel) ? duller > 6 : duller > 15 && evidence.top(channel) <= 800;
    }

    /** With an LFE to vouch for them, two sides need only be alike in level. */
    private double sides(List<ChannelRef> pair, boolean silent) {
        double apart = Math.abs(evidence.level(pair.get(0)) - evidence.level(pair.get(1)));
        return Math.max(evidence.pair(pair.get(0), pair.get(1)), (silent ? -0.5 : 0.5) - Math.min(3, 0.3 * apart));
    }

    /** A centre is as like one side as the other, and what it says is not said at the sides too. */
    private double centre(ChannelRef centre, List<ChannelRef> front, boolean silent) {
        if (evidence.isSilent(centre)) {
            return silent ? -1 : 0;
        }
        double score = -4 * Math.abs(evidence.likeness(centre, front.get(0)) - evidence.likeness(centre, front.get(1)))
                - (evidence.isLow(centre) ? 2 : 0);
        boolean voice = Speech.of(evidence.excerpts.of(centre)).isMostlySpeech();
        boolean said = voice
                && evidence.mono(front).correlation(evidence.excerpts.of(centre)) > 0.4
                && evidence.level(centre) < evidence.level(front) + 4.5;
        return score + (said ? (silent ? -4 : -1) : voice || evidence.likeness(centre, front.get(0)) > RELATED ? 1 : 0);
    }

    /** Surrounds are quieter than the front, and are no stem in their own right. */
    private double surround(List<ChannelRef> pair, List<ChannelRef> channels, boolean silent, boolean oneOfTwo) {
        List<ChannelRef> front = channels.subList(0, 2);
        double drop = evidence.level(front) - evidence.level(pair);
        boolean related = channels.stream()
                .filter(other -> !pair.contains(other) && !other.equals(channels.get(3)))
                .anyMatch(other -> evidence.likeness(pair.get(0), other) > RELATED);
        double score = Math.max(-4, Math.min(1.5, (drop - 2) * 0.75)) + (related ? 1 : 0);
        if (evidence.kinship(front, pair).differsInSpeech()) {
            score -= silent || oneOfTwo ? 6 : 1.5;
        }
        if (oneOfTwo) {
            // A 5.1 and a stereo are far more common, and the stereo is made of the same samples.
            List<ChannelRef> parts =
                    channels.stream().filter(other -> !pair.contains(other)).toList();
            Fit fit = evidence.fit(pair.get(0), parts);
            boolean made = fit.residual() < 0.05 && fit.uses(0);
            boolean speaks = Speech.of(evidence.mono(pair)).isMostlySpeech()
                    || evidence.correlation(pair.get(0), channels.get(2)) > 0.5;
            score += -0.5 - (related ? 0 : 1.5) - (made ? 3 : 0) - (speaks ? 3 : 0);
        }
        return score;
    }

    private double foldDown(List<ChannelRef> channels, boolean silent) {
        return IntStream.range(0, all.size() - 1)
                .mapToObj(i -> all.subList(i, i + 2))
                .filter(pair ->
                        Collections.disjoint(pair, channels) && pair.stream().noneMatch(evidence::isSilent))
                .filter(pair -> evidence.isFoldDown(pair, channels))
                .mapToDouble(pair -> surroundGain(pair.get(0), channels))
                .map(gain -> gain == 0 ? 0 : gain < 0.9 ? 3.5 : silent ? -5 : 1)
                .max()
                .orElse(0);
    }

    /** Against the front's, in a fold-down. Music, dialogue and effects also add up to a mix, but all at one gain. */
    private double surroundGain(ChannelRef left, List<ChannelRef> channels) {
        List<ChannelRef> parts = IntStream.of(0, 4, 2, 3, 6)
                .filter(i -> i < channels.size())
                .mapToObj(channels::get)
                .toList();
        Fit fit = evidence.fit(left, parts);
        return fit.uses(1) ? fit.gains().get(1) / fit.gains().get(0) : 0;
    }
}
