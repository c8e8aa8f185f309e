package org.stemscope.player;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Locale;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.ChannelRef;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.Palette;
import org.stemscope.workspace.Plain;

/** A peak meter with hold for each channel. */
final class MeterPanel extends JPanel {
    private static final double FLOOR_DB = -60;
    /** The alignment level and the permitted maximum of EBU R 68, and the top. */
    private static final int[] ZONES_DB = {-60, -18, -9, 0};

    /** The same in both themes: the light one's colours are dark enough for text, and muddy as bars. */
    private static final List<Color> COLOURS = List.of(new Color(0x55B966), new Color(0xEBB03A), new Color(0xEE5A4F));

    private final List<ChannelRef> channels;
    private final Meters meters;
    private final int line;

    MeterPanel(Document document) {
        channels = document.file().channels();
        meters = Transport.of(document).meters;
        Plain.named(this, "Peak meters");
        setFont(getFont().deriveFont(getFont().getSize2D() * 0.75f));
        line = getFontMetrics(getFont()).getHeight();
        setPreferredSize(new Dimension(0, line * 6));
        setToolTipText("");
        meters.needles.watch(needles -> repaint());
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        int index = (int) Math.floor((event.getX() - left()) / pitch());
        if (index < 0 || index >= channels.size()) {
            return null;
        }
        double held = needle(index).held();
        return channels.get(index).id()
                + (Double.isFinite(held) ? String.format(Locale.ROOT, ": peak %.1f dBFS", held) : "");
    }

    @Override
    protected void paintComponent(Graphics screen) {
        super.paintComponent(screen);
        Graphics2D graphics = (Graphics2D) screen;
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        FontMetrics metrics = graphics.getFontMetrics();
        graphics.setColor(Palette.quiet());
        for (int db : getHeight() > 20 * line
                ? new int[] {0, -6, -9, -12, -18, -24, -30, -40, -50}
                : new int[] {0, -18, -40}) {
            String mark = Integer.toString(db).replace('-', '−');
            graphics.drawString(mark, left() - 4 - metrics.stringWidth(mark), y(db) + metrics.getAscent() / 2 - 1);
        }
        int labelEvery = (int) Math.ceil((metrics.stringWidth("00") + 1) / pitch());
        for (int index = 0; index < channels.size(); index++) {
            int x = left() + (int) (index * pitch());
            int width = Math.max(1, (int) (pitch() * 0.8));
            drawBar(graphics, x, width, needle(index));
            if (index % labelEvery == 0) {
                String id = channels.get(index).id();
                String label =
                        metrics.stringWidth(channels.get(channels.size() - 1).id()) + 2 < pitch()
                                ? id
                                : Integer.toString(index + 1);
                graphics.setColor(Palette.quiet());
                graphics.drawString(
                        label, x + (width - metrics.stringWidth(label)) / 2, getHeight() - metrics.getDescent() - 1);
            }
        }
    }

    private void drawBar(Graphics2D graphics, int x, int width, Meters.Needle needle) {

        graphics.setColor(new Color(128, 128, 128, 45));
        graphics.fillRect(x, y(0), width, y(FLOOR_DB) - y(0));
        for (int zone = 0; zone < COLOURS.size(); zone++) {
            int top = y(Math.min(needle.level(), ZONES_DB[zone + 1]));
            graphics.setColor(COLOURS.get(zone));
            graphics.fillRect(x, top, width, Math.max(0, y(ZONES_DB[zone]) - top));
        }
        if (needle.held() > FLOOR_DB) {
            graphics.setColor(getForeground());
            graphics.fillRect(x, y(needle.held()), width, 2);
        }
    }

    private Meters.Needle needle(int index) {
        return meters.needles.get().getOrDefault(channels.get(index), Meters.Needle.AT_REST);
    }

    private int y(double db) {
        double fall = Math.max(0, Math.min(1, db / FLOOR_DB));
        return line / 2 + (int) Math.round(fall * (getHeight() - line * 3 / 2.0 - 1));
    }

    private int left() {
        return line * 5 / 2;
    }

    private double pitch() {
        return Math.max(1, Math.min(line * 3, (double) (getWidth() - left() - 4) / channels.size()));
    }
}
