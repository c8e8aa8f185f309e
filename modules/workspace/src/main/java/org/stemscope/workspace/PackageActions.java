package org.stemscope.workspace;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.Action;
import javax.swing.JFileChooser;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.windows.WindowManager;
import org.stemscope.media.Originals;

/** The File menu's entries for IMF and DCP packages. */
public final class PackageActions {
    private PackageActions() {}

    @ActionID(category = "File", id = "org.stemscope.workspace.OpenPackage")
    @ActionRegistration(displayName = "Open IMF or DCP Package…")
    @ActionReference(path = "Menu/File", position = 110)
    public static final class Open implements ActionListener {
        @Override
        public void actionPerformed(ActionEvent event) {
            folder("Open a package's folder")
                    .ifPresent(folder -> Workspace.get().open(List.of(folder)));
        }
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.workspace.LocateOriginal")
    @ActionRegistration(displayName = "Locate Original Package…", lazy = false)
    @ActionReference(path = "Menu/File", position = 120)
    public static Action locateOriginal() {
        return new DocumentAction("Locate Original Package…") {
            @Override
            protected void perform(Document document) {
                folder("The folder of the original package").ifPresent(folder -> {
                    Originals.add(folder);
                    Workspace.get().open(List.of(document.file().path()));
                });
            }

            @Override
            protected boolean appliesTo(Document document) {
                return document.file().warnings().stream()
                        .anyMatch(warning -> warning.code().equals("package-missing"));
            }
        };
    }

    private static Optional<Path> folder(String title) {
        JFileChooser chooser = OpenAction.chooser(title);
        chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
        return chooser.showOpenDialog(WindowManager.getDefault().getMainWindow()) == JFileChooser.APPROVE_OPTION
                ? Optional.of(chooser.getSelectedFile().toPath())
                : Optional.empty();
    }
}
