package org.stemscope.player;

import java.nio.FloatBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.stemscope.audio.Decibels;
import org.stemscope.audio.LiveMeter;
import org.stemscope.media.ChannelRef;
import org.stemscope.workspace.Value;

/** The ballistics of the peak meters, and the loudness of what is heard. Event thread only. */
final class Meters {
    /** 20 dB in 1.7 s (IEC 60268-18). */
    private static final double FALL_DB = 20 / 1.7 / Monitor.BLOCKS_PER_SECOND;

    private static final int TRACED_BLOCKS = 5;
    private static final int HOLD_BLOCKS = 3 * Monitor.BLOCKS_PER_SECOND;

    /** In dBFS. */
    record Needle(double level, double held, int heldFor) {
        static final Needle AT_REST = new Needle(Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, 0);

        Needle after(double peak) {
            double now = Math.max(peak, level - FALL_DB);
            return peak >= held || heldFor >= HOLD_BLOCKS
                    ? new Needle(now, now, 0)
                    : new Needle(now, held, heldFor + 1);
        }
    }

    final Value<Map<ChannelRef, Needle>> needles = new Value<>(Map.of());
    final Value<LiveMeter.Reading> reading = new Value<>(LiveMeter.Reading.NONE);

    /** Those of the last few blocks, the oldest first. */
    final Deque<FloatBuffer> traces = new ArrayDeque<>();

    void add(Levels levels) {
        traces.add(levels.trace());
        if (traces.size() > TRACED_BLOCKS) {
            traces.removeFirst();
        }
        Map<ChannelRef, Needle> moved = new HashMap<>();
        levels.peaks()
                .forEach((channel, peak) -> moved.put(
                        channel,
                        needles.get().getOrDefault(channel, Needle.AT_REST).after(Decibels.ofAmplitude(peak))));
        needles.set(moved);
        reading.set(levels.reading());
    }

    /** The bars fall. The holds and the last reading stay, to be read, until it plays again. */
    void rest() {
        Map<ChannelRef, Needle> fallen = new HashMap<>();
        needles.get()
                .forEach((channel, needle) ->
                        fallen.put(channel, new Needle(Double.NEGATIVE_INFINITY, needle.held(), HOLD_BLOCKS)));
        needles.set(fallen);
    }
}
