package org.stemscope.player;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.EditRate;
import org.stemscope.media.Failures;
import org.stemscope.media.Position;
import org.stemscope.media.Range;
import org.stemscope.media.Timecode;
import org.stemscope.media.Timeline;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.Value;
import org.stemscope.workspace.Workspace;

/** Plays one file, and moves its playhead with the sound. Event thread only. */
final class Transport {
    /** One thread for all files, so that a device is closed before it is opened again. */
    private static final RequestProcessor SOUND = new RequestProcessor("Playback");

    private static final int FASTEST = 16;

    /** 0 when stopped, and below 0 backwards. */
    final Value<Integer> speed = new Value<>(0);

    final Value<Boolean> loop = new Value<>(false);
    /** What is heard, and anything that keeps the rest from being heard. */
    final Value<String> notice = new Value<>("");

    final Meters meters = new Meters();

    private final Document document;

    /** The picture's rate where there is one: timecode may count only every second frame. */
    private final EditRate frameRate;

    private final Timer ticks = new Timer(5, event -> tick());
    private volatile Mix mix = new Mix(Map.of(), List.of());
    private @Nullable Playback playback;
    private boolean following;

    /** The stretch that is played on request, and the channels that are heard for as long as it lasts. */
    private @Nullable Range passage;

    private Set<ChannelRef> passageSolo = Set.of();

    private Transport(Document document) {
        this.document = document;
        frameRate = document.file().videoTracks().stream()
                .map(track -> track.info().editRate())
                .filter(EditRate::isFrameRate)
                .findFirst()
                .orElse(document.timeline().frameRate());
        Stream.of(
                        document.stems(),
                        document.solo(),
                        document.mute(),
                        document.measurements().result())
                .forEach(value -> value.watch(changed -> remix()));
        Stream.of(speed, loop, document.heardInstead()).forEach(value -> value.watch(changed -> cue()));
        document.range().watch(range -> {
            if (loop.get()) {
                cue();
            }
        });
        document.playhead().watch(position -> {
            if (!following) {
                endPassage();
                cue();
            }
        });
        document.onClose(() -> speed.set(0));
        document.onClose(Workspace.get().active().watch(active -> speed.set(0)));
    }

    static Transport of(Document document) {
        return document.attachment(Transport.class, Transport::new);
    }

    /** From the last frame, it plays from the top. */
    void playOrStop() {
        if (speed.get() == 0 && frame() >= lastFrame()) {
            document.seek(Position.START);
        }
        speed.set(speed.get() == 0 ? 1 : 0);
    }

    /** Plays forwards (1) or backwards (−1), and twice as fast if it already does. */
    void shuttle(int direction) {
        speed.set(direction * (speed.get() * direction > 0 ? Math.min(FASTEST, Math.abs(speed.get()) * 2) : 1));
    }

    /** Plays a stretch with these channels soloed. The user's own solo and mute are back when it stops. */
    void play(Range range, List<ChannelRef> channels) {
        speed.set(0);
        document.seek(range.from());
        passage = range;
        passageSolo = Set.copyOf(channels);
        remix();
        speed.set(1);
    }

    void step(long frames) {
        speed.set(0);
        document.seek(new Position(Math.min(lastFrame(), frame() + frames), frameRate));
    }

    void stepSeconds(int seconds) {
        step((long) seconds * frameRate.nominal());
    }

    void toEnd() {
        step(lastFrame());
    }

    /** Starts afresh from the playhead, or stops. */
    void cue() {
        if (playback != null) {
            playback.stop();
            playback = null;
        }
        if (speed.get() == 0) {
            ticks.stop();
            meters.rest();
            endPassage();
            return;
        }
        Range whole = document.timeline().whole();
        Range bounds =
                passage != null ? passage : loop.get() ? document.range().get().orElse(whole) : whole;
        playback = new Playback(
                document.heardInstead().get().orElse(document.source()),
                new Playback.Cue(document.playhead().get(), speed.get(), bounds, loop.get()),
                rate -> LineSink.open(OutputDevice.chosen(), rate),
                () -> mix);
        SOUND.post(playback);
        ticks.start();
    }

    private void endPassage() {
        if (passage != null) {
            passage = null;
            passageSolo = Set.of();
            remix();
        }
    }

    private void tick() {
        Playback running = playback;
        if (running == null) {
            return;
        }
        Playback.Moment now = running.now();
        long heard = now.position().frame(frameRate);
        if (heard != frame()) {
            following = true;
            document.seek(new Position(heard, frameRate));
            following = false;
        }
        for (Levels levels : now.levels()) {
            meters.add(levels);
            notice.set((running.remark() + " " + describe(levels.mix())).strip());
        }
        if (now.ended() || running.failure().isPresent()) {
            speed.set(0);
            running.failure().ifPresent(failure -> notice.set("Stopped. " + Failures.sentence(failure)));
        }
    }

    private void remix() {
        Set<ChannelRef> data = document.measurements().result().get().stream()
                .flatMap(result -> document.file().channels().stream()
                        .filter(channel -> result.analysis().channel(channel).nonPcm() != null))
                .collect(Collectors.toSet());
        Set<ChannelRef> solo = passageSolo.isEmpty() ? document.solo().get() : passageSolo;
        Set<ChannelRef> mute =
                new HashSet<>(passageSolo.isEmpty() ? document.mute().get() : Set.of());
        document.file().timecodeChannels().stream()
                .filter(channel -> !solo.contains(channel))
                .forEach(mute::add);
        // Channels that only carry something are not the programme, even if they come first.
        List<ChannelRef> carriers = document.file().traits().carried().stream()
                .flatMap(each -> each.in().stream())
                .toList();
        mix = Mix.of(
                document.stems().get().stream()
                        .sorted(Comparator.comparing(stem -> carriers.containsAll(stem.channels())))
                        .toList(),
                solo,
                mute,
                data);
        if (speed.get() == 0) {
            notice.set(describe(mix));
        }
    }

    private String describe(Mix heard) {
        return document.file().channels().isEmpty() ? "This file has no sound to play" : heard.describe();
    }

    private long frame() {
        return document.playhead().get().frame(frameRate);
    }

    private long lastFrame() {
        Position end = document.timeline().end();
        return Math.max(0, new Timeline(new Timecode(0, frameRate, false), end).frames() - 1);
    }
}
