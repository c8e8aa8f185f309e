package org.stemscope.qc.scan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.stemscope.audio.SampleTap;
import org.stemscope.media.AudioTrack;

/** Cuts one channel into steps, shows each to the finders, and keeps a bounded list of what they meet. */
public final class ChannelScan implements SampleTap {
    private static final int MOST_OF_A_TYPE = 2000;

    private final Map<Event.Type, List<Event>> events = new EnumMap<>(Event.Type.class);
    private final Steps steps;
    private final BreakFinder breaks;
    private final FlatFinder flats;
    private final TopFinder tops;
    private final HumFinder hum;
    private int filled;
    private long next;
    private boolean finished;

    ChannelScan(AudioTrack track) {
        steps = new Steps(track);
        filled = steps.history();
        breaks = new BreakFinder(steps, this::keep);
        flats = new FlatFinder(steps, this::keep);
        tops = new TopFinder(steps, this::keep);
        hum = new HumFinder(steps, this::keep);
    }

    /** In order of time, once the whole channel has been taken. */
    public List<Event> events(Event.Type type) {
        if (!finished) {
            finished = true;

            tops.finish();
            hum.finish();
        }
        return events.getOrDefault(type, List.of()).stream()
                .sorted(Comparator.comparingLong(event -> event.span().from()))
                .toList();
    }

    @Override
    public void take(int[] samples, int count) {
        int[] x = steps.samples;
        for (int from = 0; from < count; from += Steps.CHUNK) {
            int length = Math.min(Steps.CHUNK, count - from);
            if (filled + length > x.length) {
                int dropped = steps.indexOf(next) - steps.history();
                System.arraycopy(x, dropped, x, 0, filled - dropped);
                steps.origin += dropped;
                filled -= dropped;
            }
            System.arraycopy(samples, from, x, filled, length);
            narrow(x, filled, filled + length);
            filled += length;
            while (steps.indexOf(next) + steps.length + 4 <= filled) {
                step(next++);
            }
        }
    }

    private static void narrow(int[] x, int from, int to) {
        for (int i = from; i < to; i++) {
            x[i] >>= Steps.SHIFT;
        }
    }

    private void step(long step) {
        int[] x = steps.samples;
        int from = steps.indexOf(step);
        int to = from + steps.length;
        int low = Integer.MAX_VALUE;
        int high = Integer.MIN_VALUE;
        int spike = 0;
        int flattest = Integer.MAX_VALUE;
        long sum = 0;
        // The nine samples of a bend slide along in locals, so that each is loaded once.
        int a = x[from - 4];
        int b = x[from - 3];
        int c = x[from - 2];
        int d = x[from - 1];
        int e = x[from];
        int f = x[from + 1];
        for (int i = from + 2; i < to + 2; i += Steps.STRIDE) {
            int g = x[i];
            int h = x[i + 1];
            int k = x[i + 2];
            low = Math.min(low, e);
            high = Math.max(high, e);
            sum += e;
            spike = Math.max(spike, Math.abs(a + k - 8 * (b + h) + 28 * (c + g) - 56 * (d + f) + 70 * e));
            flattest = Math.min(flattest, Math.abs(f - e) | Math.abs(d - e));
            a = d;
            b = e;
            c = f;
            d = g;
            e = h;
            f = k;
        }
        steps.set(step, low, high, spike);
        hum.add(sum);
        tops.note(step, flattest);
        if (step >= 2 * Steps.AHEAD) {
            breaks.look(step - Steps.AHEAD);
            flats.look(step - Steps.AHEAD);
        }
    }

    private void keep(Event event) {
        List<Event> kept = events.computeIfAbsent(event.type(), type -> new ArrayList<>());
        if (kept.size() < MOST_OF_A_TYPE) {
            kept.add(event);
        }
    }
}
