package org.stemscope.klvview;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.GridLayout;
import java.util.Locale;
import java.util.Set;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.Failures;
import org.stemscope.media.RequestException;
import org.stemscope.media.Units;
import org.stemscope.mxf.explore.Klv;
import org.stemscope.mxf.explore.PacketList;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.Palette;
import org.stemscope.workspace.Plain;
import org.stemscope.workspace.Work;

/** The KLV tab's controls: find, go to, and what to hide. */
final class KlvBar extends JPanel {
    private final Document document;
    private final PacketList list;
    private final PacketRows rows;
    private final KlvCursor cursor;
    private final JLabel status;
    private final GoTo target;
    private final JTextField find = field("Find", "Find a name, key or value", 16);
    private final JTextField goTo = field("Go to", "Go to offset, 125f or timecode", 16);
    private @Nullable Work search;
    private String count = "Listing packets…";

    KlvBar(Document document, PacketList list, PacketRows rows, KlvCursor cursor, JLabel status, GoTo target) {
        super(new BorderLayout(8, 0));
        this.document = document;
        this.list = list;
        this.rows = rows;
        this.cursor = cursor;
        this.status = status;
        this.target = target;
        find.addActionListener(event -> find(1));
        Gestures.bind(find, "shift ENTER", () -> find(-1));
        goTo.addActionListener(event -> go());
        JPanel fields = new JPanel(new GridLayout(1, 2, 6, 0));
        fields.add(find);
        fields.add(goTo);
        status.setForeground(Palette.quiet());
        status.setHorizontalAlignment(SwingConstants.TRAILING);
        status.addPropertyChangeListener("text", event -> status.setToolTipText(Plain.text(status.getText())));
        status.setText(count);
        setBorder(BorderFactory.createEmptyBorder(4, 6, 2, 8));
        add(fields, BorderLayout.WEST);
        add(status);
    }

    JComponent filters() {
        JPanel filters = new JPanel(new FlowLayout(FlowLayout.TRAILING, 4, 0));
        filters.add(filter("Fill", Set.of(Klv.Role.FILL)));
        filters.add(filter("Essence", Set.of(Klv.Role.ESSENCE, Klv.Role.SYSTEM)));
        return filters;
    }

    private JCheckBox filter(String name, Set<Klv.Role> roles) {
        JCheckBox box = Plain.named(new JCheckBox(name, true), "Show " + name.toLowerCase(Locale.ROOT));
        box.addItemListener(event -> rows.show(roles, box.isSelected()));
        rows.addTableModelListener(event -> box.setSelected(rows.roles().containsAll(roles)));
        return box;
    }

    /** @param all false if listing was cancelled, or stopped at its limit */
    void listed(boolean all) {
        boolean idle = status.getText().equals(count);
        count = (all ? "" : "The first ") + Units.count(list.size(), "packet");
        if (idle) {
            status.setText(count);
        }
    }

    void startFinding() {
        focus(find);
    }

    void startGoing() {
        focus(goTo);
    }

    /** @param step 1 for the next packet that matches, -1 for the one before */
    void find(int step) {
        String text = find.getText().strip();
        if (text.isEmpty()) {
            startFinding();
            return;
        }
        cancel();
        int from =
                cursor.place().get().map(place -> list.indexAt(place.offset())).orElse(-1);
        Set<Klv.Role> roles = rows.roles();
        status.setText("Searching…");
        search = Work.start(
                "Searching " + document.file().name(),
                progress -> list.find(text, from, step, roles, progress),
                found -> {
                    status.setText(found.isPresent() ? count : "\"" + text + "\" is not in the packets shown.");
                    found.ifPresent(cursor::jumpTo);
                },
                failure -> status.setText(Failures.sentence(failure)),
                () -> status.setText(status.getText().replace("Searching…", count)));
    }

    void cancel() {
        if (search != null) {
            search.cancel();
        }
    }

    private void go() {
        String text = goTo.getText().strip();
        try {
            status.setText(count);
            target.go(text);
        } catch (RequestException e) {
            status.setText(Failures.sentence(e));
        }
    }

    /** After the tab, which may only now be coming to the front, has put the focus on its table. */
    private static void focus(JTextField field) {
        SwingUtilities.invokeLater(() -> {
            field.selectAll();
            field.requestFocusInWindow();
        });
    }

    private static JTextField field(String name, String hint, int columns) {
        JTextField field = Plain.named(new JTextField(columns), name);
        field.putClientProperty("JTextField.placeholderText", hint);
        field.getAccessibleContext().setAccessibleDescription(hint);
        return field;
    }
}
