package org.stemscope.export.select;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stemscope.export.ExportRequest;
import org.stemscope.export.Formats;
import org.stemscope.export.spi.ExportFormat;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Layout;
import org.stemscope.media.MediaFile;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;
import org.stemscope.media.Track;
import org.stemscope.media.TrackKind;
import org.stemscope.media.VideoTrack;
import org.stemscope.media.Warning;

/** Decides which files a request makes of a source, and what is in each. */
public final class Selection {

    private final MediaFile file;
    private final ExportFormat format;
    private final ExportRequest request;
    private final Collection<Warning> warnings;
    private final List<Stem> asked = new ArrayList<>();
    private final Map<Stem, Stem> splitFrom = new HashMap<>();

    /** @param warnings receives a warning for each track that is left out unasked */
    public Selection(MediaFile file, ExportFormat format, ExportRequest request, Collection<Warning> warnings) {
        this.file = file;
        this.format = format;
        this.request = request;
        this.warnings = warnings;
        Formats.obstacle(format, file).ifPresent(obstacle -> {
            throw new RequestException(obstacle + ", so it cannot be exported as " + format + ".");
        });
        String layout = request.layout();
        if (layout != null) {
            asked.addAll(Layout.byId(layout).stems(file));
        }
        request.stems().forEach(text -> asked.add(Stem.parse(text, file)));
    }

    public List<OutputTracks> contents() {
        return switch (format.kind()) {
            case AUDIO -> sounds();
            case VIDEO -> programmes();
            case IMAGE -> images();
            case DATA -> essences();
        };
    }

    private List<OutputTracks> sounds() {
        List<Stem> stems = asked.isEmpty() ? ownSound() : asked;
        if (stems.isEmpty()) {
            file.audioTracks().forEach(track -> checked(Stem.of(track)));
            throw new RequestException(
                    file.name() + " has no audio of its own: its tracks are in other files. Name them with --stem.");
        }
        for (Stem stem : stems) {
            if (!stem.others().isEmpty() && !stem.channels().isEmpty()) {
                throw new RequestException("The format " + format + " holds only sound, so it cannot hold "
                        + stem.others().get(0).id() + ".");
            }
        }
        return split(stems).stream()
                .map(stem -> new OutputTracks(stem, true, null, List.of(checked(stem)), splitFrom, List.of()))
                .toList();
    }

    /** A stem that names a picture is a file. The other stems become the sound tracks of one more. */
    private List<OutputTracks> programmes() {
        List<OutputTracks> contents = new ArrayList<>();
        List<Stem> loose = new ArrayList<>();
        for (Stem stem : asked) {
            if (stem.others().isEmpty()) {
                loose.add(stem);
            } else {
                List<Stem> sounds = stem.channels().isEmpty() ? List.of() : List.of(Stem.of(stem.channels()));
                boolean apart = format.traits().contains(ExportFormat.Trait.SEPARATE_TRACKS);
                List<Track> data = stem.others().stream()
                        .filter(track -> track.kind() != TrackKind.VIDEO)
                        .toList();
                contents.add(programme(stem, true, pictureOf(stem), apart ? byTrack(stem) : sounds, data));
            }
        }
        if (asked.isEmpty() || !loose.isEmpty()) {
            VideoTrack picture = pictureOf(Stem.of(List.of()));
            List<Stem> sounds = loose.isEmpty() ? programmeSound() : loose;
            List<Track> data = !asked.isEmpty()
                    ? List.of()
                    : own().filter(track -> track.kind() == TrackKind.DATA
                                    || (track.kind() == TrackKind.VIDEO && !track.equals(picture)))
                            .toList();
            Stem all = new Stem(
                    null,
                    sounds.stream().flatMap(stem -> stem.channels().stream()).toList(),
                    List.of(picture));
            contents.add(programme(all, false, picture, sounds, data));
        }
        return contents;
    }

    private OutputTracks programme(Stem stem, boolean named, VideoTrack picture, List<Stem> sounds, List<Track> data) {
        List<Stem> streams = split(sounds).stream().map(Selection::checked).toList();
        if (streams.size() > 1 && format.traits().contains(ExportFormat.Trait.ONE_SOUND_TRACK)) {
            throw new RequestException(
                    "The format " + format + " holds one sound track, and " + streams.size() + " were chosen.");
        }
        return new OutputTracks(stem, named, picture, streams, splitFrom, data);
    }

    private List<Stem> programmeSound() {
        List<Stem> tracks = ownSound();
        if (tracks.size() < 2 || !format.traits().contains(ExportFormat.Trait.ONE_SOUND_TRACK)) {
            return tracks;
        }
        Stem first = Layout.AUTO.stems(file).get(0);
        if (first.channels().size() < file.channels().size()) {
            warnings.add(Warning.of(
                    "left-out",
                    "The format " + format + " holds one sound track, so all but " + first.spec() + " is left out."));
        }
        return List.of(first);
    }

