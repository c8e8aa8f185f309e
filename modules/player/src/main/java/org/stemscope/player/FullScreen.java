package org.stemscope.player;

import java.awt.GraphicsDevice;
import java.awt.GraphicsEnvironment;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;
import org.openide.windows.WindowManager;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.Workspace;

/** One file's picture filling a display. Escape, a double click or another file coming to the front ends it. */
final class FullScreen {
    private final Document document;
    private @Nullable PicturePanel picture;
    private @Nullable JFrame frame;

    private FullScreen(Document document) {
        this.document = document;
        document.onClose(Workspace.get().active().watch(active -> close()));
        document.onClose(this::close);
    }

    static FullScreen of(Document document) {
        return document.attachment(FullScreen.class, FullScreen::new);
    }

    /** A display that the main window is not on. */
    static Optional<GraphicsDevice> otherDisplay() {
        GraphicsDevice own = WindowManager.getDefault()
                .getMainWindow()
                .getGraphicsConfiguration()
                .getDevice();
        return Stream.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices())
                .filter(device -> !device.equals(own))
                .findFirst();
    }

    void toggle(boolean elsewhere) {
        if (frame != null) {
            close();
            return;
        }
        PictureWindow.trackOf(document).ifPresent(track -> {
            picture = picture == null ? new PicturePanel(document, track) : picture;
            Optional<GraphicsDevice> other = otherDisplay().filter(any -> elsewhere);
            GraphicsDevice display = other.orElse(WindowManager.getDefault()
                    .getMainWindow()
                    .getGraphicsConfiguration()
                    .getDevice());
            JFrame shown = new JFrame(document.file().name(), display.getDefaultConfiguration());
            frame = shown;
            shown.setName("Full screen");
            shown.setUndecorated(true);
            shown.add(picture);
            shown.getRootPane()
                    .registerKeyboardAction(
                            event -> close(), KeyStroke.getKeyStroke("ESCAPE"), JComponent.WHEN_IN_FOCUSED_WINDOW);
            shown.addWindowListener(new WindowAdapter() {
                @Override
                public void windowClosing(WindowEvent event) {
                    close();
                }
            });
            shown.setBounds(display.getDefaultConfiguration().getBounds());
            if (other.isPresent()) {
                // A true full-screen window would be put away on some systems when the desk takes the focus.
                shown.setAutoRequestFocus(false);
                shown.setVisible(true);
            } else {
                display.setFullScreenWindow(shown);
            }
        });
    }

    private void close() {
        if (frame != null) {
            frame.getContentPane().removeAll();
            frame.dispose();
            frame = null;
        }
    }
}
