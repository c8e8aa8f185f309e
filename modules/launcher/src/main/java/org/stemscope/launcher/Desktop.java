package org.stemscope.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.stemscope.store.UserFolders;

/**
 * Boots the NetBeans Platform in this JVM. The platform's own launcher is a shell script that passes its arguments
 * through {@code eval}, so it cannot be given arbitrary file names.
 */
public final class Desktop {
    private static final int HANDED_OVER = -1;

    private Desktop() {}

    /** The folder whose {@code modules} holds the user's own modules. It is also the platform's user folder. */
    public static Path userFolder() {
        return UserFolders.data().resolve("desktop");
    }

    /**
     * Opens the window on these files, or hands them to a window that is already open.
     *
     * @return true if the platform is starting in this JVM, whose threads then keep it alive
     */
    public static boolean open(List<Path> files) throws IOException {
        Path installation =
                Path.of(Objects.requireNonNull(System.getProperty("stemscope.installation"), "stemscope.installation"));
        Path platform = installation.resolve("platform");
        System.setProperty("netbeans.home", platform.toString());
        System.setProperty("netbeans.dirs", installation.resolve("stemscope").toString());
        System.setProperty(
                "netbeans.user", Files.createDirectories(userFolder()).toString());
        // A window that is open may be in the middle of writing them.
        if (!isLocked()) {
            DamagedSettings.setAside(userFolder()).ifPresent(notice -> System.setProperty("stemscope.notice", notice));
        }
        Plugins.register(userFolder());
        System.setProperty("netbeans.buildnumber", version());
        System.setProperty("apple.awt.application.name", "Stemscope");
        System.setProperty("apple.laf.useScreenMenuBar", "true");
        // On Windows the menus would share the title's row, which leaves a long file name no room.
        System.setProperty("flatlaf.menuBarEmbedded", "false");

        List<String> arguments = new ArrayList<>(List.of(
                "--branding",
                "stemscope",
                "--cachedir",
                UserFolders.cache().resolve("desktop").toString()));
        files.forEach(file -> arguments.add(file.toAbsolutePath().toString()));

        // Not a child of our own loader: the platform must load the engine modules itself.
        ClassLoader loader = new URLClassLoader(jarsIn(platform.resolve("lib")), ClassLoader.getPlatformClassLoader());
        Thread.currentThread().setContextClassLoader(loader);
        try {
            return boot(loader, arguments.toArray(String[]::new));
        } catch (ReflectiveOperationException e) {
            throw new IOException(
                    "The desktop application in " + installation + " cannot start: "
                            + Objects.requireNonNullElse(e.getCause(), e),
                    e);
        }
    }

    /** Makes the services of the user's own modules visible to Lookup, without the platform. Call before any lookup. */
    public static void loadPlugins() throws IOException {
        URL[] plugins = jarsIn(userFolder().resolve("modules"));
        if (plugins.length > 0) {
            Thread.currentThread().setContextClassLoader(new URLClassLoader(plugins, Desktop.class.getClassLoader()));
        }
    }

    public static String version() {
        return Objects.requireNonNullElse(Desktop.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    /** As {@code org.netbeans.Main} does, except that it would exit with 4 after handing files over. */
    private static boolean boot(ClassLoader loader, String[] arguments)
            throws ReflectiveOperationException, IOException {
        Method prepare = loader.loadClass("org.netbeans.MainImpl")
                .getDeclaredMethod(
                        "execute",
                        String[].class,
                        InputStream.class,
                        OutputStream.class,
                        OutputStream.class,
                        AtomicReference.class);
        prepare.setAccessible(true);
        AtomicReference<Method> start = new AtomicReference<>();
        int status = (Integer) prepare.invoke(null, arguments, System.in, System.out, System.err, start);
        if (status == HANDED_OVER) {
            return false;
        }
        if (status != 0) {
            throw new IOException("The desktop application cannot use " + userFolder()
                    + ": it is locked by another machine, or read-only");
        }
        Objects.requireNonNull(start.get()).invoke(null, (Object) arguments);
        return true;
    }

    private static boolean isLocked() {
        try (FileChannel lock = FileChannel.open(userFolder().resolve("lock"), StandardOpenOption.WRITE)) {
            return lock.tryLock() == null;
        } catch (NoSuchFileException e) {
            return false;
        } catch (IOException | OverlappingFileLockException e) {
            return true;
        }
    }

    private static URL[] jarsIn(Path folder) throws IOException {
        List<URL> jars = new ArrayList<>();
        for (Path jar : Plugins.filesIn(folder, "*.jar")) {
            jars.add(jar.toUri().toURL());
        }
        return jars.toArray(URL[]::new);
    }
}
