package org.stemscope.ffmpeg.picture;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVCodecDescriptor;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avutil;
import org.jspecify.annotations.Nullable;
import org.stemscope.ffmpeg.decode.Demuxer;
import org.stemscope.ffmpeg.decode.Natives;

/** A demuxer and a decoder for one picture stream, which give its frames in display order. */
final class FrameDecoder implements Closeable {
    private static final long NONE = avutil.AV_NOPTS_VALUE;

    final AVStream stream;
    /** Every frame can be decoded alone. */
    final boolean intra;

    private final Demuxer demuxer;
    private final AVCodecContext codec;
    private final BooleanSupplier abandoned;
    /**
     * False where packets say only when they are decoded: AVI, and long-GOP MXF with no index or one that leaves the
     * reordering out. Set by the first packet.
     */
    private @Nullable Boolean presentationTimes;
    /** Packets are passed over until a key packet at or after this time. */
    private long skimTo = NONE;

    private boolean drained;

    private FrameDecoder(Demuxer demuxer, AVStream stream, AVCodecContext codec, BooleanSupplier abandoned) {
        this.demuxer = demuxer;
        this.stream = stream;
        this.codec = codec;
        this.abandoned = abandoned;
        AVCodecDescriptor descriptor = avcodec.avcodec_descriptor_get(codec.codec_id());
        intra = (descriptor.props() & avcodec.AV_CODEC_PROP_INTRA_ONLY) != 0;
    }

    /** @param number among the file's picture streams, from 0 */
    static FrameDecoder open(Path file, int number, BooleanSupplier abandoned) throws IOException {
        Demuxer demuxer = Demuxer.open(file);
        try {
            AVStream stream = demuxer.choose(avutil.AVMEDIA_TYPE_VIDEO, number);
            AVCodec decoder = avcodec.avcodec_find_decoder(stream.codecpar().codec_id());
            if (decoder == null) {
                throw new IOException("FFmpeg has no decoder for it");
            }
            AVCodecContext codec = avcodec.avcodec_alloc_context3(decoder);
            avcodec.avcodec_parameters_to_context(codec, stream.codecpar());
            codec.pkt_timebase(stream.time_base());
            codec.thread_count(0);
            FrameDecoder opened = new FrameDecoder(demuxer, stream, codec, abandoned);
            if (opened.intra) {
                // Frame threads would decode frames ahead that a seek or a late picture then throws away.
                codec.thread_type(AVCodecContext.FF_THREAD_SLICE);
            }
            int status = avcodec.avcodec_open2(codec, decoder, (AVDictionary) null);
            if (status < 0) {
                avcodec.avcodec_free_context(codec);
                throw new IOException(Natives.describe(status));
            }
            return opened;
        } catch (IOException e) {
            demuxer.close();
            throw e;
        }
    }

    /**
     * The time of the first stored frame, given that of the first decoded one. An MXF's index counts from 0 even if
     * the first frames cannot be decoded; elsewhere the stream states its start.
     */
    long origin(long firstDecoded, double ticksPerFrame) {
        if (isMxf()) {
            return Boolean.TRUE.equals(presentationTimes) ? 0 : firstDecoded;
        }
        long stated = stream.start_time();
        return stated != NONE && Boolean.TRUE.equals(presentationTimes) && firstDecoded - stated > ticksPerFrame / 2
                ? stated
                : firstDecoded;
    }

    /**
     * Goes to a key packet near this time. False if the container cannot say where that is, which spoils the decoder.
     */
    boolean seek(long time) {
        if (isMxf()) {
            // With no index and a bit rate, FFmpeg guesses an offset and gives what lies there the wrong time.
            demuxer.format().bit_rate(0);
        }
        // A seek in a programme stream can land inside a frame, and give that frame the time of the next.
        boolean found = !container().equals("mpeg") && demuxer.seek(time);
        if (found) {
            skim(NONE + 1);
        }
        return found;
    }

    /** Reads on to a key packet at or after this time, without decoding. */
    void skim(long time) {
        avcodec.avcodec_flush_buffers(codec);
        drained = false;
        skimTo = time;
    }

    /**
     * Decodes the next frame. False at the end.
     *
     * @param wanted frames that end by this time may be left out
     */
    boolean next(AVFrame into, long wanted) throws IOException {
        while (avcodec.avcodec_receive_frame(codec, into) < 0) {
            if (drained || abandoned.getAsBoolean()) {
                return false;
            }
            AVPacket packet = demuxer.next();
            drained = packet == null;
            if (packet == null || admit(packet, wanted)) {
                // A damaged packet gives no frame, and the one before it stays.
                avcodec.avcodec_send_packet(codec, packet);
            }
        }
        return true;
    }

    /** When a decoded frame shows, in the stream's time base; {@code AV_NOPTS_VALUE} if it does not say. */
    long timeOf(AVFrame frame) {
        if (Boolean.TRUE.equals(presentationTimes) && frame.pts() != NONE) {
            return frame.pts();
        }
        // The time of the packet that pushed it out. The last frames come out with none.
        return drained ? NONE : frame.pkt_dts();
    }

    private boolean admit(AVPacket packet, long wanted) {
        if (presentationTimes == null) {
            presentationTimes = packet.pts() != NONE
                    && !(isMxf() && stream.codecpar().video_delay() > 0 && packet.pts() == packet.dts());
        }
        if (skimTo != NONE) {
            long time = packet.dts() != NONE ? packet.dts() : packet.pts();
            if (!(intra || (packet.flags() & avcodec.AV_PKT_FLAG_KEY) != 0) || (time != NONE && time < skimTo)) {
                return false;
            }
            skimTo = NONE;
        }
        boolean past = presentationTimes
                && packet.pts() != NONE
                && packet.duration() > 0
                && packet.pts() + packet.duration() <= wanted;
        codec.skip_frame(past ? avcodec.AVDISCARD_NONREF : avcodec.AVDISCARD_DEFAULT);
        return true;
    }

    private boolean isMxf() {
        return container().equals("mxf");
    }

    private String container() {
        return demuxer.container();
    }

    @Override
    public void close() {
        avcodec.avcodec_free_context(codec);
        demuxer.close();
    }
}
