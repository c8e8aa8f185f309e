package org.stemscope.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.dnd.DnDConstants;
import java.awt.dnd.DragSource;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JTabbedPane;
import javax.swing.JWindow;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import org.assertj.swing.core.BasicRobot;
import org.assertj.swing.core.Robot;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.FrameFixture;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.stemscope.launcher.Desktop;
import org.stemscope.testing.Run;

/**
 * The real application, booted as the launcher boots it, with an empty user folder. Hold it in a static
 * {@code @RegisterExtension} field. After each test it closes the files, and fails the test if the event thread stalled
 * or the log has a warning from our modules. The platform loads its own copy of our classes, so tests see only Swing.
 */
final class Desk implements BeforeAllCallback, AfterEachCallback {
    private final Watchdog watchdog = new Watchdog();
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private final Preparation preparation;
    private Robot robot;
    private FrameFixture window;

    /** Changes the empty user folder, or the installation, before the boot. */
    interface Preparation {
        void prepare(Path userData) throws IOException;
    }

    Desk() {
        this(userData -> {});
    }

    Desk(Preparation preparation) {
        this.preparation = preparation;
    }

    @Override
    public void beforeAll(ExtensionContext context) throws Exception {
        Path userData = Path.of(System.getenv("STEMSCOPE_HOME"), "data");
        deleteTree(userData);
        if ("light".equals(System.getenv("THEME"))) {
            Files.writeString(
                    Files.createDirectories(userData.resolve("desktop/config/Preferences"))
                            .resolve("laf.properties"),
                    "laf=com.formdev.flatlaf.FlatLightLaf");
        }
        preparation.prepare(userData);
        System.setProperty("stemscope.launcher", Cli.launcher().toString());
        ClassLoader ours = Thread.currentThread().getContextClassLoader();
        Desktop.open(List.of());
        Thread.currentThread().setContextClassLoader(ours);
        await("the main window", () -> mainWindow().isPresent());
        robot = BasicRobot.robotWithCurrentAwtHierarchyWithoutScreenLock();
        robot.settings().delayBetweenEvents(20);
        window = new FrameFixture(robot, mainWindow().orElseThrow());
        find(JButton.class, "Open files");
        watchdog.start();
        Logger.getLogger("").addHandler(new StreamHandler() {
            @Override
            public synchronized void publish(LogRecord record) {
                // After a second launch the platform may report a stall that never was: it can set its alarm
                // after the event thread has cleared it. Our own watchdog is the judge of stalls.
                if ("org.netbeans.core.CLIOptions2".equals(record.getLoggerName())) {
                    return;
                }
                String text = record.getLoggerName() + " " + new SimpleFormatter().format(record);
                if ((record.getLevel().intValue() >= Level.WARNING.intValue() || record.getThrown() != null)
                        && text.contains("stemscope")) {
                    warnings.add(text);
                }
            }
        });
    }

    @Override
    public void afterEach(ExtensionContext context) {
        if (context.getExecutionException().isPresent()) {
            screenshot("failed-" + context.getRequiredTestMethod().getName());
        }
        onScreen(() -> {
            Stream.of(java.awt.Window.getWindows())
                    .filter(JDialog.class::isInstance)
                    .forEach(java.awt.Window::dispose);
            return true;
        });
        while (!title().equals("Stemscope")) {
            String before = title();
            menu("File", "Close");
            await(
                    "the file to close",
                    () -> !title().equals(before) || !showing(JTabbedPane.class).isEmpty());
        }
        forgetStems();
        List<String> faults =
                Stream.concat(watchdog.stalls().stream(), warnings.stream()).toList();
        watchdog.stalls().clear();
        warnings.clear();
        assertThat(faults)
                .as("stalls of the event thread, and warnings in the log")
                .isEmpty();
    }

    FrameFixture window() {
        return window;
    }

    Robot robot() {
        return robot;
    }

    String title() {
        return window.target().getTitle();
    }

    /** Hands files over as a second launch does, without waiting for them to open. */
    void handOver(Path... files) {
        ProcessBuilder launch = Cli.command((Object[]) files);
        launch.environment().put("DISPLAY", System.getenv().getOrDefault("DISPLAY", ""));
        Run.of(launch).succeeded();
    }

    /** Opens files, and waits until the last is the active one. */
    void open(Path... files) {
        handOver(files);
        await(
                "the title to name the file",
                () -> title().startsWith(files[files.length - 1].getFileName().toString()));
        robot.waitForIdle();
    }

    /** Chooses a menu entry. Menus fill only when they are opened. */
    void menu(String menu, String entry) {
        JMenuItem[] found = new JMenuItem[1];
        await(menu + " > " + entry, () -> {
            JMenu parent = showing(JMenu.class).stream()
                    .filter(each -> menu.equals(each.getText()))
                    .findFirst()
                    .orElseThrow();
            MenuSelectionManager.defaultManager().clearSelectedPath();
            parent.doClick(0);
            found[0] = entries(parent).stream()
                    .filter(each -> each instanceof JMenuItem item && entry.equals(item.getText()) && item.isEnabled())
                    .map(JMenuItem.class::cast)
                    .findFirst()
                    .orElse(null);
            MenuSelectionManager.defaultManager().clearSelectedPath();
            return found[0] != null;
        });
        EventQueue.invokeLater(() -> found[0].doClick(0));
        robot.waitForIdle();
    }

