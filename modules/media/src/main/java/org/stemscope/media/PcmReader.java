package org.stemscope.media;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/**
 * Reads chosen channels at any position. One thread uses a reader at a time; readers of one source may run side by
 * side. Reading on from the last position is the fast case.
 */
public interface PcmReader extends Closeable {
    /**
     * Fills {@code into[channel][0..count)} with the samples from {@code first}, where 0 is the first played one.
     * Samples are scaled to {@link AudioTrack#fullScale()}: integer PCM is left-justified in 32 bits. What lies past a
     * track's end, or was lost to damage, is silence.
     */
    void read(long first, int count, int[][] into) throws IOException;

    /**
     * As {@link #read}, but gives each channel's samples packed, if that is how all of them are stored. It spares
     * whoever wants bytes the way through integers and back.
     *
     * @return false if they are stored in another way, and then nothing of use has been read
     */
    default boolean readStored(long first, int count, RawPcm packing, byte[][] into) throws IOException {
        return false;
    }

    /** The gaps and other faults that reading has met so far. */
    default List<Warning> warnings() {
        return List.of();
    }
}
