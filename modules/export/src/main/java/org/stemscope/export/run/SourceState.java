package org.stemscope.export.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.stemscope.media.Failures;
import org.stemscope.media.MediaFile;
import org.stemscope.media.UnreadableException;

/** The size and time of a source's files when an export starts, to tell afterwards whether they stayed as they were. */
record SourceState(Map<Path, String> stamps) {

    /** @throws UnreadableException if one of the files is gone */
    static SourceState of(MediaFile source) throws UnreadableException {
        Map<Path, String> stamps = new LinkedHashMap<>();
        for (Path file : source.files()) {
            stamps.put(file, stamp(file));
        }
        return new SourceState(stamps);
    }

    void requireUnchanged() throws IOException {
        for (Map.Entry<Path, String> file : stamps.entrySet()) {
            if (!Files.exists(file.getKey())) {
                throw new IOException(file.getKey() + " vanished during the export, so nothing was kept.");
            }
            if (!stamp(file.getKey()).equals(file.getValue())) {
                throw new IOException(
                        file.getKey() + " changed during the export, so nothing was kept. Is it still being copied?");
            }
        }
    }

    private static String stamp(Path file) throws UnreadableException {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.size() + " " + attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS) + " "
                    + attributes.fileKey();
        } catch (IOException e) {
            throw new UnreadableException(file + " can no longer be read: " + Failures.reason(e) + ".", e);
        }
    }
}
