package org.stemscope.ffmpeg.decode;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.global.avutil;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.PcmReader;
import org.stemscope.media.Progress;
import org.stemscope.media.RequestException;
import org.stemscope.media.Track;
import org.stemscope.media.Warning;

/** A file that FFmpeg reads. Each reader opens it anew, so the source itself holds nothing native. */
final class FfmpegSource implements MediaSource {

    private final MediaFile file;
    private final Map<String, SoundSurvey> surveys;

    FfmpegSource(MediaFile file, Map<String, SoundSurvey> surveys) {
        this.file = file;
        this.surveys = Map.copyOf(surveys);
    }

    @Override
    public MediaFile file() {
        return file;
    }

    @Override
    public PcmReader pcm(List<ChannelRef> channels) throws IOException {
        return new DecodedPcm(channels, track -> Objects.requireNonNull(surveys.get(track.id())), file.timeline());
    }

    /** Decodes the sound that opening the file only sampled. */
    @Override
    public List<Warning> scan(Progress progress) throws IOException {
        Set<Warning> warnings = new LinkedHashSet<>(file.warnings());
        List<AudioTrack> tracks = file.audioTracks();
        for (AudioTrack track : tracks) {
            SoundSurvey survey = surveys.get(track.id());
            if (survey != null && !survey.complete()) {
                int index = tracks.indexOf(track);
                try (SoundCursor cursor = survey.cursor(track)) {
                    cursor.count(sample ->
                            progress.at((index + Math.min(1, (double) sample / survey.samples())) / tracks.size()));
                }
                warnings.addAll(survey.warnings(track, file.timeline()));
            }
        }
        return List.copyOf(warnings);
    }

    @Override
    public void copyEssence(Track track, OutputStream out, Progress progress) throws IOException {
        int type = switch (track.kind()) {
            case VIDEO -> avutil.AVMEDIA_TYPE_VIDEO;
            case AUDIO -> avutil.AVMEDIA_TYPE_AUDIO;
            case DATA -> avutil.AVMEDIA_TYPE_SUBTITLE;
            case TIMECODE -> throw new RequestException(track.id() + " is a timecode track, which has no essence.");
        };
        try (Demuxer demuxer = Demuxer.open(file.path())) {
            demuxer.choose(type, track.storage().stream());
            for (AVPacket packet = demuxer.next(); packet != null; packet = demuxer.next()) {
                byte[] bytes = new byte[packet.size()];
                Demuxer.bytes(packet).get(bytes);
                out.write(bytes);
                progress.at(Math.max(0, (double) packet.pos() / file.size()));
            }
        }
    }

    @Override
    public void close() {
        // Each reader closes its own.

    }
}
