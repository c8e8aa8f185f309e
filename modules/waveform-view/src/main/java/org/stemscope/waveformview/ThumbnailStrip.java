package org.stemscope.waveformview;

import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.ffmpeg.picture.PictureReader;
import org.stemscope.media.VideoTrack;
import org.stemscope.workspace.Document;

/** Frames of the picture along the time axis. They are decoded in the background, and drawn as they come. */
final class ThumbnailStrip extends Strip {
    private static final int MOST_KEPT = 300;

    /** @param number tells it from an equal one that was abandoned, whose end is no failure */
    private record Wanted(long number, List<Long> frames, int width, int height) {}

    private final @Nullable VideoTrack track;
    private final NavigableMap<Long, BufferedImage> images = new TreeMap<>();
    private final Latest<Wanted, Wanted> decoder;
    private volatile @Nullable Wanted wanted;
    private boolean failed;

    ThumbnailStrip(Document document) {
        super(document, "Thumbnails");
        track = document.file().videoTracks().stream()
                .filter(each -> each.storage().file() != null
                        && !each.storage().encrypted()
                        && each.info().duration() > 0)
                .findFirst()
                .orElse(null);
        decoder = new Latest<>(document, request -> progress -> decode(request), (request, done) -> {});
        document.onClose(() -> wanted = null);
        viewport.thumbnails.watch(on -> setVisible(on && track != null));
        fit(0);
        scrubOnDrag();
    }

    /** Larger where the tab has room. */
    void fit(int room) {
        setPreferredSize(new Dimension(0, Math.max(3 * unit / 2, Math.min(4 * unit, room / unit / 12 * unit))));
        revalidate();
    }

    @Override
    void draw(Graphics2D graphics, Rectangle chart) {
        if (track == null) {
            return;
        }
        text(
                graphics,
                track.id() + (failed ? " cannot be decoded" : " picture"),
                theme.quiet(),
                new Rectangle(unit / 2, 0, chart.x - unit, chart.height));
        int height = Math.max(2, chart.height - 2);
        int width = (int) Math.max(height / 2.0, Math.min(4.0 * height, height * track.aspect()));
        double slot = shown().length() * (width + 1) / chart.width;
        double perSecond = track.info().editRate().perSecond();
        List<Long> missing = new ArrayList<>();
        graphics.clip(chart);
        for (long index = (long) (shown().from() / slot);
                index * slot < Math.min(shown().to(), track.end().seconds());
                index++) {
            long frame = Math.min(track.info().duration() - 1, (long) ((index + 0.5) * slot * perSecond));
            // Until its own has come, a neighbour in the same slot will do.
            BufferedImage image = Stream.of(images.floorEntry(frame), images.ceilingEntry(frame))
                    .filter(Objects::nonNull)
                    .filter(near -> Math.abs(near.getKey() - frame) <= slot * perSecond / 2)
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElse(null);
            if ((image == null || image.getHeight() != height) && !missing.contains(frame)) {
                missing.add(frame);
            }
            graphics.setColor(theme.lane());
            graphics.fillRect(x(index * slot), 1, width, height);
            graphics.drawImage(image, x(index * slot), 1, width, height, null);
        }
        Wanted running = wanted;
        if (!failed
                && !missing.isEmpty()
                && (running == null
                        || running.height() != height
                        || !running.frames().containsAll(missing))) {
            Wanted next = new Wanted(running == null ? 0 : running.number() + 1, missing, width, height);
            wanted = next;
            decoder.want(next);
        }
    }

    private Wanted decode(Wanted request) {
        try (PictureReader reader = PictureReader.open(Objects.requireNonNull(track), () -> !request.equals(wanted))) {
            for (long frame : request.frames()) {
                int[] pixels = reader.read(frame, request.width(), request.height());
                if (!request.equals(wanted)) {
                    break;
                }
                BufferedImage image = new BufferedImage(request.width(), request.height(), BufferedImage.TYPE_INT_RGB);
                image.setRGB(0, 0, request.width(), request.height(), pixels, 0, request.width());
                EventQueue.invokeLater(() -> keep(frame, image));
            }
        } catch (IOException e) {
            // The Picture window gives the reason.
            EventQueue.invokeLater(() -> {
                failed = request.equals(wanted);
                redraw();
            });
        }
        return request;
    }

    private void keep(long frame, BufferedImage image) {

        images.put(frame, image);
        if (images.size() > MOST_KEPT) {
            images.remove(frame - images.firstKey() > images.lastKey() - frame ? images.firstKey() : images.lastKey());
        }
        putClientProperty("count", images.size());
        redraw();
    }
}
