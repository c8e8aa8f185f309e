package org.stemscope.klvview;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.Timer;
import org.stemscope.media.Failures;
import org.stemscope.media.Position;
import org.stemscope.mxf.explore.MxfExplorer;
import org.stemscope.mxf.explore.PacketList;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.Plain;
import org.stemscope.workspace.Work;

/** Lays out the KLV tab: packets or sets on the left, the selected one's fields on the right, and its bytes below. */
final class KlvPanel extends JPanel {
    private static final int REFRESH_MILLIS = 150;

    private final KlvCursor cursor;
    private final KlvBar bar;
    private final PacketTable packets;
    private final Work filling;

    /** @param toFrame shows the packets at a position of the document */
    KlvPanel(Document document, MxfExplorer explorer, Consumer<Position> toFrame) {
        super(new BorderLayout());
        PacketList list = new PacketList(explorer);
        PacketRows rows = new PacketRows(list);
        JLabel status = Plain.named(Plain.label(" "), "KLV status");
        cursor = new KlvCursor(explorer, status::setText);
        bar = new KlvBar(
                document,
                list,
                rows,
                cursor,
                status,
                new GoTo(document.timeline(), explorer.size(), toFrame, cursor::jumpTo));
        packets = new PacketTable(list, rows, cursor, explorer.size());
        HexPane hex = new HexPane(explorer, cursor::select);
        FieldPane fields = new FieldPane(cursor, hex::light);

        JTabbedPane trees = FieldPane.tabs("Structure");
        trees.addTab("Physical", new JScrollPane(packets.table()));
        trees.addTab("Logical", new JScrollPane(new SetTree(explorer, cursor).tree()));
        trees.putClientProperty("JTabbedPane.trailingComponent", bar.filters());
        add(bar, BorderLayout.NORTH);
        add(split(JSplitPane.VERTICAL_SPLIT, split(JSplitPane.HORIZONTAL_SPLIT, trees, fields, 0.5), hex, 0.72));

        Timer refresh = new Timer(REFRESH_MILLIS, event -> packets.catchUp());
        refresh.setInitialDelay(20);
        refresh.start();
        filling = Work.start(
                "Listing the packets of " + document.file().name(),
                progress -> {
                    list.fill(progress);
                    return list;
                },
                done -> {},
                failure -> status.setText(Failures.sentence(failure)),
                () -> {
                    refresh.stop();
                    packets.catchUp();
                    bar.listed(list.end() >= explorer.size());
                });

        cursor.show(0);
    }

    /** Stops all reading. */
    void stop() {
        filling.cancel();
        cursor.cancel();
        bar.cancel();
    }

    KlvCursor cursor() {
        return cursor;
    }

    KlvBar bar() {
        return bar;
    }

    @Override
    public boolean requestFocusInWindow() {
        return packets.table().requestFocusInWindow();
    }

    private static JSplitPane split(int orientation, JComponent first, JComponent second, double share) {
        JSplitPane split = new JSplitPane(orientation, true, first, second);
        // With no size of their own to claim, the parts are divided by the share alone.
        for (JComponent part : List.of(first, second)) {
            part.setMinimumSize(new Dimension());
            part.setPreferredSize(new Dimension());
        }
        split.setResizeWeight(share);
        split.setBorder(null);
        return split;
    }
}
