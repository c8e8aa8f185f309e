package org.stemscope.media.spi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.stemscope.media.MediaSource;

/**
 * Opens one kind of container. Register it with {@code @ServiceProvider}; readers are asked in order of position. MXF
 * is at 100, and FFmpeg, which takes nearly anything, at 1000.
 */
public interface MediaReader {
    /**
     * @param file absolute, and known to be a readable file that is not empty
     * @return empty if the file is not of this reader's kind
     * @throws IOException if it is, and nothing of it can be read
     */
    Optional<MediaSource> open(Path file) throws IOException;

    /** The playlists of this reader's kind in a folder, each with its title, in order. */
    default Map<Path, String> playlistsIn(Path folder) throws IOException {
        return Map.of();
    }
}
