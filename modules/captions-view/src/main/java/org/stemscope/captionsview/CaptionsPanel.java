package org.stemscope.captionsview;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import org.stemscope.captions.CaptionService;
import org.stemscope.captions.Captions;
import org.stemscope.media.Cue;
import org.stemscope.media.Failures;
import org.stemscope.media.Position;
import org.stemscope.media.Units;
import org.stemscope.media.Warning;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.EditListener;
import org.stemscope.workspace.Palette;
import org.stemscope.workspace.Plain;
import org.stemscope.workspace.Work;

/** Lays out the Captions tab: the service and the search above, and its cues, which follow the playhead, below. */
final class CaptionsPanel extends JPanel {
    private final Document document;
    private final CueRows rows;
    private final JTable table;
    private final JComboBox<String> chooser = Plain.named(new JComboBox<>(), "Caption service");
    private final JCheckBox drawn = Plain.named(new JCheckBox("On the picture", true), "Captions on the picture");
    private final JTextField search = Plain.named(new JTextField(16), "Search the captions");
    private final JLabel status = Plain.named(Plain.hint("Reading the captions…"), "Caption status");
    private List<CaptionService> services = List.of();
    private boolean following;

    CaptionsPanel(Document document) {
        super(new BorderLayout());
        this.document = document;
        rows = new CueRows(document.timeline());
        table = Plain.table(rows, "Cues");
        add(status);
        boolean[] ended = {false};
        Work reading = Work.start(
                "Reading the captions of " + document.file().name(),
                progress -> Captions.read(document.source(), progress),
                found -> {
                    ended[0] = true;
                    list(found);
                },
                failure -> {
                    ended[0] = true;
                    status.setText(Failures.sentence(failure));
                },
                () -> status.setText(ended[0] ? status.getText() : "Reading the captions was cancelled."));
        document.onClose(reading::cancel);
    }

    @Override
    public boolean requestFocusInWindow() {
        return table.requestFocusInWindow();
    }

    private void list(Captions captions) {
        String remarks = Stream.concat(captions.faults().stream().map(Warning::message), captions.notes().stream())
                .collect(Collectors.joining(" "));
        services = captions.services();
        status.setText(services.isEmpty() && remarks.isEmpty() ? "This file has no captions." : remarks);
        if (services.isEmpty()) {
            return;
        }
        services.forEach(service -> chooser.addItem(
                Plain.text(service.title() + " (" + Units.count(service.cues().size(), "cue") + ")")));
        status.setHorizontalAlignment(SwingConstants.LEADING);
        status.setForeground(captions.faults().isEmpty() ? Palette.quiet() : Palette.warning());
        status.setBorder(BorderFactory.createEmptyBorder(2, 6, 2, 6));
        search.putClientProperty("JTextField.placeholderText", "Search");
        JPanel bar = new JPanel(new FlowLayout(FlowLayout.LEADING, 6, 3));
        Stream.of(chooser, search, drawn).forEach(bar::add);
        int width = table.getFontMetrics(table.getFont()).stringWidth("00:00:00:000") + 12;
        IntStream.range(0, 2).mapToObj(table.getColumnModel()::getColumn).forEach(column -> {
            column.setMinWidth(width);
            column.setMaxWidth(width);
        });
        add(bar, BorderLayout.NORTH);
        add(status, BorderLayout.SOUTH);
        add(new JScrollPane(table));
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        table.getSelectionModel().addListSelectionListener(event -> seek());
        chooser.addActionListener(event -> choose());
        drawn.addActionListener(event -> choose());
        search.getDocument().addDocumentListener((EditListener) event -> choose());
        document.playhead().watch(position -> follow());
        choose();
        revalidate();
    }

    private void choose() {
        List<Cue> cues = services.get(chooser.getSelectedIndex()).cues();
        document.cues().set(drawn.isSelected() ? cues : List.of());
        rows.show(cues, search.getText());
        follow();
    }

    private void seek() {
        if (!following && table.getSelectedRow() >= 0) {
            following = true;
            // The first whole frame on which it shows.
            Position from = rows.cue(table.getSelectedRow()).range().from();
            Position frame =
                    document.timeline().frame(from.frame(document.timeline().frameRate()));
            document.seek(frame.compareTo(from) < 0 ? document.timeline().frame(frame.count() + 1) : frame);
            following = false;
        }
    }

    private void follow() {
        int row = rows.rowAt(document.playhead().get());
        if (!following && row != table.getSelectedRow()) {
            following = true;
            if (row < 0) {
                table.clearSelection();
            } else {
                table.changeSelection(row, 0, false, false);
            }
            following = false;
        }
    }
}
