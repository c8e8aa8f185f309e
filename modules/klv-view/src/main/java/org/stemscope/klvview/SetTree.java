package org.stemscope.klvview;

import java.awt.Rectangle;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.swing.JTree;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.DefaultTreeModel;
import javax.swing.tree.TreePath;
import javax.swing.tree.TreeSelectionModel;
import org.stemscope.media.Progress;
import org.stemscope.mxf.explore.Field;
import org.stemscope.mxf.explore.Klv;
import org.stemscope.mxf.explore.MxfExplorer;
import org.stemscope.mxf.explore.SetNode;
import org.stemscope.workspace.Messages;
import org.stemscope.workspace.Plain;
import org.stemscope.workspace.Work;

/** Shows the logical tree: the Preface, and the sets that it owns through strong references. */
final class SetTree {
    private static final class Branch extends DefaultMutableTreeNode {
        private final SetNode set;

        Branch(SetNode set) {
            super(Plain.text(set.label()));
            this.set = set;
        }
    }

    private final MxfExplorer explorer;
    private final JTree tree = Plain.named(new JTree(new DefaultTreeModel(null)), "Metadata sets");
    private final Map<Long, Branch> branches = new HashMap<>();
    private boolean following;

    SetTree(MxfExplorer explorer, KlvCursor cursor) {
        this.explorer = explorer;
        tree.setRootVisible(false);
        tree.setShowsRootHandles(true);
        tree.setLargeModel(true);
        tree.getSelectionModel().setSelectionMode(TreeSelectionModel.SINGLE_TREE_SELECTION);
        tree.addTreeSelectionListener(event -> selected()
                .filter(set -> !following && set.offset() != Field.NO_TARGET)
                .ifPresent(set -> cursor.show(set.offset())));
        Gestures.copy(
                tree,
                "Copy Subtree",
                () -> selected()
                        .ifPresent(set -> Work.quietly(
                                progress -> text(set, "", progress), Gestures::toClipboard, Messages::failed)));
        Work.quietly(
                progress -> branch(new SetNode("", Field.NO_TARGET, explorer.sets())),
                root -> {
                    tree.setModel(new DefaultTreeModel(root));
                    tree.expandRow(0);
                    for (int row = tree.getRowCount() - 1; row > 0; row--) {
                        if (tree.getPathForRow(0).isDescendant(tree.getPathForRow(row))) {
                            tree.expandRow(row);
                        }
                    }
                    cursor.place().watch(place -> place.ifPresent(this::follow));
                },
                Messages::failed);
    }

    JTree tree() {
        return tree;
    }

    private Optional<SetNode> selected() {
        return tree.getLastSelectedPathComponent() instanceof Branch branch
                ? Optional.of(branch.set)
                : Optional.empty();
    }

    private Branch branch(SetNode set) {
        Branch branch = new Branch(set);
        branches.put(set.offset(), branch);
        set.children().forEach(child -> branch.add(branch(child)));
        return branch;
    }

    private void follow(KlvCursor.Place place) {
        Branch branch = branches.get(place.packet().packet().offset());
        following = true;
        tree.setSelectionPath(branch == null ? null : new TreePath(branch.getPath()));
        if (branch != null) {
            Rectangle row = tree.getPathBounds(tree.getSelectionPath());
            tree.scrollRectToVisible(row == null ? new Rectangle() : new Rectangle(0, row.y, 1, row.height));
        }
        following = false;
    }

    private String text(SetNode set, String indent, Progress progress) throws IOException {
        Klv packet = set.offset() == Field.NO_TARGET
                ? null
                : explorer.packetAt(set.offset(), progress).orElse(null);
        String own = packet == null ? set.label() : explorer.explain(packet).text();
        StringBuilder text = new StringBuilder(own.indent(indent.length()));
        for (SetNode child : set.children()) {
            text.append(text(child, indent + "    ", progress));
        }
        return text.toString();
    }
}
