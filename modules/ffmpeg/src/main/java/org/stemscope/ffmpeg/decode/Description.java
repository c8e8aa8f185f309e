package org.stemscope.ffmpeg.decode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.global.avutil;
import org.jspecify.annotations.Nullable;
import org.stemscope.ffmpeg.container.RecorderNotes;
import org.stemscope.ffmpeg.container.Truncation;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.DataTrack;
import org.stemscope.media.FileTraits;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Position;
import org.stemscope.media.Property;
import org.stemscope.media.Storage;
import org.stemscope.media.Timecode;
import org.stemscope.media.TimecodeTrack;
import org.stemscope.media.Timeline;
import org.stemscope.media.Track;
import org.stemscope.media.TrackInfo;
import org.stemscope.media.TrackKind;
import org.stemscope.media.Warning;

/** Puts what libavformat knows of a file into the vocabulary of {@code media}, with all its tracks on one clock. */
final class Description {
    /** Below this, libavformat is guessing, and takes noise for MP3. */
    private static final int LEAST_PROBE_SCORE = 25;
    /** Declared lengths are often estimates, so files up to this size are measured. */
    private static final long MEASURED_BYTES = 256L << 20;

    private final Path path;
    private final long size;
    private final Demuxer demuxer;
    private final AVFormatContext format;
    private final List<Track> tracks = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final Map<String, SoundSurvey> surveys = new HashMap<>();

    Description(Path path, Demuxer demuxer) throws IOException {
        this.path = path;
        this.size = Files.size(path);
        this.demuxer = demuxer;
        this.format = demuxer.format();
    }

    /** What surveying the sound has learnt, by track id. */
    Map<String, SoundSurvey> surveys() {
        return surveys;
    }

    /** Empty if the file has neither picture nor sound. */
    Optional<MediaFile> file() throws IOException {
        if (format.probe_score() < LEAST_PROBE_SCORE) {
            return Optional.empty();
        }
        Optional<Warning> cut = Truncation.of(path);
        RecorderNotes notes = RecorderNotes.of(path);
        List<PictureSurvey> pictures = pictures(cut.isPresent());
        PictureSurvey picture = pictures.isEmpty() ? null : pictures.get(0);
        SoundTracks sounds = new SoundTracks(path, demuxer, size <= MEASURED_BYTES, cut.isPresent());
        double origin = origin(picture, sounds);
        pictures.forEach(found -> tracks.add(found.track(TrackKind.VIDEO.id(tracks.size() + 1), path, origin)));
        sounds.tracks(origin, notes).forEach((track, survey) -> {
            tracks.add(track);
            surveys.put(track.id(), survey);
        });
        if (tracks.stream().allMatch(track -> track.info().duration() == 0)) {
            return Optional.empty();
        }
        cut.or(sounds::shortfall).ifPresent(warnings::add);

        TrackInfo lead = tracks.get(0).info();
        StartTimecode finder = new StartTimecode(path, demuxer, warnings);
        Optional<Timecode> recorded = tracks.get(0) instanceof AudioTrack sound
                ? finder.ofNotes(notes, sound.sampleRate())
                : Optional.empty();
        Timecode start = recorded.isPresent()
                ? recorded.get()
                : finder.ofStreams(picture, origin).orElse(null);
        addSubtitles(lead);
        if (start != null) {
            long frames = new Timeline(start, tracks.get(0).end()).frames();
            tracks.add(new TimecodeTrack(
                    new TrackInfo("TC1", "", "Timecode", start.rate(), frames, Storage.NONE, List.of()), start));
        }
        FileTraits traits = new FileTraits(
                flags(notes, recorded.isPresent(), cut.isPresent()),
                recorded.isPresent() ? new Position(notes.timeReference(), lead.editRate()) : null,
                origin,
                notes.slate());
        MediaFile file = described(start, traits);
        for (AudioTrack track : file.audioTracks()) {
            Objects.requireNonNull(surveys.get(track.id())).warnings(track, file.timeline()).stream()
                    .filter(fault -> !fault.code().equals("incomplete")
                            || warnings.stream().noneMatch(known -> known.code().equals(fault.code())))
                    .forEachOrdered(warnings::add);
        }
        return Optional.of(described(start, traits));
    }

