package org.stemscope.carried;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stemscope.ffmpeg.PacketDecoder;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Position;
import org.stemscope.media.Range;
import org.stemscope.media.Stem;

/**
 * The coded sound in one pair, and its place in time. Frame n of it has a slot in the carrier, where its burst is
 * looked for, so a frame that is lost moves no other.
 *
 * @param sample a frame that stands for all
 * @param anchor the carrier's sample at which frame 0 starts to be heard
 * @param mask for AC-3 the speakers of its widest frames, as in WAV
 * @param tracks its programmes, whose channels follow each other as the decoder's do
 */
record DataStream(List<ChannelRef> carrier, CodedFrame sample, long anchor, long mask, List<AudioTrack> tracks) {
    static final int SAMPLE_RATE = 48_000;

    static String codecOf(CodedFrame frame) {
        return frame instanceof Ac3Frame ac3 ? ac3.enhanced() ? "E-AC-3" : "AC-3" : "Dolby E";
    }

    /**
     * Dynamic range control is off, and the noise of AC-3 is seeded by each frame, so that a seek changes no sample.
     */
    static PacketDecoder decoderFor(CodedFrame frame) throws IOException {
        return frame instanceof Ac3Frame ac3
                ? PacketDecoder.open(ac3.enhanced() ? "eac3" : "ac3", Map.of("drc_scale", "0", "cons_noisegen", "1"))
                : PacketDecoder.open("dolby_e", Map.of("channel_order", "coded"));
    }

    String codec() {
        return codecOf(sample);
    }

    int carrierRate() {
        return carrier.get(0).track().sampleRate();
    }

    /** In the carrier's samples. */
    long startOf(long frame) {
        return anchor + new Position(frame, sample.rate()).samples(carrierRate());
    }

    /** The first sample at which this frame's burst may start: a quarter of a frame early. */
    long slotOf(long frame) {
        return startOf(frame) - (startOf(1) - anchor) / 4;
    }

    /** The frame's burst, whole or not; null if it has none. */
    @Nullable
    Burst burstOf(long frame, BurstReader reader) throws IOException {
        return reader.next(slotOf(frame), slotOf(frame + 1));
    }

    /** From the start of one frame to that of another, within the file. */
    Range range(long from, long to) {
        long samples = Stem.of(carrier).samples();
        return new Range(
                Position.ofSamples(Math.max(0, Math.min(samples, startOf(from))), carrierRate()),
                Position.ofSamples(Math.max(0, Math.min(samples, startOf(to))), carrierRate()));
    }
}
