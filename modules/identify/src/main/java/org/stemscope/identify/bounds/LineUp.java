package org.stemscope.identify.bounds;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.stemscope.audio.Analysis;
import org.stemscope.audio.Decibels;
import org.stemscope.audio.Span;
import org.stemscope.audio.Tone;
import org.stemscope.media.Stem;

/**
 * The alignment tones at the head of a stem: steady tone, the EBU and GLITS idents, or BLITS (EBU Tech 3304).
 *
 * @param leadsProgramme whether a pause and more sound follow it
 */
public record LineUp(Span span, boolean blits, boolean leadsProgramme) {
    private static final int LOOKS_PER_SECOND = 10;
    private static final int QUIET_LOOKS = 4;
    private static final int LONGEST_SECONDS = 180;
    private static final double QUIET = Decibels.toAmplitude(-60);

    /** The first stretches of sound, for as long as they are mostly tone at an alignment level. */
    public static Optional<LineUp> of(Analysis analysis, Stem stem) {
        int rate = stem.sampleRate();
        long step = rate / LOOKS_PER_SECOND;
        long limit = Math.min(stem.samples(), (long) LONGEST_SECONDS * rate);
        List<Tone> tones = stem.channels().stream()
                .flatMap(channel -> analysis.channel(channel).tones().stream())
                .filter(tone -> tone.span().from() < limit && (isAlignment(tone) || isBlits(tone, rate)))
                .toList();
        boolean blits = tones.stream().anyMatch(tone -> isBlits(tone, rate) && tone.hertz() > 1900)
                && tones.stream().anyMatch(tone -> isBlits(tone, rate) && tone.hertz() < 1900);
        List<Tone> counted =
                tones.stream().filter(tone -> blits || isAlignment(tone)).toList();
        LineUp found = null;
        for (long at = 0; at < limit && !counted.isEmpty(); ) {
            while (at < limit && isQuiet(analysis, stem, at, at + step)) {
                at += step;
            }
            long start = at;
            int sounding = 0;
            int toned = 0;
            for (; at < limit && !isQuiet(analysis, stem, at, at + QUIET_LOOKS * step); at += step) {
                long middle = at + step / 2;
                if (!isQuiet(analysis, stem, at, at + step)) {
                    sounding++;
                    toned += counted.stream()
                                    .anyMatch(tone -> tone.span().from() - step < middle
                                            && middle < tone.span().to())
                            ? 1
                            : 0;
                }
            }
            boolean more = !isQuiet(analysis, stem, at, stem.samples());
            // Where BLITS is cut off, its last beep is too short to be known as a tone.
            boolean stub = blits && found != null && sounding <= 6 && start - found.span.to() < 6L * rate && more;
            if (sounding == 0
                    || (toned < 0.7 * sounding && !stub)
                    || (more && at >= limit)
                    || (found != null && !more && !blits)) {
                break;
            }
            found = new LineUp(
                    new Span(found == null ? start : found.span.from(), Math.min(at, stem.samples())), blits, more);
        }
        return Optional.ofNullable(found);
    }

    public String title() {
        return blits ? "BLITS line-up" : "Line-up";
    }

    /** −18 dBFS by EBU R 68, −20 by SMPTE RP 155. */
    private static boolean isAlignment(Tone tone) {
        return tone.isLineUp() && isAligned(tone.peakDbfs());
    }

    /** A speaker's short beep, or the 2 kHz that is 6 dB down on all of them. */
    private static boolean isBlits(Tone tone, int rate) {
        return Math.abs(tone.hertz() / 2000 - 1) < 0.01
                ? isAligned(tone.peakDbfs() + 6)
                : isAligned(tone.peakDbfs())
                        && tone.span().length() < rate
                        && DoubleStream.of(880, 1320, 82.5, 660)
                                .anyMatch(hertz -> Math.abs(tone.hertz() / hertz - 1) < 0.02);
    }

    private static boolean isAligned(double dbfs) {
        return Math.abs(dbfs + 18) < 0.5 || Math.abs(dbfs + 20) < 0.5;
    }

    private static boolean isQuiet(Analysis analysis, Stem stem, long from, long to) {
        return stem.channels().stream()
                .allMatch(channel -> analysis.waveform(channel).peak(from, to) < QUIET);
    }
}
