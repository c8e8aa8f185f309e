package org.stemscope.qc.checks;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.stemscope.audio.Span;
import org.stemscope.media.Stem;
import org.stemscope.media.Units;
import org.stemscope.qc.QcResult;
import org.stemscope.qc.spi.Programme;
import org.stemscope.qc.spi.Remedy;

/** Figures as findings state them. */
final class Words {
    private Words() {}

    /** "2.5 ms", "200 ms", "6.0 s". */
    static String duration(double seconds) {
        return seconds >= 0.9995
                ? String.format(Locale.ROOT, "%.1f s", seconds)
                : String.format(Locale.ROOT, seconds < 0.00995 ? "%.1f ms" : "%.0f ms", seconds * 1000);
    }

    static String duration(Span span, int sampleRate) {
        return duration((double) span.length() / sampleRate);
    }

    /** A level as it is shown, which is also how it is judged: −22.96 is −23.0, and meets a limit of −23.0. */
    static boolean exceeds(double level, double limit) {
        return Double.isFinite(level) && Math.round(level * 10) / 10.0 > limit + 1e-9;
    }

    /** "a", "a or b", "a, b or c". */
    static String list(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    static final String NOTHING_TO_JUDGE = QcResult.Reading.NOTHING_TO_JUDGE;

    /** "1,920 samples (40 ms)". */
    static String samples(long count, int sampleRate) {
        return Units.count(count, "sample") + " (" + duration((double) count / sampleRate) + ")";
    }

    static String correlation(double value) {
        return String.format(Locale.ROOT, "%.2f", value).replace('-', '−');
    }

    /**
     * One steady gain, to a tenth of a decibel.
     *
     * @param range as {@code fix} takes one after a stem; empty for all of it
     */
    static Remedy gain(Stem stem, String range, double decibels) {
        return Remedy.of(
                "Turn " + stem.spec() + (decibels < 0 ? " down " : " up ") + Units.decibels(Math.abs(decibels)) + " dB",
                "--gain",
                stem.spec() + range + "=" + Units.decibels(decibels).replace('−', '-'));
    }

    /** Each stem's figure, under its name if there are several. */
    static String figures(List<Programme> programmes, ToDoubleFunction<Programme> figure, String unit) {
        return programmes.isEmpty()
                ? NOTHING_TO_JUDGE
                : programmes.stream()
                                .map(programme -> (programmes.size() > 1
                                                ? programme.stem().title() + " "
                                                : "")
                                        + Units.decibels(figure.applyAsDouble(programme)))
                                .collect(Collectors.joining(", "))
                        + " " + unit;
    }
}
