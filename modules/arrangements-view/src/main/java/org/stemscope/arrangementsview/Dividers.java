package org.stemscope.arrangementsview;

import java.awt.Component;
import java.awt.Container;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.openide.windows.WindowManager;

/**
 * Reads and moves the dividers of the main window. The platform has no interface for their places, and its roles close
 * every open file, so a divider is dragged as the user would drag it. The platform then stores it as it stores theirs.
 */
final class Dividers {
    private static final String SPLIT = "MultiSplitPane";

    private Dividers() {}

    /** Empty for a window that is not in a split of the main window. */
    static Optional<Edges> of(Component window) {
        return desk(window).map(desk -> {
            Rectangle area = SwingUtilities.convertRectangle(
                    cell(window).getParent(), cell(window).getBounds(), desk);
            return new Edges(
                    Math.min(1, area.getMaxX() / desk.getWidth()), Math.min(1, area.getMaxY() / desk.getHeight()));
        });
    }

    /** Moves the dividers to the right of a window and under it, where it has them. */
    static void move(Component window, Edges edges) {
        desk(window).ifPresent(desk -> {
            Point target = new Point((int) Math.round(edges.right() * desk.getWidth()), (int)
                    Math.round(edges.bottom() * desk.getHeight()));
            if (edges.right() < 0.99) {
                drag(window, desk, target, true);
            }
            if (edges.bottom() < 0.99) {
                drag(window, desk, target, false);
            }
        });
    }

    private static void drag(Component window, Container desk, Point target, boolean across) {
        for (Component cell = window; !cell.equals(desk); cell = cell.getParent()) {
            Container split = cell.getParent();
            Rectangle own = cell.getBounds();
            if (isSplit(split)
                    && Stream.of(split.getComponents())
                            .anyMatch(
                                    other -> across ? other.getX() >= own.getMaxX() : other.getY() >= own.getMaxY())) {
                Point from = across
                        ? new Point(own.x + own.width + 1, own.y + 1)
                        : new Point(own.x + 1, own.y + own.height + 1);
                Point wanted = SwingUtilities.convertPoint(desk, target, split);
                Point to = across ? new Point(wanted.x + 1, from.y) : new Point(from.x, wanted.y + 1);
                send(split, MouseEvent.MOUSE_PRESSED, from);
                send(split, MouseEvent.MOUSE_DRAGGED, to);
                send(split, MouseEvent.MOUSE_RELEASED, to);
                SwingUtilities.getRoot(desk).validate();
                return;
            }
        }
    }

    private static void send(Component split, int id, Point at) {
        split.dispatchEvent(new MouseEvent(
                split,
                id,
                System.currentTimeMillis(),
                InputEvent.BUTTON1_DOWN_MASK,
                at.x,
                at.y,
                1,
                false,
                MouseEvent.BUTTON1));
    }

    /** The outermost split around a window. */
    private static Optional<Container> desk(Component window) {
        return Stream.iterate(window.getParent(), Objects::nonNull, Container::getParent)
                .filter(Dividers::isSplit)
                .reduce((inner, outer) -> outer)
                .filter(desk -> desk.getWidth() > 0
                        && desk.getHeight() > 0
                        && WindowManager.getDefault().getMainWindow().isAncestorOf(desk));
    }

    /** The window with its tabs. */
    private static Component cell(Component window) {
        return isSplit(window.getParent()) ? window : cell(window.getParent());
    }

    private static boolean isSplit(Component component) {
        return component.getClass().getSimpleName().equals(SPLIT);
    }
}
