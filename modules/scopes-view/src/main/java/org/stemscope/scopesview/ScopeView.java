package org.stemscope.scopesview;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.stemscope.ffmpeg.picture.Scope;
import org.stemscope.workspace.Plain;

/** One scope's trace under its graticule. It is dark in both themes, as an instrument is. */
final class ScopeView extends JPanel {
    private static final Color LINE = new Color(255, 200, 120, 90);
    private static final Color LETTER = new Color(0xC9A56F);
    private static final Color LIMIT = new Color(255, 90, 79, 130);

    private final Scope scope;
    private Scope.@Nullable Trace trace;

    ScopeView(Scope scope) {
        this.scope = scope;
        Plain.named(this, scope.title());
        setBackground(Color.BLACK);
        setPreferredSize(new Dimension(0, 0));
        setFont(getFont().deriveFont(getFont().getSize2D() * 0.85f));
        setToolTipText(
                scope == Scope.VECTORSCOPE
                        ? "The boxes are 75% and 100% colour bars, and the line is that of skin tones"
                        : "In percent, from black to white. The red lines are the limits of EBU R 103");
    }

    void show(Scope.Trace next) {
        trace = next;
        repaint();
    }

    @Override
    protected void paintComponent(Graphics screen) {
        super.paintComponent(screen);
        Graphics2D graphics = (Graphics2D) screen.create();
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        int margin = graphics.getFontMetrics().stringWidth("100") + 8;
        int side = Math.min(getWidth(), getHeight());
        Rectangle area = scope == Scope.VECTORSCOPE
                ? new Rectangle((getWidth() - side) / 2, (getHeight() - side) / 2, side, side)
                : new Rectangle(margin, 0, getWidth() - margin - 4, getHeight());
        Scope.Trace shown = trace;
        if (shown != null) {
            graphics.drawImage(shown.image(), area.x, area.y, area.width, area.height, null);
            if (scope == Scope.VECTORSCOPE) {
                drawTargets(graphics, area, shown);
            } else {
                drawLevels(graphics, area);
            }
        }
        graphics.dispose();
    }

    private void drawLevels(Graphics2D graphics, Rectangle area) {
        for (int percent = 0;
                percent <= 100;
                percent += area.height > 8 * graphics.getFontMetrics().getHeight() ? 25 : 50) {
            int y = (int) y(area, 16 + 2.19 * percent);
            graphics.setColor(LINE);
            graphics.drawLine(area.x, y, area.x + area.width, y);
            graphics.setColor(LETTER);
            String label = Integer.toString(percent);
            graphics.drawString(
                    label,
                    area.x - 4 - graphics.getFontMetrics().stringWidth(label),
                    y + graphics.getFontMetrics().getAscent() / 2 - 1);
        }
        graphics.setColor(LIMIT);
        IntStream.of(5, 246)
                .forEach(level ->
                        graphics.drawLine(area.x, (int) y(area, level), area.x + area.width, (int) y(area, level)));
    }

    private static void drawTargets(Graphics2D graphics, Rectangle area, Scope.Trace matrix) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        double x = area.x + area.width * 128.5 / Scope.LEVELS;
        double y = y(area, 128);
        double radius = area.width * 0.48;
        graphics.setColor(LINE);
        graphics.draw(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
        graphics.draw(new Line2D.Double(x - radius, y, x + radius, y));
        graphics.draw(new Line2D.Double(x, y - radius, x, y + radius));
        graphics.draw(new Line2D.Double(
                x, y, x + radius * Math.cos(Math.toRadians(123)), y - radius * Math.sin(Math.toRadians(123))));
        graphics.setColor(LETTER);
        // A bar's number is its red, green and blue as three bits.
        List<String> names = List.of("", "B", "G", "Cy", "R", "Mg", "Yl");
        for (int bar = 1; bar < names.size(); bar++) {
            double luma = matrix.red() * (bar >> 2)
                    + (1 - matrix.red() - matrix.blue()) * (bar >> 1 & 1)
                    + matrix.blue() * (bar & 1);
            double across = ((bar & 1) - luma) / (1 - matrix.blue()) * 112 / Scope.LEVELS * area.width;
            double up = ((bar >> 2) - luma) / (1 - matrix.red()) * 112 / Scope.LEVELS * area.width;
            for (double share : new double[] {0.75, 1}) {
                double half = area.width * (share < 1 ? 0.025 : 0.015);
                graphics.draw(
                        new Rectangle2D.Double(x + share * across - half, y - share * up - half, 2 * half, 2 * half));
            }
            graphics.drawString(
                    names.get(bar),
                    (float) (x + 0.55 * across - graphics.getFontMetrics().stringWidth(names.get(bar)) / 2.0),
                    (float) (y - 0.55 * up + 4));
        }
    }

    private static double y(Rectangle area, double level) {
        return area.y + area.height * (Scope.LEVELS - 0.5 - level) / Scope.LEVELS;
    }
}
