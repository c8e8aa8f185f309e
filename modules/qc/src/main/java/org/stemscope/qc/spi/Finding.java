package org.stemscope.qc.spi;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stemscope.audio.Span;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Position;
import org.stemscope.media.Range;
import org.stemscope.media.Stem;
import org.stemscope.media.Timecode;
import org.stemscope.media.Timeline;

/**
 * Something that a check found. A check starts from {@link #of}; reporting it fills in the check's id and lowers the
 * severity to the profile's.
 *
 * @param offset its place in the file, in bytes
 * @param subject a stable word that tells it from the check's other findings in the same place; may be empty
 */
public record Finding(
        String check,
        Severity severity,
        @Nullable Stem stem,
        @Nullable Range range,
        @Nullable Long offset,
        String message,
        String subject,
        @Nullable Remedy remedy) {

    /** With no subject and no remedy. */
    public Finding(
            String check,
            Severity severity,
            @Nullable Stem stem,
            @Nullable Range range,
            @Nullable Long offset,
            String message) {
        this(check, severity, stem, range, offset, message, "", null);
    }

    /** @param message whole sentences */
    public static Finding of(String message) {
        return new Finding("", Severity.ERROR, null, null, null, message);
    }

    public Finding on(Stem where) {
        return new Finding(check, severity, where, range, offset, message, subject, remedy);
    }

    public Finding on(ChannelRef channel) {
        return on(Stem.of(List.of(channel)));
    }

    public Finding during(Range when) {
        return new Finding(check, severity, stem, when, offset, message, subject, remedy);
    }

    /** During these samples, at the rate of its stem. */
    public Finding during(Span samples) {
        int rate = Objects.requireNonNull(stem, "Samples are those of a stem").sampleRate();
        return during(new Range(Position.ofSamples(samples.from(), rate), Position.ofSamples(samples.to(), rate)));
    }

    public Finding atByte(long where) {
        return new Finding(check, severity, stem, range, where, message, subject, remedy);
    }

    /** For a finding that its place and figures do not tell from others, so that a waiver can know it by this word. */
    public Finding about(String word) {
        return new Finding(check, severity, stem, range, offset, message, word, remedy);
    }

    public Finding mendedBy(@Nullable Remedy change) {
        return new Finding(check, severity, stem, range, offset, message, subject, change);
    }

    /** For a mild case of what the check looks for: it stays this low, whatever the profile says. */
    public Finding atMost(Severity limit) {
        return new Finding(
                check, severity.compareTo(limit) < 0 ? severity : limit, stem, range, offset, message, subject, remedy);
    }

    /** The first frame that it touches. */
    public @Nullable Timecode from(Timeline timeline) {
        return range == null ? null : timeline.timecodeAt(range.from());
    }

    /** The frame after the last that it touches. */
    public @Nullable Timecode to(Timeline timeline) {
        return range == null ? null : timeline.timecodeAfter(range);
    }
}
