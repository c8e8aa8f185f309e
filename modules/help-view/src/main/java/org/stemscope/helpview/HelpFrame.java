package org.stemscope.helpview;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JEditorPane;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import javax.swing.event.HyperlinkEvent;
import javax.swing.text.html.HTMLEditorKit;
import javax.swing.text.html.StyleSheet;
import org.jspecify.annotations.Nullable;
import org.openide.windows.WindowManager;
import org.stemscope.workspace.Messages;
import org.stemscope.workspace.Palette;
import org.stemscope.workspace.Plain;
import org.stemscope.workspace.Work;

/** The manual and the sheet of keys, in a window of their own beside the desk. */
final class HelpFrame extends JDialog {
    static final String KEYS = "keys";

    private static @Nullable HelpFrame instance;

    private final JList<String> contents = Plain.named(new JList<>(), "Pages of the manual");
    private final JEditorPane page = Plain.named(new JEditorPane(), "Manual");
    private Map<String, String> pages = Map.of();
    private String shown = "";

    private HelpFrame() {
        super(WindowManager.getDefault().getMainWindow(), "Stemscope manual", false);
        HTMLEditorKit kit = new HTMLEditorKit();
        StyleSheet style = new StyleSheet();
        style.addStyleSheet(kit.getStyleSheet());
        int em = page.getFont().getSize();
        style.addRule(
                "body { margin: 8px 20px 20px 20px } h1, h2, h3 { margin-top: 16px; margin-bottom: 0 } p, table, pre {"
                        + " margin-top: 8px } li { margin-top: 3px } h1 {"
                        + " font-size:"
                        + " " + 2 * em + "pt } h2 { font-size: " + 3 * em / 2
                        + "pt } code, pre { font-family: monospaced; font-size: " + em + "pt }"
                        + " a { color: " + hex(Palette.accent()) + " } th { text-align: left; color: "
                        + hex(Palette.quiet()) + " }"
                        + " td, th { padding: 3px 10px 3px 0; vertical-align: top; border-bottom: 1px solid "
                        + (Palette.isDark() ? "#3a3f46" : "#d3d7dc") + " }");
        page.setEditorKit(new HTMLEditorKit() {
            @Override
            public StyleSheet getStyleSheet() {
                return style;
            }
        });
        page.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
        page.setFont(page.getFont().deriveFont(em + 1f));
        page.setEditable(false);
        page.addHyperlinkListener(event -> {
            if (event.getEventType() == HyperlinkEvent.EventType.ACTIVATED) {
                go(event.getDescription());
            }
        });
        contents.setFixedCellHeight(2 * em);
        contents.addListSelectionListener(event -> {
            String chosen = pages.getOrDefault(String.valueOf(contents.getSelectedValue()), shown);
            if (!chosen.equals(shown)) {
                go(chosen);
            }
        });
        JScrollPane side = new JScrollPane(contents);
        side.setPreferredSize(new Dimension(16 * em, 0));
        add(side, BorderLayout.WEST);
        add(new JScrollPane(page));
        getRootPane()
                .registerKeyboardAction(
                        event -> dispose(), KeyStroke.getKeyStroke("ESCAPE"), JComponent.WHEN_IN_FOCUSED_WINDOW);
        setSize(Math.min(getOwner().getWidth(), 90 * em), getOwner().getHeight() * 9 / 10);
        setLocationRelativeTo(getOwner());
    }

    /** @param link a page's name, or {@link #KEYS} */
    static void open(String link) {
        HelpFrame frame = instance == null ? new HelpFrame() : instance;
        instance = frame;
        Work.quietly(
                progress -> Manual.contents(),
                found -> {
                    Map<String, String> all = new LinkedHashMap<>(found);
                    all.put("Keys", KEYS);
                    frame.pages = all;
                    frame.contents.setListData(all.keySet().toArray(String[]::new));
                    frame.setVisible(true);
                    frame.go(link);
                },
                Messages::failed);
    }

    /** A link that leaves the manual is only named, since nothing leaves this machine. */
    private void go(String link) {
        String[] parts = link.split("#", 2);
        String name = parts[0].isEmpty() ? shown : parts[0];
        if (name.equals(KEYS)) {
            show(name, KeySheet.html(), "");
        } else if (Manual.has(name)) {
            Work.quietly(
                    progress -> Manual.html(name),
                    html -> show(name, html, parts.length > 1 ? parts[1] : ""),
                    Messages::failed);
        } else {
            Messages.status("This is outside the manual: " + link);
        }
    }

    private void show(String name, String html, String anchor) {
        shown = name;
        page.setText("<html><body>" + html + "</body></html>");
        page.setCaretPosition(0);
        contents.setSelectedIndex(List.copyOf(pages.values()).indexOf(name));
        EventQueue.invokeLater(() -> page.scrollToReference(anchor));
    }

    private static String hex(Color colour) {
        return "#" + HexFormat.of().toHexDigits(colour.getRGB()).substring(2);
    }
}
