package org.stemscope.qc;

import java.util.function.Consumer;
import org.stemscope.audio.Analysis;
import org.stemscope.audio.Decibels;
import org.stemscope.audio.Span;
import org.stemscope.audio.Tone;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Position;
import org.stemscope.media.Stem;
import org.stemscope.qc.spi.Programme;

/** Leaves line-up tone at the head of a stem out of its loudness, which is that of the programme (EBU R 128). */
public final class LineUp {
    private static final int LOOKS_PER_SECOND = 10;
    private static final int QUIET_LOOKS = 4;
    private static final int LONGEST_SECONDS = 180;
    private static final double QUIET = Decibels.toAmplitude(-60);

    private LineUp() {}

    static Programme programme(MediaFile file, Analysis analysis, Stem stem, boolean mix, Consumer<String> remark) {
        long start = endOfLineUp(analysis, stem);
        if (start > 0) {
            remark.accept("The line-up tone before "
                    + file.timeline().timecodeAt(Position.ofSamples(start, stem.sampleRate()))
                    + " is left out of the loudness.");
        }
        return new Programme(analysis.stem(stem, start), new Span(start, stem.samples()), mix);
    }

    /** Line-up is a first stretch of sound that is mostly tone at an alignment level, with a pause and more sound after it. */
    public static long endOfLineUp(Analysis analysis, Stem stem) {
        long step = stem.sampleRate() / LOOKS_PER_SECOND;
        long limit = Math.min(stem.samples(), (long) LONGEST_SECONDS * stem.sampleRate());
        long start = 0;
        while (start < limit && isQuiet(analysis, stem, start, start + step)) {
            start += step;
        }
        long end = start;
        while (end < limit && !isQuiet(analysis, stem, end, end + QUIET_LOOKS * step)) {
            end += step;
        }
        if (end >= limit || isQuiet(analysis, stem, end, stem.samples())) {
            return 0;
        }
        long toneEnd = end;
        long tone = stem.channels().stream()
                .mapToLong(channel -> analysis.channel(channel).tones().stream()
                        .filter(each -> each.span().from() < toneEnd && isAlignment(each))
                        .mapToLong(each -> each.span().length())
                        .sum())
                .max()
                .orElse(0);
        return tone >= 0.7 * (end - start) ? end : 0;
    }

    /** −18 dBFS by EBU R 68, −20 by SMPTE RP 155. */
    private static boolean isAlignment(Tone tone) {
        return tone.isLineUp() && (Math.abs(tone.peakDbfs() + 18) < 0.5 || Math.abs(tone.peakDbfs() + 20) < 0.5);
    }

    private static boolean isQuiet(Analysis analysis, Stem stem, long from, long to) {
        return stem.channels().stream()
                .allMatch(channel -> analysis.waveform(channel).peak(from, to) < QUIET);
    }
}
