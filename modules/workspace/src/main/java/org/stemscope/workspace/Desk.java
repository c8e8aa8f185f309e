package org.stemscope.workspace;

import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import javax.swing.JFrame;
import org.openide.windows.OnShowing;
import org.openide.windows.WindowManager;

/** Sets the main window up once it shows: its title, keys, file drops and empty state. */
@OnShowing
public final class Desk implements Runnable {
    @Override
    public void run() {
        JFrame main = (JFrame) WindowManager.getDefault().getMainWindow();
        DeskKeys keys = new DeskKeys();
        KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(keys);
        // The launcher leaves word of any settings that it had to reset.
        EventQueue.invokeLater(() -> Messages.status(System.getProperty("stemscope.notice", "")));
        FileDrop.accept(main.getRootPane(), Workspace.get()::open);
        Workspace.get()
                .active()
                .watch(active -> main.setTitle(
                        active.map(document -> document.file().name() + " – ").orElse("") + "Stemscope"));
        for (int tab = 0; tab < 9; tab++) {
            int index = tab;
            keys.bind(DocumentAction.of("Tab", document -> document.window().show(index), "alt " + (tab + 1)));
        }
        StartWindow start = new StartWindow();
        Workspace.get()
                .documents()
                .watch(changed -> EventQueue.invokeLater(() -> {
                    if (Workspace.get().documents().get().isEmpty()) {
                        start.open();
                        start.requestActive();
                    } else {
                        start.close();
                    }
                }));
    }
}
