package org.stemscope.fix;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.RequestException;

/**
 * One change, as the command line words it.
 *
 * @param value what follows the option, such as {@code A1+A2=-1.5}. The channels of a change to sound may be followed by
 *     a range of its own, as in {@code A1@5s..6s=-3}
 * @param at where an inserted file starts; null for its time reference
 */
public record Change(Kind kind, String value, @Nullable String at) {
    /** What can be changed. */
    public enum Kind {
        MAP("A1+A2=A2+A1"),
        INSERT("A3+A4=fixed.wav"),
        SHIFT("A7+A8=-3840"),
        GAIN("A1+A2=-1.5"),
        INVERT("A2"),
        MUTE("A3+A4"),
        LOUDNESS("A1+A2=-23"),
        TIMECODE("10:00:00:00"),
        LABEL("A1+A2"),
        FIELD("'Programme Title=Rivers'");

        private final String example;

        Kind(String example) {
            this.example = example;
        }

        /** Such as {@code --gain}. */
        public String option() {
            return "--" + name().toLowerCase(Locale.ROOT);
        }

        public boolean isSound() {
            return compareTo(LOUDNESS) <= 0;
        }

        /** Whether its value has a part after the channels or the name. */
        public boolean hasAmount() {
            return example.contains("=");
        }
    }

    public Change(Kind kind, String value) {
        this(kind, value, null);
    }

    /** The same change to sound, between two positions; an empty one is the file's start or end. */
    public Change limitedTo(String from, String to) {
        if (!kind.isSound() || target().contains("@")) {
            return this;
        }
        return new Change(kind, target() + "@" + from + ".." + to + (kind.hasAmount() ? "=" + amount() : ""), at);
    }

    /** What comes before the equals sign. */
    String target() {
        if (kind.hasAmount() && value.indexOf('=') < 1) {
            throw malformed();
        }
        return kind.hasAmount() ? value.substring(0, value.indexOf('=')) : value;
    }

    String amount() {
        return value.substring(target().length() + 1);
    }

    /** The amount, with or without a unit or a true minus sign. */
    double number() {
        String digits = amount().strip().replace('−', '-').replaceFirst("(?i) ?(dB|LUFS|LKFS|LU)$", "");
        if (!digits.matches(kind == Kind.SHIFT ? "[+-]?\\d{1,12}" : "[+-]?(\\d{1,3}(\\.\\d*)?|\\.\\d+)")) {
            throw malformed();
        }
        return Double.parseDouble(digits);
    }

    RequestException malformed() {
        return new RequestException("\"" + value + "\" is no value for " + kind.option() + ". Write " + kind.option()
                + " " + kind.example + ".");
    }
}
