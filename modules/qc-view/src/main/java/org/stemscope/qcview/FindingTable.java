package org.stemscope.qcview;

import java.awt.Component;
import java.awt.FontMetrics;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.RowFilter;
import javax.swing.SwingUtilities;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableRowSorter;
import org.stemscope.media.Timecode;
import org.stemscope.qc.Qc;
import org.stemscope.qc.spi.Finding;
import org.stemscope.workspace.FixedColumns;
import org.stemscope.workspace.Plain;
import org.stemscope.workspace.Request;

/** The findings and markers of one file, sorted and filtered. Choosing a row goes to its place. */
final class FindingTable {
    private static final List<String> COLUMNS = List.of("Severity", "Check", "Stem", "From", "To", "Finding");
    private static final List<String> WIDEST =
            List.of("Warning  ", "Timecode breaks ", "A15+A16  ", "00:00:00:000", "00:00:00:000");

    final JTable table;
    private final Review review;
    private final Model model = new Model();
    private final TableRowSorter<Model> sorter;
    private List<Row> rows = List.of();
    private boolean filling;

    FindingTable(Review review) {
        this.review = review;
        table = Plain.table(model, "Findings");
        sorter = new TableRowSorter<>(model);
        table.setRowSorter(sorter);
        sorter.setComparator(0, Comparator.<Row.Standing>naturalOrder());
        // A2 before A10, and timecodes in the programme's order, which may run through midnight.
        sorter.setComparator(2, Comparator.comparing((String stem) -> stem.replaceAll("(?<!\\d)(\\d)(?!\\d)", "0$1")));
        Comparator<Object> byTime = Comparator.comparingLong(cell -> cell instanceof Timecode at
                ? at.framesSince(review.document.timeline().start())
                : -1);
        sorter.setComparator(3, byTime);
        sorter.setComparator(4, byTime);
        FontMetrics metrics = table.getFontMetrics(table.getFont());
        for (int column = 0; column < WIDEST.size(); column++) {
            int width = metrics.stringWidth(WIDEST.get(column)) + 12;
            table.getColumnModel().getColumn(column).setMaxWidth(2 * width);
            table.getColumnModel().getColumn(column).setPreferredWidth(width);
        }
        table.setAutoResizeMode(JTable.AUTO_RESIZE_LAST_COLUMN);
        table.getColumnModel().getColumn(0).setCellRenderer(new DefaultTableCellRenderer() {
            @Override
            public Component getTableCellRendererComponent(
                    JTable owner, Object value, boolean selected, boolean focused, int row, int column) {
                setForeground(value instanceof Row.Standing standing ? standing.colour() : null);
                return super.getTableCellRendererComponent(owner, value, selected, focused, row, column);
            }
        });
        table.getSelectionModel().addListSelectionListener(event -> chosen());
        table.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (SwingUtilities.isLeftMouseButton(event) && table.rowAtPoint(event.getPoint()) >= 0) {
                    boolean onSign = table.columnAtPoint(event.getPoint()) == 5
                            && event.getX() < table.getCellRect(0, 5, true).x + table.getRowHeight();
                    if (event.getClickCount() == (onSign ? 1 : 2)) {
                        toggle();
                    }
                    goTo(event.getClickCount() == 2
                            || only().filter(finding -> finding.range() == null).isPresent());
                }
            }
        });
        table.registerKeyboardAction(
                event -> {
                    toggle();
                    goTo(true);
                },
                KeyStroke.getKeyStroke("ENTER"),
                JComponent.WHEN_FOCUSED);
        for (String key : List.of("LEFT", "RIGHT")) {
            table.registerKeyboardAction(
                    event -> review.selected.get().forEach(row -> review.unfold(row, key.equals("RIGHT"))),
                    KeyStroke.getKeyStroke(key),
                    JComponent.WHEN_FOCUSED);
        }
        review.rows.watch(this::fill);
    }

    /** Shows the rows that are at least this grave and have these words in any column. */
    void filter(Row.Standing least, String words) {
        List<String> wanted = List.of(words.toLowerCase(Locale.ROOT).split("\\s+"));
        sorter.setRowFilter(new RowFilter<Model, Integer>() {
            @Override
            public boolean include(RowFilter.Entry<? extends Model, ? extends Integer> row) {
                String text = IntStream.range(0, COLUMNS.size())
                        .mapToObj(row::getStringValue)
                        .collect(Collectors.joining(" "))
                        .toLowerCase(Locale.ROOT);
                return rows.get(row.getIdentifier()).standing().compareTo(least) <= 0
                        && wanted.stream().allMatch(text::contains);
            }
        });
    }

    /** Moves the playhead to the selected finding, and opens its bytes if asked and it has any. */
    void goTo(boolean bytes) {
        only().ifPresent(finding -> {
            if (finding.range() != null) {
                review.document.seek(finding.range().from());
            }
            if (bytes && finding.offset() != null) {
                review.document.send(new Request.ShowBytes(finding.offset()));
            }
        });
    }

    private Optional<Finding> only() {
        List<Row> selected = review.selected.get();
        return selected.size() == 1 ? Optional.of(selected.get(0).finding()) : Optional.empty();
    }

    private void chosen() {
        if (!filling) {
            review.selected.set(selection());
            goTo(false);
        }
    }

    private List<Row> selection() {
        return IntStream.of(table.getSelectedRows())
                .filter(row -> row < table.getRowCount())
                .mapToObj(row -> rows.get(table.convertRowIndexToModel(row)))
                .toList();
    }

    /** Keeps the selection, so that a finding stays chosen when it is waived. */
    private void fill(List<Row> now) {
        Set<Finding> before = review.selected.get().stream().map(Row::finding).collect(Collectors.toSet());
        filling = true;
        rows = now;
        model.fireTableDataChanged();
        for (int row = 0; row < table.getRowCount(); row++) {
            if (before.contains(rows.get(table.convertRowIndexToModel(row)).finding())) {
                table.addRowSelectionInterval(row, row);
            }
        }
        filling = false;
        review.selected.set(selection());
    }

    private final class Model extends FixedColumns {
        Model() {
            super(COLUMNS);
        }

        @Override
        public int getRowCount() {
            return rows.size();
        }

        @Override
        public Object getValueAt(int row, int column) {
            Row entry = rows.get(row);
            Finding finding = entry.finding();
            return switch (column) {
                case 0 -> entry.standing();
                case 1 -> entry.marker() == null ? Qc.titleOf(finding.check()) : "";
                case 2 -> finding.stem() == null ? "" : finding.stem().title();
                case 3 -> Objects.requireNonNullElse(finding.from(review.document.timeline()), "");
                case 4 -> Objects.requireNonNullElse(finding.to(review.document.timeline()), "");
                default -> entry.cell();
            };
        }
    }

    private void toggle() {
        review.selected.get().forEach(row -> review.unfold(row, row.fold() == Row.Fold.CLOSED));
    }
}
