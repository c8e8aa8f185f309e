package org.stemscope.exportview;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.export.ExportRequest;
import org.stemscope.media.Layout;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Stem;

/**
 * The stem table's content, and the ways of editing it.
 *
 * @param chosen the layout that the user picked, which tells it from another that gives the same rows
 */
record StemRows(List<StemRow> rows, @Nullable Layout chosen) {
    StemRows(List<StemRow> rows) {
        this(rows, null);
    }

    /** @throws RequestException if the file has too few channels */
    static StemRows of(Layout layout, MediaFile file) {
        return new StemRows(of(layout.stems(file)).rows, layout);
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

    /** The layout that gives just these rows, ticked or not. */
    Optional<Layout> layout(MediaFile file) {
        return Stream.concat(
                        Stream.ofNullable(chosen), Stream.of(Layout.values()).filter(each -> each != Layout.HEARD))
                .filter(layout -> layout.fits(file) && of(layout, file).rows.equals(allTicked(true).rows))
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
