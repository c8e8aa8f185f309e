package org.stemscope.ffmpeg.container;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A chunk of a WAV, RF64 or BW64 file (EBU Tech 3285, 3306).
 *
 * @param offset of its content
 * @param size as stated, which may be more than the file holds
 */
record RiffChunk(String id, long offset, long size) {
    private static final int MOST = 1000;
    /** What writers to a pipe state, since they cannot go back. */
    private static final Set<Long> UNKNOWN_SIZES = Set.of(0xFFFF_FFFFL, 0x7FFF_FFFFL, 0x7FFF_F000L, 0x8000_0000L);

    /** Empty for any other kind of file. */
    static List<RiffChunk> of(Bytes file) throws IOException {
        List<RiffChunk> chunks = new ArrayList<>();
        if (!file.text(0, 12).matches("(?s)(RIFF|RF64|BW64)....WAVE")) {
            return chunks;
        }
        boolean wide = file.text(12, 4).equals("ds64");
        for (long at = 12; at + 8 <= file.size() && chunks.size() < MOST; ) {
            String id = file.text(at, 4);
            long size = Integer.toUnsignedLong(file.little(at + 4, 4).getInt());
            if (id.equals("data") && wide) {
                size = file.little(28, 8).getLong() & Long.MAX_VALUE >> 1;
            } else if (id.equals("data") && UNKNOWN_SIZES.contains(size)) {
                size = file.size() - at - 8;
            }
            chunks.add(new RiffChunk(id, at + 8, size));
            at += 8 + size;
            // Some writers leave the pad byte out.
            at += size % 2 == 1 && !file.text(at, 4).matches("[a-zA-Z]\\p{Print}{3}") ? 1 : 0;
        }
        return chunks;
    }

    long end() {
        return offset + size;
    }
}
