package org.stemscope.player;

import java.awt.BorderLayout;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.FollowingWindow;
import org.stemscope.workspace.Plain;

/** A goniometer of what is heard, over a tall peak meter for each channel. */
@TopComponent.Description(preferredID = MetersWindow.ID)
@TopComponent.Registration(mode = "picture", openAtStartup = false, position = 200)
@ActionID(category = "Window", id = "org.stemscope.player.MetersWindow")
@ActionReference(path = "Menu/Window", position = 610)
@TopComponent.OpenActionRegistration(displayName = "&Meters", preferredID = MetersWindow.ID)
public final class MetersWindow extends FollowingWindow {
    static final String ID = "MetersWindow";

    private record Content(JComponent panel) {}

    public MetersWindow() {
        super("Meters", "Open a file to play it.");
    }

    @Override
    protected JComponent contentFor(Document document) {
        return document.file().channels().isEmpty()
                ? Plain.hint("This file has no sound to play.")
                : document.attachment(Content.class, MetersWindow::build).panel();
    }

    private static Content build(Document document) {
        JPanel panel = new JPanel(new BorderLayout());
        panel.add(new Goniometer(Transport.of(document).meters), BorderLayout.NORTH);
        panel.add(new MeterPanel(document));
        return new Content(panel);
    }
}
