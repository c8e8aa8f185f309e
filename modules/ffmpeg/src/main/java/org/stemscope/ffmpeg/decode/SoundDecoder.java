package org.stemscope.ffmpeg.decode;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Objects;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.ffmpeg.global.swresample;
import org.bytedeco.ffmpeg.swresample.SwrContext;
import org.jspecify.annotations.Nullable;

/** A demuxer and a decoder for one audio stream, and the frame last decoded. */
final class SoundDecoder implements Closeable {

    final Demuxer demuxer;
    final AVStream stream;
    private final AVCodecContext codec;
    private final AVFrame frame;
    private final AVFrame resampled = avutil.av_frame_alloc();
    private @Nullable SwrContext resampler;
    private AVFrame current;
    private @Nullable SoundShape shape;
    private boolean closed;

    private SoundDecoder(Demuxer demuxer, AVStream stream, AVCodecContext codec) {
        this.demuxer = demuxer;
        this.stream = stream;
        this.codec = codec;
        this.frame = avutil.av_frame_alloc();
        this.current = frame;
    }

    /** @param number among the file's audio streams, from 0 */
    static SoundDecoder open(Path file, int number) throws IOException {
        Demuxer demuxer = Demuxer.open(file);
        try {
            AVStream stream = demuxer.choose(avutil.AVMEDIA_TYPE_AUDIO, number);
            AVCodec decoder = avcodec.avcodec_find_decoder(stream.codecpar().codec_id());
            if (decoder == null) {
                throw new IOException("FFmpeg has no decoder for its sound");
            }
            AVCodecContext codec = avcodec.avcodec_alloc_context3(decoder);
            avcodec.avcodec_parameters_to_context(codec, stream.codecpar());
            codec.pkt_timebase(stream.time_base());
            // AC-3 would otherwise come out as a receiver plays it, with its range compressed. Other codecs lack the
            // option.
            avutil.av_opt_set(codec, "drc_scale", "0", avutil.AV_OPT_SEARCH_CHILDREN);
            int status = avcodec.avcodec_open2(codec, decoder, (AVDictionary) null);
            if (status < 0) {
                avcodec.avcodec_free_context(codec);
                throw new IOException("its sound cannot be decoded: " + Natives.describe(status));
            }
            return new SoundDecoder(demuxer, stream, codec);
        } catch (IOException e) {
            demuxer.close();
            throw e;
        }
    }

    /** Hands over a packet, or null for the end. False if it is damaged. */
    boolean send(@Nullable AVPacket packet) {
        return avcodec.avcodec_send_packet(codec, packet) >= 0;
    }

    /** Takes the next frame, if the packets so far hold one. */
    boolean receive() {
        if (avcodec.avcodec_receive_frame(codec, frame) < 0) {
            return false;
        }
        current = frame;
        if (shape == null
                || shape.rate() != frame.sample_rate()
                || shape.channels().size() != frame.ch_layout().nb_channels()) {
            shape = SoundShape.of(frame.sample_rate(), frame.ch_layout());
            dropResampler();
        }
        return true;
    }

    /** Of the frame as it was decoded. The same object until that changes. */
    SoundShape shape() {
        return Objects.requireNonNull(shape);
    }

    /** Brings the frame to another rate, as one of a run of such frames. */
    void resample(int rate) throws IOException {
        if (resampler == null) {
            resampler = swresample.swr_alloc();
        }
        avutil.av_frame_unref(resampled);
        avutil.av_channel_layout_copy(
                resampled.sample_rate(rate).format(frame.format()).ch_layout(), frame.ch_layout());
        int status = swresample.swr_convert_frame(resampler, resampled, frame);
        if (status < 0) {
            throw new IOException("its sound changes rate and cannot be resampled: " + Natives.describe(status));
        }
        current = resampled;
    }

    private void dropResampler() {
        if (resampler != null) {
            swresample.swr_free(resampler);
            resampler = null;
        }
    }

    boolean seek(long timestamp) {
        avcodec.avcodec_flush_buffers(codec);
        return demuxer.seek(timestamp);
    }

    int samples() {
        return current.nb_samples();
    }

    long timestamp() {
        return frame.pts();
    }

    /** Copies part of one channel of the frame, with full scale {@code headroom} bits below that of an int. */
    void copy(int channel, int from, int count, int headroom, int[] into, int at) {
        int channels = frame.ch_layout().nb_channels();

        boolean planar = avutil.av_sample_fmt_is_planar(frame.format()) != 0;
        int kind = avutil.av_get_packed_sample_fmt(frame.format());
        int width = avutil.av_get_bytes_per_sample(kind);
        int step = planar ? width : width * channels;
        ByteBuffer plane = current.extended_data(planar ? channel : 0)
                .capacity((long) step * samples())
                .asByteBuffer()
                .order(ByteOrder.nativeOrder());
        double fullScale = Math.scalb(1.0, Integer.SIZE - 1 - headroom);
        int offset = from * step + (planar ? 0 : channel * width);
        for (int i = 0; i < count; i++, offset += step) {
            into[at + i] = switch (kind) {
                case avutil.AV_SAMPLE_FMT_U8 -> ((plane.get(offset) ^ 0x80) << 24) >> headroom;
                case avutil.AV_SAMPLE_FMT_S16 -> (plane.getShort(offset) << 16) >> headroom;
                case avutil.AV_SAMPLE_FMT_S32 -> plane.getInt(offset) >> headroom;
                case avutil.AV_SAMPLE_FMT_FLT -> (int) Math.rint(plane.getFloat(offset) * fullScale);
                case avutil.AV_SAMPLE_FMT_DBL -> (int) Math.rint(plane.getDouble(offset) * fullScale);
                default -> (int) (plane.getLong(offset) >> (Integer.SIZE + headroom));
            };
        }
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            avutil.av_frame_free(frame);
            avutil.av_frame_free(resampled);
            dropResampler();
            avcodec.avcodec_free_context(codec);
            demuxer.close();
        }
    }
}
