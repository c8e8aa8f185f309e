package org.stemscope.waveformview;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.stemscope.charts.LaneScale;
import org.stemscope.charts.LoudnessTarget;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Position;
import org.stemscope.media.Timeline;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.Value;

/** What the waveform tab of one file is looking at. */
final class Viewport {
    /** Zooming stops with about this many samples across. */
    private static final int FEWEST_SAMPLES = 24;

    /** Seconds from the start of the file. */
    record Stretch(double from, double length) {
        double to() {
            return from + length;
        }
    }

    final Value<Stretch> stretch;
    /** Off at first: in decibels all programme is a solid bar. The usual scale is the square root of the amplitude. */
    final Value<Boolean> decibels = new Value<>(false);

    final Value<Boolean> foldSilent = new Value<>(true);
    final Value<Boolean> thumbnails = new Value<>(true);

    /** In pixels; 0 to share the room. */
    final Value<Integer> laneHeight = new Value<>(0);

    final Value<Boolean> loudness = new Value<>(true);
    final Value<Boolean> spectrogram = new Value<>(false);
    final Value<LoudnessTarget> target = new Value<>(LoudnessTarget.EBU_R128);
    /** The lanes that keys act on. The first decides the loudness graph and the spectrogram. */
    final Value<List<ChannelRef>> chosen;

    final List<ChannelRef> channels;
    final double total;

    private final Document document;
    private final int sampleRate;

    private Viewport(Document document) {
        this.document = document;
        channels = document.file().channels();
        sampleRate = channels.isEmpty() ? 48_000 : channels.get(0).track().sampleRate();
        total = Math.max(document.timeline().end().seconds(), 1.0 / sampleRate);
        stretch = new Value<>(new Stretch(0, total));
        chosen = new Value<>(channels.stream().limit(1).toList());
        document.selection().watch(stems -> {
            List<ChannelRef> selected = stems.stream()
                    .flatMap(stem -> stem.channels().stream())
                    .filter(channels::contains)
                    .toList();
            if (!selected.isEmpty()) {
                chosen.set(selected);
            }
        });
        document.playhead().watch(playhead -> {
            Stretch now = stretch.get();
            if (playhead.seconds() < now.from() - 1.0 / sampleRate || playhead.seconds() > now.to()) {
                show(playhead.seconds() - now.length() / 10, now.length());
            }
        });
    }

    static Viewport of(Document document) {
        return document.attachment(Viewport.class, Viewport::new);
    }

    /** As near to this as the file allows. */
    void show(double from, double length) {
        double kept = allowed(length);
        stretch.set(new Stretch(Math.max(0, Math.min(total - kept, from)), kept));
    }

    /** Scales the length, keeping the time {@code anchor} where it is on the screen. */
    void zoom(double factor, double anchor) {
        Stretch now = stretch.get();
        double length = allowed(now.length() * factor);
        show(anchor - (anchor - now.from()) * length / now.length(), length);
    }

    /** Around the playhead, or the middle if that is out of sight. */
    void zoom(double factor) {
        Stretch now = stretch.get();
        double playhead = document.playhead().get().seconds();
        zoom(factor, playhead >= now.from() && playhead <= now.to() ? playhead : now.from() + now.length() / 2);
    }

    void scroll(double screens) {
        show(
                stretch.get().from() + screens * stretch.get().length(),
                stretch.get().length());
    }

    /** The frame that a click means, or the sample once fewer than four frames are showing. */
    Position positionAt(double seconds) {
        Timeline timeline = document.timeline();
        double fps = timeline.frameRate().perSecond();
        double inside = Math.max(0, seconds);
        Position position = stretch.get().length() * fps < 4
                ? Position.ofSamples(Math.round(inside * sampleRate), sampleRate)
                : timeline.frame(Math.round(inside * fps));
        return position.compareTo(timeline.end()) > 0 ? timeline.end() : position;
    }

    /** Moves the choice up or down among the lanes that show. */
    void step(List<ChannelRef> shown, int lanes) {
        if (!shown.isEmpty()) {
            int index = shown.indexOf(chosen.get().get(0)) + lanes;
            chosen.set(List.of(shown.get(Math.max(0, Math.min(shown.size() - 1, index)))));
        }
    }

    LaneScale scale() {
        return decibels.get() ? LaneScale.DECIBELS : LaneScale.ROOT;
    }

    /** Takes the channels out of a solo or mute set if all are in it, and otherwise puts them in. */
    static void toggle(Value<Set<ChannelRef>> set, List<ChannelRef> some) {
        Set<ChannelRef> changed = new HashSet<>(set.get());
        if (!changed.addAll(some)) {
            some.forEach(changed::remove);
        }
        set.set(Set.copyOf(changed));
    }

    private double allowed(double length) {
        return Math.min(total, Math.max((double) FEWEST_SAMPLES / sampleRate, length));
    }
}
