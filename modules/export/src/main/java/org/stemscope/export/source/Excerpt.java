package org.stemscope.export.source;

import org.stemscope.media.Position;
import org.stemscope.media.Range;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;

/**
 * The samples of a source that one audio stream is made from.
 *
 * @param toTheEnd it runs to wherever the sound ends, which in a container with timestamps may be known only roughly
 */
public record Excerpt(Stem stem, long first, long count, boolean toTheEnd) {
    public static Excerpt of(Stem stem, Range range, SourceFacts source) {
        int rate = stem.sampleRate();
        long first = range.from().samples(rate);
        boolean whole = range.to().compareTo(source.file().timeline().end()) >= 0;
        long end = whole ? stem.samples() : Math.min(stem.samples(), range.to().samples(rate));
        if (end <= first) {
            throw new RequestException(stem.spec() + " has ended before the in point.");
        }
        return new Excerpt(stem, first, end - first, whole && !source.isCounted());
    }

    public int rate() {
        return stem.sampleRate();
    }

    public Range range() {
        return new Range(Position.ofSamples(first, rate()), Position.ofSamples(first + count, rate()));
    }

    public double seconds() {
        return (double) count / rate();
    }
}
