package org.stemscope.fix;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Failures;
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
import org.stemscope.mxf.patch.As11Field;
import org.stemscope.mxf.patch.MxfPatch;
import org.stemscope.mxf.patch.SoundfieldLabel;
import org.stemscope.store.FileIdentity;
import org.stemscope.store.Staging;

/** A corrected copy of an MXF file, planned and ready to be heard or written. Close it before its source. */
public final class Fix implements Closeable {
    private static final Pattern LANGUAGE = Pattern.compile("[a-z]{2,3}(-[A-Za-z0-9]{2,8})*");

    private final MediaSource source;
    private final MediaFile file;
    private final String state;
    private final MxfPatch patch;
    private final SoundPlan sound;
    private final List<SoundfieldLabel> labels = new ArrayList<>();
    private final Map<String, As11Field> fields = new LinkedHashMap<>();
    private final List<String> steps = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private @Nullable Timecode start;
    private boolean vetted;

    private Fix(MediaSource source, boolean crossfade) throws IOException {
        this.source = source;
        this.file = source.file();
        this.patch = MxfPatch.of(source);
        this.state = FileIdentity.ofState(file.path());
        this.sound = new SoundPlan(source, crossfade);
        this.start = file.startTimecode();
    }

    /** Why no copy of this file can be patched, as far as is known without reading it. */
    public static Optional<String> obstacle(MediaSource source) {
        try {
            MxfPatch.of(source.stored());
            return Optional.empty();
        } catch (RequestException e) {
            return Optional.of(Failures.sentence(e));
        }
    }

    /**
     * Works out the changes, and reads as much of the file as it takes to know that they can be made.
     *
     * @throws RequestException if they cannot, with the reason and what to do instead
     */
    public static Fix plan(MediaSource source, FixRequest request, Progress progress) throws IOException {
        return plan(source, request, true, progress);
    }

    /**
     * The same, but a damaged body, clipping and ST 337 data are refused only by {@link #write}, which saves it a pass.
     */
    public static Fix planToWrite(MediaSource source, FixRequest request, Progress progress) throws IOException {
        return plan(source, request, false, progress);
    }

    private static Fix plan(MediaSource source, FixRequest request, boolean vet, Progress progress) throws IOException {
        if (request.changes().isEmpty()) {
            throw new RequestException(
                    "No change was asked for. Give --map, --gain, --timecode or another: see stemscope fix --help.");
        }
        Fix fix = new Fix(source.stored(), request.crossfade());
        try {
            fix.prepare(request, fraction -> progress.at(fraction * (vet ? 0.3 : 1)));
            if (vet) {
                fix.vet(fraction -> progress.at(0.3 + fraction * 0.7));
            }
            return fix;
        } catch (IOException | RuntimeException e) {
            fix.close();
            throw e;
        }
    }

    private void prepare(FixRequest request, Progress progress) throws IOException {
        if (request.from() != null || request.to() != null) {
            file.timeline().range(request.from(), request.to());
            if (request.changes().stream().noneMatch(change -> change.kind().isSound())) {
                throw new RequestException("--from and --to limit the changes to sound, and there are none.");
            }
        }
        List<Change> changes = request.limited().stream()
                .sorted(Comparator.comparing(Change::kind))
                .toList();
        for (Change change : changes) {
            switch (change.kind()) {
                case TIMECODE -> timecode(change.value());
                case LABEL -> label(Stem.parse(change.value(), file));
                case FIELD ->
                    field(new As11Field(
                            change.target(),
                            change.amount(),
                            new Timeline(
                                    start == null ? file.timeline().start() : start,
                                    file.timeline().end())));
                default -> sound.add(change, patch::requirePcm, progress);
            }
        }
        steps.addAll(0, sound.steps);
        warnings.addAll(sound.warnings);
        range().ifPresent(range -> patch.sound(preview(), channels(), range));
    }

    private void vet(Progress progress) throws IOException {
        if (!vetted) {
            SideBySide.run(patch::requireUndamaged, new SoundLimits(source, sound.layers)::check, progress);
            vetted = true;
        }
    }

    /** A semicolon asks for drop-frame. Without one the file keeps its way of counting. */
    private void timecode(String text) throws IOException {
        if (!Objects.equals(start, file.startTimecode())) {
            throw new RequestException("A file has one start timecode, and two were given.");
        }
        Timecode old = file.timeline().start();
        Timecode wanted = Timecode.parse(text, old.rate(), old.dropFrame() || text.contains(";"));
        start = wanted;
        warnings.addAll(patch.timecode(wanted));
        warnings.addAll(CarriedTimecodes.in(source));
        steps.add("Start the timecode at " + wanted + (file.startTimecode() == null ? "" : " instead of " + old));
    }

