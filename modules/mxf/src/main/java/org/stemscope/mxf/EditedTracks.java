package org.stemscope.mxf;

import java.io.IOException;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.Cut;
import org.stemscope.media.EditRate;
import org.stemscope.media.EditedTrack;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Position;
import org.stemscope.media.Storage;
import org.stemscope.media.Track;
import org.stemscope.media.Units;
import org.stemscope.media.UnreadableException;
import org.stemscope.media.Warning;
import org.stemscope.mxf.describe.Description;
import org.stemscope.mxf.essence.StoredSound;
import org.stemscope.mxf.file.MxfFile;
import org.stemscope.mxf.file.PlayedTrack;
import org.stemscope.mxf.file.Programme;
import org.stemscope.mxf.file.Siblings;
import org.stemscope.mxf.file.StoredTrack;
import org.stemscope.mxf.header.Clip;
import org.stemscope.mxf.header.MetadataSet;
import org.stemscope.mxf.header.PackageTrack;
import org.stemscope.mxf.header.Prop;

/**
 * The tracks of a material package that are edited from several clips, or start with a gap (OP2, OP3, spanned clips).
 */
final class EditedTracks {
    /** A source clip, and where it lies in its track. */
    private record Placed(Clip clip, long at) {}

    private final Programme programme;
    private final Siblings siblings;
    private final List<MxfSource> parts = new ArrayList<>();
    private final Map<List<Object>, Integer> numbers = new HashMap<>();
    private final List<Warning> warnings = new ArrayList<>();

    EditedTracks(Programme programme, Siblings siblings) {
        this.programme = programme;
        this.siblings = siblings;
    }

    /** One whole track of a file package. It shares its file with the source, and is not to be closed. */
    MxfSource part(Cut cut) throws UnreadableException {
        if (cut.part() < 0) {
            throw new UnreadableException(cut.name() + " is not in this file or beside it.");
        }
        return parts.get(cut.part());
    }

    /** The file with each such track put together from its clips. */
    MediaFile describe(MediaFile file) throws IOException {
        List<Track> tracks = new ArrayList<>(file.tracks());
        for (PlayedTrack track : programme.tracks()) {
            if (track.clip() == null) {
                Track unread = file.track(track.id());
                tracks.set(tracks.indexOf(unread), edit(track).orElse(unread));
            }
        }
        return new MediaFile(
                file.path(),
                file.size(),
                file.container(),
                file.operationalPattern(),
                file.editRate(),
                file.duration(),
                file.startTimecode(),
                tracks,
                file.declaredLayout(),
                file.packages(),
                file.properties(),
                Stream.concat(file.warnings().stream(), warnings.stream()).toList(),
                file.traits());
    }

    private Optional<Track> edit(PlayedTrack track) throws IOException {
        List<Placed> clips = clipsOf(track);
        siblings.link(clips.stream().map(Placed::clip).toList());
        Track like = null;
        for (Placed placed : clips) {
            int number = open(placed.clip(), track);
            like = like == null && number >= 0
                    ? parts.get(number).file().tracks().get(0)
                    : like;
        }
        long lacking =
                clips.stream().filter(placed -> numberOf(placed.clip()) < 0).count();
        if (lacking > 0) {
            warnings.add(Warning.at(
                    track.track().set().packet().offset(),
                    "edit-list",
                    track.id() + " is edited from " + Units.count(clips.size(), "clip") + ", of which " + lacking
                            + (lacking == 1 ? " is" : " are") + " not in this file or beside it"
                            + (like == null ? "." : ", and so silent or black.")));
        }
        if (like == null) {
            return Optional.empty();
        }
        List<Cut> cuts = new ArrayList<>();
        for (Placed placed : clips) {
            cuts.add(cut(placed, track, like.cutRate(), numberOf(clips.get(0).clip())));
        }
        return Optional.of(EditedTrack.of(
                track.id(),
                like,
                cuts,
                Math.max(
                        cuts.get(cuts.size() - 1).end(),
                        track.rate().convert(track.duration(), like.cutRate(), RoundingMode.HALF_UP))));
    }

