package org.stemscope.identify.signal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** How one sound is made from another that lies on the same samples. */
public enum Kinship {
    NONE,
    /** The same but for gain. */
    SAME,
    /** The first is the second with speech added. */
    ADDS_SPEECH,
    /** The second is the first with speech added. */
    LACKS_SPEECH,
    /** Each has speech of its own over the same bed. */
    OTHER_SPEECH,
    /** The second is a voice, and the first has it among other sound. */
    HOLDS_VOICE,
    /** The first is a voice, and the second has it among other sound. */
    VOICE_IN,
    /** They have sound in common, in some other way. */
    SHARED;

    private static final int BLOCK = 400;

    public Kinship reversed() {
        return switch (this) {
            case ADDS_SPEECH -> LACKS_SPEECH;
            case LACKS_SPEECH -> ADDS_SPEECH;
            case HOLDS_VOICE -> VOICE_IN;
            case VOICE_IN -> HOLDS_VOICE;
            default -> this;
        };
    }

    /** Whether speech is what sets the two apart, so that they are two stems and not two channels of one. */
    public boolean differsInSpeech() {
        return this != NONE && this != SAME && this != SHARED;
    }

    public static Kinship of(Sound one, Sound other) {
        double correlation = Math.abs(one.correlation(other));
        if (correlation > 0.9995) {
            return SAME;
        }
        List<Match> matches = correlation < 0.04 ? List.of() : matches(one, other);
        if (matches.size() < 20) {
            return NONE;
        }
        List<Match> best = matches.subList(0, Math.max(5, matches.size() / 12));
        double fit = best.get(best.size() / 2).fit();
        if (correlation < 0.15 && fit < 0.85) {
            return NONE;
        }
        Speech first = Speech.of(one);
        Speech second = Speech.of(other);
        if (isVoiceOf(second, first) && isBed(one, other) && isThroughout(one, other)) {
            return HOLDS_VOICE;
        }
        if (isVoiceOf(first, second) && isBed(other, one) && isThroughout(other, one)) {
            return VOICE_IN;
        }
        double gain = best.stream().mapToDouble(Match::gain).sorted().toArray()[best.size() / 2];
        Kinship kinship = fit > 0.8 ? bySpeech(one, other, gain, matches) : SHARED;
        boolean plausible = switch (kinship) {
            case ADDS_SPEECH -> !second.isMostlySpeech();
            case LACKS_SPEECH -> !first.isMostlySpeech();
            case OTHER_SPEECH -> !first.isSpeechAlone() || !second.isSpeechAlone();
            default -> false;
        };
        return plausible ? kinship : correlation > 0.15 ? SHARED : NONE;
    }

    private static boolean isVoiceOf(Speech voice, Speech whole) {
        return voice.isMostlySpeech()
                && voice.swing() > 24
                && (voice.swing() > whole.swing() + 4
                        || (voice.isSpeechAlone() && !whole.isSpeechAlone() && voice.swing() > whole.swing() + 2));
    }

    /** Which of two sounds that are alike at times has the speech by which they differ at others. */
    private static Kinship bySpeech(Sound one, Sound other, double gain, List<Match> matches) {
        Sound difference = Sound.mix(List.of(one, other), 1, -gain);
        boolean spoken = Speech.of(difference).isMostlySpeech();
        double share = difference.dot(one) / difference.energy();
        if (spoken && Math.abs(share - 0.5) > 0.42 && Math.abs(share - 0.5) < 0.6) {
            return share > 0.5 ? ADDS_SPEECH : LACKS_SPEECH;
        }
        // A mixer rides the bed under the voice, so no one gain takes it out: count who is the louder where they
        // differ.
        long more = matches.stream()
                .filter(match -> match.fit() < 0.45 && match.ratio() > 2 * gain * gain)
                .count();
        long less = matches.stream()
                .filter(match -> match.fit() < 0.45 && match.ratio() < gain * gain / 2)
                .count();
        if (Math.max(more, less) < matches.size() / 30) {
            return SHARED;
        }
        if (more > 4 * less && Speech.of(one.less(other, 4 * BLOCK)).isMostlySpeech()) {
            return ADDS_SPEECH;
        }
        if (less > 4 * more && Speech.of(other.less(one, 4 * BLOCK)).isMostlySpeech()) {
            return LACKS_SPEECH;
        }
        return spoken && share > 0.08 && share < 0.92 ? OTHER_SPEECH : SHARED;
    }

    /** Two sounds over 50 ms: the share of one that the other explains, the gain at which it does, and their ratio. */
    private record Match(double fit, double gain, double ratio) {}

    /** The best first, of the blocks in which both sound. */
    private static List<Match> matches(Sound one, Sound other) {
        List<Match> matches = new ArrayList<>();
        double least = 1e-4 * BLOCK / one.length();
        for (int from = 0; from + BLOCK <= one.length(); from += BLOCK) {
            double own = one.dot(one, from, from + BLOCK);
            double theirs = other.dot(other, from, from + BLOCK);
            if (own > least * one.energy() && theirs > least * other.energy()) {
                double cross = one.dot(other, from, from + BLOCK);
                matches.add(new Match(cross * cross / (own * theirs), cross / theirs, own / theirs));
            }
        }
        matches.sort(Comparator.comparingDouble(match -> -match.fit()));
        return matches;
    }

    /** Whether something that is no voice is left when a voice is taken out. */
    private static boolean isBed(Sound whole, Sound voice) {
        Sound rest = whole.less(voice, 20 * BLOCK);
        return rest.energy() > 0.003 * whole.energy()
                && rest.energy() < 0.95 * whole.energy()
                && !Speech.of(rest).isSpeechAlone();
    }

    /**
     * Whether a voice is in a sound for most of the time that it speaks. An M&E with one line left in is still an M&E.
     */
    private static boolean isThroughout(Sound whole, Sound voice) {
        double gain = whole.dot(voice) / voice.energy();
        int length = 20 * BLOCK;
        int spoken = 0;
        int present = 0;
        for (int from = 0; from + length <= voice.length(); from += length) {
            double own = voice.dot(voice, from, from + length);
            if (own > 0.2 * voice.energy() * length / voice.length()) {
                spoken++;
                present += whole.dot(voice, from, from + length) / own / gain > 0.5 ? 1 : 0;
            }
        }
        return present > 0.6 * spoken;
    }
}
