package org.stemscope.ffmpeg.decode;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.PcmReader;
import org.stemscope.media.spi.AudioDecoder;

/** Decodes the compressed sound of an MXF. */
@ServiceProvider(service = AudioDecoder.class)
public final class FfmpegAudioDecoder implements AudioDecoder {

    @Override
    public PcmReader open(List<ChannelRef> channels) throws IOException {
        Natives.load();
        return new DecodedPcm(
                channels,
                track -> new SoundSurvey(
                        0,
                        track.samples(),
                        new SoundShape(
                                track.sampleRate(),
                                Collections.nCopies(track.channels().size(), "")),
                        new SoundMap(),
                        false),
                null);
    }
}
