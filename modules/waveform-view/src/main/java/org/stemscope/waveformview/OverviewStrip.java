package org.stemscope.waveformview;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.MouseWheelEvent;
import java.util.List;
import org.stemscope.charts.ChartTheme;
import org.stemscope.charts.Lane;
import org.stemscope.charts.LaneScale;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.Palette;

/** The whole programme, with the part that the lanes show framed. Dragging moves the frame. */
final class OverviewStrip extends Strip {
    OverviewStrip(Document document) {
        super(document, "Overview");
        setPreferredSize(new Dimension(0, unit + 6));
        redrawOn(viewport.chosen);
        onDrag((event, seconds) -> viewport.show(
                seconds - viewport.stretch.get().length() / 2,
                viewport.stretch.get().length()));
    }

    @Override
    Viewport.Stretch shown() {
        return new Viewport.Stretch(0, Viewport.of(document).total);
    }

    @Override
    void wheel(MouseWheelEvent event) {
        viewport.scroll(event.getPreciseWheelRotation() / 4);
    }

    @Override
    void draw(Graphics2D graphics, Rectangle chart) {
        Rectangle area = new Rectangle(chart.x, 3, chart.width, chart.height - 4);
        document.measurements()
                .waveform(viewport.chosen.get().get(0))
                .ifPresent(waveform -> charts.drawLane(
                        graphics, area, new Lane(waveform, null, List.of(), theme.quiet()), LaneScale.ROOT));
        int from = x(viewport.stretch.get().from());
        int width = Math.max(3, x(viewport.stretch.get().to()) - from);
        graphics.setColor(ChartTheme.translucent(Palette.accent(), 40));
        graphics.fillRect(from, area.y, width, area.height);
        graphics.setColor(Palette.accent());
        graphics.drawRect(from, area.y, width - 1, area.height - 1);
    }
}
