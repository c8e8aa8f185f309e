package org.stemscope.identify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemscope.audio.Analysis;
import org.stemscope.audio.Decibels;
import org.stemscope.audio.Loudness;
import org.stemscope.media.Stem;
import org.stemscope.media.Units;

/**
 * An estimate of a mix's loudness while someone speaks. Another stem is the witness of when that is.
 *
 * @param lufs minus infinity if nobody speaks
 * @param share of the mix's length, from 0 to 1
 */
public record DialogueLoudness(double lufs, double share, Stem witness) {
    /** The pauses inside a phrase are part of it; in steps of 100 ms. */
    private static final int BRIDGED = 4;
    /** −70 LUFS. */
    private static final double SILENCE = 1.2e-7;

    /** By a stem that has the speech alone. */
    public static DialogueLoudness byDialogue(Analysis analysis, Stem mix, Stem dialogue) {
        double[] voice = analysis.power(dialogue);
        double[] sorted =
                Arrays.stream(voice).filter(power -> power > SILENCE).sorted().toArray();
        double gate = sorted.length == 0 ? 1 : Math.max(10 * SILENCE, sorted[sorted.length * 9 / 10] / 100);
        boolean[] toned = toned(analysis, dialogue, voice.length);
        return over(analysis.power(mix), step -> step < voice.length && voice[step] > gate && !toned[step], dialogue);
    }

    /** By the M&E, from which the mix departs only when someone speaks. */
    public static DialogueLoudness byBed(Analysis analysis, Stem mix, Stem bed) {
        double[] whole = analysis.power(mix);
        double[] under = Arrays.copyOf(analysis.power(bed), whole.length);
        double[] over = IntStream.range(0, whole.length)
                .mapToDouble(step -> Decibels.ofPower((whole[step] + SILENCE) / (under[step] + SILENCE)))
                .toArray();
        boolean[] toned = toned(analysis, mix, whole.length);
        double[] sorted = IntStream.range(0, whole.length)
                .filter(step -> under[step] > 10 * SILENCE && !toned[step])
                .mapToDouble(step -> over[step])
                .sorted()
                .toArray();
        // The M&E's gain in the mix is the difference that most steps have in common.
        int width = sorted.length / 10;
        double gain = IntStream.range(0, sorted.length - width)
                .boxed()
                .min(Comparator.comparingDouble(i -> sorted[i + width] - sorted[i]))
                .map(i -> sorted[i + width / 2])
                .orElse(0.0);
        return over(
                whole, step -> whole[step] > 10 * SILENCE && !toned[step] && Math.abs(over[step] - gain) > 0.7, bed);
    }

    /**
     * By the dialogue stem or the M&E that was heard in a mix, or in the surround mix or fold-down that it goes with.
     */
    public static Optional<DialogueLoudness> heard(Analysis analysis, Stem mix, Identification heard) {
        List<Stem> twins = new ArrayList<>(List.of(mix));
        for (Link link : heard.links()) {
            if (link.type() == Link.Type.FOLD_DOWN_SOURCE || link.type() == Link.Type.COPY) {
                if (link.whole().equals(mix.channels())) {
                    twins.add(Stem.of(link.part()));
                } else if (link.part().equals(mix.channels())) {
                    twins.add(Stem.of(link.whole()));
                }
            }
        }
        return twins.stream()
                .flatMap(twin -> Stream.concat(
                        heard.parts(twin, Link.Type.DIALOGUE).stream(),
                        heard.parts(twin, Link.Type.SUMMAND).stream()
                                .filter(part ->
                                        heard.find(part).map(KnownStem::role).orElse(null) == Role.DIALOGUE)))
                .findFirst()
                .map(voice -> byDialogue(analysis, mix, voice))
                .or(() -> heard.parts(mix, Link.Type.MUSIC_AND_EFFECTS).stream()
                        .filter(bed -> heard.find(bed).map(KnownStem::role).orElse(null) == Role.MUSIC_AND_EFFECTS)
                        .min(Comparator.comparingInt(bed ->
                                Math.abs(bed.channels().size() - mix.channels().size())))
                        .map(bed -> byBed(analysis, mix, bed)));
    }

    /** By what was heard, or failing that, for a mix or the main programme, by a stem that is named as dialogue. */
    public static Optional<DialogueLoudness> of(Analysis analysis, Stem mix, List<Stem> stems, Identification heard) {
        boolean isMix = Role.named(mix).map(Role.MIX::equals).orElse(stems.indexOf(mix) == 0);
        return heard(analysis, mix, heard)
                .or(() -> stems.stream()
                        .filter(other -> isMix && Role.named(other).orElse(null) == Role.DIALOGUE)
                        .filter(other -> heard.find(other)
                                .filter(known -> known.stem().equals(other) && known.origin() == Origin.HEARD)
                                .isEmpty())
                        .findFirst()
                        .map(voice -> byDialogue(analysis, mix, voice)));
    }

    /** Such as "about −24.1 LUFS over 46% of its length, an estimate by A5". */
    public String describe() {
        return share == 0
                ? "none, by " + witness.spec()
                : "about " + Units.decibels(lufs) + " LUFS over " + Math.round(share * 100)
                        + "% of its length, an estimate by " + witness.spec();
    }

    private static boolean[] toned(Analysis analysis, Stem stem, int steps) {
        boolean[] toned = new boolean[steps];
        long step = stem.sampleRate() / Loudness.STEPS_PER_SECOND;
        stem.channels().stream()
                .flatMap(channel -> analysis.channel(channel).tones().stream())
                .filter(tone -> tone.isLineUp()
                        && tone.span().length() < 0.8 * stem.samples()
                        && tone.span().from() < stem.samples() / 2)
                .filter(tone -> Math.abs(tone.peakDbfs() + 19) < 1.5)
                .forEach(tone -> Arrays.fill(
                        toned,
                        (int) Math.min(steps, Math.max(0, tone.span().from() / step - 1)),
                        (int) Math.min(steps, tone.span().to() / step + 1),
                        true));
        return toned;
    }

    private static DialogueLoudness over(double[] mix, IntPredicate speaks, Stem witness) {
        double sum = 0;
        int count = 0;
        int last = -BRIDGED - 2;
        for (int step = 0; step < mix.length; step++) {
            if (speaks.test(step)) {
                for (int at = step - last - 1 <= BRIDGED ? last + 1 : step; at <= step; at++) {
                    sum += mix[at];
                    count++;
                }
                last = step;
            }
        }
        return new DialogueLoudness(
                Decibels.lufs(sum / Math.max(1, count)), (double) count / Math.max(1, mix.length), witness);
    }
}
