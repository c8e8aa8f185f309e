package org.stemscope.ffmpeg.decode;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVDictionaryEntry;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.PointerPointer;
import org.jspecify.annotations.Nullable;

/** One local file opened by libavformat, and the packet last read from it. For one thread at a time. */
public final class Demuxer implements Closeable {

    private static final int EIO = -5;

    private final AVFormatContext format;
    private final AVPacket packet = avcodec.av_packet_alloc();
    private int chosen = -1;
    private boolean closed;

    private Demuxer(AVFormatContext format) {
        this.format = format;
    }

    /** FFmpeg does not take the file for media. */
    public static final class Unrecognised extends IOException {
        Unrecognised(String reason) {
            super(reason);
        }
    }

    /** Opens the file and nothing else: no playlist is followed, and no name is taken for an address or a pattern. */
    public static Demuxer open(Path file) throws IOException {
        Map<String, String> localOnly = Natives.load();
        AVDictionary options = new AVDictionary(null);
        localOnly.forEach((key, value) -> avutil.av_dict_set(options, key, value, 0));
        AVFormatContext format = new AVFormatContext(null);
        try (BytePointer name = new BytePointer("file:" + file.toAbsolutePath(), StandardCharsets.UTF_8)) {
            int status = avformat.avformat_open_input(format, name, null, options);
            if (status < 0) {
                throw new Unrecognised(Natives.describe(status));
            }
        } finally {
            avutil.av_dict_free(options);
        }
        // A failure here leaves some streams undescribed, which callers see for themselves.
        avformat.avformat_find_stream_info(format, (PointerPointer<?>) null);
        return new Demuxer(format);
    }

    public AVFormatContext format() {
        return format;
    }

    /** The first of the demuxer's names, such as {@code mov}. */
    public String container() {
        return text(format.iformat().name()).split(",", -1)[0];
    }

    boolean clockMayRestart() {
        return (format.iformat().flags() & avformat.AVFMT_TS_DISCONT) != 0;
    }

    /** The streams of one {@code AVMEDIA_TYPE}, in the order that {@code 0:a:N} counts them. */
    public List<AVStream> streams(int type) {
        return IntStream.range(0, format.nb_streams())
                .mapToObj(index -> format.streams(index))
                .filter(stream -> stream.codecpar().codec_type() == type)
                .toList();
    }

    /** Reads only this stream from now on, skipping the others' bytes where the container allows. */
    public AVStream choose(int type, int number) throws IOException {
        List<AVStream> candidates = streams(type);
        if (number >= candidates.size()) {
            throw new IOException("FFmpeg does not find the track");
        }
        chosen = candidates.get(number).index();
        for (int index = 0; index < format.nb_streams(); index++) {
            format.streams(index).discard(index == chosen ? avcodec.AVDISCARD_DEFAULT : avcodec.AVDISCARD_ALL);
        }
        return candidates.get(number);
    }

    /** The chosen stream's next packet, valid until the next call; null at the end, or where damage ends the file. */
    public @Nullable AVPacket next() throws IOException {
        while (true) {
            avcodec.av_packet_unref(packet);
            int status = avformat.av_read_frame(format, packet);
            if (status == EIO && format.pb() != null && format.pb().error() == EIO) {
                throw new IOException(Natives.describe(status));
            }
            if (status < 0) {
                return null;
            }
            if (packet.stream_index() == chosen) {
                return packet;
            }
        }
    }

    /** Goes to the last key packet at or before this time, in the chosen stream's time base. False if it cannot. */
    public boolean seek(long timestamp) {
        return avformat.av_seek_frame(format, chosen, timestamp, avformat.AVSEEK_FLAG_BACKWARD) >= 0;
    }

    static ByteBuffer bytes(AVPacket packet) {
        return packet.size() == 0
                ? ByteBuffer.allocate(0)
                : packet.data().capacity(packet.size()).asByteBuffer();
    }

    /** Metadata, with its keys in lower case. */
    static Map<String, String> tags(@Nullable AVDictionary dictionary) {
        Map<String, String> tags = new LinkedHashMap<>();
        for (AVDictionaryEntry entry = avutil.av_dict_iterate(dictionary, null);
                entry != null;
                entry = avutil.av_dict_iterate(dictionary, entry)) {
            tags.put(text(entry.key()).toLowerCase(Locale.ROOT), text(entry.value()));
        }
        return tags;
    }

    static String text(@Nullable BytePointer string) {
        return string == null || string.isNull() ? "" : string.getString(StandardCharsets.UTF_8);
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            avcodec.av_packet_free(packet);
            avformat.avformat_close_input(format);
        }
    }
}
