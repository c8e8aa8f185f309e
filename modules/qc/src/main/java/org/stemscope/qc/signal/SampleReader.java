package org.stemscope.qc.signal;

import java.io.IOException;
import java.util.List;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.PcmReader;

/** Some channels as numbers where full scale is 1, with silence before their start and after their end. */
public final class SampleReader {
    private final PcmReader reader;
    private final List<ChannelRef> channels;
    private int[][] block;

    SampleReader(PcmReader reader, List<ChannelRef> channels) {
        this.reader = reader;
        this.channels = channels;
        block = new int[channels.size()][0];
    }

    /** New arrays, as {@code [channel][sample]}. */
    public double[][] read(long first, int count) throws IOException {
        double[][] samples = new double[channels.size()][count];
        int skipped = (int) Math.min(count, Math.max(0, -first));
        if (skipped < count) {
            block = block[0].length < count ? new int[channels.size()][count] : block;
            reader.read(first + skipped, count - skipped, block);
            for (int channel = 0; channel < samples.length; channel++) {
                double scale = 1 / channels.get(channel).track().fullScale();
                for (int i = skipped; i < count; i++) {
                    samples[channel][i] = block[channel][i - skipped] * scale;
                }
            }
        }
        return samples;
    }
}
