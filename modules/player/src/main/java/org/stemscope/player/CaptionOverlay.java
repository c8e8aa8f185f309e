package org.stemscope.player;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.util.List;
import org.stemscope.media.Cue;
import org.stemscope.media.Position;

/** Draws the captions that show at a frame over its picture, in white on black. */
final class CaptionOverlay {
    /** Timed text may have several cues on the screen at once, but not more than this. */
    private static final int MOST_AT_ONCE = 8;

    private CaptionOverlay() {}

    static void draw(Graphics2D graphics, Rectangle area, Font font, List<Cue> cues, Position position) {
        int latest = Cue.latest(cues, position);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setFont(font.deriveFont(Math.max(10f, area.height / 17f)));
        FontMetrics metrics = graphics.getFontMetrics();
        for (boolean top : new boolean[] {true, false}) {
            List<String> lines = cues.subList(Math.max(0, latest + 1 - MOST_AT_ONCE), latest + 1).stream()
                    .filter(cue -> cue.top() == top && cue.showsAt(position))
                    .flatMap(cue -> cue.text().lines())
                    .toList();
            // The lower ones stay clear of the timecode.
            int y = area.y + (top ? area.height / 20 : area.height * 17 / 20 - lines.size() * metrics.getHeight());
            for (String line : lines) {
                int x = area.x + (area.width - metrics.stringWidth(line)) / 2;
                graphics.setColor(Color.BLACK);
                graphics.fillRect(x - 3, y, metrics.stringWidth(line) + 6, metrics.getHeight());
                graphics.setColor(Color.WHITE);
                graphics.drawString(line, x, y + metrics.getAscent());
                y += metrics.getHeight();
            }
        }
    }
}
