package org.stemscope.qc.checks;

import java.util.BitSet;

/**
 * Tells the order of the fields from their motion. With the top first, a frame's top field is one step from the bottom
 * field before it, and its bottom field three steps from the top field before it. Without interlace both are two.
 */
final class FieldMotion {
    private static final int WIDTH = Frames.WIDTH;
    private static final int SKIP = 3;
    /** A mean difference of less than this, in 10-bit levels, is noise. */
    private static final double MOVING = 1.5;

    final BitSet topFirst = new BitSet();
    final BitSet bottomFirst = new BitSet();
    /** The frames that moved enough to tell. */
    final BitSet moving = new BitSet();

    private final short[] last = new short[WIDTH * Frames.HEIGHT];
    private int count;

    /** @param frame starts with its luma */
    void add(short[] frame) {
        long afterBottom = 0;
        long afterTop = 0;
        long within = 0;
        for (int top = 0; top < last.length; top += 2 * WIDTH) {
            for (int i = top; i < top + WIDTH; i += SKIP) {
                afterBottom += Math.abs(frame[i] - last[i + WIDTH]);
                afterTop += Math.abs(frame[i + WIDTH] - last[i]);
                within += Math.abs(frame[i] - frame[i + WIDTH]);
            }
        }
        long least = Math.min(afterBottom, afterTop);
        long most = Math.max(afterBottom, afterTop);
        if (count > 0 && most - within > MOVING * last.length / 2 / SKIP) {
            moving.set(count);
            // The two fields of an interlaced frame are themselves one step apart.
            if (most > 1.3 * least && within > 0.6 * least) {
                (afterBottom < afterTop ? topFirst : bottomFirst).set(count);
            }
        }
        System.arraycopy(frame, 0, last, 0, last.length);
        count++;
    }
}
