package org.stemscope.streamtree;

import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import javax.swing.Action;
import org.openide.nodes.Node;
import org.stemscope.identify.KnownStem;
import org.stemscope.media.Stem;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.Plain;
import org.stemscope.workspace.StemActions;

/** A stem of the file's list, which is renamed, regrouped and moved where it stands. */
final class StemNode extends RowNode {
    private final Stem stem;

    StemNode(Document document, KnownStem known) {
        super(document, Row.of(document.file(), known));
        stem = known.stem();
        setShortDescription(Plain.tooltip(known.explanation()));
    }

    /** The row that has the stems under it, and follows the list. */
    static RowNode group(Document document) {
        List<Row> first = document.stemList().all().get().stream()
                .map(known -> Row.of(document.file(), known))
                .toList();
        RowNode group = new RowNode(document, new Row("Stems", "", "package", null, List.of(), first));
        document.stemList().all().watch(stems -> {
            Node[] old = group.getChildren().getNodes();
            // Added first, since a row with nothing under it would fold.
            group.getChildren()
                    .add(stems.stream()
                            .map(known -> new StemNode(document, known))
                            .toArray(Node[]::new));
            group.getChildren().remove(old);
        });
        return group;
    }

    @Override
    public boolean canRename() {
        return true;
    }

    @Override
    public void setName(String name) {
        EventQueue.invokeLater(() -> document().stemList().rename(stem, name.equals(stem.spec()) ? "" : name));
    }

    @Override
    public Action[] getActions(boolean context) {
        List<Action> actions = new ArrayList<>();
        if (document().selection().get().size() == 1) {
            actions.addAll(StemActions.of(document(), stem));
            actions.add(null);
        }
        actions.addAll(List.of(super.getActions(context)));
        return actions.toArray(Action[]::new);
    }
}
