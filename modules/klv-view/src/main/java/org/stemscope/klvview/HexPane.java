package org.stemscope.klvview;

import java.awt.BorderLayout;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import javax.swing.JScrollBar;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.stemscope.media.Units;
import org.stemscope.mxf.explore.Klv;
import org.stemscope.mxf.explore.MxfExplorer;
import org.stemscope.workspace.Messages;
import org.stemscope.workspace.Palette;
import org.stemscope.workspace.Plain;
import org.stemscope.workspace.Work;

/** The whole file in hex, with the selected packet and field lit. */
final class HexPane extends JPanel {
    private static final int COLUMNS = 16;
    private static final int SCROLL_STEPS = 1 << 30;
    private static final int MOST_COPIED = 1 << 20;

    /** In characters: the margin and the offset, then the hex digits in groups of four bytes, then the text. */
    private static final int HEX_START = 15;

    private static final int TEXT_START = HEX_START + COLUMNS * 3 + COLUMNS / 4 + 1;

    private final MxfExplorer explorer;
    private final LongConsumer chosen;
    private final BytePages pages;
    private final Grid grid = Plain.named(new Grid(), "Bytes");
    private final JScrollBar scroll = Plain.named(new JScrollBar(), "Position in the file");
    private final long rows;

    /** A scroll bar counts in ints, and a large file has more rows than that. */
    private final long rowsToAStep;

    private long top;
    private long packetStart;
    private long packetEnd;
    private long litStart;
    private long litEnd;
    private long caret;

    /** @param chosen is told of the byte that was clicked or moved to */
    HexPane(MxfExplorer explorer, LongConsumer chosen) {
        super(new BorderLayout());
        this.explorer = explorer;
        this.chosen = chosen;
        this.pages = new BytePages(explorer, grid::repaint);
        this.rows = (explorer.size() + COLUMNS - 1) / COLUMNS;
        this.rowsToAStep = rows / SCROLL_STEPS + 1;
        scroll.setValues(0, 1, 0, (int) (rows / rowsToAStep) + 1);
        scroll.addAdjustmentListener(event -> {
            if (event.getValue() != top / rowsToAStep) {
                scrollTo(event.getValue() * rowsToAStep);
            }
        });
        grid.setFocusable(true);
        grid.addMouseWheelListener(event -> scrollTo(top + event.getUnitsToScroll()));
        grid.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                grid.requestFocusInWindow();
                if (SwingUtilities.isLeftMouseButton(event)) {
                    moveTo(grid.offsetAt(event.getPoint()));
                }
            }
        });
        Map.of("LEFT", -1, "RIGHT", 1, "UP", -COLUMNS, "DOWN", COLUMNS)
                .forEach((key, step) -> Gestures.bind(grid, key, () -> moveTo(caret + step)));
        Gestures.bind(grid, "PAGE_UP", () -> moveTo(caret - (long) COLUMNS * grid.visibleRows()));
        Gestures.bind(grid, "PAGE_DOWN", () -> moveTo(caret + (long) COLUMNS * grid.visibleRows()));
        Gestures.copy(grid, "Copy Lit Bytes as Hex", this::copy);
        add(grid);
        add(scroll, BorderLayout.EAST);
    }

    void light(Klv packet, long offset, long length, long at) {
        packetStart = packet.offset();
        packetEnd = packet.end();
        litStart = offset;
        litEnd = offset + length;
        caret = at;
        long row = at / COLUMNS;
        long last = at == offset ? Math.min((litEnd - 1) / COLUMNS, row + grid.visibleRows() - 1) : row;
        scrollTo(
                row < top || last >= top + grid.visibleRows() ? Math.max(row - 1, last + 1 - grid.visibleRows()) : top);
        grid.getAccessibleContext()
                .setAccessibleDescription("Byte " + at + "; " + Units.count(length, "byte") + " lit from " + offset);
    }

    private void moveTo(long offset) {
        if (offset >= 0 && offset < explorer.size()) {
            caret = offset;
            chosen.accept(offset);
        }
    }

    private void scrollTo(long row) {
        top = Math.max(0, Math.min(row, rows - 1));
        scroll.setBlockIncrement(grid.visibleRows());
        scroll.setValue((int) (top / rowsToAStep));
        grid.repaint();
    }

    private void copy() {
        long from = litStart;
        int length = (int) Math.min(MOST_COPIED, litEnd - litStart);
        Work.quietly(
                progress -> HexFormat.ofDelimiter(" ")
                        .formatHex(explorer.read(from, length).array()),
                Gestures::toClipboard,
                Messages::failed);
    }

    private static int hexColumn(int column) {
        return HEX_START + column * 3 + column / 4;
    }

    private final class Grid extends JPanel {
        private FontMetrics metrics() {
            return getFontMetrics(Palette.monospaced());
        }

        int visibleRows() {
            return Math.max(1, getHeight() / metrics().getHeight());
        }

        long offsetAt(Point point) {
            int character = point.x / metrics().charWidth('0');
            int column = Math.min(COLUMNS - 1, character - TEXT_START);
            if (column < 0) {
                column = (int) IntStream.range(1, COLUMNS)
                        .filter(each -> hexColumn(each) <= character)
                        .count();
            }
            return (top + point.y / metrics().getHeight()) * COLUMNS + column;
        }

        @Override
        protected void paintComponent(Graphics graphics) {
            Graphics2D g = (Graphics2D) graphics.create();
            g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            g.setColor(UIManager.getColor("Table.background"));
            g.fillRect(0, 0, getWidth(), getHeight());
            g.setFont(Palette.monospaced());
            FontMetrics metrics = metrics();
            for (int line = 0; line <= visibleRows() && top + line < rows; line++) {
                long start = (top + line) * COLUMNS;
                int y = line * metrics.getHeight();
                String offset = String.format(Locale.ROOT, "%12d", start);
                g.setColor(Palette.quiet());
                g.drawString(offset, metrics.charWidth('0'), y + metrics.getAscent());
                for (int column = 0; column < COLUMNS && start + column < explorer.size(); column++) {
                    paintByte(g, metrics, start + column, column, y);
                }
            }
            g.dispose();
        }

        private void paintByte(Graphics2D g, FontMetrics metrics, long offset, int column, int y) {
            int unit = metrics.charWidth('0');
            int hexX = hexColumn(column) * unit;
            int textX = (TEXT_START + column) * unit;
            boolean lit = offset >= litStart && offset < litEnd;
            if (lit) {
                g.setColor(UIManager.getColor("Table.selectionBackground"));
                g.fillRect(hexX - unit / 2, y, (hexColumn(column + 1) - hexColumn(column)) * unit, metrics.getHeight());
                g.fillRect(textX, y, unit, metrics.getHeight());
            }
            boolean inPacket = offset >= packetStart && offset < packetEnd;
            g.setColor(
                    lit || inPacket
                            ? UIManager.getColor(lit ? "Table.selectionForeground" : "Table.foreground")
                            : Palette.quiet());
            int value = pages.at(offset);
            if (value != BytePages.MISSING) {
                g.drawString(HexFormat.of().toHexDigits((byte) value), hexX, y + metrics.getAscent());
                g.drawString(
                        value >= ' ' && value < 0x7f ? Character.toString(value) : "·", textX, y + metrics.getAscent());
            }
            if (offset == caret) {
                g.setColor(Palette.accent());
                g.drawRect(hexX - 2, y, 2 * unit + 3, metrics.getHeight() - 1);
            }
        }
    }
}
