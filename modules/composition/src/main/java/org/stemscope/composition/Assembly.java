package org.stemscope.composition;

import java.io.IOException;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.Cut;
import org.stemscope.media.DataTrack;
import org.stemscope.media.EditRate;
import org.stemscope.media.EditedTrack;
import org.stemscope.media.FileTraits;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaPackage;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Position;
import org.stemscope.media.Property;
import org.stemscope.media.Storage;
import org.stemscope.media.Timecode;
import org.stemscope.media.TimecodeTrack;
import org.stemscope.media.Timeline;
import org.stemscope.media.Track;
import org.stemscope.media.TrackInfo;
import org.stemscope.media.TrackKind;
import org.stemscope.media.Units;
import org.stemscope.media.UnreadableException;
import org.stemscope.media.VideoTrack;
import org.stemscope.media.Warning;

/** Lays a playlist's resources out as the tracks of one file. Only the first file of each track is opened. */
final class Assembly {
    private static final int MOST_TRIED = 4;
    private static final int MOST_NAMED = 3;

    private final Playlist playlist;
    private final Assets assets;
    private final TrackFiles files;
    private final List<Warning> warnings = new ArrayList<>();
    private final Map<String, Integer> parts = new HashMap<>();
    private final Map<String, Playlist.Sequence> sequences = new LinkedHashMap<>();

    /** Where each segment or reel starts, and where the last ends, in the playlist's edit units. */
    private final long[] starts;

    Assembly(Playlist playlist, Assets assets, TrackFiles files) {
        this.playlist = playlist;
        this.assets = assets;
        this.files = files;
        starts = new long[playlist.segments() + 1];
        List<Playlist.Sequence> ordered = playlist.sequences().stream()
                .sorted(Comparator.comparing(Playlist.Sequence::kind))
                .toList();
        Map<TrackKind, Integer> counts = new EnumMap<>(TrackKind.class);
        ordered.forEach(sequence ->
                sequences.put(sequence.kind().id(counts.merge(sequence.kind(), 1, Integer::sum)), sequence));
        for (int segment = 0; segment < playlist.segments(); segment++) {
            int number = segment;
            // The picture decides, where there is one.
            starts[segment + 1] = starts[segment]
                    + ordered.stream()
                            .flatMap(sequence ->
                                    Stream.ofNullable(sequence.resources().get(number)))
                            .limit(1)
                            .mapToLong(resources -> lengthOf(resources, playlist.rate()))
                            .sum();
        }
    }

    /** Their total is rounded, not each, since sound is cut between frames. */
    static long lengthOf(List<Resource> resources, EditRate in) {
        return resources.stream()
                .collect(Collectors.groupingBy(
                        Resource::rate, Collectors.summingLong(each -> each.duration() * each.repeats())))
                .entrySet()
                .stream()
                .mapToLong(each -> each.getKey().convert(each.getValue(), in, RoundingMode.HALF_UP))
                .sum();
    }

    /** By track id. */
    Map<String, Playlist.Sequence> sequences() {
        return sequences;
    }

    Position startOf(int segment) {
        return new Position(starts[segment], playlist.rate());
    }

