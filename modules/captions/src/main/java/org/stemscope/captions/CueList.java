package org.stemscope.captions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stemscope.media.Cue;
import org.stemscope.media.EditRate;
import org.stemscope.media.Position;
import org.stemscope.media.Range;

/** Turns what a screen shows from frame to frame into cues. Text that is still being typed stays one cue. */
final class CueList {
    private final EditRate rate;
    private final List<Cue> cues = new ArrayList<>();
    private String text = "";
    private boolean top;
    private long from;
    private long changed;
    private boolean ended;

    CueList(EditRate rate) {
        this.rate = rate;
    }

    /** The screen has been replaced, even if by the same words. */
    void replace(long frame, String shown, boolean atTop) {
        if (!text.isEmpty() && frame > Math.max(0, from)) {
            cues.add(new Cue(new Range(new Position(Math.max(0, from), rate), new Position(frame, rate)), text, top));
        }
        text = shown;
        top = atTop;
        from = frame;
        changed = frame;
        ended = false;
    }

    /** The screen may have changed as a whole. */
    void show(long frame, String shown, boolean atTop) {
        if (!shown.equals(text)) {
            replace(frame, shown, atTop);
        }
    }

    /** Characters may have been added or taken back. After a line's end or a second's pause they start a new cue. */
    void type(long frame, String shown, boolean atTop) {
        if (text.isEmpty() || shown.isEmpty() || ended || frame - changed > rate.nominal()) {
            show(frame, shown, atTop);
        } else if (!shown.equals(text)) {
            text = shown;
            changed = frame;
        }
    }

    void endLine() {
        ended = true;
    }

    List<Cue> finish(long end) {
        replace(end, "", false);
        return cues;
    }

    /** The rows that have text, each without the space around it. An empty cell is 0. */
    static String textOf(Stream<char[]> rows) {
        return rows.map(row -> new String(row).replace('\0', ' ').strip())
                .filter(row -> !row.isEmpty())
                .collect(Collectors.joining("\n"));
    }
}
