package org.stemscope.identify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.stemscope.audio.Analysis;
import org.stemscope.audio.ChannelFigures;
import org.stemscope.identify.signal.Excerpts;
import org.stemscope.identify.signal.Fit;
import org.stemscope.identify.signal.Kinship;
import org.stemscope.identify.signal.Sound;
import org.stemscope.identify.signal.Texture;
import org.stemscope.media.ChannelRef;

/** What the excerpts say of channels and of pairs of them, each worked out once. Scores are roughly log odds. */
final class Evidence {
    /** Less than this says nothing. */
    static final double ENOUGH_SECONDS = 2.5;

    final Excerpts excerpts;
    private final Analysis analysis;
    private final Map<List<ChannelRef>, Sound> monos = new HashMap<>();
    private final Map<Set<Sound>, Double> dots = new HashMap<>();
    private final Map<Set<ChannelRef>, Double> likenesses = new HashMap<>();
    private final Map<Set<ChannelRef>, Double> pairs = new HashMap<>();
    private final Map<List<Sound>, Kinship> kinships = new HashMap<>();

    Evidence(Analysis analysis, Excerpts excerpts) {
        this.analysis = analysis;
        this.excerpts = excerpts;
    }

    Sound mono(List<ChannelRef> channels) {
        return monos.computeIfAbsent(channels, excerpts::mono);
    }

    double level(ChannelRef channel) {
        return excerpts.of(channel).level();
    }

    double level(List<ChannelRef> channels) {
        return channels.stream().mapToDouble(this::level).average().orElseThrow();
    }

    boolean isSilent(ChannelRef channel) {
        return analysis.channel(channel).isSilent();
    }

    /** Why a channel says nothing of where it belongs; empty if it does. */
    Optional<String> whyMute(ChannelRef channel) {
        ChannelFigures figures = analysis.channel(channel);
        if (Excerpts.isTone(figures)) {
            return Optional.of(channel + " has only tone.");
        }
        if (texture(channel).secondsOfSound() < ENOUGH_SECONDS) {
            return Optional.of(channel + " has too little sound to tell.");
        }
        return texture(channel).isSteadyNoise() ? Optional.of(channel + " has only steady noise.") : Optional.empty();
    }

    /** Whether it has the low notes alone, as an LFE has. */
    boolean isLow(ChannelRef channel) {
        return !isSilent(channel)
                && excerpts.of(channel).level() > -100
                && texture(channel).above(400) < -17
                && texture(channel).above(800) < -29;
    }

    /** The frequency under which all but a hundredth of its power lies, rounded up. */
    int top(ChannelRef channel) {
        return IntStream.of(120, 150, 200, 250, 300, 400, 500, 800, 1000, 2000)
                .filter(hertz -> texture(channel).above(hertz + 30) < -20)
                .findFirst()
                .orElse(4000);
    }

    /** Above 0 for sound of full range. */
    double brightness(ChannelRef channel) {
        return texture(channel).above(800) + 29;
    }

    double likeness(ChannelRef one, ChannelRef other) {
        return isSilent(one) || isSilent(other)
                ? 0
                : likenesses.computeIfAbsent(
                        Set.of(one, other), key -> texture(one).likeness(texture(other)));
    }

    double correlation(ChannelRef one, ChannelRef other) {
        Sound first = excerpts.of(one);
        Sound second = excerpts.of(other);
        return dot(first, second) / Math.sqrt(first.energy() * second.energy() + Double.MIN_NORMAL);
    }

    boolean isSame(ChannelRef one, ChannelRef other) {
        return correlation(one, other) > 0.9999 && Math.abs(level(one) - level(other)) < 0.2;
    }

    /** For two channels being the sides of one pair, against their having nothing to do with each other. */
    double pair(ChannelRef left, ChannelRef right) {
        return pairs.computeIfAbsent(Set.of(left, right), key -> {
            double likeness = likeness(left, right);
            double uneven = texture(left).unevenness(texture(right));
            double score = Math.max(-3, Math.min(3, (likeness - 0.07) / 0.025))
                    + 2 * likeness
                    - Math.min(3, 0.35 * Math.max(0, uneven - 3))
                    - Math.min(1.5, 0.25 * Math.max(0, Math.abs(level(left) - level(right)) - 1.5))
                    - Math.min(2, 0.15 * Math.max(0, Math.abs(brightness(left) - brightness(right)) - 3));
            if (isLow(left) != isLow(right) && Math.abs(brightness(left) - brightness(right)) > 10) {
                return -3.0;
            }
            return score > 0
                            && uneven > 1
                            && kinship(List.of(left), List.of(right)).differsInSpeech()
                    ? score - 4.5
                    : score;
        });
    }

    Kinship kinship(List<ChannelRef> one, List<ChannelRef> other) {
        Kinship reverse = kinships.get(List.of(mono(other), mono(one)));
        return reverse != null
                ? reverse.reversed()
                : kinships.computeIfAbsent(
                        List.of(mono(one), mono(other)), both -> Kinship.of(both.get(0), both.get(1)));
    }

    Fit fit(Sound target, List<Sound> parts) {
        return Fit.of(target, parts, this::dot);
    }

    Fit fit(ChannelRef target, List<ChannelRef> parts) {
        return fit(excerpts.of(target), parts.stream().map(excerpts::of).toList());
    }

    /**
     * Whether a pair is made of the channels of a 5.1 or 7.1 in WAV order, each on its own side, with nothing left out.
     */
    boolean isFoldDown(List<ChannelRef> stereo, List<ChannelRef> surround) {
        for (int side = 0; side < 2; side++) {
            List<ChannelRef> parts = new ArrayList<>(List.of(surround.get(side), surround.get(2), surround.get(3)));
            for (int i = 4 + side; i < surround.size(); i += 2) {
                parts.add(surround.get(i));
            }
            if (correlation(stereo.get(side), parts.get(0)) < 0.05) {
                return false;
            }
            Fit fit = fit(stereo.get(side), parts);
            boolean centre = level(parts.get(1)) < level(parts.get(0)) - 25 || fit.uses(1);
            if (fit.residual() > 0.03
                    || !fit.uses(0)
                    || !centre
                    || fit.gains().get(3) < -0.1
                    || fit.gains().get(3) > 1.1 * fit.gains().get(0)) {
                return false;
            }
        }
        return true;
    }

    private double dot(Sound one, Sound other) {
        return one.equals(other) ? one.energy() : dots.computeIfAbsent(Set.of(one, other), key -> one.dot(other));
    }

    private Texture texture(ChannelRef channel) {
        return excerpts.of(channel).texture();
    }
}
