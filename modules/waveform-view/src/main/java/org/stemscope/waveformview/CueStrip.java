package org.stemscope.waveformview;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import org.stemscope.charts.ChartTheme;
import org.stemscope.media.Cue;
import org.stemscope.workspace.Document;

/** The lane of the chosen captions. It is there only while some are chosen. */
final class CueStrip extends Strip {
    CueStrip(Document document) {
        super(document, "Caption lane");
        setPreferredSize(new Dimension(0, unit + 4));
        redrawOn(document.cues());
        document.cues().watch(cues -> setVisible(!cues.isEmpty()));
        scrubOnDrag();
    }

    @Override
    void draw(Graphics2D graphics, Rectangle chart) {
        heading(graphics, 0, "Captions", theme.text());
        graphics.setColor(theme.lane());
        graphics.fill(chart);
        for (Cue cue : document.cues().get()) {
            int from = x(cue.range().from().seconds());
            Rectangle box = chart.intersection(
                    new Rectangle(from, 2, Math.max(1, x(cue.range().to().seconds()) - from - 1), unit));
            if (!box.isEmpty()) {
                graphics.setColor(ChartTheme.translucent(theme.stem(1), 110));
                graphics.fill(box);
                if (box.width > 2 * unit) {
                    text(
                            graphics,
                            cue.text().replace('\n', ' '),
                            theme.text(),
                            new Rectangle(box.x + 3, box.y, box.width - 6, box.height));
                }
            }
        }
    }
}
