package org.stemscope.helpview;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.KeyStroke;
import org.openide.awt.Actions;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileUtil;
import org.openide.util.Utilities;
import org.stemscope.workspace.DocumentAction;
import org.stemscope.workspace.Keyboard;

/** Every key, read from the menus themselves so that it cannot fall behind them. Event thread. */
final class KeySheet {
    private static final List<String> MENUS = List.of("Transport", "View", "Tools", "File", "Window", "Help");

    private KeySheet() {}

    static String html() {
        Map<String, String> shortcuts = new HashMap<>();
        for (FileObject shortcut : FileUtil.getConfigFile("Shortcuts").getChildren()) {
            KeyStroke key = Utilities.stringToKey(shortcut.getName());
            if (key != null) {
                shortcuts.put(String.valueOf(shortcut.getAttribute("originalFile")), text(key));
            }
        }
        StringBuilder html = new StringBuilder(
                "<h1>Keys</h1><p>They work wherever the focus is, except in a text field. Since Space plays, Enter"
                        + " presses a button. Alt+1, Alt+2… choose a file's tabs, Up and Down choose a lane, and F2"
                        + " renames a stem.</p>");
        for (String menu : MENUS) {
            List<String> rows = entries(FileUtil.getConfigFile("Menu/" + menu))
                    .flatMap(entry -> row(String.valueOf(entry.getAttribute("originalFile")), shortcuts).stream())
                    .toList();
            html.append("<h2>").append(menu).append("</h2><table cellspacing=0 width='100%'>");
            int half = (rows.size() + 1) / 2;
            for (int i = 0; i < half; i++) {
                html.append("<tr>")
                        .append(rows.get(i))
                        .append(i + half < rows.size() ? rows.get(i + half) : "<td></td><td></td>")
                        .append("</tr>");
            }
            html.append("</table>");
        }
        return html.toString();
    }

    private static Stream<FileObject> entries(FileObject folder) {
        return FileUtil.getOrder(List.of(folder.getChildren()), false).stream()
                .flatMap(child -> child.isFolder() ? entries(child) : Stream.of(child));
    }

    private static Optional<String> row(String path, Map<String, String> shortcuts) {
        Action action = path.startsWith("Actions/") ? FileUtil.getConfigObject(path, Action.class) : null;
        if (action == null) {
            return Optional.empty();
        }
        Optional<String> key = action instanceof DocumentAction own
                ? Keyboard.shown(own.keys()).map(KeySheet::text)
                : Optional.ofNullable(shortcuts.get(path))
                        .or(() -> Optional.ofNullable((KeyStroke) action.getValue(Action.ACCELERATOR_KEY))
                                .map(KeySheet::text));
        String name = Actions.cutAmpersand(String.valueOf(action.getValue(Action.NAME)))
                .replace("&", "&amp;")
                .replace("<", "&lt;");
        return key.map(text -> "<td width='17%'><b>" + text + "</b></td><td width='33%'>" + name + "</td>");
    }

    private static String text(KeyStroke key) {
        String modifiers = InputEvent.getModifiersExText(key.getModifiers());
        return (modifiers.isEmpty() ? "" : modifiers + "+")
                + (key.getKeyCode() == KeyEvent.VK_UNDEFINED
                        ? String.valueOf(key.getKeyChar())
                        : KeyEvent.getKeyText(key.getKeyCode()));
    }
}
