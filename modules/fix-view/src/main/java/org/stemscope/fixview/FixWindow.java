package org.stemscope.fixview;

import javax.swing.JComponent;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.stemscope.fix.Fix;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.FollowingWindow;
import org.stemscope.workspace.Plain;

/** Shows the active file's {@link FixPanel}. */
@TopComponent.Description(preferredID = FixWindow.ID)
@TopComponent.Registration(mode = "output", openAtStartup = true, position = 600)
@ActionID(category = "Window", id = "org.stemscope.fixview.FixWindow")
@ActionReference(path = "Menu/Window", position = 550)
@TopComponent.OpenActionRegistration(displayName = "&Fix", preferredID = FixWindow.ID)
public final class FixWindow extends FollowingWindow {
    static final String ID = "FixWindow";

    public FixWindow() {
        super("Fix", "Open an MXF file to write a corrected copy of it.");
    }

    static void bringForward() {
        TopComponent window = WindowManager.getDefault().findTopComponent(ID);
        window.open();
        window.requestActive();
    }

    @Override
    protected JComponent contentFor(Document document) {
        return Fix.obstacle(document.source())
                .<JComponent>map(Plain::hint)
                .orElseGet(() -> document.attachment(FixPanel.class, FixPanel::new));
    }
}
