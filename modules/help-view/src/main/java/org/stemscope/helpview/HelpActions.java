package org.stemscope.helpview;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;

/** The Help menu's entries. */
public final class HelpActions {
    private HelpActions() {}

    /** Help ▸ Manual. */
    @ActionID(category = "Help", id = "org.stemscope.helpview.Manual")
    @ActionRegistration(displayName = "&Manual")
    @ActionReferences({
        @ActionReference(path = "Menu/Help", position = 100),
        @ActionReference(path = "Shortcuts", name = "F1")
    })
    public static final class OpenManual implements ActionListener {
        @Override
        public void actionPerformed(ActionEvent event) {
            HelpFrame.open(Manual.FIRST);
        }
    }

    /** Help ▸ Keys. */
    @ActionID(category = "Help", id = "org.stemscope.helpview.Keys")
    @ActionRegistration(displayName = "&Keys")
    @ActionReferences({
        @ActionReference(path = "Menu/Help", position = 200),
        @ActionReference(path = "Shortcuts", name = "S-F1")
    })
    public static final class OpenKeys implements ActionListener {
        @Override
        public void actionPerformed(ActionEvent event) {
            HelpFrame.open(HelpFrame.KEYS);
        }
    }
}
