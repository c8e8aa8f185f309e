package org.stemscope.ffmpeg.decode;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.global.avutil;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.Timeline;
import org.stemscope.media.Warning;

/**
 * Where one audio stream starts, how long it is and what shape it has, which its header may only estimate.
 *
 * @param start of its first decoded sample on the container's clock, in seconds; NaN if it has none
 * @param samples from there
 * @param complete all of it was decoded, so that the map holds every fault
 */
record SoundSurvey(double start, long samples, SoundShape shape, SoundMap map, boolean complete) {
    private static final int PLACES = 16;
    private static final int TAIL_SECONDS = 5;

    /** Decodes the whole stream; a second time if it turns out wider than it began. */
    static SoundSurvey whole(Path file, int number, SoundShape shape) throws IOException {
        SoundMap map = new SoundMap();
        try (SoundCursor cursor = new SoundCursor(file, number, shape, map)) {
            long samples = cursor.count(sample -> {});
            return cursor.widest().equals(shape)
                    ? new SoundSurvey(cursor.startSeconds().orElse(Double.NaN), samples, shape, map, true)
                    : whole(file, number, cursor.widest());
        }
    }

    /** Decodes a little at a few places, and the end. Where that cannot be done, the whole stream. */
    static SoundSurvey sampled(Path file, int number, SoundShape declared, double seconds) throws IOException {
        try (SoundDecoder decoder = SoundDecoder.open(file, number)) {
            double tick = avutil.av_q2d(decoder.stream.time_base());
            if (next(decoder) && decoder.timestamp() != avutil.AV_NOPTS_VALUE) {
                double start = decoder.timestamp() * tick;
                SoundShape shape = declared.widenedBy(decoder.shape());
                boolean lossy = Codecs.coding(decoder.stream.codecpar()) == AudioTrack.Coding.LOSSY;
                for (int place = 1; lossy && place < PLACES; place++) {
                    if (decoder.seek(Math.round((start + seconds * place / PLACES) / tick)) && next(decoder)) {
                        shape = shape.widenedBy(decoder.shape());
                    }
                }
                double end = start;
                boolean found = decoder.seek(Math.round((start + Math.max(0, seconds - TAIL_SECONDS)) / tick));
                while (found && next(decoder) && decoder.timestamp() != avutil.AV_NOPTS_VALUE) {
                    end = decoder.timestamp() * tick
                            + (double) decoder.samples() / decoder.shape().rate();
                }
                // An end far from the stated one means that the clock starts anew somewhere.
                if (end > start
                        && (!decoder.demuxer.clockMayRestart() || Math.abs(end - start - seconds) < TAIL_SECONDS)) {
                    return new SoundSurvey(
                            start, Math.round((end - start) * shape.rate()), shape, new SoundMap(), false);
                }
            }
        }
        return whole(file, number, declared);
    }

    private static boolean next(SoundDecoder decoder) throws IOException {
        while (!decoder.receive()) {
            AVPacket packet = decoder.demuxer.next();
            decoder.send(packet);
            if (packet == null) {
                return decoder.receive();
            }
        }
        return true;
    }

    SoundCursor cursor(AudioTrack track) throws IOException {
        return new SoundCursor(Objects.requireNonNull(track.storage().file()), track.storage().stream(), shape, map);
    }

    List<Warning> warnings(AudioTrack track, Timeline timeline) {
        return map.faults().stream()
                .map(fault -> fault.warning(track, timeline))
                .toList();
    }
}
