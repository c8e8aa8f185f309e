package org.stemscope.exportview;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import org.stemscope.export.spi.Setting;
import org.stemscope.media.Layout;
import org.stemscope.workspace.Plain;
import org.stemscope.workspace.StemList;

/** Builds, names and ticks stems. */
final class StemsPanel extends JPanel {
    private static final String EDITED = "edited";

    private final ExportForm form;
    private final StemTable model;
    private final JTable table;
    private final ChoiceBox layouts = new ChoiceBox("Stem layout", false, this::chooseLayout);
    private final JButton join =
            Controls.tool("Join", "Make one stem of the selected rows", () -> edit(StemRows::joined));
    private final JButton split =
            Controls.tool("Split", "Make a stem of each channel of the selected rows", this::split);
    private final JButton remove =
            Controls.tool("Remove", "Remove the selected rows (Delete)", () -> edit(StemRows::without));
    private final JButton tickAll = Controls.tool("None", "Tick every row, or none", this::tickAll);

    StemsPanel(ExportForm form) {
        super(new BorderLayout(0, 2));
        this.form = form;
        model = new StemTable(form);
        table = Plain.table(model, "Stems");
        table.putClientProperty("terminateEditOnFocusLost", true);
        table.putClientProperty("JTable.autoStartsEdit", false);
        table.setToolTipText("Enter ticks. F2 or a double click edits: channels are written A3, A1.2 or A1+A2.");
        table.getColumnModel().getColumn(0).setMaxWidth(Controls.ems(2));
        table.getColumnModel().getColumn(1).setPreferredWidth(Controls.ems(8));
        table.getColumnModel().getColumn(2).setPreferredWidth(Controls.ems(9));
        table.getColumnModel().getColumn(3).setMinWidth(Controls.ems(4.5));
        table.getColumnModel().getColumn(3).setPreferredWidth(Controls.ems(4.5));
        table.getSelectionModel().addListSelectionListener(event -> enableButtons());
        Controls.bind(table, "ENTER", this::toggle);
        Controls.bind(table, "DELETE", () -> edit(StemRows::without));
        JButton add = Controls.tool("Add", "Add a stem, and type its channels", this::add);
        JLabel spare = new JLabel();
        JPanel top =
                Controls.row(layouts, Controls.GAP, Controls.labelFor("Stems", layouts), Controls.wide(layouts, 10));
        top.setBorder(BorderFactory.createEmptyBorder(0, 0, 2, 0));
        add(top, BorderLayout.NORTH);
        add(new JScrollPane(table));
        add(Controls.row(spare, 0, tickAll, spare, join, split, add, remove), BorderLayout.SOUTH);
        setPreferredSize(new Dimension(Controls.ems(25), 0));
    }

    void update() {
        model.update();
        StemList list = form.document().stemList();
        boolean listed = form.rows()
                .allTicked(true)
                .rows()
                .equals(StemRows.of(list).allTicked(true).rows());
        Optional<String> layout = listed
                ? list.current().map(StemList.Offer::id)
                : form.rows().layout(form.document()).map(Layout::id);
        List<Setting.Choice> choices = new ArrayList<>();
        list.offers().forEach(offer -> choices.add(new Setting.Choice(offer.id(), offer.title(), null)));
        layout = layout.filter(
                id -> choices.stream().anyMatch(choice -> choice.value().equals(id)));
        if (layout.isEmpty()) {
            choices.add(new Setting.Choice(EDITED, form.hasSound() ? "Your own" : "Each track", null));
        }
        layouts.show(choices, layout.orElse(EDITED));
        layouts.setEnabled(form.hasSound());
        tickAll.setText(form.rows().ticked().isEmpty() ? "Tick all" : "Tick none");
        Plain.named(tickAll, tickAll.getText());
        enableButtons();
    }

    private void chooseLayout(String id) {
        form.document().stemList().offers().stream()
                .filter(offer -> offer.id().equals(id))
                .findFirst()
                .ifPresent(form::choose);
    }

    private void enableButtons() {
        join.setEnabled(form.hasSound() && table.getSelectedRowCount() > 1);
        split.setEnabled(form.hasSound() && table.getSelectedRowCount() > 0);
        remove.setEnabled(table.getSelectedRowCount() > 0);
    }

    private void edit(BiFunction<StemRows, List<Integer>, StemRows> change) {
        form.setRows(change.apply(
                form.rows(), IntStream.of(table.getSelectedRows()).boxed().toList()));
    }

    private void split() {
        edit((rows, selected) -> rows.split(selected, form.document().file()));
    }

    private void tickAll() {
        form.setRows(form.rows().allTicked(form.rows().ticked().isEmpty()));
    }

    private void toggle() {
        for (int row : table.getSelectedRows()) {
            model.setValueAt(model.getValueAt(row, 0).equals(false), row, 0);
        }
    }

    private void add() {
        form.setRows(form.rows().plus(new StemRow(true, "", form.hasSound() ? "A1" : "V1")));
        int last = model.getRowCount() - 1;
        table.changeSelection(last, 1, false, false);
        if (table.editCellAt(last, 1) && table.getEditorComponent() instanceof JTextField editor) {
            editor.selectAll();
            editor.requestFocusInWindow();
        }
    }
}
