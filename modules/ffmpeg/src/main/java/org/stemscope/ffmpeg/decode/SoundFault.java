package org.stemscope.ffmpeg.decode;

import java.util.Locale;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.Position;
import org.stemscope.media.Timecode;
import org.stemscope.media.Timeline;
import org.stemscope.media.Units;
import org.stemscope.media.Warning;

/**
 * Something wrong that decoding met.
 *
 * @param sample where, counted from the first decoded one
 * @param samples how many it concerns
 * @param detail for a change of format, from what to what
 */
record SoundFault(Kind kind, long sample, long samples, String detail) {
    enum Kind {
        HOLE,
        OVERLAP,
        JUMP,
        FORMAT_CHANGE,
        DAMAGE,
        CUT
    }

    Warning warning(AudioTrack track, Timeline timeline) {
        Timecode at = timeline.timecodeAt(
                Position.ofSamples(Math.max(0, sample - track.storage().lead()), track.sampleRate()));
        String amount = String.format(
                Locale.ROOT, "%s (%.0f ms)", Units.count(samples, "sample"), 1000.0 * samples / track.sampleRate());
        String what = switch (kind) {
            case HOLE -> amount + " from " + at + " are lost, and are replaced by silence.";
            case OVERLAP -> amount + " at " + at + " overlap the sound before them, and are left out.";
            case JUMP -> "the timestamps start anew at " + at + ". The sound is read on without a break.";
            case FORMAT_CHANGE -> "the sound changes " + detail.formatted(at);
            case DAMAGE -> "sound at " + at + " cannot be decoded.";
            case CUT -> "the sound stops inside a frame, at " + at + ": the copy may be unfinished.";
        };
        String code = switch (kind) {
            case HOLE, OVERLAP -> "gap";
            case JUMP -> "timestamp-jump";
            case FORMAT_CHANGE -> "format-change";
            case DAMAGE -> "damaged-sound";
            case CUT -> "incomplete";
        };
        return new Warning(code, track.id() + ": " + what, null, at);
    }
}
