package org.stemscope.arrangementsview;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Frame;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.prefs.Preferences;
import java.util.stream.Stream;
import javax.swing.UIManager;
import org.openide.filesystems.FileUtil;
import org.openide.util.NbPreferences;
import org.openide.windows.Mode;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.stemscope.media.DataTrack;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.Value;
import org.stemscope.workspace.Workspace;

/**
 * Changes the desk from one job's arrangement to another's, and keeps the user's changes to each. Event thread only.
 */
final class Arranger {
    private static final String CURRENT = "job";
    private static final Preferences STORE = NbPreferences.forModule(Arranger.class);

    static final Value<Job> JOB = new Value<>(Stream.of(Job.values())
            .filter(job -> job.name().equals(STORE.get(CURRENT, "")))
            .findFirst()
            .orElse(Job.DELIVER));

    private Arranger() {}

    static void choose(Job job) {
        if (job != JOB.get()) {
            STORE.put(JOB.get().name(), present().text());
            STORE.put(CURRENT, job.name());
            JOB.set(job);
            show(Arrangement.parse(STORE.get(job.name(), "")).orElse(usual()));
        }
    }

    static void reset() {
        STORE.remove(JOB.get().name());
        show(usual());
    }

    /** The dividers alone, for a desk that has never been laid out. */
    static void fit() {
        place(usual().edges());
    }

    private static Arrangement present() {
        WindowManager windows = WindowManager.getDefault();
        List<TopComponent> open = windows.getModes().stream()
                .filter(mode -> !windows.isEditorMode(mode))
                .flatMap(mode -> Stream.of(windows.getOpenedTopComponents(mode)))
                .toList();
        Map<String, Edges> edges = new HashMap<>();
        windows.getModes()
                .forEach(mode ->
                        showing(mode).flatMap(Dividers::of).ifPresent(found -> edges.put(mode.getName(), found)));
        // The usual tab depends on the file, so only another one is the user's.
        Stream<String> tabs =
                Workspace.get()
                        .active()
                        .get()
                        .map(Document::tab)
                        .filter(tab -> !tab.equals(usual().tabs().get(0)))
                        .stream();
        return new Arrangement(
                open.stream().map(windows::findTopComponentID).toList(),
                open.stream()
                        .filter(Component::isShowing)
                        .map(windows::findTopComponentID)
                        .toList(),
                tabs.toList(),
                edges);
    }

    private static void show(Arrangement arrangement) {
        WindowManager windows = WindowManager.getDefault();
        List<TopComponent> wanted =
                arrangement.open().stream().flatMap(id -> find(id).stream()).toList();
        wanted.forEach(TopComponent::open);
        List.copyOf(TopComponent.getRegistry().getOpened()).stream()
                .filter(window -> !wanted.contains(window) && !windows.isOpenedEditorTopComponent(window))
                .forEach(TopComponent::close);
        arrangement.front().forEach(id -> find(id).ifPresent(TopComponent::requestVisible));
        Workspace.get().active().get().ifPresent(document -> {
            for (String tab : Stream.concat(arrangement.tabs().stream(), usual().tabs().stream())
                    .toList()) {
                if (document.showTab(tab)) {
                    return;
                }
            }
        });
        // Once the platform has laid the new windows out.
        EventQueue.invokeLater(() -> place(arrangement.edges()));
    }

    /** Twice, since a divider cannot pass one that has yet to be moved. */
    private static void place(Map<String, Edges> edges) {
        WindowManager.getDefault().getMainWindow().validate();
        for (int round = 0; round < 2; round++) {
            edges.forEach((name, wanted) -> Optional.ofNullable(
                            WindowManager.getDefault().findMode(name))
                    .flatMap(Arranger::showing)
                    .ifPresent(window -> Dividers.move(window, wanted)));
        }
    }

    private static Optional<TopComponent> showing(Mode mode) {
        return Optional.ofNullable(mode.getSelectedTopComponent()).filter(Component::isShowing);
    }

    /** The platform logs a fault if it is asked for a window that no module has. */
    private static Optional<TopComponent> find(String id) {
        return Stream.of("Windows2", "Windows2Local")
                        .anyMatch(folder -> FileUtil.getConfigFile(folder + "/Components/" + id + ".settings") != null)
                ? Optional.ofNullable(WindowManager.getDefault().findTopComponent(id))
                : Optional.empty();
    }

    private static Dimension ems() {
        Frame main = WindowManager.getDefault().getMainWindow();
        int em = UIManager.getFont("Label.font").getSize();
        // Less the title, the menus, the toolbar and the status line.
        return new Dimension(Math.max(1, main.getWidth() / em), Math.max(1, main.getHeight() / em - 8));
    }

    private static Arrangement usual() {
        return JOB.get()
                .usual(
                        ems(),
                        Workspace.get()
                                .active()
                                .get()
                                .filter(document -> !document.cues().get().isEmpty()
                                        || document.file().tracks().stream().anyMatch(DataTrack.class::isInstance))
                                .isPresent());
    }
}
