package org.stemscope.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.Channel;
import org.stemscope.media.Layout;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaPackage;
import org.stemscope.media.Property;
import org.stemscope.media.Stem;
import org.stemscope.media.Timecode;
import org.stemscope.media.TimecodeTrack;
import org.stemscope.media.Track;
import org.stemscope.media.TrackInfo;
import org.stemscope.media.VideoTrack;
import org.stemscope.media.Warning;
import org.stemscope.store.Json;

/** The document that {@code inspect --json} writes. */
final class InspectJson {
    private InspectJson() {}

    static Json of(MediaFile file, List<Warning> warnings) {
        Layout layout = file.declaredLayout();
        return Json.document()
                .put("file", file.path())
                .put("size", file.size())
                .put("container", file.container())
                .put("operationalPattern", file.operationalPattern())
                .put("editRate", file.editRate())
                .put("duration", file.duration())
                .put("startTimecode", file.startTimecode())
                .put("declaredLayout", layout == null ? null : layout.id())
                .put("tracks", file.tracks().stream().map(InspectJson::track).toList())
                .put(
                        "packages",
                        file.packages().stream().map(InspectJson::mediaPackage).toList())
                .put("properties", properties(file.properties()))
                .put("warnings", warnings);
    }

    static List<Json> carried(MediaFile file) {
        return file.traits().carried().stream()
                .map(each -> {
                    Timecode start = each.start();
                    Json json = start == null
                            ? track(file.track(each.id())).put("external", false)
                            : new Json()
                                    .put("id", each.id())
                                    .put("kind", each.kind().word())
                                    .put("start", start)
                                    .put("editRate", start.rate())
                                    .put("dropFrame", start.dropFrame());
                    return json.put("in", Stem.of(each.in()).spec());
                })
                .toList();
    }

    private static Json track(Track track) {
        TrackInfo info = track.info();
        Json json = new Json()
                .put("id", track.id())
                .put("kind", track.kind().word())
                .put("name", info.name().isEmpty() ? null : info.name())
                .put("codec", info.codec())
                .put("editRate", info.editRate())
                .put("duration", info.duration());
        if (track instanceof VideoTrack video) {
            json.put("width", known(video.width()))
                    .put("height", known(video.height()))
                    .put("interlaced", video.interlaced());
        } else if (track instanceof AudioTrack audio) {
            json.put("channels", known(audio.channels().size()))
                    .put("sampleRate", known(audio.sampleRate()))
                    .put("bitDepth", known(audio.bitDepth()))
                    .put("samples", audio.channels().isEmpty() ? null : (Object) audio.samples())
                    .put("labels", perChannel(audio, Channel::label))
                    .put(
                            "soundfields",
                            perChannel(
                                    audio,
                                    channel -> channel.group() == null
                                            ? null
                                            : channel.group().name()))
                    .put("languages", perChannel(audio, Channel::language));
        } else if (track instanceof TimecodeTrack timecode) {
            json.put("start", timecode.start())
                    .put("end", timecode.start().plus(Math.max(0, info.duration() - 1)))
                    .put("dropFrame", timecode.start().dropFrame());
        }
        json.put("external", track.storage().external())
                .put("encrypted", track.storage().encrypted());
        if (track.storage().external()) {
            json.put("file", track.storage().file());
        }
        return json.put("properties", properties(info.properties()));
    }

    private interface ChannelFact {
        @Nullable
        String of(Channel channel);
    }

    /** One entry for each channel, or none at all if no channel has the fact. */
    private static List<@Nullable String> perChannel(AudioTrack track, ChannelFact fact) {
        List<@Nullable String> facts = new ArrayList<>();
        track.channels().forEach(channel -> facts.add(fact.of(channel)));
        return facts.stream().anyMatch(Objects::nonNull) ? facts : new ArrayList<>();
    }

    private static @Nullable Integer known(int number) {
        return number > 0 ? number : null;
    }

    private static Json mediaPackage(MediaPackage each) {
        return new Json()
                .put("role", each.role())
                .put("name", each.name().isEmpty() ? null : each.name())
                .put("properties", properties(each.properties()))
                .put(
                        "otherTracks",
                        each.rows().stream()
                                .map(row -> row.name() + ": " + row.value())
                                .toList());
    }

    private static List<Json> properties(List<Property> properties) {
        return properties.stream()
                .map(each -> new Json()
                        .put("group", each.group())
                        .put("name", each.name())
                        .put("value", each.value()))
                .toList();
    }
}
