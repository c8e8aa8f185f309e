package org.stemscope.klvview;

import java.awt.Component;
import java.awt.FontMetrics;
import java.util.Locale;
import javax.swing.BorderFactory;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableColumn;
import org.stemscope.mxf.explore.Klv;
import org.stemscope.mxf.explore.PacketList;
import org.stemscope.workspace.Palette;
import org.stemscope.workspace.Plain;

/** Shows the physical tree. It is a table, since a tree of millions of nodes would not fit in memory. */
final class PacketTable {
    private final PacketList list;
    private final PacketRows rows;
    private final KlvCursor cursor;
    private final JTable table;

    /** The selection is being set from the cursor, and must not be sent back to it. */
    private boolean following;

    /** The cursor is on a packet that the list has not reached. */
    private boolean behind;

    PacketTable(PacketList list, PacketRows rows, KlvCursor cursor, long fileSize) {
        this.list = list;
        this.rows = rows;
        this.cursor = cursor;
        this.table = Plain.table(rows, "Packets");
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        table.setDefaultRenderer(Object.class, new Renderer());
        FontMetrics metrics = table.getFontMetrics(table.getFont());
        for (int column = 1; column <= 2; column++) {
            String widest = String.format(
                    Locale.ROOT, "%,d", Math.max(999_999, column == 1 ? fileSize : Math.min(fileSize, 9_999_999)));
            TableColumn numbers = table.getColumnModel().getColumn(column);
            numbers.setMaxWidth(metrics.stringWidth("0".repeat(20)));
            numbers.setPreferredWidth(metrics.stringWidth(widest) + 12);
        }
        table.getColumnModel().getColumn(0).setPreferredWidth(metrics.stringWidth("0".repeat(32)));
        table.getSelectionModel().addListSelectionListener(event -> {
            if (!following && table.getSelectedRow() >= 0) {
                cursor.select(rows.packet(table.getSelectedRow()));
            }
        });
        // Later, because the table clears its selection when it hears of the same change.
        rows.addTableModelListener(event -> SwingUtilities.invokeLater(() -> {
            if (table.getSelectedRow() < 0) {
                follow(false);
            }
        }));
        cursor.place().watch(place -> follow(true));
        Gestures.bind(table, "LEFT", () -> fold(true));
        Gestures.bind(table, "RIGHT", () -> fold(false));
        Gestures.onClick(table, event -> {
            int row = table.rowAtPoint(event.getPoint());
            if (event.getX() < table.getRowHeight() || event.getClickCount() == 2) {
                rows.fold(row, !rows.isFolded(row));
            }
        });
        Gestures.copy(table, "Copy Packet", () -> Gestures.copyPacket(cursor));
        Gestures.copy(
                table,
                "Copy Key",
                () -> cursor.place()
                        .get()
                        .ifPresent(place ->
                                Gestures.toClipboard(place.packet().packet().key())));
    }

    JTable table() {
        return table;
    }

    void catchUp() {
        rows.catchUp();
        if (behind) {
            follow(true);
        }
    }

    private void fold(boolean fold) {
        int row = table.getSelectedRow();
        if (row >= 0 && fold && rows.parentOf(row) != row) {
            Gestures.select(table, rows.parentOf(row));
        } else if (row >= 0) {
            rows.fold(row, fold);
        }
    }

    private void follow(boolean reveal) {
        cursor.place().get().ifPresent(place -> {
            int index = list.indexAt(place.packet().packet().offset());
            behind = index < 0;
            following = true;
            Gestures.select(table, behind ? -1 : reveal ? rows.reveal(index) : rows.rowOf(index));
            following = false;
        });
    }

    private final class Renderer extends DefaultTableCellRenderer {
        @Override
        public Component getTableCellRendererComponent(
                JTable owner, Object value, boolean selected, boolean focused, int row, int column) {
            Klv packet = rows.packet(row);
            boolean partition = packet.role() == Klv.Role.PARTITION;
            setForeground(
                    switch (packet.role()) {
                        case DAMAGE -> Palette.error();
                        case FILL -> Palette.quiet();
                        case PARTITION -> Palette.accent();
                        default -> owner.getForeground();
                    });
            super.getTableCellRendererComponent(owner, value, selected, false, row, column);
            setHorizontalAlignment(column == 0 ? LEADING : TRAILING);
            setIcon(
                    column == 0 && partition
                            ? UIManager.getIcon(rows.isFolded(row) ? "Tree.collapsedIcon" : "Tree.expandedIcon")
                            : null);
            setBorder(
                    BorderFactory.createEmptyBorder(0, column == 0 && !partition ? owner.getRowHeight() + 4 : 3, 0, 4));
            setToolTipText(column == 0 ? packet.name() + "  " + packet.key() : null);
            return this;
        }
    }
}
