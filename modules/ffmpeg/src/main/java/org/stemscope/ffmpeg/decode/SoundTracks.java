package org.stemscope.ffmpeg.decode;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.jspecify.annotations.Nullable;
import org.stemscope.ffmpeg.container.RecorderNotes;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.EditRate;
import org.stemscope.media.Storage;
import org.stemscope.media.TrackKind;
import org.stemscope.media.Warning;

/** Surveys a file's audio streams, and places them on its timeline. */
final class SoundTracks {
    /** Declared lengths are often estimates, so up to this much sound is measured when the file is opened. */
    private static final double MEASURED_CHANNEL_SECONDS = 1200;
    /** Lossy sound that starts up to so many seconds before the picture starts with its encoder's priming. */
    private static final double LONGEST_PRIMING = 0.05;

    private record Surveyed(AVStream stream, int number, SoundSurvey survey) {
        AudioTrack.Coding coding() {
            return Codecs.coding(stream.codecpar());
        }

        /** How far a start can be off by the container's rounding. */
        double rounding() {
            return 1.5 * avutil.av_q2d(stream.time_base());
        }
    }

    private final Path path;
    private final Demuxer demuxer;
    private final boolean cut;
    private final List<Surveyed> streams = new ArrayList<>();

    /** @param cut the file is known to end early */
    SoundTracks(Path path, Demuxer demuxer, boolean small, boolean cut) throws IOException {
        this.path = path;
        this.demuxer = demuxer;
        this.cut = cut;
        List<AVStream> all = demuxer.streams(avutil.AVMEDIA_TYPE_AUDIO);
        double channelSeconds = all.stream()
                .mapToDouble(stream ->
                        declared(stream) * stream.codecpar().ch_layout().nb_channels())
                .sum();
        for (int number = 0; number < all.size(); number++) {
            AVStream stream = all.get(number);
            SoundShape shape = SoundShape.of(stream.codecpar());
            if (shape.rate() <= 0 || shape.channels().isEmpty()) {
                continue;
            }
            SoundSurvey survey;
            if (Codecs.coding(stream.codecpar()) == AudioTrack.Coding.OPAQUE) {
                survey = new SoundSurvey(
                        Double.NaN, Math.round(declared(stream) * shape.rate()), shape, new SoundMap(), true);
            } else if ((small && channelSeconds <= MEASURED_CHANNEL_SECONDS) || declared(stream) == 0) {
                survey = SoundSurvey.whole(path, number, shape);
            } else {
                survey = SoundSurvey.sampled(path, number, shape, declared(stream));
            }
            streams.add(new Surveyed(stream, number, survey));
        }
    }

    /** When the first sound starts, leaving out what is only priming before a picture; infinite if none has a time. */
    double start(double pictureStart) {
        return streams.stream()
                .filter(sound -> {
                    double early = pictureStart - sound.survey().start();
                    return early > (sound.coding() == AudioTrack.Coding.LOSSY ? LONGEST_PRIMING : sound.rounding());
                })
                .mapToDouble(sound -> sound.survey().start())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Each track with its survey, in order. */
    Map<AudioTrack, SoundSurvey> tracks(double origin, RecorderNotes notes) {
        Map<AudioTrack, SoundSurvey> tracks = new LinkedHashMap<>();
        List<SoundShape> shapes =
                streams.stream().map(sound -> sound.survey().shape()).toList();
        for (Surveyed sound : streams) {
            SoundSurvey survey = sound.survey();
            AVCodecParameters codec = sound.stream().codecpar();
            String id = TrackKind.AUDIO.id(tracks.size() + 1);
            int rate = survey.shape().rate();
            double early = origin - survey.start();
            long lead = Math.abs(early) > sound.rounding() ? Math.round(early * rate) : 0;
            long samples = survey.samples() == 0 ? 0 : Math.max(0, survey.samples() - lead);
            Storage storage = new Storage(
                    path, false, false, sound.number(), lead, lead == 0 && isPlain(sound), Codecs.extension(codec));
            tracks.put(
                    new AudioTrack(
                            StreamFacts.info(id, sound.stream(), EditRate.of(rate), samples, storage),
                            sound.coding(),
                            rate,
                            Codecs.bitDepth(codec),
                            samples,
                            ChannelLabels.of(id, survey.shape(), shapes, language(sound.stream()), notes.names())),
                    survey);
        }
        return tracks;
    }

    /** For containers whose bytes do not show a cut: the streams that hold less than they state. */
    Optional<Warning> shortfall() {
        for (Surveyed sound : streams) {
            double held =
                    (double) sound.survey().samples() / sound.survey().shape().rate();
            double leeway = switch (demuxer.container()) {
                case "flac" -> 0.001;
                case "mp3" -> 0.1;
                default -> 1;
            };
            if (sound.stream().duration() > 0
                    && demuxer.format().duration_estimation_method() == avformat.AVFMT_DURATION_FROM_STREAM
                    && held < declared(sound.stream()) - leeway) {
                return Optional.of(Warning.of(
                        "incomplete",
                        String.format(
                                Locale.ROOT,
                                "%s holds %.1f s of the %.1f s that the file declares: the copy may be unfinished.",
                                TrackKind.AUDIO.id(streams.indexOf(sound) + 1),
                                held,
                                declared(sound.stream()))));
            }
        }
        return Optional.empty();
    }

    /**
     * Whether FFmpeg, which counts samples, decodes it as we do. It compresses AC-3's range. Lossless sound that was
     * only sampled is trusted, since the check after an export shows where that was wrong.
     */
    private boolean isPlain(Surveyed sound) {
        SoundSurvey survey = sound.survey();
        return !cut
                && !Codecs.id(sound.stream().codecpar()).matches("e?ac3")
                && survey.map().faults().isEmpty()
                && (survey.complete() || sound.coding() != AudioTrack.Coding.LOSSY);
    }

    private @Nullable String language(AVStream stream) {
        String tag = Demuxer.tags(stream.metadata())
                .getOrDefault(
                        "language", Demuxer.tags(demuxer.format().metadata()).getOrDefault("language", "und"));
        return tag.isBlank() || tag.equals("und") ? null : tag;
    }

    private double declared(AVStream stream) {
        return StreamFacts.declaredSeconds(demuxer.format(), stream);
    }
}
