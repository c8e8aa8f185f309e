package org.stemscope.qcview;

import java.awt.BorderLayout;
import java.awt.Font;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.stemscope.qc.Profiles;
import org.stemscope.qc.QcResult;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.Messages;
import org.stemscope.workspace.Palette;
import org.stemscope.workspace.Plain;
import org.stemscope.workspace.Request;
import org.stemscope.workspace.Work;

/** One file's QC: the profile and the verdict above, the list below, and the chosen finding beside it. */
final class QcPanel extends JPanel {
    private final Review review;
    private final FindingTable list;
    private final JComboBox<String> profiles = Plain.named(new JComboBox<>(), "Profile");
    private final JLabel verdict = Plain.named(Plain.label(""), "Verdict");
    private final JTextArea detail = Plain.named(Plain.paragraph(""), "Details");
    private final JButton run;
    private final JButton report;
    private final JButton waive;
    private final JButton bytes;
    private final JButton play;
    private final JButton fix;
    private boolean listing;

    QcPanel(Document document) {
        super(new BorderLayout());
        review = Review.of(document);
        list = new FindingTable(review);
        run = Controls.button("Run QC", () -> {
            if (review.running.get()) {
                review.cancel();
            } else {
                review.run();
            }
        });
        report = Controls.button("Save report…", () -> QcDialogs.saveReport(review));
        waive = Controls.button("Waive…", () -> QcDialogs.waiveOrUndo(review));
        bytes = Controls.button("Show bytes", () -> list.goTo(true));
        play = Controls.button("Play", () -> review.audition().ifPresent(document::send));
        play.setToolTipText("Play it with a second of run-up, and its stem alone (Shift+Space)");
        fix = Controls.button("Fix…", () -> review.remedies().forEach(document::send));
        add(bar(), BorderLayout.NORTH);
        add(new JScrollPane(list.table));
        add(side(), BorderLayout.EAST);
        review.profile.watch(id -> listProfiles());
        review.rows.watch(rows -> {
            // So that the arrow keys step through what a run has found.
            if (run.isFocusOwner() && review.result.get().isPresent() && !rows.isEmpty()) {
                list.table.requestFocusInWindow();
            }
        });
        Stream.of(review.result, review.running, review.problem, review.rows, review.selected)
                .forEach(value -> value.watch(changed -> refresh()));
    }

    @Override
    public boolean requestFocusInWindow() {
        return (list.table.getRowCount() > 0 ? list.table : run).requestFocusInWindow();
    }

    /** Each time it shows, since another file's window may have added a profile. */
    @Override
    public void addNotify() {
        super.addNotify();
        listProfiles();
    }

    private JComponent bar() {
        profiles.setPrototypeDisplayValue("free-tv-op59-advert  ");
        profiles.addActionListener(event -> {
            if (!listing && profiles.getSelectedItem() instanceof String id) {
                review.choose(id);
            }
        });
        JLabel label = new JLabel("Profile");
        label.setLabelFor(profiles);
        JComboBox<String> least =
                Plain.named(new JComboBox<>(new String[] {"All", "Warnings and errors", "Errors"}), "Show");
        JTextField words = Plain.named(new JTextField(10), "Filter");
        words.putClientProperty("JTextField.placeholderText", "Filter");
        Runnable filter = () -> list.filter(
                List.of(Row.Standing.INFO, Row.Standing.WARNING, Row.Standing.ERROR)
                        .get(least.getSelectedIndex()),
                words.getText());
        least.addActionListener(event -> filter.run());
        words.addCaretListener(event -> filter.run());
        verdict.setFont(verdict.getFont().deriveFont(Font.BOLD));
        JPanel bar = new JPanel(new BorderLayout(6, 0));
        bar.add(
                Controls.row(
                        label,
                        profiles,
                        Controls.button("Edit profile…", () -> ProfileEditor.open(review)),
                        Controls.button("Stem sum…", () -> StemSumDialog.open(review)),
                        run),
                BorderLayout.WEST);
        bar.add(verdict);
        bar.add(Controls.row(least, words, report), BorderLayout.EAST);
        return bar;
    }

    private JComponent side() {
        detail.setColumns(26);
        detail.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
        JScrollPane scroll = new JScrollPane(detail);
        scroll.setBorder(null);
        JPanel side = new JPanel(new BorderLayout());
        side.add(scroll);
        side.add(
                Controls.row(
                        play, fix, waive, Controls.button("Add marker…", () -> QcDialogs.addMarker(review)), bytes),
                BorderLayout.SOUTH);
        return side;
    }

    private void listProfiles() {
        Work.quietly(
                progress -> Profiles.ids(),
                ids -> {
                    listing = true;
                    profiles.setModel(new DefaultComboBoxModel<>(
                            ids.stream().map(Plain::text).toArray(String[]::new)));
                    profiles.setSelectedItem(review.profile.get());
                    listing = false;
                    if (!ids.contains(review.profile.get())) {
                        review.profile.set(Profiles.DEFAULT);
                    }
                },
                Messages::failed);
    }

    private void refresh() {
        Optional<QcResult> result = review.result.get();
        List<Row> selected = review.selected.get();
        run.setText(review.running.get() ? "Cancel" : "Run QC");
        report.setEnabled(result.isPresent());
        waive.setEnabled(QcDialogs.waiveLabel(selected).isPresent());
        waive.setText(QcDialogs.waiveLabel(selected).orElse("Waive…"));
        bytes.setEnabled(selected.size() == 1 && selected.get(0).finding().offset() != null);
        play.setEnabled(review.audition().isPresent());
        String remedies = review.remedies().stream().map(Request.Fix::title).collect(Collectors.joining("; "));
        fix.setEnabled(!remedies.isEmpty());
        fix.setToolTipText(remedies.isEmpty() ? "No change to a copy would mend this" : Plain.tooltip(remedies));
        if (result.isPresent()) {
            verdict.setText((result.get().passed() ? "Passed: " : "Failed: ")
                    + result.get().summary());
            verdict.setForeground(result.get().passed() ? Palette.good() : Palette.error());
        } else {
            verdict.setText(
                    review.running.get()
                            ? "Checking…"
                            : review.problem.get().isPresent() ? "QC could not run" : "Not checked yet");
            verdict.setForeground(review.problem.get().isPresent() ? Palette.error() : Palette.quiet());
        }
        String overview = result.map(found -> Stream.concat(
                                found.remarks().stream(),
                                found.notChecked().stream()
                                        .map(item -> item.startsWith("Off") ? item : "Not checked: " + item))
                        .collect(Collectors.joining("\n\n")))
                .or(review.problem::get)
                .orElse("Choose the delivery's profile and press Run QC. The stems are those that the tree lists.");
        detail.setText(
                selected.size() == 1
                        ? selected.get(0).text() + (remedies.isEmpty() ? "" : "\n\nFix: " + remedies + ".")
                        : overview);
        detail.setCaretPosition(0);
    }
}
