package org.stemscope.ffmpeg;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avutil;
import org.stemscope.ffmpeg.decode.Natives;

/** One of FFmpeg's floating-point sound decoders, for packets that come from no container it knows. For one thread. */
public final class PacketDecoder implements Closeable {
    /**
     * What a packet held.
     *
     * @param channels each with 1 as full scale
     * @param mask their speakers, as in WAV
     */
    public record Decoded(List<float[]> channels, long mask) {}

    private final AVCodec decoder;
    private final Map<String, String> options;
    private AVCodecContext codec;
    private boolean used;
    private final AVPacket packet = avcodec.av_packet_alloc();
    private final AVFrame frame = avutil.av_frame_alloc();

    private PacketDecoder(AVCodec decoder, Map<String, String> options) throws IOException {
        this.decoder = decoder;
        this.options = options;
        this.codec = context(decoder, options);
    }

    private static AVCodecContext context(AVCodec decoder, Map<String, String> options) throws IOException {
        AVCodecContext context = avcodec.avcodec_alloc_context3(decoder);
        AVDictionary dictionary = new AVDictionary(null);
        options.forEach((key, value) -> avutil.av_dict_set(dictionary, key, value, 0));
        int status = avcodec.avcodec_open2(context, decoder, dictionary);
        avutil.av_dict_free(dictionary);
        if (status < 0) {
            avcodec.avcodec_free_context(context);
            throw new IOException("FFmpeg's decoder cannot be opened: " + Natives.describe(status));
        }
        return context;
    }

    /** @param name of a decoder whose samples are planar floats */
    public static PacketDecoder open(String name, Map<String, String> options) throws IOException {
        Natives.load();
        AVCodec decoder = avcodec.avcodec_find_decoder_by_name(name);
        if (decoder == null) {
            throw new IOException("FFmpeg has no " + name + " decoder");
        }
        return new PacketDecoder(decoder, options);
    }

    /** Empty if the packet is damaged. Its frames are joined. */
    public Optional<Decoded> decode(byte[] bytes) {
        avcodec.av_packet_unref(packet);
        if (bytes.length == 0 || avcodec.av_new_packet(packet, bytes.length) < 0) {
            return Optional.empty();
        }
        packet.data().put(bytes);
        used = true;
        avcodec.avcodec_send_packet(codec, packet);
        List<float[]> channels = new ArrayList<>();
        long mask = 0;
        while (avcodec.avcodec_receive_frame(codec, frame) >= 0) {
            int count = frame.nb_samples();
            mask = frame.ch_layout().u_mask();
            for (int channel = 0, width = frame.ch_layout().nb_channels(); channel < width; channel++) {
                if (channel == channels.size()) {
                    channels.add(new float[0]);
                }
                float[] joined = Arrays.copyOf(channels.get(channel), channels.get(channel).length + count);
                frame.extended_data(channel)
                        .capacity((long) Float.BYTES * count)
                        .asByteBuffer()
                        .order(ByteOrder.nativeOrder())
                        .asFloatBuffer()
                        .get(joined, joined.length - count, count);
                channels.set(channel, joined);
            }
        }
        return channels.isEmpty() ? Optional.empty() : Optional.of(new Decoded(channels, mask));
    }

    /** Forgets the packets so far. A flush would not do: the AC-3 decoder forgets some of its options with them. */
    public void reset() throws IOException {
        if (used) {
            AVCodecContext fresh = context(decoder, options);
            avcodec.avcodec_free_context(codec);
            codec = fresh;
            used = false;
        }
    }

    @Override
    public void close() {
        avcodec.av_packet_free(packet);
        avutil.av_frame_free(frame);
        avcodec.avcodec_free_context(codec);
    }
}
