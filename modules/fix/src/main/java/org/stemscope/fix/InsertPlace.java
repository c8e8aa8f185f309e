package org.stemscope.fix;

import java.util.Objects;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Position;
import org.stemscope.media.RequestException;
import org.stemscope.media.Timecode;
import org.stemscope.media.Timeline;

/** Finds the sample of a master at which a file belongs, from the file's time reference. */
final class InsertPlace {
    private InsertPlace() {}

    /** Negative if the file starts before the master. */
    static long of(MediaFile insert, Timeline master, int rate) {
        Position stated = insert.traits().timeReference();
        Timecode start = insert.startTimecode();
        if (stated == null && start == null) {
            throw new RequestException(insert.name() + " has no time reference. Say where it goes with --at.");
        }
        long reference = stated != null
                ? stated.samples(rate)
                : Objects.requireNonNull(start).samplesSinceMidnight(rate);
        long day = master.frame(master.start().framesPerDay()).samples(rate);
        long guess =
                Math.floorMod(reference - master.samplesSinceMidnight(Position.START, rate) + day / 2, day) - day / 2;
        if (guess < 0) {
            return guess;
        }
        // At the 1001 rates a frame's reference and its first sample are rounded apart, and a file that starts on a
        // frame stays on it.
        Position frame = master.frame(Position.ofSamples(guess + 2, rate).frame(master.frameRate()));
        return master.samplesSinceMidnight(frame, rate) == reference ? frame.samples(rate) : guess;
    }
}
