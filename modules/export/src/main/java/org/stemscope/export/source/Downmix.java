package org.stemscope.export.source;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemscope.audio.Decibels;
import org.stemscope.export.spi.Filter;
import org.stemscope.media.Speaker;
import org.stemscope.media.Units;

/**
 * A fold-down by ITU-R BS.775: centre and surrounds at −3 dB, LFE left out, and the whole lowered so that it cannot
 * clip.
 *
 * @param gains for each channel out, the factor on each channel in
 */
public record Downmix(List<Speaker> from, List<List<Double>> gains) {

    /** @param channels 1, 2, or 6 from 7.1 */
    public static Downmix of(List<Speaker> from, int channels) {
        List<List<Double>> gains = new ArrayList<>();
        for (Speaker to : Speaker.usualFor(channels)) {
            gains.add(IntStream.range(0, from.size())
                    .mapToObj(index -> gain(from, index, to, channels))
                    .toList());
        }
        double loudest = gains.stream()
                .mapToDouble(row -> row.stream().mapToDouble(gain -> gain).sum())
                .max()
                .orElse(1);
        return new Downmix(
                from,
                gains.stream()
                        .map(row -> row.stream()
                                .map(gain -> Math.floor(gain / Math.max(1, loudest) * 1e4) / 1e4)
                                .toList())
                        .toList());
    }

    private static double gain(List<Speaker> speakers, int index, Speaker to, int channels) {
        Speaker from = speakers.get(index);
        if (speakers.size() <= 2) {
            return 1;
        }
        if (channels == 1) {
            return gain(speakers, index, Speaker.LEFT, 2) + gain(speakers, index, Speaker.RIGHT, 2);
        }
        if (channels > 2) {
            boolean folded = (from == Speaker.LEFT_REAR && to == Speaker.LEFT_SURROUND)
                    || (from == Speaker.RIGHT_REAR && to == Speaker.RIGHT_SURROUND);
            return from == to || folded ? 1 : 0;
        }
        return from.foldDownGain(to == Speaker.LEFT, index);
    }

    String layout() {
        return gains.size() == 1 ? "mono" : gains.size() == 2 ? "stereo" : "5.1";
    }

    public Filter filter() {
        StringBuilder pan = new StringBuilder("pan=" + layout());
        for (int out = 0; out < gains.size(); out++) {
            List<Double> row = gains.get(out);
            String sum = IntStream.range(0, row.size())
                    .filter(in -> row.get(in) > 0)
                    .mapToObj(in -> BigDecimal.valueOf(row.get(in)).toPlainString() + "*c" + in)
                    .collect(Collectors.joining("+"));
            pan.append("|c").append(out).append('=').append(sum.isEmpty() ? "0*c0" : sum);
        }
        return new Filter(pan.toString(), "mix to " + layout());
    }

    /** What it does, for the user to read before the export starts. */
    public String statement() {
        if (from.size() <= 2) {
            return from.size() == 1
                    ? "The one channel is written to both sides."
                    : "The two channels are mixed to mono, each at −6 dB.";
        }
        double loudest = gains.stream()
                .flatMap(List::stream)
                .mapToDouble(gain -> gain)
                .max()
                .orElse(1);
        String lowered = Units.decibels(Decibels.ofAmplitude(loudest)) + " dB so that it cannot clip.";
        if (from.contains(Speaker.OTHER)) {
            return from.size() + " channels are mixed to " + layout() + ", odd ones left and even ones right, at "
                    + lowered;
        }
        return SpeakerLayouts.symbols(from) + " is mixed down to " + layout()
                + (gains.size() > 2
                        ? ", rears with sides"
                        : ", centre and surrounds at −3 dB" + (from.contains(Speaker.LFE) ? " and without LFE" : ""))
                + ", all at " + lowered;
    }
}
