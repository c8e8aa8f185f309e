package org.stemscope.exportview;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.export.ExportRequest;
import org.stemscope.export.Formats;
import org.stemscope.export.spi.ExportFormat;
import org.stemscope.export.spi.TextFormat;
import org.stemscope.identify.KnownStem;
import org.stemscope.media.Layout;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Position;
import org.stemscope.media.Range;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;
import org.stemscope.media.Timeline;
import org.stemscope.media.Track;
import org.stemscope.media.TrackKind;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.StemList;
import org.stemscope.workspace.Value;

/** What the Export window's controls say about one file, and the request that they make. Event thread only. */
final class ExportForm {
    private final Document document;
    private final Value<Recipe> recipe;
    private final Value<Integer> revision = new Value<>(0);

    /** The rows that the user has edited, for each sort of format that lists other things. */
    private final Map<ExportFormat.Kind, StemRows> edited = new EnumMap<>(ExportFormat.Kind.class);

    private boolean overwrite;

    ExportForm(Document document, Value<Recipe> recipe) {
        this.document = document;
        this.recipe = recipe;
        document.onClose(recipe.watch(any -> changed()));
        document.range().watch(any -> changed());
        document.stems().watch(any -> {
            edited.remove(ExportFormat.Kind.AUDIO);
            changed();
        });
        document.stemList().all().watch(any -> changed());
        document.playhead().watch(any -> {
            if (isStill()) {
                changed();
            }
        });
    }

    static ExportForm of(Document document) {
        return document.attachment(ExportForm.class, same -> new ExportForm(same, LastRecipe.shared()));
    }

    Document document() {
        return document;
    }

    /** Calls the watcher now and after every change; returns what ends that. */
    Runnable watch(Runnable watcher) {
        return revision.watch(any -> watcher.run());
    }

    Recipe recipe() {
        return recipe.get();
    }

    void change(UnaryOperator<Recipe> change) {
        recipe.set(change.apply(recipe()));
    }

    /** The last format chosen, or the usual one for this file if that cannot be made from it. */
    ExportFormat format() {
        MediaFile file = document.file();
        List<ExportFormat> possible = Formats.all().stream()
                .filter(format -> Formats.obstacle(format, file).isEmpty())
                .toList();
        return Stream.of(recipe().format(), "wav", file.duration() > 1 ? "mp4" : "png")
                .flatMap(id -> possible.stream().filter(format -> format.id().equals(id)))
                .findFirst()
                .orElseGet(() -> Formats.byId("essence"));
    }

    /** Whether the format takes the one frame under the playhead, rather than the range. */
    boolean isStill() {
        ExportFormat format = format();
        return format.kind() == ExportFormat.Kind.IMAGE && !format.traits().contains(ExportFormat.Trait.ANIMATED);
    }

    boolean hasSound() {
        return listKind() == ExportFormat.Kind.AUDIO;
    }

    void set(String key, String value) {
        String id = format().id();
        Map<String, String> values = new HashMap<>(recipe().settingsOf(id));
        values.put(key, value);
        change(old -> old.withSettings(id, values));
    }

    boolean overwrite() {
        return overwrite;
    }

    void setOverwrite(boolean replace) {
        overwrite = replace;
        changed();
    }

    StemRows rows() {
        StemRows rows = edited.get(listKind());
        return rows == null ? usualRows() : rows;
    }

    /** A change to the stems themselves, and not only to their ticks, is one to the file's list. */
    void setRows(StemRows rows) {
        if (sharesStems()
                && !rows.allTicked(true).rows().equals(rows().allTicked(true).rows())) {
            rows.sound(document.file()).ifPresent(document.stemList()::set);
        }
        showRows(rows);
    }

    /** Whether the rows are the file's list of stems, and not its tracks. */
    boolean sharesStems() {
        return hasSound() && !format().traits().contains(ExportFormat.Trait.SEPARATE_TRACKS);
    }

    void choose(StemList.Offer offer) {
        if (sharesStems()) {
            document.stemList().choose(offer);
        }
        StemRows rows = sharesStems()
                ? usualRows()
                : StemRows.of(offer.stems().stream().map(KnownStem::stem).toList());
        showRows(new StemRows(rows.rows(), Layout.byId(offer.id())));
    }

    private void showRows(StemRows rows) {
        edited.put(listKind(), rows);
        changed();
    }

    /** Ticks just these stems, and changes to a format that can hold them if the present one cannot. */
    void choose(List<Stem> stems) {
        List<Track> others =
                stems.stream().flatMap(stem -> stem.others().stream()).toList();
        ExportFormat.Kind kind = others.isEmpty()
                ? ExportFormat.Kind.AUDIO
                : others.stream().anyMatch(track -> track.kind() == TrackKind.VIDEO)
                        ? ExportFormat.Kind.VIDEO
                        : ExportFormat.Kind.DATA;
        if (format().kind() != kind) {
            change(old -> old.withFormat(
                    kind == ExportFormat.Kind.AUDIO ? "wav" : kind == ExportFormat.Kind.VIDEO ? "mp4" : "essence"));
        }
        // A video format takes the first picture without being told.
        boolean implied = kind == ExportFormat.Kind.VIDEO
                && others.equals(document.file().videoTracks().subList(0, 1));
        showRows(rows().only(stems.stream()
                .map(stem -> implied ? Stem.of(stem.channels()).named(stem.name()) : stem)
                .filter(stem -> !stem.spec().isEmpty())
                .map(StemRow::of)
                .toList()));
    }

    void chooseFrame(Position position) {
        if (!isStill()) {
            change(old -> old.withFormat("png"));
        }
        document.seek(position);
    }

