package org.stemscope.captionsview;

import java.util.List;
import java.util.Locale;
import org.stemscope.media.Cue;
import org.stemscope.media.Position;
import org.stemscope.media.Timeline;
import org.stemscope.workspace.FixedColumns;

/** The cues of one service that hold the words being searched for. */
final class CueRows extends FixedColumns {
    private final Timeline timeline;
    private List<Cue> shown = List.of();

    CueRows(Timeline timeline) {
        super(List.of("From", "To", "Text"));
        this.timeline = timeline;
    }

    /** The words may be in any case, and run over a cue's lines. */
    void show(List<Cue> cues, String words) {
        String wanted = plain(words).strip();
        shown = cues.stream().filter(cue -> plain(cue.text()).contains(wanted)).toList();
        fireTableDataChanged();
    }

    Cue cue(int row) {
        return shown.get(row);
    }

    /** The row that shows at a position or was the last to; −1 before the first. */
    int rowAt(Position position) {
        return Cue.latest(shown, position);
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
    }

    @Override
    public int getRowCount() {
        return shown.size();
    }

    @Override
    public Object getValueAt(int row, int column) {
        Cue cue = shown.get(row);
        return column == 2
                ? cue.text().replace("\n", " / ")
                : timeline.timecodeAt(
                                column == 0 ? cue.range().from() : cue.range().to())
                        .toString();
    }
}
