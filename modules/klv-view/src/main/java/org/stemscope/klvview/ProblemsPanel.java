package org.stemscope.klvview;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.FontMetrics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableColumn;
import org.stemscope.media.Failures;
import org.stemscope.media.Units;
import org.stemscope.media.Warning;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.FixedColumns;
import org.stemscope.workspace.Palette;
import org.stemscope.workspace.Plain;
import org.stemscope.workspace.Request;
import org.stemscope.workspace.Work;

/** Shows the faults found on opening at once, then scans the whole file for the rest. */
final class ProblemsPanel extends JPanel {
    private static final List<String> COLUMNS = List.of("Offset", "Timecode", "Kind", "Problem");

    private final Document document;
    private final Model model = new Model();
    private final JTable table = Plain.table(model, "Problems");
    private final JLabel summary = Plain.named(Plain.label(""), "Scan result");
    private final JButton again = Plain.named(new JButton("Scan"), "Scan");
    private final JTextArea detail = Plain.named(Plain.paragraph(""), "Selected problem");
    private List<Warning> problems;

    ProblemsPanel(Document document) {
        super(new BorderLayout());
        this.document = document;
        this.problems = document.file().warnings();
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        FontMetrics metrics = table.getFontMetrics(table.getFont());
        List<String> widest = List.of("000,000,000,000", "00:00:00:000", "sync-estimated");
        for (int column = 0; column < widest.size(); column++) {
            TableColumn fixed = table.getColumnModel().getColumn(column);
            fixed.setMaxWidth(metrics.stringWidth(widest.get(column)) + 12);
            fixed.setPreferredWidth(fixed.getMaxWidth());
        }
        table.getColumnModel().getColumn(0).setCellRenderer(new DefaultTableCellRenderer() {
            @Override
            public Component getTableCellRendererComponent(
                    JTable owner, Object value, boolean selected, boolean focused, int row, int column) {
                setForeground(Palette.accent());
                return super.getTableCellRendererComponent(owner, value, selected, focused, row, column);
            }
        });
        table.getSelectionModel()
                .addListSelectionListener(
                        event -> detail.setText(selected().map(Warning::message).orElse("")));
        Gestures.bind(table, "ENTER", this::showBytes);
        Gestures.onClick(table, event -> {
            if (table.columnAtPoint(event.getPoint()) == 0 || event.getClickCount() == 2) {
                SwingUtilities.invokeLater(this::showBytes);
            }
        });
        Gestures.copy(
                table, "Copy Problem", () -> selected().map(Warning::message).ifPresent(Gestures::toClipboard));
        Gestures.copy(
                table,
                "Copy All",
                () -> Gestures.toClipboard(
                        problems.stream().map(Warning::message).collect(Collectors.joining("\n"))));
        again.addActionListener(event -> scan());

        JPanel top = new JPanel(new BorderLayout(8, 0));
        top.setBorder(BorderFactory.createEmptyBorder(6, 8, 6, 8));
        top.add(summary);
        top.add(again, BorderLayout.EAST);
        detail.setRows(2);
        detail.setBorder(top.getBorder());
        add(top, BorderLayout.NORTH);
        add(new JScrollPane(table));
        add(detail, BorderLayout.SOUTH);
        scan();
    }

    @Override
    public boolean requestFocusInWindow() {
        return table.requestFocusInWindow();
    }

    private void scan() {
        again.setVisible(false);
        say("Scanning the whole file…", Palette.quiet());
        boolean[] ended = {false};
        Work scan = Work.start(
                "Scanning " + document.file().name(),
                document.source()::scan,
                found -> {
                    ended[0] = true;
                    show(found);
                },
                failure -> {
                    ended[0] = true;
                    again.setVisible(true);
                    say(Failures.sentence(failure), Palette.error());
                },
                () -> {
                    if (!ended[0]) {
                        again.setVisible(true);
                        say("The scan was cancelled. Only what showed on opening is listed.", Palette.quiet());
                    }
                });
        document.onClose(scan::cancel);
    }

    private void show(List<Warning> found) {
        problems = found;
        model.fireTableDataChanged();
        if (found.isEmpty()) {
            say(
                    "No structural faults: partitions, index, durations and timecode agree with the essence.",
                    Palette.good());
        } else {
            say(
                    Units.count(found.size(), "problem") + ". Click an offset, or press Enter, to see the bytes.",
                    Palette.warning());
            Gestures.select(table, 0);
        }
    }

    private void say(String text, Color colour) {
        summary.setText(text);
        summary.setForeground(colour);
    }

    private Optional<Warning> selected() {
        return table.getSelectedRow() < 0 ? Optional.empty() : Optional.of(problems.get(table.getSelectedRow()));
    }

    private void showBytes() {
        selected().map(Warning::offset).ifPresent(offset -> document.send(new Request.ShowBytes(offset)));
    }

    private final class Model extends FixedColumns {
        Model() {
            super(COLUMNS);
        }

        @Override
        public int getRowCount() {
            return problems.size();
        }

        @Override
        public Object getValueAt(int row, int column) {
            Warning problem = problems.get(row);
            return switch (column) {
                case 0 -> problem.offset() == null ? "" : String.format(Locale.ROOT, "→ %,d", problem.offset());
                case 1 -> Objects.toString(problem.timecode(), "");
                case 2 -> problem.code();
                default -> problem.message();
            };
        }
    }
}
