package org.stemscope.waveformview;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.identify.KnownStem;
import org.stemscope.media.ChannelRef;

/**
 * Where the headings and lanes lie, from the top down: each stem's channels under its heading, then the derived lanes.
 */
final class LaneRows {
    /**
     * One row.
     *
     * @param stem null for a derived lane
     * @param index of its channel in the stem, or of the derived lane; negative for a heading
     */
    record Row(@Nullable KnownStem stem, int index, int top, int height) {
        @Nullable
        ChannelRef channel() {
            return stem == null || index < 0 ? null : stem.channels().get(index);
        }

        /** Those that its buttons act on. */
        List<ChannelRef> channels() {
            return stem == null
                    ? List.of()
                    : index < 0 ? stem.channels() : List.of(stem.channels().get(index));
        }
    }

    final List<Row> rows = new ArrayList<>();
    final int laneHeight;
    int height;

    /**
     * @param folded the lanes that are left out
     * @param wanted the height of a lane, or 0 to share the room
     */
    LaneRows(List<KnownStem> stems, Predicate<ChannelRef> folded, int derived, int unit, int room, int wanted) {
        long lanes = derived
                + stems.stream()
                        .flatMap(stem -> stem.channels().stream())
                        .filter(folded.negate())
                        .count();
        int heading = unit + 2;
        laneHeight = Math.max(
                unit + 2, wanted > 0 ? wanted : (int) ((room - (long) heading * stems.size()) / Math.max(1, lanes)));
        for (KnownStem stem : stems) {
            add(stem, -1, heading);
            for (int i = 0; i < stem.channels().size(); i++) {
                if (!folded.test(stem.channels().get(i))) {
                    add(stem, i, laneHeight);
                }
            }
        }
        for (int i = 0; i < derived; i++) {
            add(null, i, laneHeight);
        }
    }

    Optional<Row> at(int y) {
        return rows.stream()
                .filter(row -> y >= row.top() && y < row.top() + row.height())
                .findFirst();
    }

    /** Those that have a lane, in order. */
    List<ChannelRef> channels() {
        return rows.stream().flatMap(row -> Stream.ofNullable(row.channel())).toList();
    }

    private void add(@Nullable KnownStem stem, int index, int rowHeight) {
        rows.add(new Row(stem, index, height, rowHeight));
        height += rowHeight;
    }
}
