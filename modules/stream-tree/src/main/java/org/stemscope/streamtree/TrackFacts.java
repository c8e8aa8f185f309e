package org.stemscope.streamtree;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.identify.KnownStem;
import org.stemscope.identify.Origin;
import org.stemscope.identify.Role;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.Channel;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.FileTraits;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Position;
import org.stemscope.media.Property;
import org.stemscope.media.Stem;
import org.stemscope.media.Storage;
import org.stemscope.media.Timecode;
import org.stemscope.media.TimecodeTrack;
import org.stemscope.media.Timeline;
import org.stemscope.media.Track;
import org.stemscope.media.Units;
import org.stemscope.media.VideoTrack;

/** What the property sheet lists for a file, a track or a channel. */
final class TrackFacts {
    private final List<Property> list = new ArrayList<>();
    private final String group;

    private TrackFacts(String group) {
        this.group = group;
    }

    static List<Property> of(MediaFile file) {
        return new TrackFacts("File")
                .add("Container", file.container().toUpperCase(Locale.ROOT))
                .add("Pattern", file.operationalPattern())
                .add("Start", file.startTimecode())
                .add("Duration", length(file.timeline(), file.timeline().end()))
                .add(
                        "Edit rate",
                        file.editRate().isFrameRate() ? file.editRate().label() : null)
                .add("Size", Units.bytes(file.size()))
                .add("Path", file.path())
                .and(Stream.concat(
                                Stream.concat(
                                                file.traits().slate().entrySet().stream()
                                                        .map(note -> new Property(
                                                                "Slate", word(note.getKey()), note.getValue())),
                                                file.properties().stream())
                                        .distinct(),
                                file.warnings().stream()
                                        .map(warning -> new Property("Warnings", warning.code(), warning.message())))
                        .toList());
    }

    static List<Property> of(MediaFile file, Track track) {
        TrackFacts facts = new TrackFacts("Track " + track.id())
                .add("Codec", track.info().codec())
                .add("Name", track.info().name());
        if (track instanceof VideoTrack video) {
            facts.add("Raster", video.width() > 0 ? video.width() + "×" + video.height() : null)
                    .add("Frame rate", video.info().editRate().label())
                    .add("Scan", video.interlaced() ? "Interlaced" : "Progressive");
        } else if (track instanceof AudioTrack audio) {
            facts.add("Sample rate", audio.sampleRate() > 0 ? Units.kilohertz(audio.sampleRate()) : null)
                    .add("Bit depth", audio.bitDepth() > 0 ? audio.bitDepth() : null)
                    .add("Channels", audio.channels().size())
                    .add("Labels", labels(audio.channelRefs()))
                    .add("Language", Stem.of(audio).language().orElse(null))
                    .add("Samples", String.format(Locale.ROOT, "%,d", audio.samples()));
        } else if (track instanceof TimecodeTrack timecode) {
            facts.add("Start", timecode.start())
                    .add("Rate", timecode.start().rate().label())
                    .add("Drop-frame", timecode.start().dropFrame() ? "Yes" : "No");
        }
        Storage storage = track.storage();
        return facts.add("Duration", length(file.timeline(), track.end()))
                .add("Essence file", storage.external() ? Objects.toString(storage.file(), "Not found") : null)
                .add("Encrypted", storage.encrypted() ? "Yes" : null)
                .and(track.info().properties());
    }

    static List<Property> of(ChannelRef ref) {
        Channel.Soundfield group = ref.channel().group();
        return new TrackFacts("Channel " + ref.id())
                .add("Name", ref.channel().name())
                .add("Label", Objects.requireNonNullElse(ref.channel().label(), "None"))
                .add("Soundfield", group == null ? null : group.name())
                .add("Language", ref.channel().language())
                .and(List.of());
    }

    /** The channels' labels in stored order; empty if none has one. */
    static String labels(List<ChannelRef> channels) {
        return channels.stream().allMatch(ref -> ref.channel().label() == null)
                ? ""
                : channels.stream()
                        .map(ref -> Objects.requireNonNullElse(ref.channel().label(), "–"))
                        .collect(Collectors.joining(" "));
    }

    private static String length(Timeline timeline, Position end) {
        long frames = end.frame(timeline.frameRate());
        return new Timecode(frames, timeline.frameRate(), timeline.start().dropFrame()) + " ("
                + Units.count(frames, "frame") + ")";
    }

    private TrackFacts add(String name, @Nullable Object value) {
        if (value != null && !value.toString().isEmpty()) {
            list.add(new Property(group, name, value.toString()));
        }
        return this;
    }

    /** With the reader's own facts, less those that repeat ours. */
    private List<Property> and(List<Property> more) {
        List<Property> ours = List.copyOf(list);
        more.stream()
                .filter(fact -> ours.stream()
                        .noneMatch(our ->
                                our.name().equals(fact.name()) && our.value().equals(fact.value())))
                .forEach(list::add);
        return list;
    }

    static List<Property> of(KnownStem known) {
        Role role = known.role();
        TrackFacts facts = new TrackFacts("Stem")
                .add("Channels", known.stem().spec())
                .add("Kind", known.kind().word())
                .add("Role", role == null ? null : role.title())
                .add("Origin", known.origin().title())
                .add("Sure", known.origin() != Origin.HEARD ? null : known.sure() ? "Yes" : "No");
        known.reasons().forEach(reason -> facts.add("Reason", reason));
        return facts.and(List.of());
    }

    /** Such as "scene 12, take 3, ", to go before the rest of a summary; empty without a slate. */
    static String slate(MediaFile file) {
        return Stream.of(FileTraits.SlateField.SCENE, FileTraits.SlateField.TAKE)
                .filter(file.traits().slate()::containsKey)
                .map(field -> word(field).toLowerCase(Locale.ROOT) + " "
                        + file.traits().slate().get(field) + ", ")
                .collect(Collectors.joining());
    }

    private static String word(FileTraits.SlateField field) {
        return field.name().charAt(0) + field.name().substring(1).toLowerCase(Locale.ROOT);
    }
}
