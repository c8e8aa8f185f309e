package org.stemscope.scopesview;

import javax.swing.JComponent;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.FollowingWindow;
import org.stemscope.workspace.Plain;

/** The waveform monitor, RGB parade and vectorscope of the frame at the playhead. */
@TopComponent.Description(preferredID = ScopesWindow.ID)
@TopComponent.Registration(mode = "output", openAtStartup = false, position = 900)
@ActionID(category = "Window", id = "org.stemscope.scopesview.ScopesWindow")
@ActionReference(path = "Menu/Window", position = 620)
@TopComponent.OpenActionRegistration(displayName = "S&copes", preferredID = ScopesWindow.ID)
public final class ScopesWindow extends FollowingWindow {
    static final String ID = "ScopesWindow";

    public ScopesWindow() {
        super("Scopes", "Open a file to see the levels and colours of its picture.");
    }

    @Override
    protected JComponent contentFor(Document document) {
        return document.file().videoTracks().stream()
                .filter(track -> track.storage().file() != null)
                .findFirst()
                .<JComponent>map(track -> document.attachment(ScopesPanel.class, same -> new ScopesPanel(same, track)))
                .orElseGet(() -> Plain.hint("This file has no picture."));
    }
}
