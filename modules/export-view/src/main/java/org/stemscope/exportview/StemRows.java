package org.stemscope.exportview;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.export.ExportRequest;
import org.stemscope.identify.Kind;
import org.stemscope.identify.KnownStem;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.Layout;
import org.stemscope.media.MediaFile;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.StemList;

/**
 * The stem table's content, and the ways of editing it.
 *
 * @param chosen the layout that the user picked, which tells it from another that gives the same rows
 */
record StemRows(List<StemRow> rows, @Nullable Layout chosen) {
    StemRows(List<StemRow> rows) {
        this(rows, null);
    }

    /** @throws RequestException if the file has too few channels, or has not been heard yet */
    static StemRows of(Layout layout, Document document) {
        List<Stem> stems = layout != Layout.HEARD
                ? layout.stems(document.file())
                : document.stemList()
                        .heard()
                        .get()
                        .map(heard ->
                                heard.stems().stream().map(KnownStem::stem).toList())
                        .orElseThrow(() -> new RequestException(
                                "The file is still being listened to. Try again when its waveforms are drawn."));
        return new StemRows(of(stems).rows, layout);
    }

    /** Every channel. What is silent or lies outside the layout is not ticked, unless that is all there is. */
    static StemRows of(StemList list) {
        StemRows rows = new StemRows(list.all().get().stream()
                .map(known -> StemRow.of(known.stem()).ticked(known.kind() != Kind.SILENT && !list.isOutside(known)))
                .toList());
        return rows.ticked().isEmpty() ? rows.allTicked(true) : rows;
    }

    /** What the engine takes when no stem is named: the file's own sound tracks. Linked ones are listed unticked. */
    static StemRows tracks(MediaFile file) {
        return new StemRows(file.audioTracks().stream()
                .filter(AudioTrack::isDecodable)
                .map(track -> StemRow.of(Stem.of(track)).ticked(!track.storage().external()))
                .toList());
    }

    /** The rows as stems, if every one is sound that can be measured. */
    Optional<List<Stem>> sound(MediaFile file) {
        List<Stem> stems = rows.stream()
                .flatMap(row -> row.in(file).stream())
                .filter(stem -> stem.others().isEmpty()
                        && file.channels().containsAll(stem.channels())
                        && stem.audioTracks().stream()
                                        .map(AudioTrack::sampleRate)
                                        .distinct()
                                        .count()
                                == 1)
                .toList();
        return stems.size() == rows.size() && !stems.isEmpty() ? Optional.of(stems) : Optional.empty();
    }

    static StemRows of(List<Stem> stems) {
        return new StemRows(stems.stream().map(StemRow::of).toList());
    }

    /** The ticked ones, as {@code --stem} takes them. */
    List<String> ticked() {
        return rows.stream().filter(StemRow::ticked).map(StemRow::text).toList();
    }

    StemRows allTicked(boolean on) {
        return new StemRows(rows.stream().map(row -> row.ticked(on)).toList(), chosen);
    }

    /** The layout that gives just the ticked rows. */
    Optional<Layout> layout(Document document) {
        return Stream.concat(Stream.ofNullable(chosen), Stream.of(Layout.values()))
                .filter(layout -> layout != Layout.HEARD
                        || document.stemList().heard().get().isPresent())
                .filter(layout -> layout.fits(document.file())
                        && of(layout, document).ticked().equals(ticked()))
                .findFirst();
    }

    /** Only the wanted ones ticked. Those that are new come first; one that has a row keeps its name. */
    StemRows only(List<StemRow> wanted) {
        Set<String> specs = wanted.stream().map(StemRow::spec).collect(Collectors.toSet());
        return new StemRows(Stream.concat(
                        wanted.stream()
                                .filter(added -> rows.stream()
                                        .noneMatch(row -> row.spec().equals(added.spec()))),
                        rows.stream().map(row -> row.ticked(specs.contains(row.spec()))))
                .toList());
    }

    StemRows with(int index, StemRow row) {
        return new StemRows(replacing(List.of(index), List.of(row)).rows, chosen);
    }

    StemRows plus(StemRow row) {
        return new StemRows(Stream.concat(rows.stream(), Stream.of(row)).toList());
    }

    StemRows without(List<Integer> indexes) {
        return replacing(indexes, List.of());
    }

    /** One stem in place of these, with their channels from the top down. */
    StemRows joined(List<Integer> indexes) {
        String spec = indexes.stream().map(index -> rows.get(index).spec()).collect(Collectors.joining("+"));
        return replacing(indexes, List.of(new StemRow(true, "", spec)));
    }

    /** A stem for each channel of these. */
    StemRows split(List<Integer> indexes, MediaFile file) {
        return replacing(
                indexes,
                indexes.stream()
                        .map(rows::get)
                        .flatMap(row -> row.in(file)
                                .filter(stem -> stem.others().isEmpty())
                                .map(stem ->
                                        ExportRequest.channelsOf(stem).stream().map(StemRow::of))
                                .orElse(Stream.of(row)))
                        .toList());
    }

    private StemRows replacing(List<Integer> indexes, List<StemRow> added) {
        return new StemRows(IntStream.range(0, rows.size())
                .boxed()
                .flatMap(index -> !indexes.contains(index)
                        ? Stream.of(rows.get(index))
                        : index.equals(indexes.get(0)) ? added.stream() : Stream.empty())
                .toList());
    }
}
