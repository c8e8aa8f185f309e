package org.stemscope.player;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Point2D;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JPanel;
import org.stemscope.workspace.Palette;
import org.stemscope.workspace.Plain;

/** What is heard, with its sum upwards and its difference across: mono is upright, and an inverted side lies flat. */
final class Goniometer extends JPanel {
    private final Meters meters;
    /** The magnitude that reaches the circle. It follows the level, quickly up and slowly down. */
    private double reach = 0.1;

    Goniometer(Meters meters) {
        this.meters = meters;
        Plain.named(this, "Goniometer");
        setToolTipText(
                "What is heard: mono is upright, and an inverted side lies flat. The bar is its phase correlation");
        meters.reading.watch(reading -> repaint());
    }

    /** Where a pair of samples lies, with right to the right and up positive. */
    static Point2D place(double left, double right) {
        return new Point2D.Double((right - left) / Math.sqrt(2), (left + right) / Math.sqrt(2));
    }

    @Override
    public Dimension getPreferredSize() {
        int side = getParent() == null
                ? 0
                : Math.min(getParent().getWidth(), getParent().getHeight() / 2);
        return new Dimension(side, side + 2 * getFont().getSize());
    }

    @Override
    protected void paintComponent(Graphics screen) {
        super.paintComponent(screen);
        Graphics2D graphics = (Graphics2D) screen.create();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        int line = getFont().getSize();
        int radius = Math.max(1, Math.min(getWidth(), getHeight() - 2 * line) / 2 - line / 2);
        int x = getWidth() / 2;
        int y = radius + line / 2;
        int corner = (int) (radius / Math.sqrt(2));
        graphics.setColor(new Color(128, 128, 128, 90));
        graphics.drawOval(x - radius, y - radius, 2 * radius, 2 * radius);
        graphics.drawLine(x - corner, y - corner, x + corner, y + corner);
        graphics.drawLine(x - corner, y + corner, x + corner, y - corner);
        int bar = y + radius + line;
        graphics.fillRect(x - radius + 2 * line, bar, 2 * radius - 4 * line, line / 2);
        graphics.setColor(Palette.quiet());
        graphics.drawString("L", x - corner - line, y - corner - 2);
        graphics.drawString("R", x + corner + line / 3, y - corner - 2);
        graphics.drawString("−1", x - radius, bar + line * 2 / 3);
        graphics.drawString("+1", x + radius - line * 3 / 2, bar + line * 2 / 3);
        double phase = meters.reading.get().phase();
        if (!Double.isNaN(phase)) {
            graphics.setColor(phase < 0 ? Palette.error() : Palette.good());
            graphics.fillRect(x + (int) (phase * (radius - 2 * line)) - 2, bar - 2, 4, line / 2 + 4);
        }
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        drawTrace(graphics, x, y, radius);
        graphics.dispose();
    }

    private void drawTrace(Graphics2D graphics, int x, int y, int radius) {
        List<Point2D> points = new ArrayList<>();
        for (FloatBuffer trace : meters.traces) {
            for (int i = 0; i < trace.limit(); i += 2) {
                points.add(place(trace.get(i), trace.get(i + 1)));
            }
        }
        reach = points.stream()
                .mapToDouble(point -> point.distance(0, 0))
                .reduce(Math.max(0.01, reach * 0.99), Math::max);
        graphics.setColor(Palette.accent());
        points.forEach(point -> graphics.fillRect(
                x + (int) Math.round(point.getX() / reach * radius),
                y - (int) Math.round(point.getY() / reach * radius),
                1,
                1));
    }
}
