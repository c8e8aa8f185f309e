package org.stemscope.ffmpeg.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bytedeco.ffmpeg.avcodec.AVCodecDescriptor;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avutil;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.Property;

/** Reads a stream's codec parameters. */
final class Codecs {

    private static final Map<String, String> TITLES = Map.of(
            "h264", "H.264",
            "hevc", "H.265",
            "mpeg2video", "MPEG-2",
            "mpeg4", "MPEG-4",
            "prores", "ProRes",
            "dnxhd", "DNxHD",
            "ac3", "AC-3",
            "opus", "Opus",
            "vorbis", "Vorbis",
            "rawvideo", "Uncompressed");

    private static final Map<String, String> EXTENSIONS =
            Map.of("mpeg2video", "m2v", "mpeg4", "m4v", "rawvideo", "yuv", "dvvideo", "dv", "subrip", "txt");

    private Codecs() {}

    static String id(AVCodecParameters codec) {
        return Demuxer.text(avcodec.avcodec_get_name(codec.codec_id()));
    }

    static String title(AVCodecParameters codec) {
        String id = id(codec);
        return isLinearPcm(id) ? "PCM" : TITLES.getOrDefault(id, id.toUpperCase(Locale.ROOT));
    }

    static String extension(AVCodecParameters codec) {
        return isLinearPcm(id(codec)) ? "pcm" : EXTENSIONS.getOrDefault(id(codec), id(codec));
    }

    static AudioTrack.Coding coding(AVCodecParameters codec) {
        AVCodecDescriptor descriptor = avcodec.avcodec_descriptor_get(codec.codec_id());
        if (descriptor == null || avcodec.avcodec_find_decoder(codec.codec_id()) == null) {
            return AudioTrack.Coding.OPAQUE;
        }
        int kind = avutil.av_get_packed_sample_fmt(codec.format());
        boolean floats = kind == avutil.AV_SAMPLE_FMT_FLT || kind == avutil.AV_SAMPLE_FMT_DBL;
        if (isLinearPcm(id(codec))) {
            return floats ? AudioTrack.Coding.FLOAT : AudioTrack.Coding.PCM;
        }
        // A codec with both modes (WavPack, DTS) shows which is in use by what it decodes to.
        boolean lossless = (descriptor.props() & avcodec.AV_CODEC_PROP_LOSSLESS) != 0 && !floats;
        return lossless ? AudioTrack.Coding.LOSSLESS : AudioTrack.Coding.LOSSY;
    }

    static int bitDepth(AVCodecParameters codec) {
        AudioTrack.Coding coding = coding(codec);
        if (coding == AudioTrack.Coding.LOSSY || coding == AudioTrack.Coding.OPAQUE) {
            return 0;
        }
        int stored = avcodec.av_get_exact_bits_per_sample(codec.codec_id());
        if (stored > 0) {
            return stored;
        }
        return codec.bits_per_raw_sample() > 0
                ? codec.bits_per_raw_sample()
                : Byte.SIZE * avutil.av_get_bytes_per_sample(codec.format());
    }

    static List<Property> properties(AVCodecParameters codec) {
        List<Property> properties = new ArrayList<>();
        AVCodecDescriptor descriptor = avcodec.avcodec_descriptor_get(codec.codec_id());
        if (descriptor != null) {
            properties.add(new Property("Codec", "Full name", Demuxer.text(descriptor.long_name())));
        }
        properties.add(new Property(
                "Codec", "Profile", Demuxer.text(avcodec.avcodec_profile_name(codec.codec_id(), codec.profile()))));
        if (codec.codec_type() == avutil.AVMEDIA_TYPE_VIDEO) {
            properties.add(
                    new Property("Codec", "Pixel format", Demuxer.text(avutil.av_get_pix_fmt_name(codec.format()))));
        }
        if (codec.bit_rate() > 0) {
            properties.add(new Property("Codec", "Bit rate", codec.bit_rate() / 1000 + " kb/s"));
        }
        properties.removeIf(property -> property.value().isEmpty());
        return properties;
    }

    private static boolean isLinearPcm(String id) {
        return id.matches("pcm_([suf]\\d+.*|bluray|dvd)");
    }
}