    MediaFile describe(Path path) throws IOException {
        List<Track> tracks = new ArrayList<>();
        for (Map.Entry<String, Playlist.Sequence> sequence : sequences.entrySet()) {
            tracks.add(track(sequence.getKey(), sequence.getValue()));
        }
        long duration = starts[playlist.segments()];
        Timecode start = playlist.start();
        if (start != null) {
            tracks.add(new TimecodeTrack(
                    new TrackInfo("TC1", "", "Timecode", start.rate(), duration, Storage.NONE, List.of()), start));
        }
        AssetMap own = assets.own();
        if (own == null) {
            warnings.add(0, Warning.of("package-missing", "There is no asset map beside " + path.getFileName() + "."));
        }
        List<Property> facts = new ArrayList<>();
        playlist.facts().forEach((name, value) -> facts.add(new Property("Composition", name, value)));
        assets.originals()
                .forEach(original -> facts.add(new Property(
                        "Composition", "Builds on", original.folder().toString())));
        long size = parts.keySet().stream()
                .flatMap(id -> Stream.ofNullable(assets.fileOf(id)))
                .mapToLong(file -> file.toFile().length())
                .sum();
        Set<FileTraits.Flag> flags = own == null || PackingList.isIncomplete(own)
                ? Set.of(FileTraits.Flag.COUNTED, FileTraits.Flag.UNFINISHED)
                : Set.of(FileTraits.Flag.COUNTED);
        return new MediaFile(
                path,
                size + Files.size(path),
                playlist.imf() ? "imf" : "dcp",
                null,
                playlist.rate(),
                duration,
                start,
                tracks,
                null,
                List.of(new MediaPackage(
                        "Composition",
                        playlist.title(),
                        tracks.stream().map(Track::id).toList(),
                        List.of(),
                        facts)),
                facts,
                warnings,
                FileTraits.of(flags));
    }

    private Track track(String id, Playlist.Sequence sequence) throws IOException {
        Map.Entry<String, Track> first = firstTrack(id, sequence);
        Track like = first.getValue();
        EditRate rate = like.cutRate();
        List<Cut> cuts = new ArrayList<>();
        long at = 0;
        int previous = -1;
        for (Map.Entry<Integer, List<Resource>> segment : sequence.resources().entrySet()) {
            int number = segment.getKey();
            // A cinema server starts each reel afresh. An IMF track runs on, unless it has sat a segment out.
            if (!playlist.imf() || number != previous + 1) {
                at = Math.max(
                        playlist.imf() ? at : 0, playlist.rate().convert(starts[number], rate, RoundingMode.HALF_UP));
            }
            long limit = playlist.imf() || number == playlist.segments() - 1
                    ? Long.MAX_VALUE
                    : playlist.rate().convert(starts[number + 1], rate, RoundingMode.HALF_UP);
            for (Resource resource : segment.getValue()) {
                at = lay(resource, at, limit, like, resource.asset().equals(first.getKey()), cuts);
            }
            previous = number;
        }
        warnOfParts(id, cuts, sequence, rate);
        long length = previous == playlist.segments() - 1
                ? at
                : Math.max(at, playlist.rate().convert(starts[playlist.segments()], rate, RoundingMode.HALF_UP));
        return EditedTrack.of(id, like, cuts, length);
    }

    /** Adds a cut for each repeat, and returns where the last ends. */
    private long lay(Resource resource, long start, long limit, Track like, boolean opened, List<Cut> cuts) {
        EditRate rate = like.cutRate();
        long entry = resource.rate().convert(resource.entry(), rate, RoundingMode.HALF_UP);
        long whole =
                resource.rate().convert(resource.entry() + resource.duration(), rate, RoundingMode.HALF_UP) - entry;
        Path file = assets.fileOf(resource.asset());
        int part = parts.computeIfAbsent(resource.asset(), id -> parts.size());
        Storage known = like.storage();
        Storage stored = new Storage(
                file,
                false,
                resource.encrypted() || (opened && known.encrypted()),
                0,
                opened ? known.lead() : 0,
                opened ? known.tail() : 0,
                known.regular(),
                known.extension());
        Storage stretch = EditedTrack.stretch(
                stored,
                opened && like.kind() == TrackKind.VIDEO
                        ? like.info().duration()
                        : resource.rate().convert(resource.intrinsic(), rate, RoundingMode.HALF_UP),
                entry,
                whole);
        String name = assets.nameOf(resource.asset());
        long at = start;
        for (long repeat = 0; repeat < resource.repeats() && whole > 0 && at < limit; repeat++) {
            cuts.add(new Cut(at, Math.min(whole, limit - at), entry, part, name, stretch));
            at = cuts.get(cuts.size() - 1).end();
        }
        return at;
    }

