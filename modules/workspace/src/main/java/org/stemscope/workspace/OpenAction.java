package org.stemscope.workspace;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.io.File;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.windows.WindowManager;

/** File ▸ Open. */
@ActionID(category = "File", id = "org.stemscope.workspace.OpenAction")
@ActionRegistration(displayName = "&Open…", iconBase = "org/stemscope/workspace/open.svg")
@ActionReferences({
    @ActionReference(path = "Menu/File", position = 100),
    @ActionReference(path = "Toolbars/Desk", position = 100),
    @ActionReference(path = "Shortcuts", name = "D-O")
})
public final class OpenAction implements ActionListener {

    @Override
    public void actionPerformed(ActionEvent event) {
        JFileChooser chooser = chooser("Open media files, a package or a folder");
        chooser.setMultiSelectionEnabled(true);
        chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
        chooser.addChoosableFileFilter(new FileNameExtensionFilter("MXF files", "mxf"));
        if (chooser.showOpenDialog(WindowManager.getDefault().getMainWindow()) == JFileChooser.APPROVE_OPTION) {
            Workspace.get()
                    .open(Stream.of(chooser.getSelectedFiles())
                            .map(File::toPath)
                            .toList());
        }
    }

    /** It starts in the folder of the file last opened. */
    static JFileChooser chooser(String title) {
        return Plain.chooser(
                title,
                RecentFiles.list().stream()
                        .findFirst()
                        .map(path -> path.toFile().getParentFile())
                        .orElse(new File("").getAbsoluteFile()));
    }
}
