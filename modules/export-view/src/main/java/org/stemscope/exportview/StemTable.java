package org.stemscope.exportview;

import java.util.List;
import java.util.Locale;
import org.stemscope.identify.Kind;
import org.stemscope.identify.KnownStem;
import org.stemscope.media.Stem;
import org.stemscope.workspace.FixedColumns;

/** The rows of an {@link ExportForm}, for a table: tick, channels, name, and what the file says of them. */
final class StemTable extends FixedColumns {
    private static final List<String> COLUMNS = List.of("", "Channels", "Name", "Holds");

    private final ExportForm form;
    private List<StemRow> rows = List.of();

    StemTable(ExportForm form) {
        super(COLUMNS);
        this.form = form;
    }

    /** Keeps the selection if the number of rows stays. */
    void update() {
        List<StemRow> before = rows;
        rows = form.rows().rows();
        if (rows.size() != before.size()) {
            fireTableDataChanged();
        } else if (!rows.equals(before)) {
            fireTableRowsUpdated(0, rows.size() - 1);
        }
    }

    @Override
    public int getRowCount() {
        return rows.size();
    }

    @Override
    public Class<?> getColumnClass(int column) {
        return column == 0 ? Boolean.class : String.class;
    }

    @Override
    public boolean isCellEditable(int row, int column) {
        return column < 3;
    }

    @Override
    public Object getValueAt(int index, int column) {
        StemRow row = rows.get(index);
        return switch (column) {
            case 0 -> row.ticked();
            case 1 -> row.spec();
            case 2 -> row.name();
            default -> row.in(form.document().file()).map(this::describe).orElse("?");
        };
    }

    @Override
    public void setValueAt(Object value, int index, int column) {
        if (index < rows.size()) {
            StemRow row = rows.get(index);
            String text = value.toString().strip();
            form.setRows(form.rows()
                    .with(
                            index,
                            switch (column) {
                                case 0 -> row.ticked(value.equals(true));
                                case 1 -> new StemRow(row.ticked(), row.name(), text.toUpperCase(Locale.ROOT));
                                default -> new StemRow(row.ticked(), text, row.spec());
                            }));
        }
    }

    private String describe(Stem stem) {
        Kind kind = form.document().stemList().all().get().stream()
                .filter(known -> known.channels().equals(stem.channels()))
                .map(KnownStem::kind)
                .findFirst()
                .orElse(Kind.ofWidth(stem.channels().size()));
        return !stem.others().isEmpty()
                ? stem.others().get(0).kind().word()
                : kind == Kind.OTHER ? stem.channels().size() + " ch" : kind.word();
    }
}
