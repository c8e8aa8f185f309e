package org.stemscope.workspace;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.dnd.DropTargetDragEvent;
import java.awt.dnd.DropTargetDropEvent;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.TransferHandler;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.ExternalDropHandler;

/**
 * Opens files that are dropped on the window. The editor area has a drop target of its own, which asks this provider.
 */
@ServiceProvider(service = ExternalDropHandler.class, position = 100)
public final class FileDrop extends ExternalDropHandler {
    /** Hands the files that are dropped on a component to a taker. */
    public static void accept(JComponent component, Consumer<List<Path>> taker) {
        component.setTransferHandler(new TransferHandler() {
            @Override
            public boolean canImport(TransferSupport support) {
                boolean files = support.isDrop()
                        && support.isDataFlavorSupported(DataFlavor.javaFileListFlavor)
                        && (support.getSourceDropActions() & COPY) != 0;
                if (files) {
                    // Never a move: the file manager would then delete the source.
                    support.setDropAction(COPY);
                }
                return files;
            }

            @Override
            public boolean importData(TransferSupport support) {
                return hand(support.getTransferable(), taker);
            }
        });
    }

    @Override
    public boolean canDrop(DropTargetDragEvent event) {
        return event.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
    }

    @Override
    public boolean canDrop(DropTargetDropEvent event) {
        return event.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
    }

    @Override
    public boolean handleDrop(DropTargetDropEvent event) {
        return hand(event.getTransferable(), Workspace.get()::open);
    }

    private static boolean hand(Transferable dropped, Consumer<List<Path>> taker) {
        try {
            List<?> files = (List<?>) dropped.getTransferData(DataFlavor.javaFileListFlavor);
            taker.accept(files.stream().map(file -> ((File) file).toPath()).toList());
            return true;
        } catch (UnsupportedFlavorException | IOException e) {
            Messages.status("Only files can be dropped here.");
            return false;
        }
    }
}
