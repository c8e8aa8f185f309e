package org.stemscope.klvview;

import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.stemscope.media.Position;
import org.stemscope.media.RequestException;
import org.stemscope.media.Timeline;
import org.stemscope.media.Units;
import org.stemscope.mxf.explore.MxfExplorer;

/**
 * Reads what was typed into the Go to field, and goes there.
 *
 * @param size of the file whose packets are shown
 */
record GoTo(Timeline timeline, long size, Consumer<Position> toFrame, LongConsumer toOffset) {
    /** @throws RequestException if it is neither a position nor an offset in the file */
    void go(String text) {
        if (text.matches("(?i)(?!0x).*[:;fs].*")) {
            toFrame.accept(timeline.parse(text));
            return;
        }
        long offset = MxfExplorer.parseOffset(text);
        if (offset >= size) {
            throw new RequestException("The file has only " + Units.count(size, "byte") + ".");
        }
        toOffset.accept(offset);
    }
}
