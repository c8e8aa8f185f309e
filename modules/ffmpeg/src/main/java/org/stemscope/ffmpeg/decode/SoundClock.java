package org.stemscope.ffmpeg.decode;

import java.util.Set;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.global.avutil;

/**
 * How far one stream's timestamps can be trusted.
 *
 * @param tick seconds in one unit of a timestamp
 * @param tolerance the seconds by which a timestamp may differ from the count of samples and mean nothing
 * @param exact it is PCM whose timestamps are numbers of samples
 * @param mayRestart the container's clock can start anew, as in a spliced transport stream
 */
record SoundClock(double tick, double tolerance, boolean exact, boolean mayRestart) {
    /** As FFmpeg has it: a longer step in such a container is a new clock, not a hole. */
    private static final double LONGEST_HOLE = 10;

    private static final double LONGEST_OVERLAP = 0.5;
    private static final Set<String> COUNT_SAMPLES = Set.of("wav", "w64", "aiff", "caf", "au", "mov");
    /** An MXF has no timestamps, and RealMedia stamps only some of its packets. */
    private static final Set<String> UNSTAMPED = Set.of("mxf", "rm");

    static SoundClock of(Demuxer demuxer, AVStream stream) {
        String codec = Codecs.id(stream.codecpar());
        double tick = avutil.av_q2d(stream.time_base());
        boolean exact = codec.startsWith("pcm_")
                && COUNT_SAMPLES.contains(demuxer.container())
                && stream.time_base().num() == 1
                && stream.time_base().den() == stream.codecpar().sample_rate();
        // Codecs with frames of several lengths are stamped up to a frame off. Sound that was converted from Vorbis
        // keeps a wobble of 10 ms, also as PCM.
        double tolerance = exact ? 0 : codec.matches("vorbis|wma.*|cook") ? 0.1 : 0.015;
        return new SoundClock(
                tick,
                UNSTAMPED.contains(demuxer.container())
                        ? Double.POSITIVE_INFINITY
                        : Math.max(tolerance, exact ? 0 : 2 * tick),
                exact,
                demuxer.clockMayRestart());
    }

    /** Whether a step of so many seconds is a new clock. */
    boolean restarts(double step) {
        return step < -LONGEST_OVERLAP || (mayRestart && step > LONGEST_HOLE);
    }
}