    private void label(Stem stem) {
        if (!stem.others().isEmpty()) {
            throw new RequestException(stem.others().get(0).id() + " has no channels to label.");
        }
        String name = stem.name();
        boolean isLanguage = name != null && LANGUAGE.matcher(name).matches();
        if (name != null && name.length() > 127) {
            throw new RequestException("A soundfield's title has at most 127 characters.");
        }
        SoundfieldLabel label =
                new SoundfieldLabel(stem.channels(), isLanguage ? name : null, isLanguage ? null : name);
        patch.label(label);
        labels.add(label);
        steps.add("Label " + stem.spec() + " as " + label.groupName() + " (" + String.join(" ", label.symbols()) + ")"
                + (name == null ? "" : ", " + name));
    }

    private void field(As11Field field) {
        patch.field(field);
        fields.put(field.name(), field);
        steps.add(
                field.shown().isEmpty()
                        ? "Remove " + field.name()
                        : "Set " + field.name() + " to “" + field.shown() + "”");
    }

    /** Each change in words, in the order in which they apply. */
    public List<String> steps() {
        return List.copyOf(steps);
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /** The source's channels as the copy will have them, sample for sample. */
    public MediaSource preview() {
        return new ChangedSound(source, sound.layers);
    }

    /** Those whose sound changes. */
    public List<ChannelRef> channels() {
        return file.channels().stream()
                .filter(channel ->
                        sound.layers.stream().anyMatch(layer -> layer.channels().contains(channel)))
                .toList();
    }

    /** From the first sample that changes to the last; empty if no sound does. */
    public Optional<Range> range() {
        List<Position> edges = sound.layers.stream()
                .flatMap(layer -> LongStream.of(
                                layer.span().from(), layer.span().to())
                        .mapToObj(sample -> Position.ofSamples(
                                sample, layer.channels().get(0).track().sampleRate())))
                .sorted()
                .toList();
        return edges.isEmpty() ? Optional.empty() : Optional.of(new Range(edges.get(0), edges.get(edges.size() - 1)));
    }

    /** @throws RequestException if the copy may not have this name */
    public void requireWritable(Path target, boolean overwrite) throws IOException {
        if (Files.isDirectory(target)) {
            throw new RequestException(target + " is a folder. Give the copy's own name, such as fixed.mxf.");
        }
        List<Path> inputs = new ArrayList<>(sound.insertedFiles());
        inputs.addAll(file.files());
        for (Path input : inputs) {
            if (Files.exists(target) && Files.isSameFile(input, target)) {
                throw new RequestException(
                        target + " is a source, which is never written to. Give the copy another name.");
            }
        }
        if (!overwrite && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            throw new RequestException(target + " exists. Give --overwrite to replace it.");
        }
    }

    /** Writes the copy beside its name, checks it, and only then names it. A failure leaves no file. */
    public void write(Path target, boolean overwrite, Progress progress) throws IOException, InterruptedException {
        requireWritable(target, overwrite);
        Path named = target.toAbsolutePath();
        Progress stoppable = fraction -> {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            progress.at(fraction);
        };
        try (Staging staging = Staging.in(Objects.requireNonNull(named.getParent()))) {
            File folder = staging.folder().toFile();
            if (folder.getTotalSpace() > 0 && folder.getUsableSpace() < file.size()) {
                throw new IOException("The copy needs " + Units.bytes(file.size()) + ", and " + named.getParent()
                        + " has " + Units.bytes(folder.getUsableSpace()) + " free");
            }
            Path staged = staging.folder().resolve("copy.mxf");
            SideBySide.run(this::vet, pass -> patch.write(staged, pass), fraction -> stoppable.at(fraction * 0.75));
            check(staged, fraction -> stoppable.at(0.75 + fraction * 0.25));
            if (!state.equals(FileIdentity.ofState(file.path()))) {
                throw new IOException(file.name() + " changed while it was being copied, so nothing was kept");
            }
            staging.commit(Map.of(named, staged), overwrite);
        }
        try {
            new FixRecord(file.name(), steps()).store(named);
        } catch (IOException e) {
            warnings.add(Warning.of(
                    "not-recorded", "QC reports of the copy will not list the changes. " + Failures.sentence(e)));
        }
    }

    private void check(Path staged, Progress progress) throws IOException {
        try (MediaSource copy = Media.open(staged)) {
            CopyCheck check = new CopyCheck(source, copy);
            List<AudioTrack> changed = Stem.of(channels()).audioTracks();
            SideBySide.run(check::structure, pass -> check.sound(preview(), changed, pass), progress);
            check.timecode(start);
            for (SoundfieldLabel label : labels) {
                check.label(label);
            }
            for (As11Field field : fields.values()) {
                check.field(field);
            }
        }
    }

    /** The names that {@code --field} takes. */
    public static List<String> fieldNames() {
        return As11Field.names();
    }

    /** Closes the inserted files. */
    @Override
    public void close() throws IOException {
        sound.close();
    }
}
