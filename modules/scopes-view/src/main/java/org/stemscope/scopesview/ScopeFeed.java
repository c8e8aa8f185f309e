package org.stemscope.scopesview;

import java.awt.EventQueue;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stemscope.ffmpeg.picture.PictureReader;
import org.stemscope.ffmpeg.picture.Scope;
import org.stemscope.media.VideoTrack;

/**
 * Draws scopes on its own thread. Only the newest wish counts, and it rests between frames so that playing comes first.
 */
final class ScopeFeed {
    private static final long SHORTEST_REST_MILLIS = 60;
    private static final long LONGEST_REST_MILLIS = 250;

    record Wish(long frame, Set<Scope> scopes) {}

    private final BlockingQueue<Wish> wishes = new ArrayBlockingQueue<>(1);
    private final Thread thread;
    private @Nullable Wish last;
    private volatile boolean closed;

    /** Both listeners are called on the event thread. After a failure the feed has ended. */
    ScopeFeed(VideoTrack track, BiConsumer<Long, Map<Scope, Scope.Trace>> drawn, Consumer<Throwable> failed) {
        thread = new Thread(() -> run(track, drawn, failed), "Scopes");
        thread.setDaemon(true);
        thread.start();
    }

    void want(Wish wish) {
        if (!wish.equals(last)) {
            last = wish;
            wishes.clear();
            wishes.add(wish);
        }
    }

    void close() {
        closed = true;
        want(new Wish(-1, Set.of()));
    }

    private void run(VideoTrack track, BiConsumer<Long, Map<Scope, Scope.Trace>> drawn, Consumer<Throwable> failed) {
        try (PictureReader reader = PictureReader.open(track, () -> closed)) {
            for (Wish next = wishes.take(); !closed; next = wishes.take()) {
                long started = System.nanoTime();
                long frame = next.frame();
                Map<Scope, Scope.Trace> traces = reader.scopes(frame, next.scopes());
                deliver(() -> drawn.accept(frame, traces));
                Thread.sleep(Math.max(
                        SHORTEST_REST_MILLIS,
                        Math.min(LONGEST_REST_MILLIS, 2 * TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - started))));
            }
        } catch (IOException | RuntimeException | LinkageError | InterruptedException e) {
            deliver(() -> failed.accept(e));
        }
    }

    private void deliver(Runnable outcome) {
        EventQueue.invokeLater(() -> {
            if (!closed) {
                outcome.run();
            }
        });
    }
}
