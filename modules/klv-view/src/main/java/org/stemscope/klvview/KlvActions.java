package org.stemscope.klvview;

import java.util.function.Consumer;
import javax.swing.Action;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.DocumentAction;

/** The menu entries and keys of the KLV tab. */
public final class KlvActions {
    private KlvActions() {}

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.klvview.Find")
    @ActionRegistration(displayName = "Find in KLV", lazy = false)
    @ActionReference(path = "Menu/View/Packets", position = 1510)
    public static Action find() {
        return action("Find in KLV", panel -> panel.bar().startFinding(), "control F", "meta F");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.klvview.FindNext")
    @ActionRegistration(displayName = "Find Next", lazy = false)
    @ActionReference(path = "Menu/View/Packets", position = 1520)
    public static Action findNext() {
        return action("Find Next", panel -> panel.bar().find(1), "F3");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.klvview.FindPrevious")
    @ActionRegistration(displayName = "Find Previous", lazy = false)
    @ActionReference(path = "Menu/View/Packets", position = 1530)
    public static Action findPrevious() {
        return action("Find Previous", panel -> panel.bar().find(-1), "shift F3");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.klvview.GoTo")
    @ActionRegistration(displayName = "Go to Offset or Frame", lazy = false)
    @ActionReference(path = "Menu/View/Packets", position = 1540)
    public static Action goTo() {
        return action("Go to Offset or Frame", panel -> panel.bar().startGoing(), "control shift G", "meta shift G");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.klvview.Back")
    @ActionRegistration(displayName = "Back to Previous Packet", lazy = false)
    @ActionReference(path = "Menu/View/Packets", position = 1550)
    public static Action back() {
        return action(
                "Back to Previous Packet", panel -> panel.cursor().back(), "control OPEN_BRACKET", "meta OPEN_BRACKET");
    }

    private static Action action(String name, Consumer<KlvPanel> action, String... keys) {
        return new DocumentAction(name, keys) {
            @Override
            protected void perform(Document document) {
                KlvView.inPanel(document, action);
            }

            @Override
            protected boolean appliesTo(Document document) {
                return new KlvView().accepts(document);
            }
        };
    }
}
