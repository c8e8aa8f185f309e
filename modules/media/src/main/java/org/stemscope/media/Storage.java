package org.stemscope.media;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a track's essence lies, and how far FFmpeg can be left alone with it.
 *
 * @param file the opened file, or a linked sibling; null for timecode, and for essence that was not found
 * @param external the essence is in another file than the one opened
 * @param stream its place among the streams of its kind that FFmpeg lists for {@code file}, from 0 ({@code 0:a:N})
 * @param lead what is stored before the first played unit (pre-charge): samples for sound, edit units otherwise.
 *     Negative for a track that starts late
 * @param tail what is stored after the last played unit (roll-out), counted as {@code lead} is
 * @param regular FFmpeg is known to read this essence as our reader does, apart from lead and roll-out
 * @param extension for the bytes as stored, without a dot, such as {@code m2v}
 * @param cuts in order, for a track that is put together from parts; {@code file} is then that of the first
 */
public record Storage(
        @Nullable Path file,
        boolean external,
        boolean encrypted,
        int stream,
        long lead,
        long tail,
        boolean regular,
        String extension,
        List<Cut> cuts) {

    public static final Storage NONE = new Storage(null, false, false, 0, 0, false, "bin");

    public Storage {
        cuts = List.copyOf(cuts);
    }

    /** For essence that lies in one piece. */
    public Storage(
            @Nullable Path file,
            boolean external,
            boolean encrypted,
            int stream,
            long lead,
            long tail,
            boolean regular,
            String extension) {
        this(file, external, encrypted, stream, lead, tail, regular, extension, List.of());
    }

    /** For essence with no roll-out. */
    public Storage(
            @Nullable Path file,
            boolean external,
            boolean encrypted,
            int stream,
            long lead,
            boolean regular,
            String extension) {
        this(file, external, encrypted, stream, lead, 0, regular, extension);
    }
}
