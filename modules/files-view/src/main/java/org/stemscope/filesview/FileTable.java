package org.stemscope.filesview;

import java.awt.Component;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableRowSorter;
import org.stemscope.workspace.FixedColumns;
import org.stemscope.workspace.Palette;
import org.stemscope.workspace.Plain;
import org.stemscope.workspace.Workspace;

/** The rows of a {@link FileList}. Enter or a double click opens a file, and Delete takes it off the list. */
final class FileTable extends FixedColumns {
    private static final List<Integer> EMS = List.of(14, 24, 8, 8, 14, 4, 8, 34);
    private static final int VERDICT = 6;

    final JTable table;
    private List<FileRow> rows = List.of();

    FileTable(FileList list) {
        super(List.of("File", "Format", "Duration", "Start", "Layout", "LUFS", "Verdict", "Details"));
        table = Plain.table(this, "Files");
        TableRowSorter<FileTable> sorter = new TableRowSorter<>(this);
        sorter.setComparator(
                5,
                Comparator.comparingDouble((String lufs) -> lufs.matches("−?[\\d.]+")
                        ? Double.parseDouble(lufs.replace('−', '-'))
                        : Double.NEGATIVE_INFINITY));
        table.setRowSorter(sorter);
        for (int column = 0; column < EMS.size(); column++) {
            table.getColumnModel()
                    .getColumn(column)
                    .setPreferredWidth(EMS.get(column) * table.getFont().getSize());
        }
        table.setDefaultRenderer(Object.class, new DefaultTableCellRenderer() {
            @Override
            public Component getTableCellRendererComponent(
                    JTable owner, Object value, boolean selected, boolean focused, int index, int column) {
                FileRow row = rows.get(owner.convertRowIndexToModel(index));
                setForeground(
                        column != VERDICT
                                ? null
                                : row.verdict() == FileRow.Verdict.PASSED || row.verdict() == FileRow.Verdict.EXPORTED
                                        ? Palette.good()
                                        : Palette.error());
                setToolTipText(
                        value.toString().isEmpty()
                                ? null
                                : Plain.tooltip(column == 0 ? row.path().toString() : value.toString()));
                return super.getTableCellRendererComponent(owner, value, selected, focused, index, column);
            }
        });
        table.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2) {
                    open();
                }
            }
        });
        table.registerKeyboardAction(event -> open(), KeyStroke.getKeyStroke("ENTER"), JComponent.WHEN_FOCUSED);
        table.registerKeyboardAction(
                event -> list.remove(selected()), KeyStroke.getKeyStroke("DELETE"), JComponent.WHEN_FOCUSED);
        list.rows.watch(now -> {
            boolean same = now.size() == rows.size() && !now.isEmpty();
            rows = now;
            if (same) {
                fireTableRowsUpdated(0, now.size() - 1);
            } else {
                fireTableDataChanged();
            }
        });
    }

    private List<FileRow> selected() {
        return IntStream.of(table.getSelectedRows())
                .mapToObj(index -> rows.get(table.convertRowIndexToModel(index)))
                .toList();
    }

    private void open() {
        Workspace.get().open(selected().stream().map(FileRow::path).toList());
    }

    @Override
    public int getRowCount() {
        return rows.size();
    }

    @Override
    public String getValueAt(int index, int column) {
        FileRow row = rows.get(index);
        return List.of(
                        row.name(),
                        row.format(),
                        row.duration(),
                        row.start(),
                        row.layout(),
                        row.loudness(),
                        row.verdict().toString(),
                        row.detail())
                .get(column);
    }
}
