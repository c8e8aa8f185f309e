package org.stemscope.player;

import java.awt.EventQueue;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stemscope.ffmpeg.picture.Fields;
import org.stemscope.ffmpeg.picture.PictureReader;
import org.stemscope.media.VideoTrack;

/**
 * Decodes pictures on its own thread. Only the newest wish counts, so nothing stale is ever queued; while playing it
 * works a few frames ahead, and skips those that it could not finish in time.
 */
final class PictureFeed {
    private static final int FRAMES_AHEAD = 6;

    /** The frame to show now, at this size in pixels, and the frames that pass with each frame of time. */
    record Wish(long frame, int speed, int width, int height, Fields fields) {
        /** Whether a picture made for one will do for the other. */
        boolean looksLike(Wish other) {
            return width == other.width && height == other.height && fields == other.fields;
        }
    }

    /** A decoded frame. */
    record Picture(Wish wish, BufferedImage image) {
        long frame() {
            return wish.frame();
        }
    }

    private final VideoTrack track;
    private final Consumer<Picture> shown;
    private final Consumer<Throwable> failed;
    /** In the order in which they will be due. */
    private final Deque<Picture> ready = new ArrayDeque<>();

    private Wish wish;
    private @Nullable Picture showing;
    private boolean delivering;
    private volatile boolean closed;

    /** Both listeners are called on the event thread. After a failure the feed has ended. */
    PictureFeed(VideoTrack track, Wish first, Consumer<Picture> shown, Consumer<Throwable> failed) {
        this.track = track;
        this.shown = shown;
        this.failed = failed;
        wish = first;
        Thread thread = new Thread(this::run, "Picture");
        thread.setDaemon(true);
        thread.start();
    }

    synchronized void want(Wish next) {
        long moved = (next.frame() - wish.frame()) * Integer.signum(next.speed());
        if (next.speed() != wish.speed() || moved < 0 || !next.looksLike(wish)) {
            ready.clear();
        }
        wish = next;
        showWhatIsDue();
        notifyAll();
    }

    synchronized void close() {
        closed = true;
        notifyAll();
    }

    private void run() {
        double frameNanos = 1e9 / track.info().editRate().perSecond();
        try (PictureReader reader = PictureReader.open(track, () -> closed)) {
            long cost = 0;
            long late = 0;
            for (Wish job = nextJob(0); !closed; job = nextJob(late)) {
                long started = System.nanoTime();
                BufferedImage image = new BufferedImage(job.width(), job.height(), BufferedImage.TYPE_INT_RGB);
                image.getRaster()
                        .setDataElements(
                                0,
                                0,
                                job.width(),
                                job.height(),
                                reader.read(job.frame(), job.width(), job.height(), job.fields()));
                long took = System.nanoTime() - started;
                // The quicker of two, since one seek says nothing of the frames that follow it.
                late = (long) (Math.min(cost, took) / frameNanos);
                cost = took;
                finished(job, new Picture(job, image));
            }
        } catch (IOException | RuntimeException | LinkageError | InterruptedException e) {
            EventQueue.invokeLater(() -> {
                if (!closed) {
                    failed.accept(e);
                }
            });
        }
    }

    /** @param late the frames of time that decoding one takes */
    private synchronized Wish nextJob(long late) throws InterruptedException {
        while (!closed) {
            int speed = wish.speed();
            Picture newest = ready.isEmpty() ? showing : ready.getLast();
            boolean fits = newest != null && newest.wish().looksLike(wish);
            long frame = wish.frame() + (late == 0 ? 0 : late + 1) * speed;
            if (newest != null && fits && (!ready.isEmpty() || newest.frame() == wish.frame())) {
                frame = speed > 0 ? Math.max(frame, newest.frame() + speed) : Math.min(frame, newest.frame() + speed);
            }
            frame = Math.max(0, Math.min(track.info().duration() - 1, frame));
            if (ready.size() < FRAMES_AHEAD && !(newest != null && fits && newest.frame() == frame)) {
                return new Wish(frame, speed, wish.width(), wish.height(), wish.fields());
            }
            wait();
        }
        return wish;
    }

    private synchronized void finished(Wish job, Picture picture) {
        // One that was decoded ahead of a jump back would hold up all that come after it.
        long early = (job.frame() - wish.frame()) * Integer.signum(wish.speed());
        boolean follows =
                wish.speed() == 0 ? job.speed() == 0 : early <= (long) Math.abs(wish.speed()) * FRAMES_AHEAD * 4;
        if (job.speed() == wish.speed() && follows && job.looksLike(wish)) {
            ready.add(picture);
            showWhatIsDue();
        }
    }

    private void showWhatIsDue() {
        boolean changed = false;
        while (!ready.isEmpty() && (wish.frame() - ready.getFirst().frame()) * wish.speed() >= 0) {
            showing = ready.removeFirst();
            changed = true;
        }
        if (changed && !delivering) {
            delivering = true;
            EventQueue.invokeLater(() -> take().filter(picture -> !closed).ifPresent(shown));
        }
    }

    private synchronized Optional<Picture> take() {
        delivering = false;
        return Optional.ofNullable(showing);
    }
}
