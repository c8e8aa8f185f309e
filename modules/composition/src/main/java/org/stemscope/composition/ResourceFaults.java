package org.stemscope.composition;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.Cut;
import org.stemscope.media.EditRate;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Position;
import org.stemscope.media.Range;
import org.stemscope.media.Stem;
import org.stemscope.media.Track;
import org.stemscope.media.TrackKind;
import org.stemscope.media.Units;
import org.stemscope.media.UnreadableException;
import org.stemscope.media.VideoTrack;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.store.Xml;

/** Holds each resource of a track to its track file: its length, and the playlist's copy of its descriptor. */
final class ResourceFaults {
    private final Composition composition;
    private final Inspection inspection;
    private final Track track;
    private final Map<String, Optional<Track>> parts = new HashMap<>();
    private final Set<String> said = new HashSet<>();

    ResourceFaults(Composition composition, Inspection inspection, Track track) {
        this.composition = composition;
        this.inspection = inspection;
        this.track = track;
    }

    void check(Playlist.Sequence sequence) throws IOException {
        for (Map.Entry<Integer, List<Resource>> segment : sequence.resources().entrySet()) {
            long at = composition.assembly.startOf(segment.getKey()).samples(48_000);
            for (Resource resource : segment.getValue()) {
                inspection.progress().at(0);
                long end = at + resource.length(EditRate.of(48_000));
                Range range = new Range(Position.ofSamples(at, 48_000), Position.ofSamples(end, 48_000));
                String name = composition.assets.nameOf(resource.asset());
                Optional<Track> part = partOf(resource);
                long stored =
                        part.map(each -> each.end().frame(resource.rate())).orElse(resource.intrinsic());
                long used = resource.entry() + resource.duration();
                if (used > Math.min(stored, resource.intrinsic())) {
                    report(
                            range,
                            name,
                            track.id() + " plays " + name + " up to edit unit " + used + ", and "
                                    + (used > stored
                                            ? "the file has " + stored
                                            : "the playlist gives it " + resource.intrinsic())
                                    + ".");
                }
                part.stream()
                        .flatMap(each -> differences(resource, each, stored).stream())
                        .forEach(difference -> report(range, name, name + " " + difference + "."));
                at = end;
            }
        }
    }

    private void report(Range range, String name, String message) {
        if (said.add(message)) {
            inspection.report(
                    Finding.of(message).on(Stem.of(track)).during(range).about(name));
        }
    }

    /** Empty where there is nothing to compare with. The scan reports a file that cannot be read. */
    private Optional<Track> partOf(Resource resource) throws IOException {
        Path file = composition.assets.fileOf(resource.asset());
        if (file != null && !parts.containsKey(resource.asset())) {
            try (MediaSource part = composition.files.borrow(file)) {
                parts.put(resource.asset(), Cut.trackIn(part, track.kind()));
                if (Cut.trackIn(part, track.kind()).isEmpty()) {
                    inspection.report(
                            Finding.of(track.id() + " plays " + part.file().name() + ", which has no "
                                    + track.kind().word() + " track."));
                }
            } catch (UnreadableException e) {
                parts.put(resource.asset(), Optional.empty());
            }
        }
        return parts.getOrDefault(resource.asset(), Optional.empty());
    }

    private List<String> differences(Resource resource, Track part, long stored) {
        List<String> found = new ArrayList<>();
        if (part.kind() != TrackKind.DATA && stored != resource.intrinsic()) {
            found.add("has " + Units.count(stored, "edit unit") + ", and the playlist says " + resource.intrinsic());
        }
        if (part.kind() == TrackKind.VIDEO && !part.info().editRate().equals(resource.rate())) {
            found.add("runs at " + part.info().editRate().label() + " fps, and the playlist says "
                    + resource.rate().label());
        }
        if (part.kind() != TrackKind.DATA && !format(part).equals(format(track))) {
            found.add("is " + format(part) + ", and " + track.id() + " starts as " + format(track));
        }
        Xml descriptor = resource.descriptor();
        if (descriptor != null) {
            stated(part, descriptor).forEach((field, own) -> {
                String copy = descriptor
                        .descendants(field)
                        .map(element -> element.text().strip())
                        .filter(text -> !text.matches("(sg|gg).*"))
                        .sorted()
                        .distinct()
                        .collect(Collectors.joining(" "));
                if (!copy.isEmpty()
                        && !own.isEmpty()
                        && !copy.replaceFirst("/1$", "").equalsIgnoreCase(own)) {
                    found.add("has " + field + " " + own + ", and its descriptor in the playlist has " + copy);
                }
            });
        }
        return found;
    }

    /** By the names of SMPTE's register, as a playlist's descriptors have them. */
    private static Map<String, String> stated(Track part, Xml descriptor) {
        Map<String, String> fields = new LinkedHashMap<>();
        if (part instanceof AudioTrack audio && audio.coding() == AudioTrack.Coding.PCM) {
            fields.put("ChannelCount", Integer.toString(audio.channels().size()));
            fields.put("AudioSampleRate", Integer.toString(audio.sampleRate()));
            fields.put("QuantizationBits", Integer.toString(audio.bitDepth()));
            fields.put(
                    "MCATagSymbol",
                    audio.channels().stream()
                            .flatMap(channel -> Stream.ofNullable(channel.label()))
                            .map(label -> "ch" + label)
                            .sorted()
                            .distinct()
                            .collect(Collectors.joining(" ")));
            fields.put(
                    "RFC5646SpokenLanguage",
                    audio.channels().stream()
                            .flatMap(channel -> Stream.ofNullable(channel.language()))
                            .sorted()
                            .distinct()
                            .collect(Collectors.joining(" ")));
        } else if (part instanceof VideoTrack video) {
            int fieldsToAFrame = descriptor.textOf("FrameLayout").matches("SeparateFields|SegmentedFrame") ? 2 : 1;
            fields.put(
                    descriptor.find("DisplayWidth").isPresent() ? "DisplayWidth" : "StoredWidth",
                    Integer.toString(video.width()));
            fields.put(
                    descriptor.find("DisplayHeight").isPresent() ? "DisplayHeight" : "StoredHeight",
                    Integer.toString(video.height() / fieldsToAFrame));
            fields.put("SampleRate", video.info().editRate().toString().replaceFirst("/1$", ""));
        }
        return fields;
    }

    private static String format(Track of) {
        return of instanceof VideoTrack video
                ? video.width() + "×" + video.height() + " " + video.codecId()
                : of.summary();
    }
}
