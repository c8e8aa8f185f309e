package org.stemscope.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.Failures;
import org.stemscope.media.RequestException;

/**
 * A hidden folder beside the outputs, in which they are written and checked. It goes when closed, on Ctrl-C too; one
 * that a killed program left is swept away by the next export to that folder.
 */
public final class Staging implements Closeable {

    private static final Logger LOG = Logger.getLogger(Staging.class.getName());
    private static final String PREFIX = ".stemscope-export-";
    private static final String LOCK = ".lock";
    private static final Duration NEWBORN = Duration.ofMinutes(1);

    /** Closing any channel to a file drops this process's lock on it, so our own are never looked at. */
    private static final Map<String, Staging> OPEN = new ConcurrentHashMap<>();

    static {
        Runtime.getRuntime()
                .addShutdownHook(new Thread(() -> OPEN.values().forEach(Staging::abandon), "Cancel exports"));
    }

    private final String name =
            PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong());
    private final Thread owner = Thread.currentThread();
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Path folder;
    private @Nullable RandomAccessFile lock;

    private Staging(Path target) {
        folder = target.resolve(name);
    }

    /** Creates the target folder too, if need be. */
    public static Staging in(Path target) throws IOException {
        Staging staging = new Staging(target);
        OPEN.put(staging.name, staging);
        try {
            if (!Files.isDirectory(target)) {
                Files.createDirectories(target);
            }
            sweep(target);
            staging.create();
            return staging;
        } catch (IOException e) {
            staging.close();
            throw new IOException("Nothing can be written to " + target + ": " + Failures.reason(e) + ".", e);
        }
    }

    private void create() throws IOException {
        OperatingSystem.hide(Files.createDirectory(folder));
        RandomAccessFile file = new RandomAccessFile(folder.resolve(LOCK).toFile(), "rw");
        lock = file;
        try {
            file.getChannel().lock();
            // Only a lock file with content shows that locks work here, and that its owner got as far as taking it.
            file.write('1');
        } catch (IOException e) {
            LOG.log(Level.FINE, "No lock in " + folder, e);
        }
    }

    public Path folder() {
        return folder;
    }

    /**
     * Gives every file its name, or none of them.
     *
     * @param files each final path, and the staged file for it
     */
    public void commit(Map<Path, Path> files, boolean overwrite) throws IOException {
        List<Path> added = new ArrayList<>();
        try {
            for (Map.Entry<Path, Path> file : files.entrySet()) {
                if (overwrite && Files.exists(file.getKey(), LinkOption.NOFOLLOW_LINKS)) {
                    Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
                } else {
                    claim(file.getValue(), file.getKey());
                    added.add(file.getKey());
                }
            }
        } catch (IOException e) {
            for (Path path : added) {
                Files.deleteIfExists(path);
            }
            if (e instanceof FileAlreadyExistsException clash) {
                throw new RequestException(
                        clash.getFile() + " was written by something else meanwhile, and has been left as it is.", e);
            }
            throw e;
        }
    }

    /** A rename would replace a file that has just appeared; a link fails instead. */
    private static void claim(Path staged, Path target) throws IOException {
        try {
            Files.createLink(target, staged);
        } catch (IOException | UnsupportedOperationException noLinksHere) {
            Files.move(staged, target);
        }
    }

    private void abandon() {
        owner.interrupt();
        try {
            if (!closed.await(5, TimeUnit.SECONDS)) {
                delete(folder);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() throws IOException {
        try {
            if (lock != null) {
                lock.close();
            }
        } finally {
            delete(folder);
            OPEN.remove(name);
            closed.countDown();
        }
    }

    private static void sweep(Path target) throws IOException {
        try (DirectoryStream<Path> found = Files.newDirectoryStream(target, PREFIX + "*")) {
            for (Path folder : found) {
                if (!OPEN.containsKey(String.valueOf(folder.getFileName())) && isAbandoned(folder)) {
                    delete(folder);
                }
            }
        } catch (AccessDeniedException dropBox) {
            // A folder may take files without listing them.
        }
    }

    private static boolean isAbandoned(Path folder) {
        Path lockFile = folder.resolve(LOCK);
        try {
            if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
                return false;
            }
            if (!Files.exists(lockFile)) {
                return Files.getLastModifiedTime(folder)
                        .toInstant()
                        .plus(NEWBORN)
                        .isBefore(Instant.now());
            }
            try (FileChannel channel = FileChannel.open(lockFile, StandardOpenOption.WRITE)) {
                return channel.size() > 0 && channel.tryLock() != null;
            }
        } catch (IOException | OverlappingFileLockException inUse) {
            return false;
        }
    }

    private static void delete(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                Files.deleteIfExists(file);
            }
            Files.deleteIfExists(folder);
        } catch (IOException e) {
            LOG.log(Level.FINE, "Left for the next export to sweep: " + folder, e);
        }
    }
}
