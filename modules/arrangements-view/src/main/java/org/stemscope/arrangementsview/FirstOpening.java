package org.stemscope.arrangementsview;

import java.awt.EventQueue;
import org.openide.filesystems.FileUtil;
import org.openide.windows.OnShowing;
import org.stemscope.workspace.Workspace;

/** Fits the dividers to the screen when a new user opens a first file. A stored layout is left as it is. */
@OnShowing
public final class FirstOpening implements Runnable {
    private boolean done;

    @Override
    public void run() {
        done = FileUtil.getConfigFile("Windows2Local/WindowManager.wswmgr") != null;
        Workspace.get().active().watch(active -> {
            if (active.isPresent() && !done) {
                done = true;
                EventQueue.invokeLater(Arranger::fit);
            }
        });
    }
}
