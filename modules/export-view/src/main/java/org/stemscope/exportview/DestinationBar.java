package org.stemscope.exportview;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;
import org.stemscope.export.ExportRequest;
import org.stemscope.media.Failures;
import org.stemscope.media.RequestException;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.Keyboard;
import org.stemscope.workspace.Messages;
import org.stemscope.workspace.Palette;

/** Where the files go, their names, the in and out points, and the buttons that start the work. */
final class DestinationBar extends JPanel {
    private final ExportForm form;
    private final JTextField folder = Controls.field("Export folder", "Beside the source", 10);
    private final JTextField name = Controls.field("Name template", ExportRequest.USUAL_NAME, 16);
    private final JTextField in = Controls.field("In point", "Start", 8);
    private final JTextField out = Controls.field("Out point", "End", 8);
    private final JButton export =
            Controls.button("Export", Keyboard.words("Write and check the files (Ctrl+E, then Enter)"), this::export);
    private final JButton batch = Controls.button("Batch ▾", "Make the same export of several files", this::offerBatch);

    DestinationBar(ExportForm form) {
        super(new BorderLayout());
        this.form = form;
        Controls.onTyping(folder, text -> form.change(recipe -> recipe.withFolder(text)));
        Controls.onTyping(name, text -> form.change(recipe -> recipe.withName(text)));
        name.setToolTipText("{" + String.join("}  {", ExportRequest.NAME_FIELDS) + "}");
        for (JTextField point : List.of(in, out)) {
            point.setToolTipText(
                    "A timecode, frames (125f) or seconds (5.0s). I and O mark at the playhead. The out point is not"
                            + " included.");
            point.addActionListener(event -> commitRange());
            point.addFocusListener(new FocusAdapter() {
                @Override
                public void focusLost(FocusEvent event) {
                    commitRange();
                }
            });
        }
        export.putClientProperty(
                "FlatLaf.style",
                Map.of(
                        "background",
                        Palette.accent(),
                        "focusedBackground",
                        Palette.accent(),
                        "foreground",
                        Palette.isDark() ? Color.BLACK : Color.WHITE));
        add(Controls.row(
                folder,
                Controls.GAP,
                Controls.labelFor("To", folder),
                folder,
                Controls.button("Browse…", "Choose the folder", this::browse),
                Controls.labelFor("  Name", name),
                name,
                Controls.labelFor("  In", in),
                in,
                Controls.labelFor("Out", out),
                out,
                new JLabel(" "),
                batch,
                Controls.wide(export, 8)));
    }

    void update() {
        Controls.show(folder, form.recipe().folder());
        Controls.show(name, form.recipe().name());
        boolean ranged = form.takesRange();
        in.setEnabled(ranged);
        out.setEnabled(ranged);
        Document document = form.document();
        showPoint(
                in,
                form.isStill()
                        ? document.timeline()
                                .timecodeAt(document.playhead().get())
                                .toString()
                        : ranged ? form.in() : null);
        showPoint(out, ranged ? form.out() : null);
    }

    void show(Preview preview) {
        // A change that is still being planned may be the one that mends the problem; its turn comes in a moment.
        export.setEnabled(preview.problem().isEmpty());
        batch.setEnabled(preview.problem().isEmpty());
    }

    void focusExport() {
        export.requestFocusInWindow();
    }

    private static void showPoint(JTextField field, @Nullable String text) {
        Controls.show(field, Objects.requireNonNullElse(text, ""));
        field.putClientProperty("JComponent.outline", null);
    }

    /** False, with the fields marked, if what is typed is no range. */
    private boolean commitRange() {
        if (!in.isEnabled()) {
            return true;
        }
        try {
            form.setRange(in.getText(), out.getText());
            update();
            return true;
        } catch (RequestException e) {
            Stream.of(in, out)
                    .filter(field -> !field.getText().isBlank())
                    .forEach(field -> field.putClientProperty("JComponent.outline", "error"));
            Messages.status(Failures.sentence(e));
            return false;
        }
    }

    private void export() {
        if (commitRange()) {
            Previewer.of(form.document()).withPlan(Jobs::export);
        } else {
            Messages.error(
                    "Cannot export",
                    "The in and out points are not a range of this file. Correct them, or clear them.");
        }
    }

    private void offerBatch() {
        JPopupMenu menu = new JPopupMenu();
        menu.add("All Open Files…").addActionListener(event -> Batch.ofOpenFiles(form.document()));
        menu.add("Other Files…").addActionListener(event -> Batch.ofChosenFiles(form.document()));
        menu.show(batch, 0, -menu.getPreferredSize().height);
    }

    private void browse() {
        JFileChooser chooser =
                Controls.chooser("Export to", form.document().file().path().resolveSibling(""));
        chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
        if (chooser.showDialog(this, "Choose") == JFileChooser.APPROVE_OPTION) {
            form.change(recipe -> recipe.withFolder(chooser.getSelectedFile().getPath()));
        }
    }
}
