package org.stemscope.export.plan;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stemscope.audio.StemFigures;
import org.stemscope.export.source.Downmix;
import org.stemscope.export.source.Excerpt;
import org.stemscope.export.spi.Choices;
import org.stemscope.export.spi.Filter;
import org.stemscope.export.spi.Setting;
import org.stemscope.media.Stem;
import org.stemscope.media.Units;

/**
 * Two-pass loudness normalisation: measure by ITU-R BS.1770, then one steady gain. Nothing is compressed or limited.
 */
final class Normalisation {
    static final Setting TARGET = Setting.of("loudness", "Normalise (LUFS)")
            .choice("off", "Off")
            .offer("-23", "-24", "-16", "-14")
            .orAny("a level from -60 to -5", text -> isLevel(text, 5, 60));
    static final Setting CEILING = Setting.of("true-peak", "Peak limit (dBTP)")
            .offer("-1", "-2", "-3")
            .orAny("a level from -20 to 0", text -> isLevel(text, 0, 20))
            .unless(TARGET.key(), "off");

    private Normalisation() {}

    private static boolean isLevel(String text, int least, int most) {
        return text.matches("-?\\d{1,2}(\\.\\d{1,2})?")
                && -Double.parseDouble(text) >= least
                && -Double.parseDouble(text) <= most;
    }

    /**
     * The gain for an excerpt, if one is asked for and can be worked out.
     *
     * @param programme the stem that it was split from, whose files all get one gain and so keep their balance
     */
    static Optional<Filter> of(
            PlanContext context, Choices choices, Excerpt excerpt, Stem programme, @Nullable Downmix downmix)
            throws IOException {
        if (choices.is(TARGET.key(), "off")) {
            return Optional.empty();
        }
        Stem stem = downmix == null ? programme : excerpt.stem();
        StemFigures figures = context.source().measure(stem, excerpt.range(), downmix, context.progress());
        double loudness = figures.loudness().integratedLufs();
        if (!Double.isFinite(loudness)) {
            context.warn(
                    "not-normalised",
                    stem.title() + " is silent, data, or shorter than 400 ms, so its level is left as it is.");
            return Optional.empty();
        }
        double wanted = Double.parseDouble(choices.text(TARGET.key())) - loudness;
        double ceiling = Double.parseDouble(choices.text(CEILING.key()));
        double gain = Math.min(wanted, ceiling - figures.truePeakDbtp());
        String change = stem.title() + " goes from " + Units.decibels(loudness) + " to "
                + Units.decibels(loudness + gain) + " LUFS";
        if (gain < wanted - 0.05) {
            context.warn(
                    "peak-limited",
                    change + ", short of the target: any louder and it would pass " + Units.decibels(ceiling)
                            + " dBTP.");
        } else {
            context.warn("normalised", change + ".");
        }
        return Optional.of(new Filter(
                "volume="
                        + BigDecimal.valueOf(gain)
                                .setScale(2, RoundingMode.FLOOR)
                                .toPlainString() + "dB:precision=double",
                "bring the measured " + Units.decibels(loudness) + " LUFS to " + Units.decibels(loudness + gain)));
    }
}
