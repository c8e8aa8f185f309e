package org.stemscope.qc.signal;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.MediaSource;
import org.stemscope.media.PcmReader;
import org.stemscope.media.Stem;

/** Opens {@link SampleReader}s of one file, and closes them together. */
public final class SampleReaders implements Closeable {
    private final MediaSource source;
    private final List<PcmReader> readers = new ArrayList<>();

    public SampleReaders(MediaSource source) {
        this.source = source;
    }

    public SampleReader open(List<ChannelRef> channels) throws IOException {
        PcmReader reader = source.pcm(channels);
        readers.add(reader);
        return new SampleReader(reader, channels);
    }

    public List<SampleReader> openEach(List<Stem> stems) throws IOException {
        List<SampleReader> sounds = new ArrayList<>();
        for (Stem stem : stems) {
            sounds.add(open(stem.channels()));
        }
        return sounds;
    }

    @Override
    public void close() throws IOException {
        for (PcmReader reader : readers) {
            reader.close();
        }
    }
}
