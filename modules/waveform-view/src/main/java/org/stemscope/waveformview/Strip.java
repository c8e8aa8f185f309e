package org.stemscope.waveformview;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.image.BufferedImage;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.stemscope.charts.ChartTheme;
import org.stemscope.charts.TimelineCharts;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.Palette;
import org.stemscope.workspace.Plain;
import org.stemscope.workspace.Value;

/**
 * A band of the waveform tab: a heading on the left, and a chart on the shared time axis. Its picture is kept, so that
 * a moving playhead costs a copy and not a redraw.
 */
abstract class Strip extends JPanel {
    final Document document;
    final Viewport viewport;
    final ChartTheme theme = Palette.isDark() ? ChartTheme.DARK : ChartTheme.LIGHT;
    final TimelineCharts charts;
    /** The height of a line of text. Every other size follows from it. */
    final int unit;

    private @Nullable BufferedImage picture;
    private boolean stale;
    private int playheadX;

    Strip(Document document, String name) {
        super(null);
        this.document = document;
        viewport = Viewport.of(document);
        unit = getFont().getSize() * 4 / 3;
        charts = new TimelineCharts(
                document.file(), theme, getFont().deriveFont(getFont().getSize2D() - 1));
        Plain.named(this, name);
        redrawOn(viewport.stretch, document.measurements().result());
        document.range().watch(range -> repaint());
        document.playhead().watch(playhead -> {
            repaint(playheadX - 1, 0, 3, getHeight());
            playheadX = x(playhead.seconds());
            repaint(playheadX - 1, 0, 3, getHeight());
        });
        addMouseWheelListener(this::wheel);
    }

    /** Draws the heading and the chart. */
    abstract void draw(Graphics2D graphics, Rectangle chart);

    /** The time that the chart spans. */
    Viewport.Stretch shown() {
        return viewport.stretch.get();
    }

    void wheel(MouseWheelEvent event) {
        if (event.isShiftDown()) {
            viewport.scroll(event.getPreciseWheelRotation() / 10);
        } else {
            viewport.zoom(Math.pow(1.25, event.getPreciseWheelRotation()), seconds(Math.max(event.getX(), chart().x)));
        }
    }

    final void redrawOn(Value<?>... values) {
        Stream.of(values).forEach(value -> value.watch(changed -> redraw()));
    }

    final void redraw() {
        stale = true;
        repaint();
    }

    /** It leaves room on the right for the lanes' scroll bar. */
    final Rectangle chart() {
        int heading = unit * 14;
        return new Rectangle(heading, 0, Math.max(1, getWidth() - heading - unit * 3 / 4), getHeight());
    }

    final double seconds(int x) {
        return shown().from() + shown().length() * (x - chart().x) / chart().width;
    }

    final int x(double seconds) {
        double screens = (seconds - shown().from()) / shown().length();
        return chart().x + (int) Math.floor(Math.max(-1, Math.min(2, screens)) * chart().width + 1e-6);
    }

    /** A line of text that ends in an ellipsis rather than run past its width. */
    final void text(Graphics2D graphics, String text, Color colour, Rectangle line) {
        FontMetrics metrics = graphics.getFontMetrics();
        String fitting = text;
        if (metrics.stringWidth(text) > line.width) {
            int length = 0;
            for (int step = Integer.highestOneBit(text.length()); step > 0; step /= 2) {
                if (length + step < text.length()
                        && metrics.stringWidth(text.substring(0, length + step) + "…") <= line.width) {
                    length += step;
                }
            }
            fitting = text.substring(0, length) + "…";
        }
        graphics.setColor(colour);
        graphics.drawString(fitting, line.x, line.y + (line.height + metrics.getAscent() - metrics.getDescent()) / 2);
    }

    /** One of the lines of a heading, from 0. */
    final void heading(Graphics2D graphics, int line, String text, Color colour) {
        text(graphics, text, colour, new Rectangle(unit / 2, 2 + line * unit, chart().x - unit, unit));
    }

    @Override
    protected final void paintComponent(Graphics screen) {
        Graphics2D graphics = (Graphics2D) screen.create();
        graphics.drawImage(picture(graphics.getTransform().getScaleX()), 0, 0, getWidth(), getHeight(), null);
        graphics.clip(chart());
        document.range().get().ifPresent(range -> {
            int from = x(range.from().seconds());
            int to = x(range.to().seconds());
            graphics.setColor(ChartTheme.translucent(theme.text(), 36));
            graphics.fillRect(from, 0, to - from, getHeight());
            graphics.setColor(theme.quiet());
            graphics.fillRect(from, 0, 1, getHeight());
            graphics.fillRect(to, 0, 1, getHeight());
        });
        playheadX = x(document.playhead().get().seconds());
        graphics.setColor(Palette.warning());
        graphics.fillRect(playheadX, 0, 1, getHeight());
        graphics.dispose();
    }

    private BufferedImage picture(double scale) {
        int width = Math.max(1, (int) Math.round(getWidth() * scale));
        int height = Math.max(1, (int) Math.round(getHeight() * scale));
        if (picture == null || picture.getWidth() != width || picture.getHeight() != height) {
            picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
            stale = true;
        }
        BufferedImage image = picture;
        if (stale) {
            stale = false;
            Graphics2D graphics = image.createGraphics();
            graphics.setColor(getBackground());
            graphics.fillRect(0, 0, width, height);
            graphics.scale(scale, scale);
            graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            graphics.setFont(getFont());
            charts.show(shown().from(), shown().to());
            draw(graphics, chart());
            graphics.dispose();
        }
        return image;
    }

    @Override
    public void removeNotify() {
        super.removeNotify();
        picture = null;
    }

    /** Calls the action for a press of the left button in the chart, and as it is dragged from there. */
    final void onDrag(ObjDoubleConsumer<MouseEvent> action) {
        MouseAdapter mouse = new MouseAdapter() {
            private boolean held;

            @Override
            public void mousePressed(MouseEvent event) {
                held = SwingUtilities.isLeftMouseButton(event) && event.getX() >= chart().x;
                mouseDragged(event);
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                if (held) {
                    action.accept(event, seconds(event.getX()));
                }
            }
        };
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
    }

    final void scrubOnDrag() {
        onDrag((event, seconds) -> document.seek(viewport.positionAt(seconds)));
    }
}
