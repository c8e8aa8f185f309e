package org.stemscope.waveformview;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stemscope.audio.StemFigures;
import org.stemscope.charts.ChartTheme;
import org.stemscope.identify.bounds.Region;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.Palette;

/** The timecode ruler, over the line-up, the clock and the parts. Dragging in it moves the playhead. */
final class RulerStrip extends Strip {

    private List<Region> regions = List.of();

    RulerStrip(Document document) {
        super(document, "Timecode ruler");
        document.measurements().result().watch(result -> {
            regions = result.map(found -> Region.of(
                            document.file(),
                            found.analysis(),
                            found.stems().stream().map(StemFigures::stem).toList()))
                    .orElse(List.of());
            setPreferredSize(new Dimension(0, unit + 2 + (regions.isEmpty() ? 0 : unit)));
            getAccessibleContext()
                    .setAccessibleDescription(
                            regions.stream().map(this::describe).collect(Collectors.joining("; ")));
            revalidate();
        });
        setToolTipText("");
        scrubOnDrag();
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        double at = seconds(event.getX());
        return regions.stream()
                .filter(region -> region.range().from().seconds() <= at
                        && at < region.range().to().seconds())
                .map(this::describe)
                .findFirst()
                .orElse(null);
    }

    private String describe(Region region) {
        return region.title() + ", "
                + document.timeline().timecodeAt(region.range().from()) + " to "
                + document.timeline().timecodeAfter(region.range());
    }

    @Override
    void draw(Graphics2D graphics, Rectangle chart) {
        charts.drawRuler(graphics, new Rectangle(chart.x, 0, chart.width, unit + 2));
        for (Region region : regions) {
            int from = x(region.range().from().seconds());
            Rectangle box = chart.intersection(new Rectangle(
                    from, unit + 2, Math.max(2, x(region.range().to().seconds()) - from - 1), unit - 1));
            if (!box.isEmpty()) {
                graphics.setColor(ChartTheme.translucent(
                        switch (region.type()) {
                            case LINE_UP -> Palette.warning();
                            case CLOCK -> theme.quiet();
                            case PROGRAMME -> Palette.good();
                        },
                        70));
                graphics.fill(box);
                text(
                        graphics,
                        box.width < 2 * unit ? "" : region.title(),
                        theme.text(),
                        new Rectangle(box.x + 3, box.y, box.width - 4, box.height));
            }
        }
        drawJoins(graphics, chart);
    }

    /** The joins of a playlist or an edit, as notches that hang from the top. */
    private void drawJoins(Graphics2D graphics, Rectangle chart) {
        graphics.setColor(Palette.accent());
        document.file().tracks().stream()
                .flatMapToInt(track -> track.storage().cuts().stream()
                        .filter(cut -> cut.at() > 0)
                        .mapToInt(cut -> x(cut.at() / track.cutRate().perSecond())))
                .distinct()
                .filter(x -> x >= chart.x && x <= chart.x + chart.width)
                .forEach(x -> {
                    graphics.fillPolygon(new int[] {x - 3, x + 4, x}, new int[] {0, 0, 5}, 3);
                    graphics.fillRect(x, 0, 1, chart.height);
                });
    }
}
