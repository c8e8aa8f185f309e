package org.stemscope.watch;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.RequestException;
import org.stemscope.store.AtomicFile;
import org.stemscope.store.FileIdentity;
import org.stemscope.store.Json;
import org.stemscope.store.JsonValue;
import org.stemscope.store.OperatingSystem;

/** What has been done, as a small file for each task and arrival. Only one watcher at a time can hold it. */
final class Ledger implements Closeable {
    private static final int VERSION = 2;

    /**
     * @param suffix the ending claimed for its outputs
     * @param outcome null while it has begun and not ended
     */
    record Entry(String suffix, @Nullable String outcome) {}

    private final Path folder;
    private final FileChannel lock;

    Ledger(Path out, Path watched) throws IOException {
        folder = OperatingSystem.hide(Files.createDirectories(out.resolve(".stemscope-watch")));
        lock = FileChannel.open(
                folder.resolve(FileIdentity.ofText(watched.toRealPath().toString()) + ".lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE);
        if (isTaken()) {
            lock.close();
            throw new RequestException("Another Stemscope is already watching " + watched + " for " + out + ".");
        }
    }

    /** An entry of version 1, which differs only in its name, is left in place for a release that knows no other. */
    Optional<Entry> find(Task task, Arrival arrival) {
        return read(path(task.identity(), arrival)).or(() -> read(path(task.identityInVersion1(), arrival)));
    }

    private static Optional<Entry> read(Path file) {
        try {
            JsonValue stored = JsonValue.read(file);
            stored.version(VERSION);
            return Optional.of(new Entry(
                    stored.get("suffix").text(),
                    stored.find("outcome").map(JsonValue::text).orElse(null)));
        } catch (IOException | RequestException absentOrDamaged) {
            // Doing it again replaces nothing.
            return Optional.empty();
        }
    }

    void write(Task task, Arrival arrival, Entry entry) throws IOException {
        Json json = new Json()
                .put("version", VERSION)
                .put("file", arrival.name())
                .put("task", task.identity())
                .put("suffix", entry.suffix())
                .put("outcome", entry.outcome());
        AtomicFile.write(path(task.identity(), arrival), json::writeTo);
    }

    /** Without the folder, which a share may be mounted at another place after a restart. */
    private Path path(String task, Arrival arrival) {
        return folder.resolve(
                FileIdentity.ofText(String.join("\n", task, arrival.name(), arrival.size() + " " + arrival.modified()))
                        + ".json");
    }

    private boolean isTaken() {
        try {
            return lock.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException noLocksOnThisShare) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
