package org.stemscope.composition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.Channel;
import org.stemscope.media.DataTrack;
import org.stemscope.media.EditRate;
import org.stemscope.media.Property;
import org.stemscope.media.Speaker;
import org.stemscope.media.Track;
import org.stemscope.media.TrackInfo;
import org.stemscope.media.TrackKind;
import org.stemscope.media.VideoTrack;

/** Gives a track file's track what only the playlist knows of it: its role, and for a DCP its language and channels. */
final class TrackNaming {
    /** The facts of one file's wrapping, which do not hold for a track of several. */
    private static final String ESSENCE = "Essence";

    private TrackNaming() {}

    /** @param rate at which the playlist counts a picture or data track */
    static Track named(Track track, String id, Playlist.Sequence sequence, EditRate rate) {
        TrackInfo own = track.info();
        List<Property> facts = Stream.concat(
                        Stream.of(
                                        new Property("Composition", "Role", sequence.name()),
                                        new Property(
                                                "Composition",
                                                "Resources",
                                                Long.toString(sequence.all().count())),
                                        new Property("Composition", "Language", sequence.language()))
                                .filter(fact -> !fact.value().isEmpty()),
                        own.properties().stream().filter(fact -> !fact.group().equals(ESSENCE)))
                .toList();
        TrackInfo info = new TrackInfo(
                id,
                track.kind() == TrackKind.DATA ? sequence.name().replace("Sequence", "") : "",
                own.codec(),
                rate,
                own.duration(),
                own.storage(),
                facts);
        if (track instanceof AudioTrack audio) {
            return new AudioTrack(
                    info,
                    audio.coding(),
                    audio.sampleRate(),
                    audio.bitDepth(),
                    audio.samples(),
                    channels(audio, id, sequence),
                    audio.sidesFirst());
        }
        return track instanceof VideoTrack video
                ? new VideoTrack(
                        info, video.codecId(), video.width(), video.height(), video.displayAspect(), video.interlaced())
                : new DataTrack(info);
    }

    /** Two tracks may come from files with one soundfield id, and must not become one stem. */
    private static List<Channel> channels(AudioTrack track, String id, Playlist.Sequence sequence) {
        boolean labelled = track.channels().stream().anyMatch(channel -> channel.label() != null);
        List<@Nullable String> labels = new ArrayList<>();
        for (int i = 0; i < track.channels().size(); i++) {
            String stated =
                    i < sequence.labels().size() ? sequence.labels().get(i).strip() : "-";
            labels.add(labelled ? track.channels().get(i).label() : stated.matches("-?") ? null : stated);
        }
        boolean whole = labels.stream().allMatch(Objects::isNull);
        long width = whole
                ? labels.size()
                : labels.stream()
                        .filter(label -> Speaker.of(label) != Speaker.OTHER)
                        .count();
        String name = Map.of(1L, "Mono", 2L, "Stereo", 6L, "5.1", whole ? 0L : 8L, "7.1")
                .get(width);
        String language = sequence.language().isEmpty() ? null : sequence.language();
        List<Channel> channels = new ArrayList<>();
        for (int i = 0; i < labels.size(); i++) {
            Channel.Soundfield group = track.channels().get(i).group();
            boolean inProgramme = whole || Speaker.of(labels.get(i)) != Speaker.OTHER;
            channels.add(new Channel(
                    labels.get(i),
                    group != null
                            ? new Channel.Soundfield(
                                    id + group.id(),
                                    group.name(),
                                    group.language() == null ? language : group.language())
                            : name != null && inProgramme && (language != null || !whole)
                                    ? new Channel.Soundfield(id, name, language)
                                    : null,
                    track.channels().get(i).name()));
        }
        return channels;
    }
}
