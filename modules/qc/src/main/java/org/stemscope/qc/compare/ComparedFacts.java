package org.stemscope.qc.compare;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.Channel;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaPackage;
import org.stemscope.media.Property;
import org.stemscope.media.Track;
import org.stemscope.media.Units;
import org.stemscope.media.VideoTrack;
import org.stemscope.media.Warning;

/** A file's metadata by name, with the ids and dates set apart. */
final class ComparedFacts {
    private static final Pattern IDENTIFIER =
            Pattern.compile("(?i).*(umid|uu?id|\\bdate\\b|_date|created|creation|modifi|origination).*|File");

    final Map<String, String> metadata = new LinkedHashMap<>();
    final Map<String, String> identifiers = new LinkedHashMap<>();

    ComparedFacts(MediaFile file) {
        metadata.put(
                "Container",
                file.container() + (file.operationalPattern() == null ? "" : " " + file.operationalPattern()));
        metadata.put("Edit rate", file.editRate().label());
        metadata.put("Duration", Units.count(file.duration(), "edit unit"));
        metadata.put("Start timecode", Objects.toString(file.startTimecode(), "none"));
        for (Track track : file.tracks()) {
            metadata.put(track.id(), track.summary());
            add(track.id(), new Property("", "Name", track.info().name()));
            if (track instanceof VideoTrack video) {
                add(
                        track.id(),
                        new Property("", "Aspect ratio", String.format(Locale.ROOT, "%.3f", video.displayAspect())));
            }
            if (track instanceof AudioTrack audio) {
                for (ChannelRef channel : audio.channelRefs()) {
                    Channel.Soundfield group = channel.channel().group();
                    add(
                            channel.id(),
                            new Property(
                                    "",
                                    "Label",
                                    Objects.toString(channel.channel().label(), "")));
                    add(
                            channel.id(),
                            new Property(
                                    "",
                                    "Soundfield",
                                    group == null
                                            ? ""
                                            : (group.name() + " " + Objects.toString(group.language(), "")).strip()));
                }
            }
            track.info().properties().forEach(property -> add(track.id(), property));
        }
        file.properties().forEach(property -> add("", property));
        for (MediaPackage each : file.packages()) {
            add(each.role(), new Property("", "Name", each.name()));
            each.properties()
                    .forEach(property -> add(each.role(), new Property("", property.name(), property.value())));
        }
        file.warnings().stream()
                .map(Warning::code)
                .distinct()
                .sorted()
                .reduce((some, more) -> some + ", " + more)
                .ifPresent(codes -> metadata.put("Faults", codes));
    }

    private void add(String owner, Property property) {
        if (!property.value().isEmpty()) {
            String place = (owner + " " + property.group()).strip();
            (IDENTIFIER.matcher(property.name()).matches() ? identifiers : metadata)
                    .merge(place + ": " + property.name(), property.value(), (some, more) -> some + "; " + more);
        }
    }
}
