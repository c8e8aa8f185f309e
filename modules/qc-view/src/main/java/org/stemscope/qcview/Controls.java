package org.stemscope.qcview;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.io.File;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.UIManager;
import javax.swing.WindowConstants;
import org.openide.windows.WindowManager;
import org.stemscope.workspace.Plain;

/** The small parts that the QC window and its dialogs are made of. */
final class Controls {
    private Controls() {}

    static JButton button(String text, Runnable action) {
        JButton button = Plain.named(new JButton(text), text.replace("…", ""));
        button.addActionListener(event -> action.run());
        return button;
    }

    static JPanel row(JComponent... parts) {
        JPanel row = new JPanel(new FlowLayout(FlowLayout.LEADING, 6, 4));
        Stream.of(parts).forEach(row::add);
        return row;
    }

    /** Not yet shown. Escape closes it, and the first button is the default. */
    static JDialog dialog(String title, JComponent content, JButton... buttons) {
        JDialog dialog = new JDialog(WindowManager.getDefault().getMainWindow(), title, true);
        dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        dialog.getAccessibleContext().setAccessibleName(title);
        JPanel foot = row(buttons);
        foot.add(button(buttons.length == 0 ? "Close" : "Cancel", dialog::dispose));
        ((FlowLayout) foot.getLayout()).setAlignment(FlowLayout.TRAILING);
        JPanel whole = new JPanel(new BorderLayout(0, 8));
        whole.setBorder(BorderFactory.createEmptyBorder(12, 12, 6, 12));
        whole.add(content);
        whole.add(foot, BorderLayout.SOUTH);
        dialog.setContentPane(whole);
        dialog.getRootPane().setDefaultButton((JButton) foot.getComponent(0));
        dialog.getRootPane()
                .registerKeyboardAction(
                        event -> dialog.dispose(), KeyStroke.getKeyStroke("ESCAPE"), JComponent.WHEN_IN_FOCUSED_WINDOW);
        dialog.pack();
        dialog.setLocationRelativeTo(dialog.getOwner());
        return dialog;
    }

    /** So many times the height of the text, so that it scales with it. */
    static Dimension size(int width, int height) {
        int em = UIManager.getFont("Label.font").getSize();
        return new Dimension(width * em, height * em);
    }

    static JFileChooser chooser(String title, File selected) {
        JFileChooser chooser = Plain.chooser(title, selected.getAbsoluteFile().getParentFile());
        chooser.setSelectedFile(selected);
        return chooser;
    }
}
