package org.stemscope.media;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A sound track.
 *
 * @param bitDepth of a sample as stored; 0 for a codec that has none
 * @param samples for each channel, as played
 * @param sidesFirst unlabelled 7.1 in this kind of file has its side pair before its rear pair, unlike WAV
 */
public record AudioTrack(
        TrackInfo info,
        Coding coding,
        int sampleRate,
        int bitDepth,
        long samples,
        List<Channel> channels,
        boolean sidesFirst)
        implements Track {
    /** How the sound is stored. */
    public enum Coding {
        /** Integer PCM. */
        PCM,
        /** Floating-point PCM. */
        FLOAT,
        /** Compressed, and decodes to the integers that went in: FLAC, ALAC. */
        LOSSLESS,
        /** Compressed with loss. */
        LOSSY,
        /** Not channels of samples, or not ones that can be decoded here: IAB, MGA. */
        OPAQUE
    }

    public AudioTrack {
        channels = List.copyOf(channels);
    }

    /** For a track that follows WAV's order. */
    public AudioTrack(
            TrackInfo info, Coding coding, int sampleRate, int bitDepth, long samples, List<Channel> channels) {
        this(info, coding, sampleRate, bitDepth, samples, channels, false);
    }

    @Override
    public TrackKind kind() {
        return TrackKind.AUDIO;
    }

    @Override
    public Position end() {
        return sampleRate > 0 && coding != Coding.OPAQUE ? Position.ofSamples(samples, sampleRate) : Track.super.end();
    }

    /** Whether a {@link PcmReader} can give its samples. */
    public boolean isDecodable() {
        return coding != Coding.OPAQUE
                && !storage().encrypted()
                && storage().file() != null
                && sampleRate > 0
                && !channels.isEmpty();
    }

    /**
     * The bits above 0 dBFS in a {@link PcmReader}'s samples. Integers are left-justified and have none; float and
     * lossy sound can exceed full scale, so it comes 24 dB lower.
     */
    public int headroomBits() {
        return coding == Coding.FLOAT || coding == Coding.LOSSY ? 4 : 0;
    }

    /** The magnitude of 0 dBFS in a {@link PcmReader}'s samples. */
    public double fullScale() {
        return Math.scalb(1.0, Integer.SIZE - 1 - headroomBits());
    }

    public List<ChannelRef> channelRefs() {
        return IntStream.range(0, channels.size())
                .mapToObj(index -> new ChannelRef(this, index))
                .toList();
    }

    @Override
    public String summary() {
        List<String> parts = new ArrayList<>(List.of(info.codec()));
        if (bitDepth > 0) {
            parts.add(bitDepth + "-bit");
        }
        if (sampleRate > 0) {
            parts.add(Units.kilohertz(sampleRate));
        }
        if (!channels.isEmpty()) {
            parts.add(channels.size() == 1 ? "mono" : channels.size() + " channels");
        }
        return String.join(", ", parts);
    }
}
