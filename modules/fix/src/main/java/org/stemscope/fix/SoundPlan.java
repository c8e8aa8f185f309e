package org.stemscope.fix;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.stemscope.audio.Analysis;
import org.stemscope.audio.Analyzer;
import org.stemscope.audio.Span;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.Carried;
import org.stemscope.media.Media;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Position;
import org.stemscope.media.Progress;
import org.stemscope.media.Range;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;
import org.stemscope.media.Timecode;
import org.stemscope.media.Timeline;
import org.stemscope.media.Units;
import org.stemscope.media.Warning;
import org.stemscope.qc.ProgrammeBounds;

/** Turns the changes to sound into layers: first what is put on a channel, then its shift, then its level. */
final class SoundPlan implements Closeable {
    private static final int FADES_TO_A_SECOND = 100;

    final List<Layer> layers = new ArrayList<>();
    final List<String> steps = new ArrayList<>();
    final List<Warning> warnings = new ArrayList<>();

    private final MediaSource source;
    private final MediaFile file;
    private final boolean crossfade;
    private final List<MediaSource> inserts = new ArrayList<>();

    /** The channels and samples that a change is for. */
    private record Target(Stem stem, int rate, Span span, String during) {}

    SoundPlan(MediaSource source, boolean crossfade) {
        this.source = source;
        this.file = source.file();
        this.crossfade = crossfade;
    }

    /** @param writable refuses a track that cannot be patched */
    void add(Change change, Consumer<AudioTrack> writable, Progress progress) throws IOException {
        Target target = target(change, writable);
        String spec = target.stem().spec();
        switch (change.kind()) {
            case MAP -> map(change, target);
            case INSERT -> insert(change, target);
            case SHIFT -> {
                long delay = (long) change.number();
                if (Math.abs(delay) >= target.stem().samples()) {
                    throw new RequestException(
                            spec + " has " + Units.count(target.stem().samples(), "sample") + ", so a shift of " + delay
                                    + " would leave nothing.");
                }
                add(
                        target,
                        new Layer.Shifted(delay),
                        "Move " + spec + " " + Units.count(Math.abs(delay), "sample")
                                + (delay < 0 ? " earlier" : " later"));
            }
            case INVERT -> add(target, new Layer.Scaled(-1), "Invert " + spec);
            case MUTE -> add(target, new Layer.Scaled(0), "Mute " + spec);
            case GAIN -> gain(target, change.number(), "");
            default -> loudness(change.number(), target, progress);
        }
    }

    private Target target(Change change, Consumer<AudioTrack> writable) {
        String[] parts = change.target().split("@", -1);
        if (Carried.isNamedIn(List.of(parts[0]))) {
            throw new RequestException(parts[0]
                    + " is coded inside other channels, which can only be moved. Export it, change that and"
                    + " encode it again.");
        }
        Stem stem = Stem.parse(parts[0], file);
        stem.others().forEach(other -> {
            if (other instanceof AudioTrack audio) {
                writable.accept(audio);
            }
            throw new RequestException(
                    other.id() + " is not sound, so " + change.kind().option() + " does not apply to it.");
        });
        stem.audioTracks().forEach(writable);
        if (Set.copyOf(stem.channels()).size() < stem.channels().size()) {
            throw new RequestException(parts[0] + " names a channel twice.");
        }
        int rate = stem.sampleRate();
        if (parts.length == 1) {
            return new Target(stem, rate, new Span(0, stem.samples()), "");
        }
        String[] ends = parts[1].split("\\.\\.", -1);
        if (ends.length != 2) {
            throw new RequestException("\"" + parts[1] + "\" is not a range such as 10:00:05:00..10:00:06:00.");
        }
        Timeline timeline = file.timeline();
        Range range = timeline.range(ends[0].isEmpty() ? null : ends[0], ends[1].isEmpty() ? null : ends[1]);
        return new Target(
                stem,
                rate,
                new Span(range.from().samples(rate), range.to().samples(rate)),
                " from " + timeline.timecodeAt(range.from()) + " to " + timeline.timecodeAfter(range));
    }

    private void map(Change change, Target target) {
        Stem from = Stem.parse(change.amount(), file);
        requireAlike(target, from, change.amount());
        for (Layer earlier : layers) {
            boolean overlaps = earlier.span().from() < target.span().to()
                    && target.span().from() < earlier.span().to();
            target.stem().channels().stream()
                    .filter(channel -> overlaps && earlier.channels().contains(channel))
                    .findFirst()
                    .ifPresent(twice -> {
                        throw new RequestException(twice
                                + " is given new sound by two --map changes. Each reads the source as it was,"
                                + " so write them as one.");
                    });
        }
        add(
                target,
                new Layer.Taken(source, from.channels(), 0),
                "Give " + target.stem().spec() + " the sound of " + from.spec());
    }

