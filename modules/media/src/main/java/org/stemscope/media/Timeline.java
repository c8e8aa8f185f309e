package org.stemscope.media;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Converts between a file's positions and its timecode.
 *
 * @param start the timecode of the first played frame; zero for a file that has none
 * @param end the position after the longest track
 */
public record Timeline(Timecode start, Position end) {
    private static final Pattern FRAMES = Pattern.compile("\\d{1,15}f");
    private static final Pattern SECONDS = Pattern.compile("(\\d{1,9}(\\.\\d{0,9})?|\\.\\d{1,9})s");

    public EditRate frameRate() {
        return start.rate();
    }

    /** The number of frames; a last part of a frame counts as one. */
    public long frames() {
        long last = end.frame(frameRate());
        return frameRate().convert(last, end.rate(), RoundingMode.HALF_UP) < end.count() ? last + 1 : last;
    }

    public Position frame(long index) {
        return new Position(index, frameRate());
    }

    public Range whole() {
        return new Range(Position.START, end);
    }

    public Timecode timecodeAt(Position position) {
        return start.plus(position.frame(frameRate()));
    }

    /** The timecode after the last frame that a range touches, as an exclusive out point has it. */
    public Timecode timecodeAfter(Range range) {
        return start.plus(
                Math.max(new Timeline(start, range.to()).frames(), range.from().frame(frameRate()) + 1));
    }

    /** The Broadcast WAV time reference of a position. On a frame it is that of the frame's own timecode. */
    public long samplesSinceMidnight(Position position, int sampleRate) {
        long frame = position.frame(frameRate());
        return start.plus(frame).samplesSinceMidnight(sampleRate)
                + position.samples(sampleRate)
                - frame(frame).samples(sampleRate);
    }

    /**
     * Reads a timecode on this timeline ({@code 10:00:05:00}), frames from its start ({@code 125f}) or seconds
     * ({@code 5.0s}).
     *
     * @throws RequestException if it is none of these, or lies outside the file
     */
    public Position parse(String text) {
        Position position = read(text.strip());
        if (position.compareTo(end) <= 0) {
            return position;
        }
        if (position.compareTo(frame(frames())) <= 0 && position.rate().equals(frameRate())) {
            return end;
        }
        throw new RequestException(
                text + " lies outside the file, which runs from " + start + " to " + start.plus(frames()) + ".");
    }

    /**
     * The range between two positions as {@link #parse} reads them; an absent one is the file's start or end.
     *
     * @throws RequestException if either is wrong, or nothing lies between them
     */
    public Range range(@Nullable String from, @Nullable String to) {
        Range range = new Range(from == null ? Position.START : parse(from), to == null ? end : parse(to));
        if ((from != null || to != null) && range.from().compareTo(range.to()) == 0) {
            throw new RequestException("The range is empty: it starts and ends at " + timecodeAt(range.from()) + ".");
        }
        return range;
    }

    private Position read(String text) {
        if (FRAMES.matcher(text).matches()) {
            return frame(Long.parseLong(text.substring(0, text.length() - 1)));
        }
        if (SECONDS.matcher(text).matches()) {
            BigDecimal seconds = new BigDecimal(text.substring(0, text.length() - 1));
            return new Position(seconds.movePointRight(9).longValueExact(), EditRate.of(1_000_000_000));
        }
        if (text.indexOf(':') < 0 && text.indexOf(';') < 0) {
            throw new RequestException("\"" + text
                    + "\" is not a position. Give a timecode (10:00:05:00), frames (125f) or seconds (5.0s).");
        }
        return frame(Timecode.parse(text, frameRate(), start.dropFrame()).framesSince(start));
    }
}
