package org.stemscope.fixview;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.FlowLayout;
import java.awt.GridLayout;
import java.awt.datatransfer.StringSelection;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;
import org.stemscope.fix.Fix;
import org.stemscope.media.Warning;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.EditListener;
import org.stemscope.workspace.FixedColumns;
import org.stemscope.workspace.Messages;
import org.stemscope.workspace.Palette;
import org.stemscope.workspace.Plain;
import org.stemscope.workspace.Work;

/** One file's fix: the form above, the changes and their command line in the middle, and the copy's name below. */
final class FixPanel extends JPanel {
    private final FixList list;
    private final Rows rows;
    private final JTable table;
    private final JTextArea command = Plain.named(Plain.paragraph(""), "Fix command");
    private final JTextArea status = Plain.named(Plain.paragraph(""), "Fix status");
    private final JTextField target = Plain.named(new JTextField(), "Copy's name");
    private final JCheckBox crossfade = Plain.named(new JCheckBox("Crossfade edges"), "Crossfade edges");
    private final JToggleButton before = Plain.named(new JToggleButton("Before", true), "Hear before");
    private final JToggleButton after = Plain.named(new JToggleButton("After"), "Hear after");
    private final JButton remove = button("Remove", this::removeSelected);
    private final JButton write = button("Write copy", this::write);
    private final JButton copy = button(
            "Copy command",
            () -> getToolkit().getSystemClipboard().setContents(new StringSelection(command.getText()), null));
    private final JButton undo;
    private final JButton redo;
    private final JButton play;

