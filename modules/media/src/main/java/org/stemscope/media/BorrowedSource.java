package org.stemscope.media;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * A source that others use too, lent for a while.
 *
 * @param giveBack runs in place of closing it
 */
public record BorrowedSource(MediaSource stored, Closeable giveBack) implements MediaSource {
    @Override
    public MediaFile file() {
        return stored.file();
    }

    @Override
    public PcmReader pcm(List<ChannelRef> channels) throws IOException {
        return stored.pcm(channels);
    }

    @Override
    public void copyEssence(Track track, OutputStream out, Progress progress) throws IOException {
        stored.copyEssence(track, out, progress);
    }

    @Override
    public List<Warning> scan(Progress progress) throws IOException {
        return stored.scan(progress);
    }

    @Override
    public void close() throws IOException {
        giveBack.close();
    }
}
