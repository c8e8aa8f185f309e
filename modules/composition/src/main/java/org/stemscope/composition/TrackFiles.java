package org.stemscope.composition;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.stemscope.media.BorrowedSource;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;
import org.stemscope.media.UnreadableException;

/** Lends a composition's track files to any number of threads, and keeps only the few last used open in between. */
final class TrackFiles implements Closeable {
    private static final int MOST_IDLE = 12;

    private static final class Open {
        final MediaSource source;
        int borrowers;

        Open(MediaSource source) {
            this.source = source;
        }
    }

    private final Map<Path, Open> open = new LinkedHashMap<>(16, 0.75f, true);

    synchronized MediaSource borrow(Path file) throws IOException {
        Open entry = open.get(file);
        if (entry == null) {
            // Anything else could be a playlist that names itself.
            if (!Folders.rootOf(file).isEmpty()) {
                throw new UnreadableException(file.getFileName() + " is XML, not a track file.");
            }
            entry = new Open(Media.open(file));
            open.put(file, entry);
        }
        Open lent = entry;
        lent.borrowers++;
        return new BorrowedSource(lent.source, () -> giveBack(lent));
    }

    private synchronized void giveBack(Open entry) throws IOException {
        entry.borrowers--;
        long idle = open.values().stream().filter(each -> each.borrowers == 0).count();
        for (Iterator<Open> oldest = open.values().iterator(); idle > MOST_IDLE; ) {
            Open each = oldest.next();
            if (each.borrowers == 0) {
                oldest.remove();
                each.source.close();
                idle--;
            }
        }
    }

    @Override
    public synchronized void close() throws IOException {
        for (Open each : open.values()) {
            each.source.close();
        }
        open.clear();
    }
}