    /** Brings a tab of the active file to the front. */
    void tab(String title) {
        window.tabbedPane("views").selectTab(title);
    }

    /** Waits for a showing component of that name, in any window. */
    <T extends Component> T find(Class<T> type, String name) {
        Supplier<Optional<T>> search = () -> showing(type).stream()
                .filter(each -> name.equals(each.getName()))
                .findFirst();
        await(type.getSimpleName() + " \"" + name + "\"", () -> search.get().isPresent());
        return onScreen(() -> search.get().orElseThrow());
    }

    /** Every showing component of a type. Event thread. */
    <T extends Component> List<T> showing(Class<T> type) {
        return Stream.of(java.awt.Window.getWindows())
                .flatMap(Desk::descendants)
                .filter(Component::isShowing)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    /** Computes something on the event thread. */
    <T> T onScreen(Callable<T> query) {
        return GuiActionRunner.execute(query);
    }

    /** Asks on the event thread until the condition holds, for at most a minute. */
    void await(String what, Callable<Boolean> condition) {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
        while (!onScreen(condition)) {
            assertThat(deadline - System.nanoTime()).as("waiting for " + what).isPositive();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(40));
        }
    }

    /** Saves the screen as target/screenshots/NAME.png. */
    void screenshot(String name) {
        try {
            BufferedImage image = new java.awt.Robot()
                    .createScreenCapture(
                            new Rectangle(Toolkit.getDefaultToolkit().getScreenSize()));
            ImageIO.write(
                    image,
                    "png",
                    Files.createDirectories(Path.of("target/screenshots"))
                            .resolve(name + ".png")
                            .toFile());
        } catch (IOException | AWTException e) {
            throw new AssertionError(e);
        }
    }

    private static Optional<Frame> mainWindow() {
        return Stream.of(Frame.getFrames())
                .filter(frame -> "NbMainWindow".equals(frame.getName()) && frame.isShowing())
                .findFirst();
    }

    private static Stream<Component> descendants(Component component) {
        Component[] children = component instanceof Container container ? container.getComponents() : new Component[0];
        return Stream.concat(Stream.of(component), Stream.of(children).flatMap(Desk::descendants));
    }

    static void deleteTree(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    /** Masters are shared between tests, and their stems would follow them. */
    private static void forgetStems() {
        File[] stored = new File(System.getenv("STEMSCOPE_HOME"), "data/notes")
                .listFiles((folder, name) -> name.endsWith(".stems.json"));
        Stream.ofNullable(stored).flatMap(Stream::of).forEach(File::delete);
    }

    /** Those of an open menu, and of its submenus. */
    private static List<Component> entries(JMenu menu) {
        List<Component> entries = new ArrayList<>(List.of(menu.getMenuComponents()));
        for (Component entry : menu.getMenuComponents()) {
            if (entry instanceof JMenu submenu && submenu.isEnabled()) {
                submenu.doClick(0);
                entries.addAll(entries(submenu));
            }
        }
        return entries;
    }

    /** Answers the file chooser that is about to show. */
    void choose(Path file) {
        await("the file chooser", () -> !showing(JFileChooser.class).isEmpty());
        onScreen(() -> {
            JFileChooser chooser = showing(JFileChooser.class).get(0);
            chooser.setSelectedFile(file.toFile());
            chooser.setSelectedFiles(new File[] {file.toFile()});
            chooser.approveSelection();
            return true;
        });
    }

    /**
     * Drags files with the pointer from a small window of their own, as from a file manager, and drops them on a
     * component.
     */
    void drop(Component target, Path... files) {
        JLabel source = onScreen(() -> {
            JLabel label = new JLabel("Files");
            new DragSource()
                    .createDefaultDragGestureRecognizer(
                            label,
                            DnDConstants.ACTION_COPY_OR_MOVE,
                            gesture -> gesture.startDrag(null, new Transferable() {
                                @Override
                                public DataFlavor[] getTransferDataFlavors() {
                                    return new DataFlavor[] {DataFlavor.javaFileListFlavor};
                                }

                                @Override
                                public boolean isDataFlavorSupported(DataFlavor flavor) {
                                    return flavor.equals(DataFlavor.javaFileListFlavor);
                                }

                                @Override
                                public Object getTransferData(DataFlavor flavor) {
                                    return Stream.of(files).map(Path::toFile).toList();
                                }
                            }));
            JWindow holder = new JWindow(window.target());
            holder.add(label);
            holder.setBounds(700, 0, 120, 40);
            holder.setVisible(true);
            return label;
        });
        robot.waitForIdle();
        robot.pressMouse(source, new Point(20, 20));
        Point from = source.getLocationOnScreen();
        Point to = target.getLocationOnScreen();
        for (int step = 1; step <= 20; step++) {
            robot.moveMouse(
                    from.x + (to.x + target.getWidth() / 2 - from.x) * step / 20,
                    from.y + (to.y + target.getHeight() * 3 / 4 - from.y) * step / 20);
        }
        robot.releaseMouseButtons();
        onScreen(() -> {
            SwingUtilities.getWindowAncestor(source).dispose();
            return true;
        });
    }
}
