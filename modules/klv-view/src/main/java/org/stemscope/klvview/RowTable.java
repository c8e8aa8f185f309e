package org.stemscope.klvview;

import java.awt.Component;
import java.awt.FontMetrics;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.jspecify.annotations.Nullable;
import org.stemscope.mxf.explore.Field;
import org.stemscope.mxf.explore.Table;
import org.stemscope.workspace.Palette;
import org.stemscope.workspace.Plain;

/** Rows that each stand for some bytes: choosing one selects them, and one that refers to other bytes is a link. */
final class RowTable {
    private static final int LONGEST_SHOWN = 400;
    private static final int MEASURED_ROWS = 30;
    private static final String PART = "    ";

    private final KlvCursor cursor;
    private final Model model = new Model();
    private final JTable table;
    private Table content = new Table("", List.of("Name", "Value"), 0, row -> new Table.Row(List.of(), 0, 0, 0));
    private List<Field> fields = List.of();
    private boolean following;

    RowTable(String name, KlvCursor cursor) {
        this.cursor = cursor;
        this.table = Plain.table(model, name);
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        table.setDefaultRenderer(Object.class, new Renderer());
        table.getSelectionModel()
                .addListSelectionListener(
                        event -> selected().filter(row -> !following).ifPresent(row -> cursor.select(row.offset())));
        Gestures.bind(table, "ENTER", this::follow);
        Gestures.onClick(table, event -> {
            if (table.columnAtPoint(event.getPoint()) == 1) {
                SwingUtilities.invokeLater(this::follow);
            }
        });
        Gestures.copy(
                table,
                "Copy Value",
                () -> selected()
                        .map(row -> fields.isEmpty()
                                ? String.join("\t", row.cells())
                                : row.cells().get(1))
                        .ifPresent(Gestures::toClipboard));
        Gestures.copy(table, "Copy Packet", () -> Gestures.copyPacket(cursor));
    }

    JTable table() {
        return table;
    }

    /** Each field, with its parts under it. */
    void show(List<Field> top) {
        List<Field> all = new ArrayList<>();
        List<Table.Row> rows = new ArrayList<>();
        for (Field field : top) {
            add(field, "", all, rows);
            field.parts().forEach(part -> add(part, PART, all, rows));
        }
        fields = all;
        content = new Table("", content.columns(), rows.size(), rows::get);
        model.fireTableDataChanged();
        table.scrollRectToVisible(new Rectangle());
    }

    private static void add(Field field, String indent, List<Field> all, List<Table.Row> rows) {
        all.add(field);
        rows.add(new Table.Row(
                List.of(indent + field.name(), field.value()), field.offset(), field.length(), field.target()));
    }

    void show(Table rows) {
        content = rows;
        model.fireTableStructureChanged();
        table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
        FontMetrics metrics = table.getFontMetrics(table.getFont());
        for (int column = 0; column < rows.columns().size(); column++) {
            int width = metrics.stringWidth(rows.columns().get(column));
            for (int row = 0; row < rows.size(); row += Math.max(1, rows.size() / MEASURED_ROWS)) {
                width = Math.max(
                        width,
                        metrics.stringWidth(
                                shortened(rows.rows().apply(row).cells().get(column))));
            }
            table.getColumnModel().getColumn(column).setPreferredWidth(width + 14);
        }
    }

    /** Selects and returns the narrowest row that holds a byte. */
    Table.@Nullable Row select(long offset) {
        int found = fields.isEmpty() ? content.rowAt(offset) : -1;
        for (int row = 0; row < fields.size(); row++) {
            found = fields.get(row).covers(offset) ? row : found;
        }
        following = true;
        Gestures.select(table, found);
        following = false;
        return found < 0 ? null : content.rows().apply(found);
    }

    private Optional<Table.Row> selected() {
        int row = table.getSelectedRow();
        return row < 0 || row >= content.size()
                ? Optional.empty()
                : Optional.of(content.rows().apply(row));
    }

    private void follow() {
        selected().filter(row -> row.target() != Field.NO_TARGET).ifPresent(row -> cursor.jumpTo(row.target()));
    }

    private static String shortened(String text) {
        return text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "…" : text;
    }

    private final class Model extends AbstractTableModel {
        @Override
        public int getRowCount() {
            return content.size();
        }

        @Override
        public int getColumnCount() {
            return content.columns().size();
        }

        @Override
        public String getColumnName(int column) {
            return content.columns().get(column);
        }

        @Override
        public Object getValueAt(int row, int column) {
            return shortened(content.rows().apply(row).cells().get(column)).replace('\n', ' ');
        }
    }

    private final class Renderer extends DefaultTableCellRenderer {
        @Override
        public Component getTableCellRendererComponent(
                JTable owner, Object value, boolean selected, boolean focused, int row, int column) {
            boolean link = column == 1 && content.rows().apply(row).target() != Field.NO_TARGET;
            setForeground(link ? Palette.accent() : owner.getForeground());
            super.getTableCellRendererComponent(owner, link ? "→ " + value : value, selected, false, row, column);
            String key =
                    column == 0 && row < fields.size() ? "  " + fields.get(row).key() : "";
            setToolTipText(Plain.text((value + key).strip()));
            return this;
        }
    }
}
