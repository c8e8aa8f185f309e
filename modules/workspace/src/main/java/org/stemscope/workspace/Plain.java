package org.stemscope.workspace;

import java.awt.Insets;
import java.awt.KeyboardFocusManager;
import java.io.File;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import javax.swing.SwingConstants;
import javax.swing.UIManager;
import javax.swing.filechooser.FileView;
import javax.swing.table.TableCellRenderer;
import javax.swing.table.TableModel;

/** Swing parts that show text as text: Swing renders whatever begins with {@code <html>}, and may fetch its images. */
public final class Plain {
    private Plain() {}

    /** Safe for any label, tooltip, title, node or cell. */
    public static String text(String text) {
        return text.stripLeading().regionMatches(true, 0, "<html", 0, 5) ? "\u200B" + text : text;
    }

    /** A label whose text, now and later, is never markup. */
    public static JLabel label(String text) {
        JLabel label = new JLabel();
        label.putClientProperty("html.disable", true);
        label.setText(text);
        return label;
    }

    /** Quiet, centred text for an empty state. */
    public static JLabel hint(String text) {
        JLabel label = label(text);
        label.setHorizontalAlignment(SwingConstants.CENTER);
        label.setForeground(Palette.quiet());
        return label;
    }

    /** Wrapping text that looks like a label. */
    public static JTextArea paragraph(String text) {
        JTextArea area = new JTextArea(text);
        area.setEditable(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setOpaque(false);
        area.setBorder(null);
        area.setBackground(UIManager.getColor("Panel.background"));
        area.setFont(UIManager.getFont("Label.font"));
        return area;
    }

    /** A table whose cells and headings are never markup, and which Tab leaves. */
    public static JTable table(TableModel model, String name) {
        JTable table = new JTable(model) {
            @Override
            public TableCellRenderer getCellRenderer(int row, int column) {
                TableCellRenderer renderer = super.getCellRenderer(row, column);
                if (renderer instanceof JComponent component) {
                    component.putClientProperty("html.disable", true);
                }
                return renderer;
            }
        };
        if (table.getTableHeader().getDefaultRenderer() instanceof JLabel heading) {
            heading.putClientProperty("html.disable", true);
            heading.setHorizontalAlignment(SwingConstants.LEADING);
        }
        table.getTableHeader().setReorderingAllowed(false);
        table.setFillsViewportHeight(true);
        table.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        table.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        return named(table, name);
    }

    /** Gives a control the name that screen readers speak and tests find it by. */
    public static <T extends JComponent> T named(T component, String name) {
        component.setName(name);
        component.getAccessibleContext().setAccessibleName(name);
        return component;
    }

    /** A tooltip that wraps, of text that stays text. */
    public static String tooltip(String text) {
        String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        return text.length() < 70 ? text(text) : "<html><body style='width:300px'>" + escaped;
    }

    /** A chooser that shows file names as text. */
    public static JFileChooser chooser(String title, File folder) {
        JFileChooser chooser = new JFileChooser(folder);
        chooser.setDialogTitle(title);
        chooser.setFileView(new FileView() {
            @Override
            public String getName(File file) {
                return text(chooser.getFileSystemView().getSystemDisplayName(file));
            }
        });
        return chooser;
    }

    /** A small button with no frame that shows and sets a value. */
    public static JToggleButton toggle(String text, String name, Value<Boolean> value) {
        JToggleButton button = named(new JToggleButton(text), name);
        button.putClientProperty("JButton.buttonType", "toolBarButton");
        button.putClientProperty("FlatLaf.styleClass", "small");
        button.setMargin(new Insets(2, 4, 2, 4));
        button.setToolTipText(name);
        button.addActionListener(event -> value.set(button.isSelected()));
        value.watch(button::setSelected);
        return button;
    }
}
