package org.stemscope.media;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.openide.util.Lookup;
import org.stemscope.media.spi.CarriedFinder;
import org.stemscope.media.spi.MediaReader;

/** Opens files through the registered {@link MediaReader}s. */
public final class Media {
    private Media() {}

    /**
     * Opens a file with the first reader that recognises it, or the one playlist in a folder. Blocks: not for the event
     * thread.
     *
     * @throws UnreadableException with one sentence that says why not
     */
    public static MediaSource open(Path path) throws UnreadableException {
        Path file = path.toAbsolutePath();
        try {
            if (Files.isDirectory(file)) {
                Map<Path, String> playlists = playlistsIn(file);
                if (playlists.size() > 1) {
                    throw new SeveralPlaylists(path, playlists);
                }
                return open(playlists.keySet().stream()
                        .findFirst()
                        .orElseThrow(() -> new UnreadableException(
                                path + " is a folder, not a media file, and holds no IMF or DCP playlist.")));
            }
            if (Files.size(file) == 0 || !Files.isRegularFile(file)) {
                throw new UnreadableException(
                        path + (Files.isRegularFile(file) ? " is empty." : " is not a regular file."));
            }
            if (!Files.isReadable(file)) {
                throw new AccessDeniedException(file.toString());
            }
            // Items, not instances: a reader is loaded only when those before it have passed.
            for (Lookup.Item<MediaReader> reader :
                    Lookup.getDefault().lookupResult(MediaReader.class).allItems()) {
                Optional<MediaSource> source = reader.getInstance().open(file);
                if (source.isPresent()) {
                    return source.get();
                }
            }
        } catch (UnreadableException e) {
            throw e;
        } catch (NoSuchFileException e) {
            throw new UnreadableException(path + " does not exist.", e);
        } catch (IOException e) {
            throw new UnreadableException(path + " cannot be read: " + Failures.reason(e) + ".", e);
        }
        throw new UnreadableException(path + " is not a media file that Stemscope can read.");
    }

    /**
     * The same file with what it {@linkplain Carried carries}: programmes in ST 337 data become tracks. It listens at a
     * few dozen places, whatever the file's length. Closing the result closes the source, and so does a failure.
     */
    public static MediaSource reveal(MediaSource source) throws IOException {
        try {
            CarriedFinder finder = Lookup.getDefault().lookup(CarriedFinder.class);
            return finder == null ? source : finder.reveal(source);
        } catch (IOException | RuntimeException e) {
            source.close();
            throw e;
        }
    }

    /** Opens a file, and {@linkplain #reveal reveals} what it carries if one of these stems names any of that. */
    public static MediaSource open(Path path, Collection<String> stems) throws IOException {
        return Carried.isNamedIn(stems) ? reveal(open(path)) : open(path);
    }

    /** Opens a file once more, with what it carries if that had been revealed. */
    public static MediaSource reopen(MediaFile file) throws IOException {
        return file.traits().carried().isEmpty() ? open(file.path()) : reveal(open(file.path()));
    }

    /** The playlists in a package's folder, each with its title; none for any other folder. */
    public static Map<Path, String> playlistsIn(Path folder) throws IOException {
        Map<Path, String> playlists = new LinkedHashMap<>();
        for (MediaReader reader : Lookup.getDefault().lookupAll(MediaReader.class)) {
            playlists.putAll(reader.playlistsIn(folder));
        }
        return playlists;
    }
}
