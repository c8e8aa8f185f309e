package org.stemscope.media;

import java.util.List;

/**
 * A caption or subtitle, for as long as it shows.
 *
 * @param text plain, with a line feed between its lines
 * @param top it is placed in the upper half of the picture
 */
public record Cue(Range range, String text, boolean top) {
    public boolean showsAt(Position position) {
        return range.from().compareTo(position) <= 0 && position.compareTo(range.to()) < 0;
    }

    /** Of cues in order of their starts, the last that has started by this position; −1 if none has. */
    public static int latest(List<Cue> cues, Position position) {
        int low = 0;
        int high = cues.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cues.get(middle).range.from().compareTo(position) <= 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }
}