    FixPanel(Document document) {
        super(new BorderLayout());
        list = FixList.of(document);
        rows = new Rows();
        table = Plain.table(rows, "Changes");
        undo = button("Undo", list::undo);
        redo = button("Redo", list::redo);
        play = button("Play change", list::play);
        ButtonGroup heard = new ButtonGroup();
        Stream.of(before, after).forEach(side -> {
            heard.add(side);
            side.setToolTipText("What the player plays. Switch while it plays to compare");
            side.addActionListener(event -> list.hearsChanges.set(after.isSelected()));
        });
        crossfade.addActionListener(event -> list.crossfade(crossfade.isSelected()));
        target.setText(document.file()
                .path()
                .resolveSibling(document.file().name().replaceFirst("(\\.[^.]*)?$", "_fixed.mxf"))
                .toString());
        target.getDocument().addDocumentListener((EditListener) event -> refresh());
        table.setTableHeader(null);
        table.getSelectionModel().addListSelectionListener(event -> refresh());
        table.registerKeyboardAction(event -> remove.doClick(), KeyStroke.getKeyStroke("DELETE"), WHEN_FOCUSED);
        registerKeyboardAction(
                event -> undo.doClick(),
                KeyStroke.getKeyStroke(KeyEvent.VK_Z, getToolkit().getMenuShortcutKeyMaskEx()),
                WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
        add(between(null, new ChangeForm(list), row(crossfade, remove, undo, redo)), BorderLayout.NORTH);
        add(middle());
        JLabel label = Plain.label("Save as");
        label.setLabelFor(target);
        JPanel name = between(null, target, null);
        name.setBorder(BorderFactory.createEmptyBorder(3, 0, 3, 0));
        add(
                between(
                        row(Plain.label("Hear"), before, after, play, Box.createHorizontalStrut(12), label),
                        name,
                        row(copy, write)),
                BorderLayout.SOUTH);
        Stream.of(list.request, list.plan).forEach(value -> value.watch(changed -> rows.fireTableDataChanged()));
        Stream.of(list.request, list.plan, list.problem, list.writing)
                .forEach(value -> value.watch(changed -> refresh()));
    }

    static JButton button(String text, Runnable action) {
        JButton button = Plain.named(new JButton(text), text.replace("…", ""));
        button.addActionListener(event -> action.run());
        return button;
    }

    private JComponent middle() {
        command.setFont(Palette.monospaced());
        JPanel words = new JPanel(new BorderLayout(0, 6));
        words.setBorder(BorderFactory.createEmptyBorder(2, 4, 2, 6));
        JScrollPane scroll = new JScrollPane(command);
        scroll.setBorder(null);
        words.add(status, BorderLayout.NORTH);
        words.add(scroll);
        JPanel halves = new JPanel(new GridLayout(1, 2, 6, 0));
        halves.setBorder(BorderFactory.createEmptyBorder(0, 6, 0, 0));
        halves.add(new JScrollPane(table));
        halves.add(words);
        return halves;
    }

    private static JPanel row(Component... parts) {
        JPanel row = new JPanel(new FlowLayout(FlowLayout.LEADING, 6, 3));
        Stream.of(parts).forEach(row::add);
        return row;
    }

    private static JPanel between(@Nullable JComponent west, JComponent centre, @Nullable JComponent east) {
        JPanel panel = new JPanel(new BorderLayout());
        panel.add(centre);
        Optional.ofNullable(west).ifPresent(part -> panel.add(part, BorderLayout.WEST));
        Optional.ofNullable(east).ifPresent(part -> panel.add(part, BorderLayout.EAST));
        return panel;
    }

    private void refresh() {
        Optional<Fix> plan = list.plan.get();
        boolean empty = list.request.get().changes().isEmpty();
        boolean audible = plan.flatMap(Fix::range).isPresent();
        Stream.of(before, after, play).forEach(control -> control.setEnabled(audible));
        remove.setEnabled(table.getSelectedRowCount() > 0 && !list.writing.get());
        undo.setEnabled(list.canUndo());
        redo.setEnabled(list.canRedo());
        copy.setEnabled(!empty);
        crossfade.setSelected(list.request.get().crossfade());
        write.setText(list.writing.get() ? "Cancel" : "Write copy");
        write.setEnabled(plan.isPresent() && !target.getText().isBlank());
        command.setText(empty ? "" : list.commandLine(target.getText()));
        command.setCaretPosition(0);
        String warnings = plan.stream()
                .flatMap(fix -> fix.warnings().stream())
                .map(Warning::message)
                .collect(Collectors.joining(" "));
        status.setForeground(
                list.problem.get().isPresent()
                        ? Palette.error()
                        : warnings.isEmpty() ? Palette.quiet() : Palette.warning());
        status.setText(list.problem
                .get()
                .orElse(
                        empty
                                ? "Take a remedy from a QC finding, or add a change above. They are written to a copy,"
                                        + " and the master stays as it is."
                                : plan.isEmpty()
                                        ? "Checking the changes…"
                                        : warnings.isEmpty() ? "The same from the command line:" : warnings));
    }

    private void removeSelected() {
        list.remove(IntStream.of(table.getSelectedRows())
                .mapToObj(list.request.get().changes()::get)
                .toList());
    }

    private void write() {
        if (list.writing.get()) {
            list.cancel();
            return;
        }
        Fix fix = list.plan.get().orElseThrow();
        String name = target.getText().strip();
        Work.quietly(
                progress -> {
                    Path path = list.document.file().path().resolveSibling(name);
                    fix.requireWritable(path, true);
                    return Map.entry(path, Files.exists(path));
                },
                found -> {
                    boolean agreed = !found.getValue()
                            || Messages.confirm("Replace the copy", found.getKey() + " exists.", "Replace");
                    if (agreed && list.plan.get().isPresent() && !list.writing.get()) {
                        list.write(found.getKey(), found.getValue());
                    }
                },
                Messages::failed);
    }

    private final class Rows extends FixedColumns {
        Rows() {
            super(List.of("Change"));
        }

        @Override
        public int getRowCount() {
            return list.request.get().changes().size();
        }

        @Override
        public Object getValueAt(int row, int column) {
            return list.title(list.request.get().changes().get(row));
        }
    }
}