    private void insert(Change change, Target target) throws IOException {
        if (change.amount().isEmpty()) {
            throw change.malformed();
        }
        MediaSource insert = Media.open(Path.of(change.amount()));
        inserts.add(insert);
        String name = insert.file().name();
        Stem from = Stem.of(insert.file().channels());
        requireAlike(target, from, name);
        Timeline timeline = file.timeline();
        long at = change.at() == null
                ? InsertPlace.of(insert.file(), timeline, target.rate())
                : timeline.parse(change.at()).samples(target.rate());
        long first = Math.max(at, target.span().from());
        long end = Math.min(at + from.samples(), target.span().to());
        Timecode place = timeline.timecodeAt(Position.ofSamples(at, target.rate()));
        if (first >= end) {
            throw new RequestException(name + " belongs at " + place + ", so none of it lies in "
                    + (target.during().isEmpty() ? file.name() + ", which starts at " + timeline.start() : "the range")
                    + ". Say where it goes with --at.");
        }
        if (target.during().isEmpty() && end - first < from.samples()) {
            warnings.add(Warning.of(
                    "insert-cut",
                    Units.count(from.samples() - (end - first), "sample") + " of " + name + " lie outside "
                            + file.name() + ", and are left out."));
        }
        warnings.addAll(insert.file().warnings());
        add(
                new Target(target.stem(), target.rate(), new Span(first, end), target.during()),
                new Layer.Taken(insert, from.channels(), at),
                "Insert " + name + " into " + target.stem().spec() + " at " + place);
    }

    private static void requireAlike(Target target, Stem from, String name) {
        int width = target.stem().channels().size();
        if (from.channels().size() != width || !from.others().isEmpty()) {
            throw new RequestException(target.stem().spec() + " has " + Units.count(width, "channel") + ", and " + name
                    + " has " + from.channels().size() + ".");
        }
        if (from.sampleRate() != target.rate()) {
            throw new RequestException(target.stem().spec() + " is at " + Units.kilohertz(target.rate()) + ", and "
                    + name + " at " + Units.kilohertz(from.sampleRate()) + ". Export it at the same rate first.");
        }
    }

    private void loudness(double lufs, Target target, Progress progress) throws IOException {
        List<Stem> stems = List.of(target.stem());

        Range range = new Range(
                Position.ofSamples(target.span().from(), target.rate()),
                Position.ofSamples(target.span().to(), target.rate()));
        Analysis analysis = new Analyzer(new ChangedSound(source, layers)).part(stems, range, progress);
        target.stem().channels().stream()
                .filter(channel -> analysis.channel(channel).nonPcm() != null)
                .findFirst()
                .ifPresent(data -> {
                    throw SoundLimits.onlyMoved(data);
                });
        // As QC measures it. Line-up tone is no part of the programme, and keeps its alignment level.
        long lineUp = target.during().isEmpty() ? ProgrammeBounds.endOfLineUp(analysis, target.stem()) : 0;
        List<Span> counted = target.during().isEmpty()
                ? ProgrammeBounds.of(file, analysis, target.stem(), remark -> {})
                : List.of(new Span(0, Long.MAX_VALUE));
        double measured = analysis.stem(target.stem(), counted).loudness().integratedLufs();
        if (!Double.isFinite(measured)) {
            throw new RequestException(
                    target.stem().spec() + " is silent or too short, so it has no loudness to correct.");
        }
        Target programme = new Target(
                target.stem(),
                target.rate(),
                new Span(Math.max(lineUp, target.span().from()), target.span().to()),
                target.during());
        gain(
                programme,
                lufs - measured,
                ", from " + Units.decibels(measured) + " to " + Units.decibels(lufs) + " LUFS"
                        + (lineUp > 0 ? " after the line-up" : ""));
    }

    private void gain(Target target, double decibels, String purpose) {
        String amount = BigDecimal.valueOf(Math.abs(decibels))
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
        add(
                target,
                new Layer.Scaled(Math.pow(10, decibels / 20)),
                "Turn " + target.stem().spec() + (decibels < 0 ? " down " : " up ") + amount + " dB" + purpose);
    }

    private void add(Target target, Layer.Effect effect, String step) {
        boolean hasEdge =
                target.span().from() > 0 || target.span().to() < target.stem().samples();
        int fade = crossfade && hasEdge
                ? (int) Math.min(
                        target.rate() / FADES_TO_A_SECOND, target.span().length() / 2)
                : 0;
        layers.add(new Layer(target.stem().channels(), target.span(), fade, effect));
        steps.add(step + target.during() + (fade > 0 ? ", with crossfades" : ""));
    }

    List<Path> insertedFiles() {
        return inserts.stream().map(insert -> insert.file().path()).toList();
    }

    @Override
    public void close() throws IOException {
        for (MediaSource insert : inserts) {
            insert.close();
        }
    }
}
