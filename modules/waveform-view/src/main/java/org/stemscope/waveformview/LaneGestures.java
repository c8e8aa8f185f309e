package org.stemscope.waveformview;

import java.awt.Cursor;
import java.awt.EventQueue;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import javax.swing.ToolTipManager;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.Position;
import org.stemscope.media.Range;
import org.stemscope.media.Stem;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.DocumentAction;
import org.stemscope.workspace.Request;
import org.stemscope.workspace.StemActions;

/**
 * The mouse and keys of the lanes: a click places the playhead, a drag marks in and out, and a drag of the line under a
 * name sets their height.
 */
final class LaneGestures extends MouseAdapter implements FocusListener {
    private final LanesStrip lanes;
    private final Document document;
    private final Viewport viewport;
    private Position anchor = Position.START;
    private int anchorX;
    /** The lane whose lower edge is held. */
    private LaneRows.@Nullable Row resized;

    private int anchorY;

    LaneGestures(LanesStrip lanes) {
        this.lanes = lanes;
        document = lanes.document;
        viewport = lanes.viewport;
    }

    void install() {
        lanes.setFocusable(true);
        lanes.addFocusListener(this);
        lanes.addMouseListener(this);
        lanes.addMouseMotionListener(this);
        lanes.onDrag(this::drag);
        ToolTipManager.sharedInstance().registerComponent(lanes);
        key("UP", () -> viewport.step(lanes.rows().channels(), -1));
        key("DOWN", () -> viewport.step(lanes.rows().channels(), 1));
        key(
                "F2",
                () -> chosenRow()
                        .map(LaneRows.Row::stem)
                        .ifPresent(known -> StemActions.rename(document, known.stem())));
        key("CONTEXT_MENU", () -> chosenRow().ifPresent(row -> menu(row).show(lanes, 0, lanes.top(row))));
        key("shift F10", () -> chosenRow().ifPresent(row -> menu(row).show(lanes, 0, lanes.top(row))));
    }

    @Override
    public void mousePressed(MouseEvent event) {
        lanes.requestFocusInWindow();
        resized = edgeAt(event).orElse(null);
        anchorY = event.getY();
        if (resized != null && event.getClickCount() == 2) {
            viewport.laneHeight.set(0);
        }
        lanes.rowAt(event.getY())
                .filter(row -> resized == null && row.stem() != null)
                .ifPresent(row -> {
                    if (lanes.button(row, 0).contains(event.getPoint())) {
                        Viewport.toggle(document.solo(), row.channels());
                    } else if (lanes.button(row, 1).contains(event.getPoint())) {
                        Viewport.toggle(document.mute(), row.channels());
                    } else if (row.index() < 0 && event.getClickCount() == 2) {
                        EventQueue.invokeLater(() -> StemActions.rename(
                                document, Objects.requireNonNull(row.stem()).stem()));
                    } else {
                        viewport.chosen.set(row.channels());
                    }
                });
        mouseReleased(event);
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        lanes.setCursor(edgeAt(event).isPresent() ? Cursor.getPredefinedCursor(Cursor.S_RESIZE_CURSOR) : null);
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        if (resized != null && Math.abs(event.getY() - anchorY) > 1) {
            viewport.laneHeight.set(Math.max(1, Math.min(lanes.unit * 20, resized.height() + event.getY() - anchorY)));
        }
    }

    private Optional<LaneRows.Row> edgeAt(MouseEvent event) {
        return lanes.rowAt(event.getY() - 2)
                .filter(row -> row.index() >= 0
                        && event.getX() < lanes.button(row, 0).x
                        && event.getY() >= lanes.top(row) + row.height() - 3);
    }

    private Optional<LaneRows.Row> chosenRow() {
        return lanes.rows().rows.stream()
                .filter(row -> row.channels().contains(viewport.chosen.get().get(0)))
                .reduce((heading, lane) -> lane);
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        if (event.isPopupTrigger()) {
            lanes.rowAt(event.getY())
                    .filter(row -> row.stem() != null)
                    .ifPresent(row -> menu(row).show(lanes, event.getX(), event.getY()));
        }
    }

    @Override
    public void focusGained(FocusEvent event) {
        lanes.redraw();
    }

    @Override
    public void focusLost(FocusEvent event) {
        lanes.redraw();
    }

    private void drag(MouseEvent event, double seconds) {
        Position here = viewport.positionAt(seconds);
        if (event.getID() == MouseEvent.MOUSE_PRESSED) {
            anchor = here;
            anchorX = event.getX();
            document.seek(here);
        } else if (Math.abs(event.getX() - anchorX) > 3 && here.compareTo(anchor) != 0) {
            document.range()
                    .set(Optional.of(here.compareTo(anchor) > 0 ? new Range(anchor, here) : new Range(here, anchor)));
        }
    }

    private JPopupMenu menu(LaneRows.Row row) {
        JPopupMenu menu = new JPopupMenu();
        Stem whole = Objects.requireNonNull(row.stem()).stem();
        for (Stem stem :
                row.channels().equals(whole.channels()) ? List.of(whole) : List.of(Stem.of(row.channels()), whole)) {
            menu.add(DocumentAction.of(
                    "Solo " + stem.title(), active -> Viewport.toggle(active.solo(), stem.channels())));
            menu.add(DocumentAction.of(
                    "Mute " + stem.title(), active -> Viewport.toggle(active.mute(), stem.channels())));
            menu.add(DocumentAction.sending(
                    "Export " + stem.title() + "…", active -> new Request.Export(List.of(stem))));
            menu.addSeparator();
        }
        StemActions.of(document, whole).forEach(menu::add);
        return menu;
    }

    private void key(String stroke, Runnable action) {
        lanes.registerKeyboardAction(event -> action.run(), KeyStroke.getKeyStroke(stroke), JComponent.WHEN_FOCUSED);
    }
}
