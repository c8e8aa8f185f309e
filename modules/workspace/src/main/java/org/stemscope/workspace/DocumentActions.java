package org.stemscope.workspace;

import java.util.Optional;
import javax.swing.Action;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.stemscope.media.Position;
import org.stemscope.media.Range;
import org.stemscope.media.Timeline;

/** The workspace's own actions on the active file. */
public final class DocumentActions {
    private DocumentActions() {}

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.workspace.Close")
    @ActionRegistration(displayName = "Close", lazy = false)
    @ActionReference(path = "Menu/File", position = 300, separatorAfter = 350)
    public static Action close() {
        return DocumentAction.of("Close", Workspace.get()::close, "control W", "meta W");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.workspace.MarkIn")
    @ActionRegistration(displayName = "Mark In", lazy = false)
    @ActionReference(path = "Menu/Transport", position = 2000, separatorBefore = 1950)
    public static Action markIn() {
        return DocumentAction.of(
                "Mark In",
                document -> {
                    Position from = frame(document, 0);
                    Position to = document.range()
                            .get()
                            .map(Range::to)
                            .filter(out -> out.compareTo(from) > 0)
                            .orElse(document.timeline().end());
                    document.range().set(Optional.of(new Range(from, to)));
                },
                "I");
    }

    /** As in an editor, the frame under the playhead is the last one inside the range. */
    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.workspace.MarkOut")
    @ActionRegistration(displayName = "Mark Out", lazy = false)
    @ActionReference(path = "Menu/Transport", position = 2100)
    public static Action markOut() {
        return DocumentAction.of(
                "Mark Out",
                document -> {
                    Position to = frame(document, 1);
                    Position from = document.range()
                            .get()
                            .map(Range::from)
                            .filter(in -> in.compareTo(to) < 0)
                            .orElse(Position.START);
                    document.range().set(Optional.of(new Range(from, to)));
                },
                "O");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.workspace.ClearRange")
    @ActionRegistration(displayName = "Clear In and Out", lazy = false)
    @ActionReference(path = "Menu/Transport", position = 2200)
    public static Action clearRange() {
        return DocumentAction.of(
                "Clear In and Out", document -> document.range().set(Optional.empty()), "X");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.workspace.ShowPackets")
    @ActionRegistration(displayName = "Show This Frame's Packets", lazy = false)
    @ActionReference(path = "Menu/View/Packets", position = 200)
    public static Action showPackets() {
        return DocumentAction.sending(
                "Show This Frame's Packets",
                document -> new Request.ShowPackets(document.playhead().get()),
                "P");
    }

    private static Position frame(Document document, int afterPlayhead) {
        Timeline timeline = document.timeline();
        Position frame = timeline.frame(document.playhead().get().frame(timeline.frameRate()) + afterPlayhead);
        return frame.compareTo(timeline.end()) < 0 ? frame : timeline.end();
    }
}