    /** Without the fillers, and without what lies before the track's origin. */
    private static List<Placed> clipsOf(PlayedTrack track) {
        List<Placed> clips = new ArrayList<>();
        long at = -track.track().origin();
        for (MetadataSet component : track.track().components()) {
            long length = PackageTrack.length(component, Prop.DURATION, 0);
            long early = Math.max(0, -at);
            if (!component.umid(Prop.SOURCE_PACKAGE).isEmpty() && length > early) {
                clips.add(new Placed(
                        new Clip(
                                component.umid(Prop.SOURCE_PACKAGE),
                                component.number(Prop.SOURCE_TRACK, 0),
                                track.kind(),
                                new Position(
                                        PackageTrack.length(component, Prop.START_POSITION, 0) + early, track.rate()),
                                new Position(length - early, track.rate())),
                        at + early));
            }
            at += length;
        }
        return clips;
    }

    private int numberOf(Clip clip) {
        return numbers.getOrDefault(List.<Object>of(clip.umid(), clip.trackId(), clip.kind()), -1);
    }

    private int open(Clip clip, PlayedTrack edited) throws IOException {
        MxfFile holder = numberOf(clip) < 0 ? siblings.holder(clip) : null;
        StoredTrack stored = holder == null ? null : holder.stored(clip);
        if (holder != null && stored != null && stored.element() != null) {
            EditRate rate = Objects.requireNonNullElse(stored.track().rate(), edited.rate());
            long units = stored.track().duration();
            Clip whole = new Clip(
                    clip.umid(),
                    clip.trackId(),
                    clip.kind(),
                    new Position(0, rate),
                    units < 0
                            ? null
                            : new Position(Math.max(0, units - stored.track().origin()), rate));
            Programme part = new Programme(
                    holder,
                    stored.owner(),
                    List.of(PlayedTrack.of(clip.kind().id(1), clip.kind(), stored.track(), whole, holder)),
                    List.of());
            numbers.put(List.<Object>of(clip.umid(), clip.trackId(), clip.kind()), parts.size());
            parts.add(new MxfSource(part, siblings, Description.of(part)));
        }
        return numberOf(clip);
    }

    /** @param firstPart of the track, which is the only one of this file that FFmpeg reads */
    private Cut cut(Placed placed, PlayedTrack track, EditRate rate, int firstPart) throws IOException {
        Clip clip = placed.clip();
        long at = track.rate().convert(placed.at(), rate, RoundingMode.HALF_UP);
        long length = track.rate()
                        .convert(
                                placed.at()
                                        + Objects.requireNonNull(clip.length()).count(),
                                rate,
                                RoundingMode.HALF_UP)
                - at;
        int number = numberOf(clip);
        if (number < 0) {
            return new Cut(at, length, 0, number, "A clip", Storage.NONE);
        }
        MxfSource part = parts.get(number);
        PlayedTrack played = part.programme().tracks().get(0);
        Track own = part.file().tracks().get(0);
        StoredSound sound = played.sound();
        long entry = clip.start().rate().convert(clip.start().count(), rate, RoundingMode.HALF_UP);
        if (sound != null && played.rate().equals(track.rate())) {
            // Frames are counted, not calculated.
            entry = sound.sampleAt(
                            new Position(played.track().origin() + clip.start().count(), track.rate()))
                    - played.lead();
        }
        long units =
                own instanceof AudioTrack audio ? audio.samples() : own.info().duration();
        // At the 1001 rates a clip may need a sample more than its frames hold, because it starts at another place in
        // the cadence.
        length -= sound != null && entry + length == units + 1 ? 1 : 0;
        boolean inside = programme.file().equals(played.file());
        int stream = !inside
                ? 0
                : number != firstPart
                        ? -1
                        : (int) programme.tracks().stream()
                                .takeWhile(other -> !other.id().equals(track.id()))
                                .filter(other -> other.kind() == track.kind())
                                .count();
        Storage whole = own.storage();
        String name = inside
                ? ("File package "
                                + Objects.requireNonNull(part.programme().played())
                                        .name())
                        .strip()
                : part.file().name();
        return new Cut(
                at,
                length,
                entry,
                number,
                name,
                EditedTrack.stretch(
                        new Storage(
                                whole.file(),
                                false,
                                whole.encrypted(),
                                stream,
                                whole.lead(),
                                whole.tail(),
                                false,
                                whole.extension()),
                        units,
                        entry,
                        length));
    }
}
