package org.stemscope.identify;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemscope.testing.Signal;

/** The stems of one made-up programme, mixed from music and speech in one of the ways that mixers work. */
final class Stems {
    /** Channels as they are stored, with the place of each WAV channel among them, and the right answer. */
    record Truth(List<Signal> stored, List<Integer> wavOrder, Kind kind, Role role) {
        static Truth of(Kind kind, Role role, Signal... channels) {
            return new Truth(
                    List.of(channels),
                    IntStream.range(0, channels.length).boxed().toList(),
                    kind,
                    role);
        }
    }

    private static final double HALF = Math.sqrt(0.5);

    final Signal[] music;
    final Signal voice;
    final Signal otherVoice;
    private final Random random;
    private final boolean ducked;
    private final Signal[] surrounds = new Signal[4];
    private final Signal centre;
    private final Signal lfe;

    Stems(Signal[] music, Signal voice, Signal otherVoice, Random random) {
        this.random = random;
        double bed = 0.4 + 0.8 * random.nextDouble();
        this.music = new Signal[] {music[0].times(bed), music[1].times(bed)};
        this.voice = voice;
        this.otherVoice = otherVoice;
        ducked = random.nextInt(4) == 0;
        int style = random.nextInt(3);
        double level = 0.25 + 0.35 * random.nextDouble();
        for (int i = 0; i < 4; i++) {
            Signal side = this.music[i % 2];
            surrounds[i] = switch (style) {
                case 0 -> side.later(700 + 500 * (i / 2)).times(level);
                case 1 -> side.reflected(random).times(level);
                default ->
                    side.plus(this.music[1 - i % 2].times(-0.7))
                            .later(600 + 190 * i)
                            .below(7000, 1)
                            .times(level);
            };
        }
        Signal mid = this.music[0].plus(this.music[1]);
        centre = mid.times(new double[] {0, 0.1, 0.3}[random.nextInt(3)]);
        lfe = random.nextInt(4) == 0
                ? mid.times(0)
                : random.nextBoolean()
                        ? mid.below(120, 4).times(0.7)
                        : mid.below(140, 2).times(0.4);
    }

    Truth bed() {
        return Truth.of(Kind.STEREO, Role.MUSIC_AND_EFFECTS, music);
    }

    Truth mix(Signal speech) {
        Signal level = speech.map(n -> Math.abs(speech.at(n))).below(1, 1);
        return Truth.of(
                Kind.STEREO,
                Role.MIX,
                Stream.of(music)
                        .map(side -> (ducked ? side.map(n -> side.at(n) / (1 + Math.min(1, 40 * level.at(n)))) : side)
                                .plus(speech.times(HALF)))
                        .toArray(Signal[]::new));
    }

    /** @param speech null for the M&E */
    List<Signal> surround(Signal speech, int width) {
        List<Signal> channels =
                new ArrayList<>(List.of(music[0], music[1], speech == null ? centre : centre.plus(speech), lfe));
        channels.addAll(List.of(surrounds).subList(0, width - 4));
        return channels;
    }

    /** In SMPTE, film or pairs-first order, by chance. */
    Truth shuffled(Signal speech, int width) {
        List<Integer> order = width == 8
                ? List.of(List.of(0, 1, 2, 3, 4, 5, 6, 7), List.of(0, 2, 1, 7, 5, 6, 3, 4))
                        .get(random.nextInt(2))
                : List.of(List.of(0, 1, 2, 3, 4, 5), List.of(0, 2, 1, 5, 3, 4), List.of(0, 1, 4, 5, 2, 3))
                        .get(random.nextInt(3));
        List<Signal> channels = surround(speech, width);
        return new Truth(
                IntStream.range(0, width)
                        .mapToObj(place -> channels.get(order.indexOf(place)))
                        .toList(),
                order,
                Kind.ofWidth(width),
                speech == null ? Role.MUSIC_AND_EFFECTS : Role.MIX);
    }

    Truth foldDown(Signal speech) {
        List<Signal> all = surround(speech, 6);
        double gain = random.nextBoolean() ? 1 : 0.6;
        return Truth.of(
                Kind.STEREO,
                speech == null ? Role.MUSIC_AND_EFFECTS : Role.MIX,
                IntStream.range(0, 2)
                        .mapToObj(side -> all.get(side)
                                .plus(all.get(2).plus(all.get(4 + side)).times(HALF))
                                .times(gain))
                        .toArray(Signal[]::new));
    }

    static final int LAYOUTS = 12;

    /** @param other music that has nothing to do with the programme */
    List<Truth> master(int layout, Signal[] other) {
        Truth dialogue = Truth.of(Kind.MONO, Role.DIALOGUE, voice);
        Truth silent = Truth.of(Kind.SILENT, null, voice.times(0));
        return switch (layout % LAYOUTS) {
            case 0 -> List.of(mix(voice), bed(), dialogue, silent);
            case 1 -> List.of(foldDown(voice), foldDown(null), shuffled(voice, 6), shuffled(null, 6));
            case 2 -> List.of(shuffled(voice, 6), foldDown(voice));
            case 3 -> List.of(dialogue, mix(voice), Truth.of(Kind.MONO, null, other[0]), bed());
            case 4 ->
                List.of(
                        mix(voice),
                        mix(otherVoice),
                        Truth.of(Kind.DUAL_MONO, Role.DIALOGUE, voice, voice),
                        silent,
                        silent);
            case 5 -> List.of(mix(voice), bed(), shuffled(voice, 6));
            case 6 -> List.of(shuffled(voice, 8), Truth.of(Kind.STEREO, null, other));
            case 7 ->
                List.of(
                        dialogue,
                        Truth.of(Kind.MONO, Role.DIALOGUE, otherVoice),
                        Truth.of(Kind.MONO, null, other[1]),
                        Truth.of(Kind.MONO, null, music[0]));
            case 8 -> List.of(Truth.of(Kind.MONO, Role.DIALOGUE, otherVoice), shuffled(voice, 6), silent);
            case 9 ->
                List.of(
                        Truth.of(
                                Kind.STEREO,
                                Role.MIX,
                                IntStream.range(0, 2)
                                        .mapToObj(i -> music[i].plus(other[i].times(0.5))
                                                .plus(voice))
                                        .toArray(Signal[]::new)),
                        Truth.of(Kind.STEREO, null, music),
                        dialogue,
                        silent,
                        Truth.of(Kind.STEREO, null, other[0].times(0.5), other[1].times(0.5)));
            case 10 -> List.of(shuffled(voice, 6), silent, silent, shuffled(otherVoice, 6));
            default -> {
                Truth mix = mix(voice);
                yield List.of(mix, bed(), mix, mix(otherVoice));
            }
        };
    }
}
