package org.stemscope.mxf.file;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.EditRate;
import org.stemscope.mxf.essence.PcmFormat;
import org.stemscope.mxf.header.MetadataSet;
import org.stemscope.mxf.header.Prop;
import org.stemscope.mxf.header.SetKind;
import org.stemscope.mxf.klv.Ul;

/**
 * What a sound descriptor says of its essence.
 *
 * @param pcm null unless it is integer PCM that can be read
 * @param usual it is described in the way that every reader understands
 */
public record SoundCoding(
        String name,
        AudioTrack.Coding coding,
        int sampleRate,
        int channels,
        int bits,
        @Nullable PcmFormat pcm,
        boolean usual,
        String extension) {
    private static final int MOST_CHANNELS = 1024;
    private static final int HIGHEST_RATE = 3_072_000;

    public static SoundCoding of(MetadataSet descriptor) {
        Summary summary = Summary.of(descriptor);
        EditRate stated = descriptor.rate(Prop.AUDIO_RATE);
        stated = stated == null ? descriptor.rate(Prop.SAMPLE_RATE) : stated;
        int rate = summary != null ? summary.rate : stated == null || stated.isFrameRate() ? 0 : stated.nominal();
        rate = rate > 0 && rate <= HIGHEST_RATE ? rate : 0;
        int channels = summary != null ? summary.channels : bounded(descriptor, Prop.CHANNEL_COUNT, MOST_CHANNELS);
        int bits = summary != null ? summary.bits : bounded(descriptor, Prop.QUANTIZATION, Integer.SIZE);
        Ul label = descriptor.label(Prop.SOUND_CODING);
        Ul container = descriptor.label(Prop.CONTAINER);
        int mapping = container.under(0x0d01030102L, 5) ? container.at(13) : 0;
        SetKind kind = descriptor.kind();

        // The class of a descriptor is surer than its coding label, which writers get wrong.
        boolean pcmClass = kind == SetKind.WAVE_PCM || kind == SetKind.AES3 || summary != null;
        if (kind == SetKind.IAB || kind == SetKind.MGA) {
            boolean iab = kind == SetKind.IAB;
            String name = iab ? "Immersive Audio Bitstream (IAB)" : "Metadata-Guided Audio (MGA)";
            return new SoundCoding(
                    name, AudioTrack.Coding.OPAQUE, rate, channels, bits, null, false, iab ? "iab" : "mga");
        }
        if (mapping == 0x0a || (!pcmClass && label.under(0x040202020301L, 6))) {
            return lossy("A-law", rate, channels, "alaw");
        }
        if (!pcmClass && mapping != 0x01 && mapping != 0x06) {
            if (mapping == 0x02) {
                return new SoundCoding(
                        "Sound inside the DV frames",
                        AudioTrack.Coding.OPAQUE,
                        rate,
                        channels,
                        bits,
                        null,
                        false,
                        "dv");
            }
            if (label.under(0x04020202030201L, 7)) {
                return lossy("AC-3", rate, channels, "ac3");
            }
            if (label.under(0x040202020303L, 6) || label.under(0x0402020204L, 5)) {
                return lossy("AAC", rate, channels, "aac");
            }
            if (kind == SetKind.MPEG_AUDIO || mapping == 0x04 || label.under(0x04020202, 4)) {
                return lossy("MPEG audio", rate, channels, "mp2");
            }
        }
        int align = bounded(descriptor, Prop.BLOCK_ALIGN, 0xffff);
        int needed = (bits + 7) / 8;
        int aligned = channels > 0 && align % channels == 0 ? align / channels : 0;
        int bytes = aligned >= needed && aligned <= Integer.BYTES ? aligned : needed;
        if (rate == 0 || channels == 0 || channels > MOST_CHANNELS || bytes == 0 || bytes > Integer.BYTES) {
            return new SoundCoding("PCM, wrongly described", AudioTrack.Coding.OPAQUE, rate, 0, 0, null, false, "pcm");
        }
        int depth = bytes == needed || bits == 24 ? bits : 8 * bytes;
        boolean bigEndian = kind == SetKind.AIFC || label.under(0x040202017eL, 5);
        boolean usual = summary == null
                && !bigEndian
                && bytes == needed
                && bytes > 1
                && (align == 0 || aligned == bytes)
                && (label.isZero() || label.under(0x04020201, 4));
        PcmFormat format = new PcmFormat(rate, channels, depth, bytes, bigEndian, 0);
        return new SoundCoding("PCM", AudioTrack.Coding.PCM, rate, channels, depth, format, usual, "pcm");
    }

    private static SoundCoding lossy(String name, int rate, int channels, String extension) {
        return new SoundCoding(name, AudioTrack.Coding.LOSSY, rate, channels, 0, null, true, extension);
    }

    private static int bounded(MetadataSet descriptor, Prop prop, int most) {
        long number = descriptor.number(prop, 0);
        return number > most ? 0 : (int) number;
    }

    /**
     * The head of the WAVE or AIFC file that the essence came from, which Avid's descriptors hold in place of fields.
     */
    private record Summary(int rate, int channels, int bits) {
        private static final int FIRST_CHUNK = 12;
        private static final int WAVE_FORMAT = 0x666d7420;
        private static final int AIFC_COMMON = 0x434f4d4d;

        static @Nullable Summary of(MetadataSet descriptor) {
            boolean aifc = descriptor.kind() == SetKind.AIFC;
            ByteBuffer head = descriptor.bytes(aifc ? Prop.AIFC_SUMMARY : Prop.WAVE_SUMMARY);
            ByteBuffer numbers = head.duplicate().order(aifc ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            for (int at = FIRST_CHUNK; at + 24 <= head.limit(); at += 8 + ((numbers.getInt(at + 4) + 1) & 0xfffe)) {
                if (!aifc && head.getInt(at) == WAVE_FORMAT) {
                    return new Summary(numbers.getInt(at + 12), numbers.getChar(at + 10), numbers.getChar(at + 22));
                }
                if (aifc && head.getInt(at) == AIFC_COMMON) {
                    // The rate is an 80-bit float.
                    double mantissa = (double) Integer.toUnsignedLong(head.getInt(at + 18));
                    long rate = Math.round(Math.scalb(mantissa, head.getChar(at + 16) - 16_383 - 31));
                    return new Summary((int) rate, head.getChar(at + 8), head.getChar(at + 14));
                }
            }
            return null;
        }
    }
}
