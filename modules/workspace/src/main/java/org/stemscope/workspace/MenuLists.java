package org.stemscope.workspace;

import java.awt.event.ActionEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.KeyStroke;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.actions.Presenter;

/** The menu entries that list things: recent files, a file's tabs, and the themes. */
public final class MenuLists {
    private MenuLists() {}

    @ActionID(category = "File", id = "org.stemscope.workspace.Recent")
    @ActionRegistration(displayName = "Open Recent", lazy = false)
    @ActionReference(path = "Menu/File", position = 200)
    public static Action recent() {
        return new Listing(() -> {
            JMenu menu = new JMenu("Open Recent");
            menu.setMnemonic('R');
            RecentFiles.list()
                    .forEach(path -> menu.add(Plain.text(path.toString()))
                            .addActionListener(event -> Workspace.get().open(List.of(path))));
            menu.setEnabled(menu.getItemCount() > 0);
            return List.of(menu);
        });
    }

    @ActionID(category = "View", id = "org.stemscope.workspace.Tabs")
    @ActionRegistration(displayName = "Tabs", lazy = false)
    @ActionReference(path = "Menu/View", position = 900, separatorBefore = 850)
    public static Action tabs() {
        return new Listing(() -> {
            List<JMenuItem> items = new ArrayList<>();
            Workspace.get()
                    .active()
                    .get()
                    .map(Document::window)
                    .ifPresent(window -> window.views().forEach(view -> {
                        int index = items.size();
                        JMenuItem item = new JMenuItem(view.title());
                        item.setAccelerator(KeyStroke.getKeyStroke("alt " + (index + 1)));
                        item.addActionListener(event -> window.show(index));
                        items.add(item);
                    }));
            return submenu("Tab", items);
        });
    }

    @ActionID(category = "View", id = "org.stemscope.workspace.Themes")
    @ActionRegistration(displayName = "Theme", lazy = false)
    @ActionReference(path = "Menu/View", position = 2000, separatorBefore = 1950)
    public static Action themes() {
        return new Listing(() -> submenu(
                "Theme",
                Stream.of(Theme.values())
                        .map(theme -> {
                            JMenuItem item = new JRadioButtonMenuItem(theme.title(), theme.isInUse());
                            item.addActionListener(event -> theme.choose());
                            return item;
                        })
                        .toList()));
    }

    private static final class Listing extends AbstractAction implements Presenter.Menu {
        private final Supplier<List<? extends JComponent>> entries;

        Listing(Supplier<List<? extends JComponent>> entries) {
            this.entries = entries;
        }

        @Override
        public JMenuItem getMenuPresenter() {
            return new LiveMenu(entries);
        }

        @Override
        public void actionPerformed(ActionEvent event) {
            // Only its entries act.
        }
    }

    private static List<JMenu> submenu(String title, List<JMenuItem> items) {
        JMenu menu = new JMenu(title);
        items.forEach(menu::add);
        menu.setEnabled(!items.isEmpty());
        return List.of(menu);
    }
}
