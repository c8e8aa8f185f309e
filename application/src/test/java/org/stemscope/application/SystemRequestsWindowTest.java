package org.stemscope.application;

import java.awt.desktop.AboutHandler;
import java.awt.desktop.PreferencesHandler;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JDialog;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.stemscope.testing.Master;

/** What the Finder and the application menu of a Mac would call, called on the real window. */
class SystemRequestsWindowTest {
    @RegisterExtension
    static final Desk DESK = new Desk();

    private static Object handler() throws ReflectiveOperationException {
        ClassLoader platform = DESK.onScreen(() -> Thread.currentThread().getContextClassLoader());
        return platform.loadClass("org.stemscope.workspace.SystemRequests")
                .getConstructor()
                .newInstance();
    }

    private static void awaitDialog(String title) {
        DESK.await(
                title,
                () -> DESK.showing(JDialog.class).stream()
                        .anyMatch(dialog -> dialog.getTitle().equals(title)));
    }

    @Test
    void aFileFromTheFinderOpens() throws ReflectiveOperationException {
        Path master = Master.eightTracks().shared();
        Object handler = handler();
        handler.getClass().getMethod("open", List.class).invoke(handler, List.of(master.toFile()));
        DESK.await(
                "the file to open",
                () -> DESK.title().startsWith(master.getFileName().toString()));
    }

    @Test
    void aboutIsOurs() throws ReflectiveOperationException {
        ((AboutHandler) handler()).handleAbout(null);
        awaitDialog("About Stemscope");
    }

    @Test
    void settingsOpensTheOptions() throws ReflectiveOperationException {
        ((PreferencesHandler) handler()).handlePreferences(null);
        DESK.find(JTextComponent.class, "FFmpeg program");
    }
}
