package org.stemscope.media;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a file holds, as found when it was opened.
 *
 * @param path absolute
 * @param container {@code mxf}, or FFmpeg's short name for another
 * @param operationalPattern {@code OP1a} to {@code OP3c} or {@code OPAtom}; null outside MXF
 * @param duration edit units as played
 * @param declaredLayout the track layout that its AS-11 metadata states
 * @param packages empty outside MXF
 */
public record MediaFile(
        Path path,
        long size,
        String container,
        @Nullable String operationalPattern,
        EditRate editRate,
        long duration,
        @Nullable Timecode startTimecode,
        List<Track> tracks,
        @Nullable Layout declaredLayout,
        List<MediaPackage> packages,
        List<Property> properties,
        List<Warning> warnings,
        FileTraits traits) {
    public MediaFile {
        tracks = List.copyOf(tracks);
        packages = List.copyOf(packages);
        properties = List.copyOf(properties);
        warnings = List.copyOf(warnings);
    }

    /** For a file with no traits. */
    public MediaFile(
            Path path,
            long size,
            String container,
            @Nullable String operationalPattern,
            EditRate editRate,
            long duration,
            @Nullable Timecode startTimecode,
            List<Track> tracks,
            @Nullable Layout declaredLayout,
            List<MediaPackage> packages,
            List<Property> properties,
            List<Warning> warnings) {
        this(
                path,
                size,
                container,
                operationalPattern,
                editRate,
                duration,
                startTimecode,
                tracks,
                declaredLayout,
                packages,
                properties,
                warnings,
                FileTraits.NONE);
    }

    public String name() {
        return String.valueOf(path.getFileName());
    }

    /** Counts frames at the timecode's rate; without timecode at the edit rate, or at 25 if that counts samples. */
    public Timeline timeline() {
        Position end = new Position(duration, editRate);
        for (AudioTrack track : audioTracks()) {
            // Sound may end inside a last edit unit, or run past the picture. A frame's rounding is neither.
            if (track.isDecodable() && track.samples() > end.samples(track.sampleRate())) {
                end = track.end();
            }
        }
        EditRate frameRate = editRate.isFrameRate() ? editRate : EditRate.FPS_25;
        return new Timeline(startTimecode != null ? startTimecode : new Timecode(0, frameRate, false), end);
    }

    /** @throws RequestException if there is none with that id */
    public Track track(String id) {
        return tracks.stream()
                .filter(track -> track.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new RequestException(name() + " has no track " + id + ". Its tracks are "
                        + tracks.stream().map(Track::id).collect(Collectors.joining(", ")) + "."));
    }

    /** Itself, and every other file that its tracks are read from. */
    public List<Path> files() {
        Stream<Storage> stored = tracks.stream()
                .map(Track::storage)
                .flatMap(storage -> Stream.concat(
                        Stream.of(storage), storage.cuts().stream().map(Cut::storage)));
        return Stream.concat(Stream.of(path), stored.flatMap(storage -> Stream.ofNullable(storage.file())))
                .distinct()
                .toList();
    }

    public List<VideoTrack> videoTracks() {
        return tracksOf(VideoTrack.class);
    }

    public List<AudioTrack> audioTracks() {
        return tracksOf(AudioTrack.class);
    }

    /** Every channel that can be decoded, those of linked files included, in track order. */
    public List<ChannelRef> channels() {
        return audioTracks().stream()
                .filter(AudioTrack::isDecodable)
                .flatMap(track -> track.channelRefs().stream())
                .toList();
    }

    /** What a track is, if it is a programme that other tracks carry. */
    public Optional<Carried> carried(Track track) {
        return traits.carried().stream()
                .filter(each -> each.id().equals(track.id()))
                .findFirst();
    }

    /** The channels that are known to carry linear timecode. */
    public List<ChannelRef> timecodeChannels() {
        return traits.carried().stream()
                .filter(each -> each.kind() == TrackKind.TIMECODE)
                .flatMap(each -> each.in().stream())
                .toList();
    }

    /** Without what it carries. */
    public MediaFile stored() {
        return traits.carried().isEmpty() ? this : carrying(List.of(), List.of());
    }

    /** With these things carried, and these tracks for the programmes among them. */
    public MediaFile carrying(List<Carried> carried, List<AudioTrack> programmes) {
        return new MediaFile(
                path,
                size,
                container,
                operationalPattern,
                editRate,
                duration,
                startTimecode,
                Stream.concat(tracks.stream().filter(track -> carried(track).isEmpty()), programmes.stream())
                        .toList(),
                declaredLayout,
                packages,
                properties,
                warnings,
                new FileTraits(
                        traits.flags(),
                        traits.timeReference(),
                        traits.firstTimestamp(),
                        traits.slate(),
                        traits.parts(),
                        carried));
    }

    private <T extends Track> List<T> tracksOf(Class<T> type) {
        return tracks.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
