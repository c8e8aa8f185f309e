package org.stemscope.player;

import java.awt.Component;
import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.util.function.Consumer;
import javax.swing.AbstractAction;
import javax.swing.Action;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.actions.Presenter;
import org.stemscope.ffmpeg.picture.Fields;
import org.stemscope.media.Position;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.DocumentAction;
import org.stemscope.workspace.Request;

/** The menu entries and keys of the player. */
public final class PlayerActions {
    private PlayerActions() {}

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.player.Play")
    @ActionRegistration(displayName = "Play or Stop", lazy = false)
    @ActionReference(path = "Menu/Transport", position = 100)
    public static Action play() {
        return action("Play or Stop", Transport::playOrStop, "SPACE");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.player.Reverse")
    @ActionRegistration(displayName = "Shuttle Backwards", lazy = false)
    @ActionReference(path = "Menu/Transport", position = 200)
    public static Action reverse() {
        return action("Shuttle Backwards", transport -> transport.shuttle(-1), "J");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.player.Stop")
    @ActionRegistration(displayName = "Stop", lazy = false)
    @ActionReference(path = "Menu/Transport", position = 210)
    public static Action stop() {
        return action("Stop", transport -> transport.speed.set(0), "K");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.player.Forward")
    @ActionRegistration(displayName = "Shuttle Forwards", lazy = false)
    @ActionReference(path = "Menu/Transport", position = 220)
    public static Action forward() {
        return action("Shuttle Forwards", transport -> transport.shuttle(1), "L");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.player.Back")
    @ActionRegistration(displayName = "Previous Frame", lazy = false)
    @ActionReference(path = "Menu/Transport", position = 1000, separatorBefore = 990)
    public static Action back() {
        return action("Previous Frame", transport -> transport.step(-1), "LEFT");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.player.Next")
    @ActionRegistration(displayName = "Next Frame", lazy = false)
    @ActionReference(path = "Menu/Transport", position = 1010)
    public static Action next() {
        return action("Next Frame", transport -> transport.step(1), "RIGHT");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.player.SecondBack")
    @ActionRegistration(displayName = "One Second Back", lazy = false)
    @ActionReference(path = "Menu/Transport", position = 1020)
    public static Action secondBack() {
        return action("One Second Back", transport -> transport.stepSeconds(-1), "shift LEFT");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.player.SecondOn")
    @ActionRegistration(displayName = "One Second On", lazy = false)
    @ActionReference(path = "Menu/Transport", position = 1030)
    public static Action secondOn() {
        return action("One Second On", transport -> transport.stepSeconds(1), "shift RIGHT");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.player.End")
    @ActionRegistration(displayName = "Go to End", lazy = false)
    @ActionReference(path = "Menu/Transport", position = 1050)
    public static Action end() {
        return action("Go to End", Transport::toEnd, "END");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.player.Start")
    @ActionRegistration(displayName = "Go to Start", lazy = false)
    @ActionReference(path = "Menu/Transport", position = 1040)
    public static Action start() {
        return DocumentAction.of("Go to Start", document -> document.seek(Position.START), "HOME");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.player.GoTo")
    @ActionRegistration(displayName = "Go to Timecode", lazy = false)
    @ActionReference(path = "Menu/Transport", position = 1060)
    public static Action goTo() {
        return DocumentAction.of(
                "Go to Timecode", document -> TransportBar.get().timecode.edit(), "T");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.player.Loop")
    @ActionRegistration(displayName = "Loop", lazy = false)
    @ActionReference(path = "Menu/Transport", position = 300)
    public static Action loop() {
        return DocumentAction.switching("Loop", document -> Transport.of(document).loop, "R");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.player.SaveFrame")
    @ActionRegistration(displayName = "Save This Frame…", lazy = false)
    @ActionReference(path = "Menu/Transport", position = 4000, separatorBefore = 3990)
    public static Action saveFrame() {
        return DocumentAction.sending(
                "Save This Frame…",
                document -> new Request.SaveFrame(document.playhead().get()),
                "F");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.player.Overlay")
    @ActionRegistration(displayName = "Timecode on the Picture", lazy = false)
    @ActionReference(path = "Menu/View/Picture", position = 1085)
    public static Action overlay() {
        return DocumentAction.switching("Timecode on the Picture", document -> PictureWindow.OVERLAY, "shift T");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.player.SafeAreas")
    @ActionRegistration(displayName = "Safe Areas", lazy = false)
    @ActionReference(path = "Menu/View/Picture", position = 1100)
    public static Action safeAreas() {
        return DocumentAction.switching("Safe Areas", document -> PictureWindow.SAFE_AREAS, "A");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.player.Fields")
    @ActionRegistration(displayName = "Top, Bottom or Both Fields", lazy = false)
    @ActionReference(path = "Menu/View/Picture", position = 1110)
    public static Action fields() {
        return DocumentAction.of(
                "Top, Bottom or Both Fields",
                document -> PictureWindow.FIELDS.set(
                        Fields.values()[(PictureWindow.FIELDS.get().ordinal() + 1) % Fields.values().length]),
                "shift F");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.player.FullScreen")
    @ActionRegistration(displayName = "Full-Screen Picture", lazy = false)
    @ActionReference(path = "Menu/View/Picture", position = 100)
    public static Action fullScreen() {
        return fullScreen("Full-Screen Picture", false, "F11");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.player.OtherDisplay")
    @ActionRegistration(displayName = "Picture on the Other Display", lazy = false)
    @ActionReference(path = "Menu/View/Picture", position = 110, separatorAfter = 150)
    public static Action otherDisplay() {
        return fullScreen("Picture on the Other Display", true, "shift F11");
    }

    private static Action fullScreen(String name, boolean elsewhere, String key) {
        return new DocumentAction(name, key) {
            @Override
            protected void perform(Document document) {
                FullScreen.of(document).toggle(elsewhere);
            }

            @Override
            protected boolean appliesTo(Document document) {
                return !document.file().videoTracks().isEmpty()
                        && (!elsewhere || FullScreen.otherDisplay().isPresent());
            }
        };
    }

    private static Action action(String name, Consumer<Transport> command, String key) {
        return DocumentAction.of(name, document -> command.accept(Transport.of(document)), key);
    }

    /** Asks which device to play through. */
    @ActionID(category = "Tools", id = "org.stemscope.player.Device")
    @ActionRegistration(displayName = "Output Device…")
    @ActionReference(path = "Menu/Transport", position = 4100)
    public static final class Device implements ActionListener {
        @Override
        public void actionPerformed(ActionEvent event) {
            OutputDevice.ask();
        }
    }

    /** Puts the transport bar in the toolbar. */
    @ActionID(category = "Tools", id = "org.stemscope.player.Bar")
    @ActionRegistration(displayName = "Transport", lazy = false)
    @ActionReference(path = "Toolbars/Desk", position = 1000)
    public static final class Bar extends AbstractAction implements Presenter.Toolbar {
        @Override
        public void actionPerformed(ActionEvent event) {
            TransportBar.get().timecode.edit();
        }

        @Override
        public Component getToolbarPresenter() {
            return TransportBar.get();
        }
    }
}