    private List<OutputTracks> images() {
        for (Stem stem : asked) {
            if (!stem.channels().isEmpty() || stem.others().get(0).kind() != TrackKind.VIDEO) {
                throw new RequestException(
                        "The format " + format + " holds only a picture, so it cannot hold " + stem.spec() + ".");
            }
        }
        List<Stem> stems = asked.isEmpty() ? List.of(Stem.of(pictureOf(Stem.of(List.of())))) : asked;
        return stems.stream()
                .map(stem -> new OutputTracks(stem, !asked.isEmpty(), pictureOf(stem), List.of(), Map.of(), List.of()))
                .toList();
    }

    private List<OutputTracks> essences() {
        List<Stem> stems = asked.isEmpty()
                ? own().filter(track -> track.storage().file() != null)
                        .map(Stem::of)
                        .toList()
                : asked;
        if (stems.isEmpty()) {
            throw new RequestException(file.name() + " holds no essence.");
        }
        List<OutputTracks> contents = new ArrayList<>();
        for (Stem stem : stems) {
            Track track = stem.others().isEmpty()
                    ? stem.channels().get(0).track()
                    : stem.others().get(0);
            if (!stem.spec().equals(track.id()) || request.splitChannels()) {
                throw new RequestException("Essence is one whole track as stored, so it cannot be "
                        + (request.splitChannels() ? "split" : stem.spec()) + ".");
            }
            contents.add(new OutputTracks(stem, true, null, List.of(), Map.of(), List.of(present(track))));
        }
        return contents;
    }

    private Stream<Track> own() {
        return file.tracks().stream()
                .filter(track ->
                        track.kind() != TrackKind.TIMECODE && !track.storage().external());
    }

    private List<Stem> ownSound() {
        List<Stem> stems = new ArrayList<>();
        own().filter(track -> track.kind() == TrackKind.AUDIO).map(Stem::of).forEach(stem -> {
            try {
                stems.add(checked(stem));
            } catch (RequestException e) {
                warnings.add(Warning.of("left-out", e.getMessage() + " It is left out."));
            }
        });
        return stems;
    }

    private VideoTrack pictureOf(Stem stem) {
        List<Track> named = stem.others().stream()
                .filter(track -> track.kind() == TrackKind.VIDEO)
                .toList();
        if (named.size() > 1) {
            throw new RequestException(
                    "A file holds one picture track, and " + stem.spec() + " has " + named.size() + ".");
        }
        Track picture = named.isEmpty()
                ? own().filter(track -> track.kind() == TrackKind.VIDEO)
                        .findFirst()
                        .orElseThrow(() -> new RequestException(file.name()
                                + " has no picture of its own: V1 is in another file"
                                + (file.videoTracks().stream()
                                                .allMatch(
                                                        track -> track.storage().file() == null)
                                        ? ", which was not found."
                                        : ". Name it with --stem.")))
                : named.get(0);
        return (VideoTrack) present(picture);
    }

    private static Track present(Track track) {
        if (track.storage().encrypted() || track.storage().file() == null) {
            throw new RequestException(track.id() + " cannot be exported: "
                    + (track.storage().encrypted() ? "it is encrypted." : "its essence is not here."));
        }
        return track;
    }

    private static Stem checked(Stem stem) {
        if (stem.channels().isEmpty()) {
            Track track = present(stem.others().get(0));
            throw new RequestException(track.id() + " is " + track.info().codec()
                    + ", not channels of sound. The format essence exports it as stored.");
        }
        stem.sampleRate();
        if (stem.samples() == 0) {
            throw new RequestException(stem.spec() + " holds no samples.");
        }
        return stem;
    }

    /** Runs of channels from one track, in the order written. */
    private static List<Stem> byTrack(Stem stem) {
        List<Stem> runs = new ArrayList<>();
        List<ChannelRef> channels = stem.channels();
        int start = 0;
        for (int end = 1; end <= channels.size(); end++) {
            if (end == channels.size()
                    || !channels.get(end)
                            .track()
                            .id()
                            .equals(channels.get(start).track().id())) {
                runs.add(Stem.of(channels.subList(start, end)));
                start = end;
            }
        }
        return runs;
    }

    private List<Stem> split(List<Stem> stems) {
        if (!request.splitChannels() && !format.traits().contains(ExportFormat.Trait.ONE_CHANNEL)) {
            return stems;
        }
        List<Stem> monos = new ArrayList<>();
        for (Stem stem : stems) {
            if (stem.channels().size() < 2) {
                monos.add(stem);
                continue;
            }
            if (!request.splitChannels()) {
                warnings.add(Warning.of(
                        "split", "The format " + format + " holds one channel, so each channel gets a file."));
            }
            for (Stem mono : ExportRequest.channelsOf(stem)) {
                monos.add(mono);
                splitFrom.put(mono, stem);
            }
        }
        return monos;
    }
}
