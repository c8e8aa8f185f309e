package org.stemscope.player;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.windows.TopComponent;
import org.stemscope.ffmpeg.picture.Fields;
import org.stemscope.media.VideoTrack;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.FollowingWindow;
import org.stemscope.workspace.Plain;
import org.stemscope.workspace.Switches;
import org.stemscope.workspace.Value;

/** The active file's picture, and its peak meters. */
@TopComponent.Description(preferredID = PictureWindow.ID)
@TopComponent.Registration(mode = "picture", openAtStartup = true, position = 100)
@ActionID(category = "Window", id = "org.stemscope.player.PictureWindow")
@ActionReferences({
    @ActionReference(path = "Menu/Window", position = 600),
    @ActionReference(path = "Shortcuts", name = "D-6")
})
@TopComponent.OpenActionRegistration(displayName = "P&icture", preferredID = PictureWindow.ID)
public final class PictureWindow extends FollowingWindow {
    static final String ID = "PictureWindow";
    /** Whether timecode is drawn over the picture. */
    static final Value<Boolean> OVERLAY = Switches.remember(new Value<>(true), PictureWindow.class, "overlay");

    static final Value<Boolean> SAFE_AREAS = Switches.remember(new Value<>(false), PictureWindow.class, "safeAreas");
    static final Value<Fields> FIELDS = new Value<>(Fields.BOTH);

    private record Content(JComponent panel) {}

    public PictureWindow() {
        super("Picture", "Open a file to play it.");
        setFocusable(true);
    }

    @Override
    protected JComponent contentFor(Document document) {
        return document.attachment(Content.class, PictureWindow::build).panel();
    }

    private static Content build(Document document) {
        JPanel panel = new JPanel(new BorderLayout());
        Optional<VideoTrack> track = trackOf(document);
        track.ifPresent(each -> panel.add(new PicturePanel(document, each)));
        if (!document.file().channels().isEmpty()) {
            panel.add(new MeterPanel(document), track.isPresent() ? BorderLayout.SOUTH : BorderLayout.CENTER);
        } else if (track.isEmpty()) {
            panel.add(Plain.hint("This file has nothing to play."));
        }
        return new Content(panel);
    }

    /** The first whose essence was found, or failing that the first. */
    static Optional<VideoTrack> trackOf(Document document) {
        List<VideoTrack> tracks = document.file().videoTracks();
        return tracks.stream()
                .filter(each -> each.storage().file() != null)
                .findFirst()
                .or(() -> tracks.stream().findFirst());
    }
}