    /** @throws RequestException if its format or layout does not suit this file */
    void apply(ExportRequest preset) {
        ExportFormat format = Formats.byId(preset.format());
        Formats.obstacle(format, document.file()).ifPresent(obstacle -> {
            throw new RequestException("The preset is for " + format.title() + ", and " + obstacle + ".");
        });
        String layout = preset.layout();
        StemRows rows = layout == null ? StemRows.of(List.of()) : StemRows.of(Layout.byId(layout), document);
        for (String stem : preset.stems()) {
            rows = rows.plus(StemRow.parse(stem));
        }
        change(old -> old.withFormat(format.id())
                .withSettings(format.id(), preset.settings())
                .withSplitChannels(preset.splitChannels())
                .withName(preset.name()));
        // With no stems named, the command line takes each track.
        showRows(
                !rows.rows().isEmpty()
                        ? rows
                        : hasSound() && !format.traits().contains(ExportFormat.Trait.ONE_SOUND_TRACK)
                                ? StemRows.tracks(document.file())
                                : usualRows());
    }

    /**
     * The request as the controls have it. Its settings may include some that no longer apply.
     *
     * @throws RequestException if no stem is ticked where one is needed, or the folder's name is impossible
     */
    ExportRequest request() {
        ExportFormat format = format();
        boolean frameOfMany = isStill() && document.timeline().frames() > 1;
        String name = recipe().name().isBlank() ? ExportRequest.USUAL_NAME : recipe().name();
        ExportRequest request = withStems(ExportRequest.of(format.id()))
                .withFormat(format.id(), recipe().settingsOf(format.id()))
                .withSplitChannels(hasSound() && recipe().splitChannels())
                .withFolder(recipe().folderFor(document.file().path()))
                .withName(frameOfMany && name.equals(ExportRequest.USUAL_NAME) ? name + "_{timecode}" : name)
                .withOverwrite(overwrite);
        if (isStill()) {
            return request.withRange(
                    document.timeline().timecodeAt(document.playhead().get()).toString(), null);
        }
        return !takesRange() ? request : request.withRange(in(), out());
    }

    /** Whether the in and out points apply. */
    boolean takesRange() {
        return !isStill() && (format().kind() != ExportFormat.Kind.DATA || format() instanceof TextFormat);
    }

    /** The in point as {@code --from} takes it; null at the start. */
    @Nullable
    String in() {
        return document.range()
                .get()
                .map(Range::from)
                .filter(from -> from.count() > 0)
                .map(this::text)
                .orElse(null);
    }

    /** The out point as {@code --to} takes it; null at the end. */
    @Nullable
    String out() {
        return document.range()
                .get()
                .map(Range::to)
                .filter(to -> to.compareTo(document.timeline().end()) < 0)
                .map(this::text)
                .orElse(null);
    }

    /** @throws RequestException if either is neither blank nor a position in the file */
    void setRange(String in, String out) {
        document.range()
                .set(
                        in.isBlank() && out.isBlank()
                                ? Optional.empty()
                                : Optional.of(document.timeline()
                                        .range(in.isBlank() ? null : in, out.isBlank() ? null : out)));
    }

    /** A whole layout goes by its id, so that a batch or a preset applies it to each file's own tracks. */
    private ExportRequest withStems(ExportRequest request) {
        StemRows rows = rows();
        MediaFile file = document.file();
        ExportFormat format = format();
        if (rows.equals(hasSound() ? StemRows.tracks(document.file()) : usualRows())
                && !format.traits().contains(ExportFormat.Trait.ONE_SOUND_TRACK)) {
            return request;
        }
        if (rows.ticked().isEmpty()) {
            if (format.kind() != ExportFormat.Kind.VIDEO) {
                throw new RequestException("Tick a stem to export.");
            }
            return request.withStems(null, List.of(file.videoTracks().get(0).id()));
        }
        return rows.layout(document)
                .filter(layout -> hasSound())
                .map(layout -> request.withStems(layout.id(), List.of()))
                .orElse(request.withStems(null, rows.ticked()));
    }

    private StemRows usualRows() {
        ExportFormat format = format();
        List<Track> own = document.file().tracks().stream()
                .filter(track ->
                        track.storage().file() != null && !track.storage().external())
                .toList();
        if (format.kind() == ExportFormat.Kind.DATA) {
            return StemRows.of(own.stream()
                    .filter(track -> track.kind() != TrackKind.TIMECODE
                            && !(format instanceof TextFormat && track.kind() == TrackKind.AUDIO))
                    .map(Stem::of)
                    .toList());
        }
        if (format.traits().contains(ExportFormat.Trait.SEPARATE_TRACKS)) {
            return StemRows.tracks(document.file());
        }
        StemRows rows = hasSound()
                ? StemRows.of(document.stemList())
                : StemRows.of(
                        document.file().videoTracks().stream().map(Stem::of).toList());
        boolean one = !hasSound() || format.traits().contains(ExportFormat.Trait.ONE_SOUND_TRACK);
        return one ? rows.only(rows.rows().stream().limit(1).toList()) : rows;
    }

    private ExportFormat.Kind listKind() {
        ExportFormat.Kind kind = format().kind();
        return kind == ExportFormat.Kind.VIDEO ? ExportFormat.Kind.AUDIO : kind;
    }

    private String text(Position position) {
        Timeline timeline = document.timeline();
        return timeline.frame(position.frame(timeline.frameRate())).compareTo(position) == 0
                ? timeline.timecodeAt(position).toString()
                : BigDecimal.valueOf(position.samples(1_000_000_000), 9)
                                .stripTrailingZeros()
                                .toPlainString() + "s";
    }

    private void changed() {
        revision.set(revision.get() + 1);
    }
}
