package org.stemscope.ffmpeg.picture;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.function.Predicate;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.global.avutil;
import org.stemscope.ffmpeg.decode.Demuxer;
import org.stemscope.media.VideoTrack;

/** The pictures of a track as they are coded and stored, for what travels beside them. Nothing is decoded. */
public final class CodedPictures {
    /**
     * One of them.
     *
     * @param bytes valid during the call
     * @param time when it shows, in the track's edit units from any origin; where the container does not say, its place in the file
     * @param lengthSize the bytes of the length before each NAL unit; 0 where there are start codes instead
     * @param orderCount of H.264: it rises in the order of showing, and starts again at an IDR picture
     */
    public record Picture(ByteBuffer bytes, double time, int lengthSize, int orderCount) {}

    private CodedPictures() {}

    /** @param listener returns whether it wants more */
    public static void read(VideoTrack track, Predicate<Picture> listener) throws IOException {
        try (Demuxer demuxer =
                Demuxer.open(Objects.requireNonNull(track.storage().file()))) {
            AVStream stream = demuxer.choose(avutil.AVMEDIA_TYPE_VIDEO, track.storage().stream());
            double unitsToATick =
                    avutil.av_q2d(stream.time_base()) * track.info().editRate().perSecond();
            boolean prefixed = stream.codecpar().extradata_size() > 4
                    && stream.codecpar().extradata().get(0) == 1;
            int lengthSize = prefixed ? (stream.codecpar().extradata().get(4) & 3) + 1 : 0;
            double time = -1;
            try (OrderCounts counts = new OrderCounts(stream)) {
                for (AVPacket packet = demuxer.next(); packet != null; packet = demuxer.next()) {
                    time = packet.pts() == avutil.AV_NOPTS_VALUE ? time + 1 : packet.pts() * unitsToATick;
                    if (packet.size() > 0
                            && !listener.test(new Picture(
                                    packet.data().capacity(packet.size()).asByteBuffer(),
                                    time,
                                    lengthSize,
                                    counts.of(packet)))) {
                        return;
                    }
                }
            }
        }
    }
}
