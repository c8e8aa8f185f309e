package org.stemscope.exportview;

import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.UIManager;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;
import org.stemscope.workspace.EditListener;
import org.stemscope.workspace.Plain;

/** Small Swing parts that the panels share. */
final class Controls {
    static final int GAP = 6;

    private Controls() {}

    /** A length in widths of the label font's size, so that it follows the screen's scale. */
    static int ems(double count) {
        return (int) (count * UIManager.getFont("Label.font").getSize());
    }

    static JButton button(String text, String tip, Runnable action) {
        JButton button = Plain.named(new JButton(text), text.replace("…", "").replace(" ▾", ""));
        button.setToolTipText(tip);
        button.addActionListener(event -> action.run());
        return button;
    }

    /** A button with no frame, for a crowded row. */
    static JButton tool(String text, String tip, Runnable action) {
        JButton button = button(text, tip, action);
        button.putClientProperty("JButton.buttonType", "toolBarButton");
        button.setMargin(new Insets(2, 5, 2, 5));
        return button;
    }

    /** Side by side at their own sizes; {@code stretched}, if it is one of them, takes the spare width. */
    static JPanel row(@Nullable JComponent stretched, int gap, JComponent... parts) {
        JPanel row = new JPanel(new GridBagLayout());
        GridBagConstraints place = new GridBagConstraints();
        place.fill = GridBagConstraints.HORIZONTAL;
        for (JComponent part : parts) {
            place.weightx = part.equals(stretched) ? 1 : 0;
            row.add(part, place);
            place.insets = new Insets(0, gap, 0, 0);
        }
        return row;
    }

    static JLabel labelFor(String text, JComponent control) {
        JLabel label = Plain.label(text);
        label.setLabelFor(control);
        return label;
    }

    /** Fixes the width, which would otherwise follow the content, or collapse when room is short. */
    static <T extends JComponent> T wide(T control, double ems) {
        Dimension size = new Dimension(ems(ems), control.getPreferredSize().height);
        control.setPreferredSize(size);
        control.setMinimumSize(size);
        return control;
    }

    static JTextField field(String name, String placeholder, double ems) {
        JTextField field = Plain.named(new JTextField(), name);
        field.putClientProperty("JTextField.placeholderText", placeholder);
        return wide(field, ems);
    }

    /** Tells of the user's edits once each is complete, which a replacement is not after its removal. */
    static void onTyping(JTextComponent field, Consumer<String> listener) {
        field.getDocument().addDocumentListener((EditListener) event -> {
            EventQueue.invokeLater(() -> listener.accept(field.getText()));
        });
    }

    /** Leaves the caret alone if the text is there already. */
    static void show(JTextComponent field, String text) {
        if (!field.getText().equals(text)) {
            field.setText(text);
        }
    }

    static void bind(JComponent control, String key, Runnable action) {
        control.registerKeyboardAction(event -> action.run(), KeyStroke.getKeyStroke(key), JComponent.WHEN_FOCUSED);
    }

    static JFileChooser chooser(String title, Path folder) {
        return Plain.chooser(title, folder.toFile());
    }
}