    private List<PictureSurvey> pictures(boolean cut) throws IOException {
        List<PictureSurvey> pictures = new ArrayList<>();
        List<AVStream> streams = demuxer.streams(avutil.AVMEDIA_TYPE_VIDEO);
        for (int number = 0; number < streams.size(); number++) {
            if (PictureSurvey.isPicture(streams.get(number))) {
                // A transport stream states no length, so a cut cannot make it wrong.
                pictures.add(PictureSurvey.of(
                        path, demuxer, number, size <= MEASURED_BYTES, cut && !demuxer.clockMayRestart()));
            }
        }
        return pictures;
    }

    /** The first played instant: that of the picture, or the start of the frame before it in which the sound starts. */
    private static double origin(@Nullable PictureSurvey picture, SoundTracks sounds) {
        double sound = sounds.start(picture == null ? Double.POSITIVE_INFINITY : picture.start());
        if (Double.isInfinite(sound)) {
            return picture == null ? 0 : picture.start();
        }
        if (picture == null) {
            return sound;
        }
        double fps = picture.rate().perSecond();
        return picture.start() - Math.ceil((picture.start() - sound) * fps - 0.02) / fps;
    }

    private void addSubtitles(TrackInfo lead) {
        List<AVStream> subtitles = demuxer.streams(avutil.AVMEDIA_TYPE_SUBTITLE);
        for (int number = 0; number < subtitles.size(); number++) {
            AVStream stream = subtitles.get(number);
            Storage storage = new Storage(path, false, false, number, 0, true, Codecs.extension(stream.codecpar()));
            tracks.add(new DataTrack(StreamFacts.info(
                    TrackKind.DATA.id(number + 1), stream, lead.editRate(), lead.duration(), storage)));
        }
    }

    private static Set<FileTraits.Flag> flags(RecorderNotes notes, boolean recorded, boolean cut) {
        Set<FileTraits.Flag> flags = EnumSet.noneOf(FileTraits.Flag.class);
        if (recorded && notes.frameRate() == null) {
            flags.add(FileTraits.Flag.FRAME_RATE_GUESSED);
        }
        if (notes.adm()) {
            flags.add(FileTraits.Flag.ADM_METADATA);
        }
        if (cut) {
            flags.add(FileTraits.Flag.UNFINISHED);
        }
        return flags;
    }

    private MediaFile described(@Nullable Timecode start, FileTraits traits) {
        List<Property> properties = new ArrayList<>();
        properties.add(
                new Property("File", "Format", Demuxer.text(format.iformat().long_name())));
        if (traits.has(FileTraits.Flag.FRAME_RATE_GUESSED)) {
            properties.add(new Property("File", "Timecode rate", "Not stated; taken as 25 fps"));
        }
        traits.slate()
                .forEach((field, text) -> properties.add(new Property(
                        "Recording",
                        field.name().charAt(0) + field.name().substring(1).toLowerCase(Locale.ROOT),
                        text)));
        Demuxer.tags(format.metadata()).forEach((key, value) -> properties.add(new Property("Metadata", key, value)));
        TrackInfo lead = tracks.get(0).info();
        return new MediaFile(
                path,
                size,
                container(),
                null,
                lead.editRate(),
                lead.duration(),
                start,
                tracks,
                null,
                List.of(),
                properties,
                warnings,
                traits);
    }

    /** One demuxer may have many names ("mov,mp4,m4a"); the file's extension picks among them. */
    private String container() {
        List<String> names = List.of(Demuxer.text(format.iformat().name()).split(",", -1));
        String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
        String extension = name.substring(name.lastIndexOf('.') + 1);
        return names.contains(extension) ? extension : names.get(0).replace("_pipe", "");
    }
}
