package org.stemscope.media;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** An open file. It is never written to, and is safe to share between threads. */
public interface MediaSource extends Closeable {
    MediaFile file();

    /**
     * A new reader of these channels, in this order. The caller closes it.
     *
     * @throws RequestException if {@link Stem#sampleRate()} would refuse them
     */
    PcmReader pcm(List<ChannelRef> channels) throws IOException;

    /**
     * Writes a track's bytes as stored, without the container's wrapping.
     *
     * @throws RequestException if they are encrypted or absent
     */
    void copyEssence(Track track, OutputStream out, Progress progress) throws IOException;

    /** Walks the whole body and lists every structural fault, those of {@link MediaFile#warnings()} included. */
    default List<Warning> scan(Progress progress) throws IOException {
        return file().warnings();
    }

    /** The file as its reader opened it, without what {@link Media#reveal} adds. */
    default MediaSource stored() {
        return this;
    }

    /**
     * Opens what a {@link Cut} of one of its tracks is taken from. The caller closes it.
     *
     * @throws UnreadableException if it is missing or cannot be read
     */
    default MediaSource part(Cut cut) throws IOException {
        throw new UnreadableException(file().name() + " is not put together from parts.");
    }
}
