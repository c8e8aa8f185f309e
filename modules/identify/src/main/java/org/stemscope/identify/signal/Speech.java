package org.stemscope.identify.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How much a sound behaves like a voice alone. Syllables make its level swing, and its partials glide: they are still
 * there 30 ms later, unlike a drum's, and gone after 200 ms, unlike a note's.
 *
 * @param swing between the loud and the quiet frames of a typical two seconds, in dB
 * @param body the share of those two seconds that is loud, which for drums is small
 * @param voicing how much of its partials lasts one frame
 * @param held how much of them lasts a fifth of a second and more
 * @param heldInPauses how much of them lasts so long where it is quietest, as music under a voice does
 */
public record Speech(double swing, double voicing, double held, double heldInPauses, double body) {
    private static final int STRETCH = 64;

    public static Speech of(Sound sound) {
        Texture texture = sound.texture();
        List<Double> swings = new ArrayList<>();
        double body = 0;
        for (int from = 0; from + STRETCH <= texture.levels.length; from += STRETCH / 2) {
            float[] sorted = Arrays.copyOfRange(texture.levels, from, from + STRETCH);
            Arrays.sort(sorted);
            if (sorted[STRETCH * 6 / 10] > texture.floor + 15) {
                swings.add(sorted[STRETCH * 9 / 10] - Math.max(texture.floor, sorted[STRETCH / 10]));
                body += (double) IntStream.range(0, STRETCH)
                                .filter(i -> sorted[i] > sorted[STRETCH * 9 / 10] - 10)
                                .count()
                        / STRETCH;
            }
        }
        Collections.sort(swings);
        double loud = texture.floor + 20;
        return new Speech(
                swings.isEmpty() ? 0 : swings.get(swings.size() / 2),
                texture.persistence(1, loud),
                (texture.persistence(7, loud) + texture.persistence(10, loud)) / 2,
                texture.persistenceBelow(4, texture.floor + 22),
                body / Math.max(1, swings.size()));
    }

    /** A voice or two, perhaps with a little of something else. */
    public boolean isMostlySpeech() {
        return swing > 17 && held < 0.09 + 0.1 * voicing;
    }

    /** A voice with nothing in its pauses. */
    public boolean isSpeechAlone() {
        return isMostlySpeech() && swing > 26 && voicing > 0.05 && body > 0.22 && heldInPauses < 0.17;
    }
}
