package org.stemscope.streamtree;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.identify.KnownStem;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaPackage;
import org.stemscope.media.Property;
import org.stemscope.media.Stem;
import org.stemscope.media.Track;
import org.stemscope.media.TrackKind;
import org.stemscope.media.Units;

/**
 * One row of the stream tree and those under it.
 *
 * @param icon the base name of its picture
 * @param stem what exporting or soloing the row takes; null for a row that has no essence
 */
record Row(
        String title, String summary, String icon, @Nullable Stem stem, List<Property> facts, List<Row> children) {
    static Row of(MediaFile file) {
        List<Row> rows = new ArrayList<>();
        Set<String> listed = new HashSet<>();
        for (MediaPackage mediaPackage : file.packages()) {
            List<Row> tracks = new ArrayList<>();
            file.tracks().stream()
                    .filter(track -> mediaPackage.trackIds().contains(track.id()))
                    .forEach(track -> tracks.add(of(file, track)));
            listed.addAll(mediaPackage.trackIds());
            mediaPackage
                    .rows()
                    .forEach(
                            row -> tracks.add(new Row(row.name(), row.value(), "data", null, List.of(row), List.of())));
            rows.add(new Row(
                    mediaPackage.role(), mediaPackage.name(), "package", null, mediaPackage.properties(), tracks));
        }
        file.tracks().stream()
                .filter(track ->
                        !listed.contains(track.id()) && file.carried(track).isEmpty())
                .forEach(track -> rows.add(of(file, track)));
        String container = Objects.requireNonNullElse(file.operationalPattern(), file.container());
        return new Row(
                file.name(),
                TrackFacts.slate(file) + container + ", " + Units.bytes(file.size()),
                "file",
                null,
                TrackFacts.of(file),
                rows);
    }

    /** A stem of the file's list, over its channels. */
    static Row of(MediaFile file, KnownStem known) {
        Stem stem = known.stem();
        List<Row> channels = IntStream.range(0, stem.channels().size())
                .mapToObj(i -> of(file, stem.channels().get(i), known.placeOf(i)))
                .toList();
        return new Row(
                stem.title(),
                known.caption().substring(stem.title().length() + 2) + (stem.name() == null ? "" : ", " + stem.spec()),
                "audio",
                stem,
                TrackFacts.of(known),
                channels.size() > 1 ? channels : List.of());
    }

    private static Row of(MediaFile file, Track track) {
        List<String> words = new ArrayList<>();
        if (track.storage().external() && file.carried(track).isEmpty()) {
            words.add(track.storage().file() == null ? "external, not found" : "linked");
        }
        if (track.storage().encrypted()) {
            words.add("encrypted");
        }
        List<Row> channels = List.of();
        String title = track.id();
        if (track instanceof AudioTrack audio && audio.coding() == AudioTrack.Coding.PCM) {
            // As a track sheet has it, to fit a narrow window.
            words.add(audio.bitDepth() + "/"
                    + Units.kilohertz(audio.sampleRate()).replace(" kHz", "") + " "
                    + (audio.channels().size() == 1 ? "mono" : audio.channels().size() + " ch"));
        } else {
            words.add(track.summary());
        }
        if (track instanceof AudioTrack audio) {
            List<ChannelRef> refs = audio.channelRefs();
            channels = refs.size() > 1
                    ? refs.stream()
                            .map(ref -> of(file, ref, TrackFacts.labels(List.of(ref))))
                            .toList()
                    : channels;
            title = (title + " " + (refs.size() <= 2 ? TrackFacts.labels(refs) : "")).strip();
            Stem.of(audio).language().ifPresent(words::add);
            if (refs.size() == 1 && !refs.get(0).channel().name().isBlank()) {
                words.add(0, refs.get(0).channel().name());
            }
        }
        Stem stem = track.kind() == TrackKind.TIMECODE ? null : Stem.of(track);
        return new Row(
                title,
                String.join(", ", words),
                track.kind().word(),
                stem,
                TrackFacts.of(file, track),
                Stream.of(carriedBy(file, track), channels.stream(), CutRows.of(file, track))
                        .flatMap(rows -> rows)
                        .toList());
    }

    /** A programme or timecode is listed under the track that its first channel is in. */
    private static Stream<Row> carriedBy(MediaFile file, Track track) {
        return file.traits().carried().stream()
                .filter(each -> each.in().get(0).track().id().equals(track.id()))
                .map(each -> {
                    String place = Stem.of(each.in()).spec();
                    if (each.start() != null) {
                        return new Row(
                                each.id(),
                                each.start() + ", in " + place,
                                "timecode",
                                null,
                                List.of(
                                        new Property(
                                                each.codec(),
                                                "Start",
                                                each.start().toString()),
                                        new Property(
                                                each.codec(),
                                                "Frame rate",
                                                each.start().rate().label())),
                                List.of());
                    }
                    Track programme = file.track(each.id());
                    Row row = of(file, programme);
                    return new Row(
                            row.title(),
                            (programme.info().name() + " " + each.codec()).strip() + " in " + place,
                            row.icon(),
                            row.stem(),
                            row.facts(),
                            row.children());
                });
    }

    private static Row of(MediaFile file, ChannelRef ref, String label) {
        List<Property> facts = Stream.concat(TrackFacts.of(ref).stream(), TrackFacts.of(file, ref.track()).stream())
                .toList();
        return new Row(
                (ref.id() + " " + label).strip(),
                (ref.channel().name() + " "
                                + Objects.requireNonNullElse(ref.channel().language(), ""))
                        .strip(),
                "audio",
                Stem.of(List.of(ref)),
                facts,
                List.of());
    }
}
