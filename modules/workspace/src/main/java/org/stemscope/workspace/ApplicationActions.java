package org.stemscope.workspace;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.nio.file.Path;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import org.openide.LifecycleManager;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.ImageUtilities;
import org.openide.windows.WindowManager;
import org.stemscope.store.UserFolders;

/** Exit, and the Help menu. */
public final class ApplicationActions {
    private ApplicationActions() {}

    /** File ▸ Exit. */
    @ActionID(category = "File", id = "org.stemscope.workspace.Exit")
    @ActionRegistration(displayName = "E&xit")
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 3000, separatorBefore = 2950),
        @ActionReference(path = "Shortcuts", name = "D-Q")
    })
    public static final class Exit implements ActionListener {
        @Override
        public void actionPerformed(ActionEvent event) {
            LifecycleManager.getDefault().exit();
        }
    }

    /** Help ▸ About. */
    @ActionID(category = "Help", id = "org.stemscope.workspace.About")
    @ActionRegistration(displayName = "&About Stemscope")
    @ActionReference(path = "Menu/Help", position = 1000, separatorBefore = 900)
    public static final class About implements ActionListener {
        @Override
        public void actionPerformed(ActionEvent event) {
            String text = """
                Stemscope %s, the MXF inspection desk.

                It never writes to a source, and nothing leaves this machine.
                Its own source is under the Apache License 2.0. It comes with the GPL
                build of FFmpeg, so the program as a whole is under the GPL, version 3.

                Settings: %s
                Log: %s\
                """.formatted(
                            System.getProperty("netbeans.buildnumber"),
                            UserFolders.data(),
                            Path.of(System.getProperty("netbeans.user"), "var", "log", "messages.log"));
            JTextArea body = Plain.paragraph(text);
            body.setLineWrap(false);
            JOptionPane.showMessageDialog(
                    WindowManager.getDefault().getMainWindow(),
                    body,
                    "About Stemscope",
                    JOptionPane.PLAIN_MESSAGE,
                    ImageUtilities.loadIcon("org/stemscope/workspace/logo.svg"));
        }
    }
}
