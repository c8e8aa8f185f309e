package org.stemscope.player;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Toolkit;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;
import org.stemscope.ffmpeg.picture.Fields;
import org.stemscope.media.Failures;
import org.stemscope.media.Position;
import org.stemscope.media.VideoTrack;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.Palette;
import org.stemscope.workspace.Plain;

/** The picture at the playhead, at its own aspect, with its timecode over it. It decodes only while it can be seen. */
final class PicturePanel extends JPanel {
    /** The property that changes as each frame is painted. */
    private static final String FRAME = "frame";

    private final Document document;
    private final VideoTrack track;

    private @Nullable PictureFeed feed;
    private PictureFeed.@Nullable Picture picture;

    PicturePanel(Document document, VideoTrack track) {
        super(new BorderLayout());
        this.document = document;
        this.track = track;

        Plain.named(this, "Picture");
        setBackground(Color.BLACK);
        document.playhead().watch(position -> ask());
        document.cues().watch(cues -> repaint());
        Transport.of(document).speed.watch(speed -> ask());
        Stream.of(PictureWindow.OVERLAY, PictureWindow.SAFE_AREAS)
                .forEach(value -> document.onClose(value.watch(on -> repaint())));
        document.onClose(PictureWindow.FIELDS.watch(fields -> ask()));
        addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2) {
                    FullScreen.of(document).toggle(false);
                }
            }
        });
        addHierarchyListener(event -> ask());
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                ask();
            }
        });
    }

    private void ask() {
        if (!isShowing() || getWidth() == 0 || getHeight() == 0) {
            if (feed != null) {
                feed.close();
                feed = null;
            }
            return;
        }
        double scale = getGraphicsConfiguration().getDefaultTransform().getScaleX();
        Rectangle area = area();
        long frame = document.playhead().get().frame(track.info().editRate());
        PictureFeed.Wish wish = new PictureFeed.Wish(
                Math.max(0, Math.min(track.info().duration() - 1, frame)),
                Transport.of(document).speed.get(),
                Math.max(2, (int) Math.round(area.width * scale)),
                Math.max(2, (int) Math.round(area.height * scale)),
                PictureWindow.FIELDS.get());
        if (feed == null) {
            removeAll();
            feed = new PictureFeed(track, wish, this::show, this::explain);
        } else {
            feed.want(wish);
        }
    }

    private void show(PictureFeed.Picture next) {
        picture = next;
        paintImmediately(0, 0, getWidth(), getHeight());
        Toolkit.getDefaultToolkit().sync();
        putClientProperty(FRAME, next.frame());
    }

    private void explain(Throwable failure) {
        picture = null;
        JTextArea reason = Plain.named(
                Plain.paragraph("The picture cannot be shown: " + Failures.sentence(failure)), "Picture problem");
        reason.setForeground(Color.LIGHT_GRAY);
        reason.setFocusable(false);
        reason.setBorder(BorderFactory.createEmptyBorder(16, 16, 16, 16));
        add(reason);
        revalidate();
        repaint();
    }

    private Rectangle area() {
        double aspect = track.aspect();
        int width = (int) Math.min(getWidth(), Math.round(getHeight() * aspect));
        int height = (int) Math.round(width / aspect);
        return new Rectangle((getWidth() - width) / 2, (getHeight() - height) / 2, width, height);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        PictureFeed.Picture current = picture;
        if (current != null) {
            Rectangle area = area();
            graphics.drawImage(current.image(), area.x, area.y, area.width, area.height, null);
            CaptionOverlay.draw(
                    (Graphics2D) graphics,
                    area,
                    getFont(),
                    document.cues().get(),
                    new Position(current.frame(), track.info().editRate()));
            if (PictureWindow.SAFE_AREAS.get()) {
                drawSafeAreas(graphics, area);
            }
            Fields fields = current.wish().fields();
            if (PictureWindow.OVERLAY.get() || fields != Fields.BOTH) {
                // The frame's own timecode, not the playhead's: the two differ while a seek is under way.
                burn(
                        (Graphics2D) graphics,
                        area,
                        document.timeline()
                                        .timecodeAt(new Position(
                                                current.frame(), track.info().editRate()))
                                + (fields == Fields.BOTH ? "" : fields == Fields.TOP ? " top field" : " bottom field"));
            }
        }
    }

    private static void burn(Graphics2D graphics, Rectangle area, String timecode) {
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setFont(Palette.monospaced()
                .deriveFont(Font.BOLD, Math.max(Palette.monospaced().getSize(), area.height / 18f)));
        FontMetrics metrics = graphics.getFontMetrics();
        int x = area.x + (area.width - metrics.stringWidth(timecode)) / 2;
        int y = area.y + area.height * 19 / 20 - metrics.getHeight();
        graphics.setColor(new Color(0, 0, 0, 170));
        graphics.fillRect(x - 4, y, metrics.stringWidth(timecode) + 8, metrics.getHeight());
        graphics.setColor(Color.WHITE);
        graphics.drawString(timecode, x, y + metrics.getAscent());
    }

    /**
     * Action is safe 3.5% in from each edge, and graphics 5% (EBU R 95). A wide picture also has its 4:3 centre marked.
     */
    private static void drawSafeAreas(Graphics graphics, Rectangle area) {
        for (Color colour : List.of(Color.BLACK, Color.WHITE)) {
            graphics.setColor(colour);
            int shift = colour.equals(Color.BLACK) ? 1 : 0;
            for (double margin : new double[] {0.035, 0.05}) {
                int across = (int) Math.round(area.width * margin);
                int down = (int) Math.round(area.height * margin);
                graphics.drawRect(
                        area.x + across + shift,
                        area.y + down + shift,
                        area.width - 2 * across,
                        area.height - 2 * down);
            }
            int x = area.x + area.width / 2 + shift;
            int y = area.y + area.height / 2 + shift;
            int arm = area.height / 40;
            graphics.drawLine(x - arm, y, x + arm, y);
            graphics.drawLine(x, y - arm, x, y + arm);
            for (int side = -1; side <= 1 && area.width > area.height * 1.4; side += 2) {
                graphics.drawLine(
                        x + side * area.height * 2 / 3, y - 4 * arm, x + side * area.height * 2 / 3, y + 4 * arm);
            }
        }
    }
}
