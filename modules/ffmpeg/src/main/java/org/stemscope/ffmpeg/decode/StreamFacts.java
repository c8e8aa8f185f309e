package org.stemscope.ffmpeg.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVRational;
import org.bytedeco.ffmpeg.global.avutil;
import org.stemscope.media.EditRate;
import org.stemscope.media.Property;
import org.stemscope.media.Storage;
import org.stemscope.media.TrackInfo;

/** What is read from any kind of stream in the same way. */
final class StreamFacts {
    private StreamFacts() {}

    static TrackInfo info(String id, AVStream stream, EditRate rate, long duration, Storage storage) {
        Map<String, String> tags = Demuxer.tags(stream.metadata());
        List<Property> properties = new ArrayList<>(Codecs.properties(stream.codecpar()));
        tags.forEach((key, value) -> properties.add(new Property("Metadata", key, value)));
        return new TrackInfo(
                id,
                tags.getOrDefault("title", ""),
                Codecs.title(stream.codecpar()),
                rate,
                duration,
                storage,
                properties);
    }

    /** On the container's clock; NaN if it is not stated. */
    static double startSeconds(AVStream stream) {
        return stream.start_time() == avutil.AV_NOPTS_VALUE
                ? Double.NaN
                : stream.start_time() * avutil.av_q2d(stream.time_base());
    }

    static double declaredSeconds(AVFormatContext format, AVStream stream) {
        if (stream.duration() > 0) {
            return stream.duration() * avutil.av_q2d(stream.time_base());
        }
        // Matroska keeps the time of a track's end in a tag.
        String tag = Demuxer.tags(stream.metadata()).getOrDefault("duration", "");
        if (tag.matches("\\d{1,4}:\\d\\d:\\d\\d(\\.\\d+)?")) {
            String[] parts = tag.split(":", -1);
            double end = (Integer.parseInt(parts[0]) * 60.0 + Integer.parseInt(parts[1])) * 60
                    + Double.parseDouble(parts[2]);
            return startSeconds(stream) > 0 && startSeconds(stream) < end ? end - startSeconds(stream) : end;
        }
        return Math.max(0, format.duration()) / (double) avutil.AV_TIME_BASE;
    }

    static Optional<EditRate> rate(AVRational ratio) {
        return ratio.num() > 0 && ratio.den() > 0
                ? Optional.of(new EditRate(ratio.num(), ratio.den()))
                : Optional.empty();
    }
}
