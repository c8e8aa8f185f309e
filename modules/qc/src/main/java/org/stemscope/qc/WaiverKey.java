package org.stemscope.qc;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.stemscope.media.Range;
import org.stemscope.media.Stem;
import org.stemscope.qc.spi.Finding;

/**
 * What a waiver knows its finding by: the check, the channels, the place, the subject and the figures that it states.
 * The wording is left out, so that a message can be rewritten; the figures are in, so that a worse fault is not
 * covered.
 */
record WaiverKey(String check, String channels, String place, String subject, Set<String> figures) {
    private static final String SEPARATOR = " | ";

    /** A word with a digit in it, such as −20.1, A3, OP1b or 10:00:00:00. */
    private static final Pattern FIGURE = Pattern.compile("[−-]?\\p{L}*\\d(?:[.,:;/]?\\d)*");

    static WaiverKey of(Finding finding) {
        Stem stem = finding.stem();
        Range range = finding.range();
        return of(
                finding.check(),
                stem == null ? "" : stem.spec(),
                range == null ? "" : range.from().count() + "-" + range.to().count(),
                finding.subject(),
                finding.message());
    }

    /** Reads what {@link #toString} writes. */
    static WaiverKey parse(String text) {
        String[] fields = fields(text, 5);
        return new WaiverKey(
                fields[0],
                fields[1],
                fields[2],
                fields[3],
                fields[4].isEmpty() ? Set.of() : new TreeSet<>(List.of(fields[4].split(" "))));
    }

    /** Reads a key of the notes file's version 1, which ended with the whole message. */
    static WaiverKey ofVersion1(String text) {
        String[] fields = fields(text, 4);
        return of(fields[0], fields[1], fields[2], "", fields[3]);
    }

    /** Where the place is known, a new wording may also state more figures or fewer, so long as it changes none. */
    boolean covers(WaiverKey other) {
        return place.equals(other.place)
                && channels.equals(other.channels)
                && check.equals(other.check)
                && subject.equals(other.subject)
                && (place.isEmpty()
                        ? figures.equals(other.figures)
                        : figures.containsAll(other.figures) || other.figures.containsAll(figures));
    }

    @Override
    public String toString() {
        return String.join(SEPARATOR, check, channels, place, subject, String.join(" ", figures));
    }

    private static WaiverKey of(String check, String channels, String place, String subject, String message) {
        Set<String> figures = FIGURE.matcher(message)
                .results()
                .map(figure -> figure.group().replace('−', '-'))
                .collect(Collectors.toCollection(TreeSet::new));
        // With nothing else to go by the words must do, or one waiver would cover all of the check's findings.
        boolean bare = channels.isEmpty() && place.isEmpty() && subject.isEmpty() && figures.isEmpty();
        return new WaiverKey(check, channels, place, (bare ? message : subject).replace('|', '/'), figures);
    }

    private static String[] fields(String text, int count) {
        String[] fields = text.split(Pattern.quote(SEPARATOR), count);
        if (fields.length < count) {
            throw new IllegalArgumentException("\"" + text + "\" names no finding");
        }
        return fields;
    }
}
