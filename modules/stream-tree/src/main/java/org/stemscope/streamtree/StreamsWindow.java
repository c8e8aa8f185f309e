package org.stemscope.streamtree;

import java.awt.BorderLayout;
import java.beans.PropertyVetoException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JTree;
import javax.swing.ScrollPaneConstants;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.explorer.ExplorerManager;
import org.openide.explorer.view.BeanTreeView;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.Node;
import org.openide.windows.TopComponent;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.Plain;
import org.stemscope.workspace.Value;
import org.stemscope.workspace.Workspace;

/** The tree of open files. Its selection is the workspace's. */
@TopComponent.Description(preferredID = StreamsWindow.ID)
@TopComponent.Registration(mode = "explorer", openAtStartup = true)
@ActionID(category = "Window", id = "org.stemscope.streamtree.StreamsWindow")
@ActionReferences({
    @ActionReference(path = "Menu/Window", position = 100),
    @ActionReference(path = "Shortcuts", name = "D-1")
})
@TopComponent.OpenActionRegistration(displayName = "&Streams", preferredID = StreamsWindow.ID)
public final class StreamsWindow extends TopComponent implements ExplorerManager.Provider {
    static final String ID = "StreamsWindow";

    /** The rows that the property sheet shows. */
    static final Value<List<Node>> SELECTED = new Value<>(List.of());

    private final ExplorerManager explorer = new ExplorerManager();
    private final Map<Document, RowNode> files = new HashMap<>();
    private final BeanTreeView view = new BeanTreeView();
    private final JLabel empty = Plain.hint("No file is open.");

    public StreamsWindow() {
        setName("Streams");
        setLayout(new BorderLayout());
        view.setRootVisible(false);
        view.setQuickSearchAllowed(false);
        view.setDragSource(false);
        view.setDropTarget(false);
        view.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        Plain.named((JTree) view.getViewport().getView(), "Stream tree").setShowsRootHandles(true);
        // The tree speaks with its view's name.
        view.getAccessibleContext().setAccessibleName("Stream tree");
        explorer.setRootContext(new AbstractNode(new Children.Array()));
        explorer.addPropertyChangeListener(event -> {
            if (ExplorerManager.PROP_SELECTED_NODES.equals(event.getPropertyName())) {
                selected(Stream.of(explorer.getSelectedNodes())
                        .filter(RowNode.class::isInstance)
                        .map(RowNode.class::cast)
                        .toList());
            }
        });
        Workspace.get().documents().watch(this::list);
        Workspace.get().active().watch(active -> active.ifPresent(this::follow));
    }

    @Override
    public ExplorerManager getExplorerManager() {
        return explorer;
    }

    @Override
    protected void componentActivated() {
        view.requestFocusInWindow();
    }

    private void list(List<Document> documents) {
        Children children = explorer.getRootContext().getChildren();
        for (Document closed : List.copyOf(files.keySet())) {
            if (!documents.contains(closed)) {
                children.remove(new Node[] {files.remove(closed)});
            }
        }
        for (Document document : documents) {
            if (!files.containsKey(document)) {
                RowNode node = new RowNode(document, Row.of(document.file()));
                files.put(document, node);
                document.measurements()
                        .result()
                        .watch(result -> node.label(
                                stem -> result.map(found -> found.labels(stem)).orElse("")));
                children.add(new Node[] {node});
            }
        }
        removeAll();
        add(documents.isEmpty() ? empty : view);
        revalidate();
        repaint();
    }

    /** Selects and opens the active file, and folds the others, unless the selection is inside it already. */
    private void follow(Document document) {
        RowNode node = files.get(document);
        if (node == null
                || Stream.of(explorer.getSelectedNodes())
                        .anyMatch(selected -> selected instanceof RowNode row && row.document() == document)) {
            return;
        }
        try {
            explorer.setSelectedNodes(new Node[] {node});
        } catch (PropertyVetoException e) {
            throw new IllegalStateException("A tree view accepts any node under its root", e);
        }
        files.values().stream().filter(other -> other.document() != document).forEach(view::collapseNode);
        view.expandNode(node);
        int open = (document.file().channels().isEmpty() ? 0 : 1)
                + (document.file().packages().isEmpty() ? 0 : 1);
        JTree tree = (JTree) view.getViewport().getView();
        // A long list of tracks would push the stems out of sight.
        tree.setScrollsOnExpand(false);
        Stream.of(node.getChildren().getNodes()).limit(open).forEach(view::expandNode);
    }

    private void selected(List<RowNode> nodes) {
        SELECTED.set(List.copyOf(nodes));
        if (!nodes.isEmpty()) {
            Document document = nodes.get(nodes.size() - 1).document();
            Workspace.get().show(document);
            document.selection()
                    .set(nodes.stream()
                            .filter(node -> node.document() == document)
                            .flatMap(node -> Stream.ofNullable(node.row().stem()))
                            .toList());
        }
    }
}
