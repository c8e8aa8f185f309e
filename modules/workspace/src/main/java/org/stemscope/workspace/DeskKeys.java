package org.stemscope.workspace;

import java.awt.Component;
import java.awt.Dialog;
import java.awt.KeyEventDispatcher;
import java.awt.event.ActionEvent;
import java.awt.event.KeyEvent;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import javax.swing.AbstractButton;
import javax.swing.Action;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.openide.util.lookup.Lookups;

/**
 * Sends the keys of the {@link DocumentAction}s to them, ahead of the focused control where that has no better use for
 * them.
 */
final class DeskKeys implements KeyEventDispatcher {
    private static final Set<Integer> NAVIGATION = Set.of(
            KeyEvent.VK_LEFT,
            KeyEvent.VK_RIGHT,
            KeyEvent.VK_UP,
            KeyEvent.VK_DOWN,
            KeyEvent.VK_HOME,
            KeyEvent.VK_END,
            KeyEvent.VK_PAGE_UP,
            KeyEvent.VK_PAGE_DOWN);

    private final Map<KeyStroke, Action> actions = new HashMap<>();
    private int swallowed = KeyEvent.VK_UNDEFINED;

    DeskKeys() {
        Lookups.forPath("Actions/" + DocumentAction.CATEGORY)
                .lookupAll(Action.class)
                .forEach(action -> bind((DocumentAction) action));
        Lookups.forPath("Actions/" + DocumentAction.DESK_CATEGORY)
                .lookupAll(Action.class)
                .forEach(action -> actions.put((KeyStroke) action.getValue(Action.ACCELERATOR_KEY), action));
    }

    void bind(DocumentAction action) {
        action.keys().forEach(key -> actions.put(key, action));
    }

    @Override
    public boolean dispatchKeyEvent(KeyEvent event) {
        if (event.getID() != KeyEvent.KEY_PRESSED) {
            // The rest of a stroke that was ours: a button would fire on the release of Space.
            boolean ours = swallowed != KeyEvent.VK_UNDEFINED
                    && (event.getID() == KeyEvent.KEY_TYPED || event.getKeyCode() == swallowed);
            if (ours && event.getID() == KeyEvent.KEY_RELEASED) {
                swallowed = KeyEvent.VK_UNDEFINED;
            }
            return ours;
        }
        boolean ours = press(event);
        swallowed = ours ? event.getKeyCode() : KeyEvent.VK_UNDEFINED;
        return ours;
    }

    private boolean press(KeyEvent event) {
        Component focus = event.getComponent();
        Component window = SwingUtilities.getRoot(focus);
        if ((window instanceof Dialog dialog && dialog.isModal())
                || MenuSelectionManager.defaultManager().getSelectedPath().length > 0
                || (focus instanceof JComboBox<?> box && box.isPopupVisible())) {
            return false;
        }
        KeyStroke key = KeyStroke.getKeyStrokeForEvent(event);
        if (key.equals(KeyStroke.getKeyStroke(KeyEvent.VK_ENTER, 0)) && focus instanceof AbstractButton button) {
            // Space plays, so Enter presses.
            button.doClick();
            return true;
        }
        // By character too, since + and − lie elsewhere on every keyboard.
        boolean bare = !event.isControlDown() && !event.isMetaDown() && !event.isAltDown();
        Action action =
                actions.getOrDefault(key, bare ? actions.get(KeyStroke.getKeyStroke(event.getKeyChar())) : null);
        if (action == null || !action.isEnabled() || needs(focus, key, bare)) {
            return false;
        }
        // Before the action, which may open a dialog that the key's character would be typed into.
        swallowed = event.getKeyCode();
        action.actionPerformed(new ActionEvent(focus, ActionEvent.ACTION_PERFORMED, ""));
        return true;
    }

    private static boolean needs(Component focus, KeyStroke key, boolean bare) {
        boolean bound = focus instanceof JComponent control
                && (control.getInputMap().get(key) != null
                        || control.getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT)
                                        .get(key)
                                != null);
        if (focus instanceof JTextComponent text && text.isEditable()) {
            return bound || (bare && !(key.getKeyCode() >= KeyEvent.VK_F1 && key.getKeyCode() <= KeyEvent.VK_F12));
        }
        return bound && NAVIGATION.contains(key.getKeyCode());
    }
}
