package org.stemscope.ffmpeg.decode;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avcodec.AVPacketSideData;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.stemscope.media.EditRate;
import org.stemscope.media.Storage;
import org.stemscope.media.VideoTrack;

/**
 * Where one picture stream starts, and how many frames it spans.
 *
 * @param number among the file's picture streams, from 0
 * @param start on the container's clock, in seconds
 */
record PictureSurvey(AVStream stream, int number, EditRate rate, double start, long frames, double pixelAspect) {

    /** @param measure its packets are to be counted, even if the file states its length */
    static PictureSurvey of(Path file, Demuxer demuxer, int number, boolean small, boolean measure) throws IOException {
        AVFormatContext format = demuxer.format();
        AVStream stream = demuxer.streams(avutil.AVMEDIA_TYPE_VIDEO).get(number);
        EditRate rate = StreamFacts.rate(avformat.av_guess_frame_rate(format, stream, null))
                .filter(EditRate::isFrameRate)
                .or(() -> StreamFacts.rate(stream.avg_frame_rate()).filter(EditRate::isFrameRate))
                .orElse(EditRate.FPS_25);
        boolean stated = stream.duration() > 0
                && format.duration_estimation_method() == avformat.AVFMT_DURATION_FROM_STREAM
                && !demuxer.container().equals("rm");
        double seconds = measure || (small && !stated)
                ? measuredSeconds(file, number)
                : StreamFacts.declaredSeconds(format, stream);
        double start = StreamFacts.startSeconds(stream);
        return new PictureSurvey(
                stream,
                number,
                rate,
                Double.isNaN(start) ? 0 : start,
                Math.max(1, Math.round(seconds * rate.perSecond())),
                StreamFacts.rate(avformat.av_guess_sample_aspect_ratio(format, stream, null))
                        .map(EditRate::perSecond)
                        .orElse(1.0));
    }

    static boolean isPicture(AVStream stream) {
        boolean coverArt = (stream.disposition() & avformat.AV_DISPOSITION_ATTACHED_PIC) != 0;
        return !coverArt && stream.codecpar().width() > 0 && stream.codecpar().height() > 0;
    }

    /** @param origin the file's first played instant, on the container's clock */
    VideoTrack track(String id, Path file, double origin) {
        AVCodecParameters codec = stream.codecpar();
        long late = Math.round((start - origin) * rate.perSecond());
        int width = codec.width();
        int height = codec.height();
        AVPacketSideData aperture = avcodec.av_packet_side_data_get(
                codec.coded_side_data(), codec.nb_coded_side_data(), avcodec.AV_PKT_DATA_FRAME_CROPPING);
        if (aperture != null && aperture.size() >= 16) {
            // The lines and columns outside the clean aperture: top, bottom, left, right.
            ByteBuffer crop = aperture.data().capacity(16).asByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
            height = Math.max(1, height - crop.getInt(0) - crop.getInt(4));
            width = Math.max(1, width - crop.getInt(8) - crop.getInt(12));
        }
        Storage storage = new Storage(file, false, false, number, -late, true, Codecs.extension(codec));
        return new VideoTrack(
                StreamFacts.info(id, stream, rate, Math.max(1, frames + late), storage),
                Codecs.id(codec),
                width,
                height,
                pixelAspect * width / height,
                codec.field_order() > avcodec.AV_FIELD_PROGRESSIVE);
    }

    /** The span of its timestamps, or of each run of them where the clock starts anew. */
    private static double measuredSeconds(Path file, int number) throws IOException {
        try (Demuxer pass = Demuxer.open(file)) {
            double tick =
                    avutil.av_q2d(pass.choose(avutil.AVMEDIA_TYPE_VIDEO, number).time_base());
            SoundClock clock = new SoundClock(tick, 0, false, pass.clockMayRestart());
            long first = 0;
            long end = 0;
            long earlier = 0;
            long sum = 0;
            boolean started = false;
            for (AVPacket packet = pass.next(); packet != null; packet = pass.next()) {
                if ((packet.flags() & avcodec.AV_PKT_FLAG_DISCARD) != 0) {
                    continue;
                }
                sum += packet.duration();
                if (packet.pts() == avutil.AV_NOPTS_VALUE) {
                    continue;
                }
                boolean key = (packet.flags() & avcodec.AV_PKT_FLAG_KEY) != 0;
                if (!started || (key && clock.restarts((packet.pts() - end) * tick))) {
                    earlier += end - first;
                    first = packet.pts();
                    end = first;
                    started = true;
                }
                first = Math.min(first, packet.pts());
                end = Math.max(end, packet.pts() + packet.duration());
            }
            return tick * Math.max(sum, earlier + end - first);
        }
    }
}
