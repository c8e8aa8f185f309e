package org.stemscope.fix;

import java.util.Objects;
import java.util.stream.LongStream;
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
        // At the 1001 rates a frame's reference and its first sample are rounded apart, so the guess may be one out.
        long frameStart = master.frame(Position.ofSamples(guess + 2, rate).frame(master.frameRate()))
                .samples(rate);
        return LongStream.of(frameStart, guess, guess - 1, guess + 1)
                .filter(sample ->
                        sample >= 0 && master.samplesSinceMidnight(Position.ofSamples(sample, rate), rate) == reference)
                .findFirst()
                .orElse(guess);
    }
}
