package org.stemscope.klvview;

import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.awt.event.ActionEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javax.swing.AbstractAction;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JTable;
import javax.swing.JTree;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.event.PopupMenuEvent;
import javax.swing.event.PopupMenuListener;
import org.stemscope.workspace.Keyboard;
import org.stemscope.workspace.Messages;
import org.stemscope.workspace.Work;

/** Binds keys and context menus, so that whatever the mouse can do the keyboard can too. */
final class Gestures {
    private Gestures() {}

    static void bind(JComponent component, String key, Runnable action) {
        component.getInputMap().put(KeyStroke.getKeyStroke(key), key);
        component.getActionMap().put(key, new AbstractAction() {
            @Override
            public void actionPerformed(ActionEvent event) {
                action.run();
            }
        });
    }

    /**
     * Adds an entry that copies text to the component's context menu. The first is also Ctrl+C, the second with Shift.
     */
    static void copy(JComponent component, String name, Runnable copier) {
        JPopupMenu menu = Objects.requireNonNullElseGet(component.getComponentPopupMenu(), JPopupMenu::new);
        boolean first = menu.getComponentCount() == 0;
        String key = first ? "C" : "shift C";
        JMenuItem item = menu.add(name);
        Keyboard.shown(List.of(KeyStroke.getKeyStroke("control " + key), KeyStroke.getKeyStroke("meta " + key)))
                .ifPresent(item::setAccelerator);
        item.addActionListener(event -> copier.run());
        component.setComponentPopupMenu(menu);
        if (first) {
            menu.addPopupMenuListener(selectUnderPointer(component));
        }
        bind(component, "control " + key, copier);
        bind(component, "meta " + key, copier);
    }

    /** A menu that the mouse opened acts on the row that was clicked. */
    private static PopupMenuListener selectUnderPointer(JComponent component) {
        return new PopupMenuListener() {
            @Override
            public void popupMenuWillBecomeVisible(PopupMenuEvent event) {
                if (EventQueue.getCurrentEvent() instanceof MouseEvent click) {
                    Point at = click.getLocationOnScreen();
                    SwingUtilities.convertPointFromScreen(at, component);
                    if (component instanceof JTable table && table.rowAtPoint(at) >= 0) {
                        select(table, table.rowAtPoint(at));
                    } else if (component instanceof JTree tree) {
                        tree.setSelectionRow(tree.getClosestRowForLocation(at.x, at.y));
                    }
                }
            }

            @Override
            public void popupMenuWillBecomeInvisible(PopupMenuEvent event) {}

            @Override
            public void popupMenuCanceled(PopupMenuEvent event) {}
        };
    }

    static void copyPacket(KlvCursor cursor) {
        cursor.place()
                .get()
                .ifPresent(place ->
                        Work.quietly(progress -> place.packet().text(), Gestures::toClipboard, Messages::failed));
    }

    static void toClipboard(String text) {
        Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
        Messages.status("Copied.");
    }

    /**
     * Tells of each click on one of a table's rows. It waits for the release, whose selection event would cancel a
     * jump.
     */
    static void onClick(JTable table, Consumer<MouseEvent> left) {
        table.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseReleased(MouseEvent event) {
                if (SwingUtilities.isLeftMouseButton(event) && table.rowAtPoint(event.getPoint()) >= 0) {
                    left.accept(event);
                }
            }
        });
    }

    static void select(JTable table, int row) {
        if (row < 0) {
            table.clearSelection();
        } else if (table.getSelectedRow() != row) {
            table.setRowSelectionInterval(row, row);
            // With the row after it, so that it is not left at the very edge.
            Rectangle cell = table.getCellRect(row, 0, true);
            cell.grow(0, cell.height);
            table.scrollRectToVisible(cell);
        }
    }
}
