package org.stemscope.workspace;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import org.openide.util.Lookup;
import org.openide.windows.TopComponent;
import org.stemscope.media.Units;
import org.stemscope.media.Warning;

/** The editor-area window of one file: a tab for each {@link DocumentView}. */
final class DocumentWindow extends TopComponent {
    private final Document document;
    private final List<DocumentView> views = new ArrayList<>();
    private final JTabbedPane tabs = new JTabbedPane();

    DocumentWindow(Document document) {
        this.document = document;
        setName(document.file().name());
        setDisplayName(Plain.text(document.file().name()));
        setToolTipText(Plain.text(document.file().path().toString()));
        getAccessibleContext().setAccessibleName(document.file().name());
        setLayout(new BorderLayout());
        Lookup.getDefault().lookupAll(DocumentView.class).stream()
                .filter(view -> view.accepts(document))
                .forEach(views::add);
        views.forEach(view -> tabs.addTab(view.title(), new JPanel(new BorderLayout())));
        tabs.setName("views");
        tabs.getAccessibleContext().setAccessibleName("Views of the file");
        tabs.putClientProperty("JTabbedPane.tabHeight", 24);
        tabs.addChangeListener(event -> selected());
        for (int i = 0; i < Math.min(9, views.size()); i++) {
            tabs.setToolTipTextAt(i, "Alt+" + (i + 1));
        }
        add(
                views.isEmpty()
                        ? Plain.hint("There is nothing to draw for this file. Its streams are listed on the left.")
                        : tabs);
        List<Warning> warnings = document.file().warnings();
        if (!warnings.isEmpty()) {
            add(banner(warnings), BorderLayout.NORTH);
        }
        selected();
        for (int i = 0; i < views.size(); i++) {
            JPanel holder = (JPanel) tabs.getComponentAt(i);
            if (holder.getComponentCount() == 0 && views.get(i).isBuiltAtOnce(document)) {
                holder.add(views.get(i).create(document));
            }
        }
    }

    Optional<JComponent> show(Class<? extends DocumentView> type) {
        return views.stream().filter(type::isInstance).findFirst().flatMap(view -> show(views.indexOf(view)));
    }

    Optional<JComponent> show(int index) {
        if (index < views.size()) {
            tabs.setSelectedIndex(index);
            requestActive();
        }
        return selected();
    }

    String tab() {
        return views.isEmpty() ? "" : views.get(tabs.getSelectedIndex()).title();
    }

    List<DocumentView> views() {
        return views;
    }

    private Optional<JComponent> selected() {
        if (!(tabs.getSelectedComponent() instanceof JPanel holder)) {
            return Optional.empty();
        }
        if (holder.getComponentCount() == 0) {
            holder.add(views.get(tabs.getSelectedIndex()).create(document));
            holder.revalidate();
        }
        return Optional.of((JComponent) holder.getComponent(0));
    }

    private static JLabel banner(List<Warning> warnings) {
        String more = warnings.size() > 1 ? Units.count(warnings.size(), "warning") + ". " : "";
        JLabel banner = Plain.label(more + warnings.get(0).message());
        banner.setToolTipText(Plain.text(warnings.get(0).message()));
        banner.setForeground(Palette.warning());
        banner.setBorder(BorderFactory.createEmptyBorder(4, 8, 2, 8));
        banner.setName("warnings");
        return banner;
    }

    @Override
    public int getPersistenceType() {
        return PERSISTENCE_NEVER;
    }

    @Override
    protected void componentActivated() {
        Workspace.get().activate(document);
        selected().ifPresent(JComponent::requestFocusInWindow);
    }

    @Override
    protected void componentShowing() {
        Workspace.get().activate(document);
    }

    @Override
    protected void componentClosed() {
        Workspace.get().closed(document);
    }
}
