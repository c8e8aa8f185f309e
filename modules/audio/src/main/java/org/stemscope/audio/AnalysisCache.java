package org.stemscope.audio;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.MediaFile;
import org.stemscope.store.AtomicFile;
import org.stemscope.store.FileIdentity;
import org.stemscope.store.UserFolders;

/**
 * Keeps whole-file analyses in the user's cache folder. An entry's name covers the format's version and the state of
 * every file that was read, so a changed file or a newer Stemscope simply misses. So does a damaged entry.
 */
final class AnalysisCache {
    /** Raise it whenever the layout or any measurement changes. */
    private static final int VERSION = 3;

    private static final Logger LOG = Logger.getLogger(AnalysisCache.class.getName());

    private final Path folder = UserFolders.cache().resolve("analysis");
    private final long limit = Long.getLong("stemscope.cache.bytes", 2_000_000_000L);
    private final MediaFile file;
    private final String key;

    AnalysisCache(MediaFile file) throws IOException {
        this.file = file;
        this.key = key();
    }

    Optional<Analysis> load() {
        Path entry = folder.resolve(key);
        try {
            if (!Files.exists(entry) || !isIntact(entry)) {
                return Optional.empty();
            }
            try (DataInputStream in =
                    new DataInputStream(new BufferedInputStream(Files.newInputStream(entry), 1 << 16))) {
                Analysis analysis = AnalysisCodec.read(in, file);
                entry.toFile().setLastModified(System.currentTimeMillis());
                return Optional.of(analysis);
            }
        } catch (IOException e) {
            LOG.log(Level.FINE, "The file will be measured again", e);
            return Optional.empty();
        }
    }

    /** Does nothing if the file changed while it was read, or the cache cannot be written. */
    void store(Analysis analysis) {
        try {
            if (key.equals(key())) {
                AtomicFile.write(folder.resolve(key), out -> {
                    CheckedOutputStream checked = new CheckedOutputStream(out, new CRC32C());
                    AnalysisCodec.write(new DataOutputStream(checked), analysis);
                    new DataOutputStream(out)
                            .writeInt((int) checked.getChecksum().getValue());
                });
                evict();
            }
        } catch (IOException e) {
            LOG.log(Level.FINE, "The analysis was not cached", e);
        }
    }

    private String key() throws IOException {
        return key(file);
    }

    static String key(MediaFile file) throws IOException {
        StringBuilder state = new StringBuilder(VERSION + " " + file.size() + " " + FileIdentity.ofState(file.path()));
        for (AudioTrack track : file.audioTracks()) {
            Path essence = track.storage().file();

            state.append(List.of(
                    track.id(),
                    track.summary(),
                    track.samples(),
                    track.storage().lead(),
                    essence == null || essence.equals(file.path()) ? "" : FileIdentity.ofState(essence)));
        }
        for (Path part : file.audioTracks().stream()
                .flatMap(track -> track.storage().cuts().stream())
                .flatMap(cut -> Stream.ofNullable(cut.storage().file()))
                .distinct()
                .toList()) {
            state.append(FileIdentity.ofState(part));
        }
        return FileIdentity.ofText(state.toString());
    }

    /** Checked before parsing, so that no length is taken from damaged bytes. */
    private static boolean isIntact(Path entry) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(entry), new CRC32C())) {
            DataInputStream data = new DataInputStream(in);
            byte[] buffer = new byte[1 << 16];
            for (long left = Files.size(entry) - Integer.BYTES; left > 0; left -= buffer.length) {
                data.readFully(buffer, 0, (int) Math.min(left, buffer.length));
            }
            return (int) in.getChecksum().getValue() == data.readInt();
        }
    }

    /** Deletes the entries used longest ago until the rest fit. */
    private void evict() throws IOException {
        Map<File, Long> used = new HashMap<>();
        try (Stream<Path> entries = Files.list(folder)) {
            entries.map(Path::toFile).forEach(entry -> used.put(entry, entry.lastModified()));
        }
        long total = 0;
        for (Map.Entry<File, Long> entry : used.entrySet().stream()
                .sorted(Map.Entry.<File, Long>comparingByValue().reversed())
                .toList()) {
            total += entry.getKey().length();
            if (total > limit) {
                Files.deleteIfExists(entry.getKey().toPath());
            }
        }
    }
}
