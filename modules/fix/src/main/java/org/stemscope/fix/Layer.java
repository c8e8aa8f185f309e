package org.stemscope.fix;

import java.util.List;
import org.stemscope.audio.Span;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.MediaSource;

/**
 * One change to sound, laid over those before it.
 *
 * @param span the samples that it replaces
 * @param fade how many of them at each edge are mixed with what lies below
 */
record Layer(List<ChannelRef> channels, Span span, int fade, Effect effect) {
    /** Where a layer's samples come from. */
    sealed interface Effect {}

    /** From these channels of a file, {@code delay} samples later. */
    record Taken(MediaSource source, List<ChannelRef> channels, long delay) implements Effect {}

    /** From the layers below, {@code delay} samples later. */
    record Shifted(long delay) implements Effect {}

    /** From the layers below, times a factor. */
    record Scaled(double factor) implements Effect {}

    /** The share of this layer in a sample, from 0 to 1. Nothing fades at the track's own ends. */
    double weight(long sample, long trackSamples) {
        long inside = Math.min(
                span.from() > 0 ? sample - span.from() : fade,
                span.to() < trackSamples ? span.to() - 1 - sample : fade);
        return inside >= fade ? 1 : (inside + 0.5) / fade;
    }
}
