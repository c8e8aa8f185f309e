package org.stemscope.export.source;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.stemscope.audio.Analysis;
import org.stemscope.audio.Analyzer;
import org.stemscope.audio.NonPcm;
import org.stemscope.audio.StemFigures;
import org.stemscope.ffmpeg.FfmpegFailure;
import org.stemscope.ffmpeg.Probe;
import org.stemscope.ffmpeg.ProbedStream;
import org.stemscope.media.Carried;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.FileTraits;
import org.stemscope.media.Media;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Position;
import org.stemscope.media.Progress;
import org.stemscope.media.Range;
import org.stemscope.media.Stem;
import org.stemscope.media.Track;
import org.stemscope.media.VideoTrack;

/**
 * A file, and the facts about it that only some plans need. Each is found out once, when first asked for, so planning
 * again from the same source reads nothing. Safe to share between threads.
 */
public final class SourceFacts {

    private static final int LISTEN_MILLIS = 500;

    private final MediaFile file;
    private final Map<Path, Probe> probes;
    private final @Nullable Thread headStart;

    private final Map<Measurement, StemFigures> figures = new ConcurrentHashMap<>();
    private final Map<String, String> fieldOrders = new ConcurrentHashMap<>();
    private volatile @Nullable Analysis whole;
    private volatile @Nullable SourceFacts revealed;
    private volatile @Nullable Map<ChannelRef, NonPcm> bursts;

    private record Measurement(
            List<ChannelRef> channels,
            Range range,
            @Nullable Downmix downmix) {}

    public SourceFacts(MediaFile file) {
        this(file, new ConcurrentHashMap<>(), null);
    }

    private SourceFacts(MediaFile file, Map<Path, Probe> probes, @Nullable Thread headStart) {
        this.file = file;
        this.probes = probes;
        this.headStart = headStart;
    }

    /** Opens the file, and closes it again. */
    public static SourceFacts of(Path path) throws IOException {
        Map<Path, Probe> early = new ConcurrentHashMap<>();
        Thread headStart = new Thread(() -> lookAhead(path.toAbsolutePath(), early), "Probe ahead");
        headStart.setDaemon(true);
        headStart.start();
        try (MediaSource source = Media.open(path)) {
            return new SourceFacts(source.file(), early, headStart);
        } catch (IOException e) {
            headStart.interrupt();
            throw e;
        }
    }

    /** Most plans need FFmpeg's view of an MXF, which takes as long as opening it, so the two go side by side. */
    private static void lookAhead(Path path, Map<Path, Probe> probes) {
        try {
            if (path.toString().toLowerCase(Locale.ROOT).endsWith(".mxf") && Files.isRegularFile(path)) {
                probes.put(path, Probe.of(path));
            }
        } catch (IOException e) {
            // A plan that needs it asks again, and then has someone to tell.
        }
    }

    /** These facts, or those of the same file with what it carries if one of the ids or stems names any of that. */
    public SourceFacts knowing(Collection<String> named) throws IOException {
        if (!Carried.isNamedIn(named) || !file.traits().carried().isEmpty()) {
            return this;
        }
        SourceFacts known = revealed;
        if (known == null) {
            try (MediaSource source = Media.open(file.path(), named)) {
                known = new SourceFacts(source.file(), probes, headStart);
            }
            revealed = known;
        }
        return known;
    }

    public MediaFile file() {
        return file;
    }

    /** Whether all tracks start together and have exact lengths, so that timestamps need no thought. */
    public boolean isCounted() {
        return file.traits().has(FileTraits.Flag.COUNTED);
    }

    /** How FFmpeg sees the file, or one of its linked siblings. */
    public Probe probe(Path path) throws IOException {
        try {
            if (headStart != null) {
                headStart.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Cancelled.");
        }
        Probe probe = probes.get(path);
        if (probe == null) {
            try {
                probe = Probe.of(path);
            } catch (FfmpegFailure e) {
                if (!e.refused()) {
                    throw e;
                }
                probe = Probe.NOTHING;
            }
            probes.put(path, probe);
        }
        return probe;
    }

    /** A stem's loudness over a range, after the downmix if there is one. */
    public StemFigures measure(Stem stem, Range range, @Nullable Downmix downmix, Progress progress)
            throws IOException {
        Measurement key = new Measurement(stem.channels(), range, downmix);
        StemFigures known = figures.get(key);
        if (known == null) {
            try (MediaSource source = Media.reopen(file)) {
                if (downmix != null) {
                    DownmixedSource mixed = new DownmixedSource(source, stem, downmix);
                    known = new Analyzer(mixed)
                            .part(List.of(mixed.stem()), range, progress)
                            .stem(mixed.stem());
                } else if (range.samples(stem.sampleRate()) < stem.samples()) {
                    known = new Analyzer(source)
                            .part(List.of(stem), range, progress)
                            .stem(stem);
                } else {
                    known = whole(source, progress).stem(stem);
                }
            }
            figures.put(key, known);
        }
        return known;
    }

    private Analysis whole(MediaSource source, Progress progress) throws IOException {
        Analysis known = whole;
        if (known == null) {
            known = new Analyzer(source).whole(List.of(), progress);
            whole = known;
        }
        return known;
    }

    /** The channels that carry SMPTE ST 337 data, going by half a second each at the start, the middle and the end. */
    public Map<ChannelRef, NonPcm> bursts() throws IOException {
        Map<ChannelRef, NonPcm> found = bursts;
        if (found == null) {
            found = new HashMap<>();
            List<Stem> stems = file.audioTracks().stream()
                    .filter(track -> track.isDecodable() && track.headroomBits() == 0)
                    .map(Stem::of)
                    .toList();
            long last = Math.max(0, file.timeline().end().samples(1000) - LISTEN_MILLIS);
            try (MediaSource source = Media.reopen(file)) {
                for (long from : LongStream.of(0, last / 2, last).distinct().toArray()) {
                    Range range =
                            new Range(Position.ofSamples(from, 1000), Position.ofSamples(from + LISTEN_MILLIS, 1000));
                    Analysis heard = new Analyzer(source).part(stems, range, Progress.NONE);
                    for (ChannelRef channel : stems.stream()
                            .flatMap(stem -> stem.channels().stream())
                            .toList()) {
                        NonPcm data = heard.channel(channel).nonPcm();
                        if (data != null) {
                            found.put(channel, data);
                        }
                    }
                }
            }
            bursts = found;
        }
        return found;
    }

    /** FFmpeg's view of a picture or sound track; empty if it has none. */
    public Optional<ProbedStream> stream(Track track) throws IOException {
        Path path = track.storage().file();
        return path == null
                ? Optional.empty()
                : probe(path).streams(track.kind().word()).stream()
                        .skip(track.storage().stream())
                        .findFirst();
    }

    /**
     * A picture's field order as {@link Probe#fieldOrder} writes it: that of its frames, or failing that of its stream.
     */
    public String fieldOrder(VideoTrack track, ProbedStream stream) throws IOException {
        String order = fieldOrders.get(track.id());
        if (order == null) {
            Path path = Objects.requireNonNull(track.storage().file());
            String stated = probe(path).fieldOrder(stream);
            order = stated.equals("progressive") && !track.interlaced()
                    ? stated
                    : Probe.fieldOrderOfFrames(path, track.storage().stream()).orElse(stated);
            fieldOrders.put(track.id(), order);
        }
        return order;
    }
}
