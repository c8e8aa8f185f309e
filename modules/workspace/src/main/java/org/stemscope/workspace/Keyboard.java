package org.stemscope.workspace;

import java.awt.event.InputEvent;
import java.util.List;
import java.util.Optional;
import javax.swing.KeyStroke;
import org.stemscope.store.OperatingSystem;

/** Keys as this system's keyboard has them: a Mac has Cmd where others have Ctrl. */
public final class Keyboard {
    private Keyboard() {}

    /** A text that names keys, such as "press Ctrl+O". */
    public static String words(String text) {
        return OperatingSystem.MAC.isCurrent() ? text.replace("Ctrl+", "Cmd+") : text;
    }

    /** Of the keys that do one thing, that which a menu shows. */
    public static Optional<KeyStroke> shown(List<KeyStroke> keys) {
        return keys.stream()
                .filter(key -> OperatingSystem.MAC.isCurrent() && (key.getModifiers() & InputEvent.META_DOWN_MASK) != 0)
                .findFirst()
                .or(() -> keys.stream().findFirst());
    }
}