    /** The first file's id and its track, or an empty id and a stand-in where none can be opened. */
    private Map.Entry<String, Track> firstTrack(String id, Playlist.Sequence sequence) throws IOException {
        EditRate rate = sequence.all().findFirst().orElseThrow().rate();
        List<String> present = sequence.all()
                .map(Resource::asset)
                .filter(asset -> assets.fileOf(asset) != null)
                .distinct()
                .limit(MOST_TRIED)
                .toList();
        for (String asset : present) {
            Path file = Objects.requireNonNull(assets.fileOf(asset));
            if (sequence.kind() == TrackKind.DATA && !Folders.rootOf(file).isEmpty()) {
                return Map.entry(
                        asset,
                        new DataTrack(new TrackInfo(
                                id,
                                sequence.name(),
                                "Timed text",
                                rate,
                                0,
                                new Storage(file, false, false, 0, 0, false, "xml"),
                                List.of())));
            }
            try (MediaSource part = files.borrow(file)) {
                Track track = Cut.trackIn(part, sequence.kind())
                        .orElseThrow(() -> new UnreadableException(file.getFileName() + " has no "
                                + sequence.kind().word() + " track."));
                return Map.entry(asset, TrackNaming.named(track, id, sequence, rate));
            } catch (UnreadableException e) {
                warnings.add(Warning.of("package-unreadable", id + " cannot be read in full. " + e.getMessage()));
            }
        }
        TrackInfo info = new TrackInfo(
                id, sequence.name(), present.isEmpty() ? "Missing" : "Unreadable", rate, 0, Storage.NONE, List.of());
        return Map.entry(
                "",
                switch (sequence.kind()) {
                    case VIDEO -> new VideoTrack(info, "", 0, 0, 0, false);
                    case AUDIO -> new AudioTrack(info, AudioTrack.Coding.OPAQUE, 0, 0, 0, List.of());
                    default -> new DataTrack(info);
                });
    }

    private void warnOfParts(String id, List<Cut> cuts, Playlist.Sequence sequence, EditRate rate) {
        AssetMap own = assets.own();
        List<String> absent = sequence.all()
                .map(Resource::asset)
                .distinct()
                .filter(asset -> assets.fileOf(asset) == null)
                .toList();
        if (!absent.isEmpty()) {
            Timeline timeline = new Timeline(
                    Objects.requireNonNullElseGet(
                            playlist.start(),
                            () -> new Timecode(
                                    0, playlist.rate().isFrameRate() ? playlist.rate() : EditRate.FPS_25, false)),
                    Position.START);
            Timecode from = timeline.timecodeAt(new Position(
                    cuts.stream()
                            .filter(cut -> cut.storage().file() == null)
                            .mapToLong(Cut::at)
                            .findFirst()
                            .orElse(0),
                    rate));
            boolean foreign = absent.stream()
                    .anyMatch(asset -> own == null || !own.assets().containsKey(asset));
            Stream<String> clauses = absent.stream()
                    .map(asset -> own != null && own.assets().containsKey(asset)
                            ? own.assets().get(asset).absence()
                            : assets.nameOf(asset) + " is in no package here");
            warnings.add(new Warning(
                    "package-missing",
                    id + " lacks " + Units.count(absent.size(), "file") + ", the first at " + from + ": "
                            + some(clauses.toList()) + "."
                            + (sequence.kind() == TrackKind.AUDIO ? " What is lacking is silent." : "")
                            + (foreign
                                    ? " Put the original package in a folder beside this one, or name its folder with"
                                            + " --original."
                                    : ""),
                    null,
                    from));
        }
        List<String> locked = cuts.stream()
                .filter(cut -> cut.storage().encrypted())
                .map(Cut::name)
                .distinct()
                .toList();
        if (!locked.isEmpty()) {
            warnings.add(Warning.of(
                    "package-encrypted",
                    id + " is encrypted, and cannot be played, measured or exported: " + some(locked) + "."));
        }
    }

    private static String some(List<String> names) {
        return names.stream().limit(MOST_NAMED).collect(Collectors.joining("; "))
                + (names.size() > MOST_NAMED ? "; and " + (names.size() - MOST_NAMED) + " more" : "");
    }
}
