package org.stemscope.fix;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.PcmReader;
import org.stemscope.media.Progress;
import org.stemscope.media.RequestException;
import org.stemscope.media.Track;

/** A file as it will sound once it is fixed. The same sample always reads the same, dither included. */
final class ChangedSound implements MediaSource {
    private final MediaSource source;
    private final List<Layer> layers;

    ChangedSound(MediaSource source, List<Layer> layers) {
        this.source = source;
        this.layers = List.copyOf(layers);
    }

    @Override
    public MediaFile file() {
        return source.file();
    }

    @Override
    public PcmReader pcm(List<ChannelRef> channels) throws IOException {
        LayeredReader layered = new LayeredReader(source, channels, layers);
        return new PcmReader() {
            @Override
            public void read(long first, int count, int[][] into) throws IOException {
                double[][] values = layered.read(first, count);
                for (int row = 0; row < values.length; row++) {
                    round(channels.get(row), first, values[row], count, into[row]);
                }
            }

            @Override
            public void close() throws IOException {
                layered.close();
            }
        };
    }

    /**
     * A sample that the track can hold is kept, so moves are exact and silence stays silent. Others get triangular
     * dither.
     */
    private static void round(ChannelRef channel, long first, double[] values, int count, int[] into) {
        AudioTrack track = channel.track();
        if (track.headroomBits() > 0 || track.bitDepth() == 0) {
            double scale = 1.0 / (1 << track.headroomBits());
            for (int i = 0; i < count; i++) {
                into[i] = (int) (values[i] * scale);
            }
            return;
        }
        int spare = Integer.SIZE - track.bitDepth();
        int storable = -1 << (spare / 8 * 8);
        double steps = Math.scalb(1.0, -spare);
        long highest = Integer.MAX_VALUE >> spare;
        long seed = ((long) channel.hashCode() << 40) + first;
        for (int i = 0; i < count; i++) {
            int whole = (int) values[i] & storable;
            if (whole == values[i] || values[i] == 0x1p31) {
                into[i] = whole;
            } else {
                long rounded = (long) Math.rint(values[i] * steps + noise(seed + i));
                into[i] = (int) (Math.max(~highest, Math.min(highest, rounded)) << spare);
            }
        }
    }

    /** Triangular between −1 and 1: the two halves of SplitMix64's output, added. */
    private static double noise(long position) {
        long mixed = position * 0x9e3779b97f4a7c15L;
        mixed = (mixed ^ (mixed >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        mixed ^= mixed >>> 31;
        return ((mixed >> 32) + (int) mixed) * 0x1p-32;
    }

    @Override
    public void copyEssence(Track track, OutputStream out, Progress progress) {
        throw new RequestException("The changed sound is not stored anywhere until the copy is written.");
    }

    @Override
    public void close() {
        // The file belongs to whoever opened it.
    }
}
