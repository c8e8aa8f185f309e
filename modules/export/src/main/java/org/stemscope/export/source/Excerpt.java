package org.stemscope.export.source;

import org.stemscope.media.Position;
import org.stemscope.media.Range;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;

/**
 * The samples of a source that one audio stream is made from.
 *
 * @param first may be negative, where the sound starts after the picture
 * @param toTheEnd it runs to wherever the sound ends, which outside MXF may not be where the file says
 */
public record Excerpt(Stem stem, long first, long count, boolean toTheEnd) {

    /** @param late how many seconds after the picture the sound starts */
    public static Excerpt of(Stem stem, Range range, double late, SourceFacts source) {
        int rate = stem.sampleRate();
        long shift = Math.round(late * rate);
        long first = range.from().samples(rate) - shift;
        boolean whole = range.to().compareTo(source.file().timeline().end()) >= 0;
        long end = whole ? stem.samples() : Math.min(stem.samples(), range.to().samples(rate) - shift);
        if (end <= first) {
            throw new RequestException(stem.spec() + " has ended before the in point.");
        }
        return new Excerpt(stem, first, end - first, whole && !source.isCounted());
    }

    public int rate() {
        return stem.sampleRate();
    }

    public Range range() {
        return new Range(
                Position.ofSamples(Math.max(0, first), rate()), Position.ofSamples(Math.max(0, first + count), rate()));
    }

    public double seconds() {
        return (double) count / rate();
    }
}
