package org.stemscope.qcview;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Range;
import org.stemscope.media.Stem;
import org.stemscope.media.Timeline;
import org.stemscope.qc.FindingGroup;
import org.stemscope.qc.Notes;
import org.stemscope.qc.spi.Finding;
import org.stemscope.workspace.Mark;
import org.stemscope.workspace.Palette;
import org.stemscope.workspace.Request;

/**
 * A row of the QC list: a finding, perhaps waived; one that stands for its repeats; or a marker.
 *
 * @param findings those that it stands for: itself, or the repeats
 */
record Row(
        Finding finding,
        Notes.@Nullable Waiver waiver,
        Notes.@Nullable Marker marker,
        List<Finding> findings,
        Fold fold) {
    /** Its place among repeats. */
    enum Fold {
        NONE,
        CLOSED,
        OPEN,
        INSIDE
    }

    /** In the order that the list sorts them. */
    enum Standing {
        ERROR,
        WARNING,
        WAIVED,
        MARKER,
        INFO;

        Color colour() {
            return switch (this) {
                case ERROR -> Palette.error();
                case WARNING -> Palette.warning();
                case WAIVED -> Palette.good();
                case MARKER -> Palette.accent();
                case INFO -> Palette.quiet();
            };
        }

        @Override
        public String toString() {
            return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
        }
    }

    /** @param open the summaries of the repeats that are listed one by one under them */
    static List<Row> of(List<Finding> findings, Notes notes, Set<Finding> open) {
        List<Row> rows = new ArrayList<>();
        for (FindingGroup group : FindingGroup.of(findings, notes)) {
            Finding summary = group.summary();
            Fold fold = !group.isFolded() ? Fold.NONE : open.contains(summary) ? Fold.OPEN : Fold.CLOSED;
            rows.add(new Row(
                    summary, notes.waiverOf(group.findings().get(0)).orElse(null), null, group.findings(), fold));
            if (fold == Fold.OPEN) {
                group.findings()
                        .forEach(each -> rows.add(
                                new Row(each, notes.waiverOf(each).orElse(null), null, List.of(each), Fold.INSIDE)));
            }
        }
        notes.markers()
                .forEach(marker ->
                        rows.add(new Row(marker.asFinding(), null, marker, List.of(marker.asFinding()), Fold.NONE)));
        return rows;
    }

    Standing standing() {
        return marker != null
                ? Standing.MARKER
                : waiver != null
                        ? Standing.WAIVED
                        : Standing.valueOf(finding.severity().name());
    }

    boolean canBeWaived() {
        return standing() == Standing.ERROR || standing() == Standing.WARNING;
    }

    boolean hasRepeats() {
        return fold == Fold.CLOSED || fold == Fold.OPEN;
    }

    String text() {
        return finding.message() + (waiver == null ? "" : " Waived on " + waiver.date() + ": " + waiver.reason());
    }

    /** With the sign that shows that it opens. */
    String cell() {
        return switch (fold) {
                    case NONE -> "";
                    case CLOSED -> "▸ ";
                    case OPEN -> "▾ ";
                    case INSIDE -> "      ";
                }
                + text();
    }

    /**
     * None for what has no place in time, or is only for information. Repeats have theirs whether or not they are
     * listed.
     */
    Stream<Mark> marks() {
        Mark.Kind kind = canBeWaived() ? Mark.Kind.valueOf(standing().name()) : Mark.Kind.NOTE;
        return findings.stream()
                .filter(each -> standing() != Standing.INFO && fold != Fold.INSIDE)
                .flatMap(each -> Stream.ofNullable(each.range())
                        .map(range -> new Mark(
                                range,
                                each.stem() == null ? List.of() : each.stem().channels(),
                                kind,
                                hasRepeats() ? each.message() : text())));
    }

    /**
     * Its first finding with a second before and after, and at most ten of it. A fault on one channel is heard in its
     * stem.
     */
    Optional<Request.Play> audition(Timeline timeline, List<Stem> stems) {
        Finding first = findings.get(0);
        List<ChannelRef> own = first.stem() == null ? List.of() : first.stem().channels();
        List<ChannelRef> heard = stems.stream()
                .map(Stem::channels)
                .filter(channels -> !own.isEmpty() && channels.containsAll(own))
                .findFirst()
                .orElse(own);
        int second = timeline.frameRate().nominal();
        return Optional.ofNullable(first.range()).map(range -> {
            long from = Math.min(timeline.frames(), range.from().frame(timeline.frameRate()));
            long to = Math.min(range.to().frame(timeline.frameRate()) + 1, from + 10L * second) + second;
            return new Request.Play(
                    new Range(
                            timeline.frame(Math.max(0, from - second)),
                            to < timeline.frames() ? timeline.frame(to) : timeline.end()),
                    heard);
        });
    }

    Optional<Request.Fix> remedy() {
        return Optional.ofNullable(finding.remedy()).map(remedy -> new Request.Fix(remedy.title(), remedy.arguments()));
    }
}
