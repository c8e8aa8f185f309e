package org.stemscope.workspace;

import java.awt.EventQueue;
import java.awt.desktop.AboutEvent;
import java.awt.desktop.AboutHandler;
import java.awt.desktop.OpenFilesEvent;
import java.awt.desktop.OpenFilesHandler;
import java.awt.desktop.PreferencesEvent;
import java.awt.desktop.PreferencesHandler;
import java.awt.desktop.QuitEvent;
import java.awt.desktop.QuitHandler;
import java.awt.desktop.QuitResponse;
import java.awt.event.ActionEvent;
import java.io.File;
import java.util.List;
import java.util.Objects;
import org.openide.awt.Actions;
import org.openide.modules.OnStart;
import org.openide.windows.WindowManager;
import org.stemscope.store.OperatingSystem;

/** Answers what macOS asks of an application: files from the Finder, and About, Settings and Quit in its own menu. */
@OnStart
public final class SystemRequests implements Runnable, OpenFilesHandler, AboutHandler, PreferencesHandler, QuitHandler {
    @Override
    public void run() {
        if (OperatingSystem.MAC.isCurrent() && java.awt.Desktop.isDesktopSupported()) {
            java.awt.Desktop system = java.awt.Desktop.getDesktop();
            system.setOpenFileHandler(this);
            system.setAboutHandler(this);
            system.setPreferencesHandler(this);
            system.setQuitHandler(this);
        }
    }

    @Override
    public void openFiles(OpenFilesEvent event) {
        open(event.getFiles());
    }

    /** The file that started the program is handed over before there is a window. */
    public void open(List<File> files) {
        WindowManager.getDefault()
                .invokeWhenUIReady(() ->
                        Workspace.get().open(files.stream().map(File::toPath).toList()));
    }

    @Override
    public void handleAbout(AboutEvent event) {
        perform("Help", "org.stemscope.workspace.About");
    }

    @Override
    public void handlePreferences(PreferencesEvent event) {
        perform("Window", "org.netbeans.modules.options.OptionsWindowAction");
    }

    /** The platform ends the process itself, once unfinished jobs have been asked about. */
    @Override
    public void handleQuitRequestWith(QuitEvent event, QuitResponse response) {
        response.cancelQuit();
        perform("File", "org.stemscope.workspace.Exit");
    }

    private void perform(String category, String id) {
        EventQueue.invokeLater(() -> Objects.requireNonNull(Actions.forID(category, id), id)
                .actionPerformed(new ActionEvent(this, ActionEvent.ACTION_PERFORMED, "")));
    }
}
