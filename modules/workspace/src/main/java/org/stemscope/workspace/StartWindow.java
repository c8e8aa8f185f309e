package org.stemscope.workspace;

import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.openide.util.ImageUtilities;
import org.openide.windows.TopComponent;

/** What the editor area shows while no file is open. */
final class StartWindow extends TopComponent {
    private final JButton open = Plain.named(new JButton("Open files…"), "Open files");

    StartWindow() {
        setName("Start");
        getAccessibleContext().setAccessibleName("Start");
        setLayout(new GridBagLayout());
        putClientProperty(PROP_CLOSING_DISABLED, true);
        open.addActionListener(new OpenAction());
    }

    @Override
    protected void componentOpened() {
        removeAll();
        JLabel title = Plain.label("Open a master to begin");
        title.setFont(title.getFont().deriveFont(title.getFont().getSize2D() * 1.6f));
        row(new JLabel(ImageUtilities.loadIcon("org/stemscope/workspace/logo.svg")), 0);
        row(title, 10);
        row(
                Plain.hint(Keyboard.words(
                        "Drop media files, an IMF or DCP package or a folder of clips anywhere in this window,"
                                + " or press Ctrl+O.")),
                6);
        row(open, 14);
        int gap = 14;
        for (Path path : RecentFiles.list().stream().limit(5).toList()) {
            JButton recent = new JButton(Plain.text(String.valueOf(path.getFileName())));
            recent.putClientProperty("JButton.buttonType", "borderless");
            recent.setForeground(Palette.accent());
            recent.setToolTipText(Plain.text(path.toString()));
            recent.addActionListener(event -> Workspace.get().open(List.of(path)));
            row(recent, gap);
            gap = 0;
        }
    }

    private void row(JComponent component, int gapAbove) {
        GridBagConstraints place = new GridBagConstraints();
        place.gridx = 0;
        place.insets = new Insets(gapAbove, 0, 0, 0);
        add(component, place);
    }

    @Override
    protected void componentActivated() {
        open.requestFocusInWindow();
    }

    @Override
    public int getPersistenceType() {
        return PERSISTENCE_NEVER;
    }
}
