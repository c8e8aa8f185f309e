package org.stemscope.ffmpeg.decode;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.global.avutil;
import org.jspecify.annotations.Nullable;
import org.stemscope.ffmpeg.container.FrameRates;
import org.stemscope.ffmpeg.container.RecorderNotes;
import org.stemscope.media.EditRate;
import org.stemscope.media.Position;
import org.stemscope.media.RequestException;
import org.stemscope.media.Timecode;
import org.stemscope.media.Warning;

/** Finds the timecode of a file's first played instant: in a timecode track, a tag, or a recorder's notes. */
final class StartTimecode {
    private static final int TMCD = 0x64636D74;

    private final Path path;
    private final Demuxer demuxer;
    private final List<Warning> warnings;

    /** @param warnings receives what is wrong with it */
    StartTimecode(Path path, Demuxer demuxer, List<Warning> warnings) {
        this.path = path;
        this.demuxer = demuxer;
        this.warnings = warnings;
    }

    /** @param origin the first played instant, on the container's clock */
    Optional<Timecode> ofStreams(@Nullable PictureSurvey picture, double origin) throws IOException {
        List<AVStream> data = demuxer.streams(avutil.AVMEDIA_TYPE_DATA);
        AVStream track = data.stream()
                .filter(stream -> stream.codecpar().codec_tag() == TMCD)
                .findFirst()
                .orElse(null);
        EditRate rate = rate(track, picture == null ? null : picture.rate());
        String label = Stream.concat(
                        Stream.concat(
                                Stream.ofNullable(track).map(AVStream::metadata),
                                Stream.of(demuxer.format().metadata())),
                        IntStream.range(0, demuxer.format().nb_streams())
                                .mapToObj(
                                        index -> demuxer.format().streams(index).metadata()))
                .map(tags -> Demuxer.tags(tags).get("timecode"))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (rate == null) {
            return Optional.empty();
        }
        double labelled = track != null && !Double.isNaN(StreamFacts.startSeconds(track))
                ? StreamFacts.startSeconds(track)
                : picture == null ? origin : picture.start();
        try {
            Optional<Timecode> first = label != null
                    ? Optional.of(Timecode.parse(label, rate, flag(label.contains(";"), rate)))
                    : track == null ? Optional.empty() : counter(data.indexOf(track), rate);
            return first.map(timecode -> timecode.plus(Math.round((origin - labelled) * rate.perSecond())));
        } catch (RequestException e) {
            warnings.add(Warning.of("bad-timecode", String.valueOf(e.getMessage())));
            return Optional.empty();
        }
    }

    /** The frame in which a Broadcast WAV starts. A reference of 0 with no rate is a field left empty. */
    Optional<Timecode> ofNotes(RecorderNotes notes, int sampleRate) {
        if (notes.timeReference() < 0 || (notes.timeReference() == 0 && notes.frameRate() == null)) {
            return Optional.empty();
        }
        EditRate rate = Objects.requireNonNullElse(notes.frameRate(), EditRate.FPS_25);
        return Optional.of(new Timecode(
                Position.ofSamples(notes.timeReference(), sampleRate).frame(rate),
                rate,
                flag(notes.dropFrame(), rate)));
    }

    /** A timecode track has a rate of its own, which may be a fraction of the picture's. */
    private static @Nullable EditRate rate(@Nullable AVStream track, @Nullable EditRate picture) {
        EditRate own = track == null
                ? null
                : StreamFacts.rate(track.avg_frame_rate())
                        .filter(EditRate::isFrameRate)
                        .map(rate -> FrameRates.nearest(rate.perSecond()))
                        .orElse(null);
        return own == null || (picture != null && picture.nominal() == own.nominal()) ? picture : own;
    }

    /** FFmpeg gives no label to a track whose drop-frame flag cannot be true, so its frame count is read here. */
    private Optional<Timecode> counter(int number, EditRate rate) throws IOException {
        try (Demuxer pass = Demuxer.open(path)) {
            AVCodecParameters codec =
                    pass.choose(avutil.AVMEDIA_TYPE_DATA, number).codecpar();
            boolean drop = codec.extradata_size() >= 8 && (codec.extradata().get(7) & 1) != 0;
            AVPacket packet = pass.next();
            return packet == null || packet.size() < 4
                    ? Optional.empty()
                    : Optional.of(new Timecode(Demuxer.bytes(packet).getInt(), rate, flag(drop, rate)));
        }
    }

    private boolean flag(boolean drop, EditRate rate) {
        if (drop && !rate.canDropFrames()) {
            warnings.add(Warning.of(
                    "drop-frame",
                    "The timecode is flagged as drop-frame, which does not exist at " + rate.label()
                            + " fps. The flag is ignored."));
        }
        return drop;
    }
}
