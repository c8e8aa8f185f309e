package org.stemscope.export.source;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.Channel;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.PcmReader;
import org.stemscope.media.Progress;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;
import org.stemscope.media.Track;

/** A source as it sounds after a downmix: one track, for measuring. */
final class DownmixedSource implements MediaSource {
    private final MediaSource source;
    private final Stem stem;
    private final Downmix downmix;
    private final AudioTrack mixed;

    DownmixedSource(MediaSource source, Stem stem, Downmix downmix) {
        this.source = source;
        this.stem = stem;
        this.downmix = downmix;
        mixed = new AudioTrack(
                stem.audioTracks().get(0).info(),
                AudioTrack.Coding.FLOAT,
                stem.sampleRate(),
                Float.SIZE,
                stem.samples(),
                Collections.nCopies(downmix.gains().size(), Channel.UNLABELLED));
    }

    Stem stem() {
        return Stem.of(mixed);
    }

    @Override
    public MediaFile file() {
        MediaFile file = source.file();
        return new MediaFile(
                file.path(),
                file.size(),
                file.container(),
                null,
                file.editRate(),
                file.duration(),
                null,
                List.of(mixed),
                null,
                List.of(),
                List.of(),
                List.of());
    }

    @Override
    public PcmReader pcm(List<ChannelRef> channels) throws IOException {
        PcmReader reader = source.pcm(stem.channels());
        return new PcmReader() {
            @Override
            public void read(long first, int count, int[][] into) throws IOException {
                int[][] block = new int[stem.channels().size()][count];
                reader.read(first, count, block);
                for (int out = 0; out < channels.size(); out++) {
                    mix(block, downmix.gains().get(channels.get(out).index()), into[out]);
                }
            }

            @Override
            public void close() throws IOException {
                reader.close();
            }
        };
    }

    private void mix(int[][] block, List<Double> gains, int[] into) {
        Arrays.fill(into, 0, block[0].length, 0);
        for (int in = 0; in < block.length; in++) {
            double gain = gains.get(in)
                    * mixed.fullScale()
                    / stem.channels().get(in).track().fullScale();
            for (int i = 0; i < block[in].length; i++) {
                into[i] += (int) (block[in][i] * gain);
            }
        }
    }

    @Override
    public void copyEssence(Track track, OutputStream out, Progress progress) {
        throw new RequestException("A downmix is not stored, so it has no essence.");
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
