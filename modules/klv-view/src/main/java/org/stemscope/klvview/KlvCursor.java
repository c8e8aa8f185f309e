package org.stemscope.klvview;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.Failures;
import org.stemscope.media.Position;
import org.stemscope.media.Progress;
import org.stemscope.media.RequestException;
import org.stemscope.mxf.explore.Explanation;
import org.stemscope.mxf.explore.Klv;
import org.stemscope.mxf.explore.MxfExplorer;
import org.stemscope.workspace.Value;
import org.stemscope.workspace.Work;

/** The byte that the KLV tab's panes all show, and the way back from where links have led. Event thread only. */
final class KlvCursor {
    /**
     * A selected byte.
     *
     * @param packet the one that holds it, or the nearest
     * @param whole the packet is meant, not one of its fields
     */
    record Place(Explanation packet, long offset, boolean whole) {}

    private final MxfExplorer explorer;
    private final Consumer<String> status;
    private final Value<Optional<Place>> place = new Value<>(Optional.empty());
    private final Deque<Long> history = new ArrayDeque<>();
    private @Nullable Work loading;

    /** @param status is told why a move led nowhere */
    KlvCursor(MxfExplorer explorer, Consumer<String> status) {
        this.explorer = explorer;
        this.status = status;
    }

    Value<Optional<Place>> place() {
        return place;
    }

    void select(Klv packet) {
        load(progress -> Optional.of(new Place(explorer.explain(packet), packet.offset(), true)));
    }

    /** Selects the field that holds a byte. */
    void select(long offset) {
        Optional<Explanation> shown = place.get()
                .map(Place::packet)
                .filter(each -> offset >= each.packet().offset()
                        && offset < each.packet().end());
        if (shown.isPresent()) {
            cancel();
            place.set(Optional.of(new Place(shown.get(), offset, false)));
        } else {
            load(progress -> placeOf(offset, false, progress));
        }
    }

    /** Selects the packet that starts here, or else the field that holds the byte. */
    void show(long offset) {
        load(progress -> placeOf(offset, true, progress));
    }

    /** As {@link #show}, and remembers where it came from. */
    void jumpTo(long offset) {
        remember();
        show(offset);
    }

    void jumpTo(Position frame) {
        remember();
        show(frame);
    }

    /** Selects the first packet of a frame, or its bytes in a wrapped clip. */
    void show(Position frame) {
        load(progress -> {
            long offset = explorer.offsetOf(frame, progress)
                    .orElseThrow(() -> new RequestException("That frame's essence is not in this file."));
            return placeOf(offset, true, progress);
        });
    }

    void back() {
        if (!history.isEmpty()) {
            show(history.pop());
        }
    }

    void cancel() {
        if (loading != null) {
            loading.cancel();
        }
    }

    private void remember() {
        place.get().ifPresent(from -> history.push(from.offset()));
    }

    private Optional<Place> placeOf(long offset, boolean wholeAtStart, Progress progress) throws IOException {
        long inside = Math.max(0, Math.min(offset, explorer.size() - 1));
        Klv packet = explorer.packetAt(inside, progress).orElse(null);
        return packet == null
                ? Optional.empty()
                : Optional.of(new Place(explorer.explain(packet), inside, wholeAtStart && inside == packet.offset()));
    }

    private void load(Work.Task<Optional<Place>> task) {
        cancel();
        loading = Work.quietly(task, place::set, failure -> status.accept(Failures.sentence(failure)));
    }
}
