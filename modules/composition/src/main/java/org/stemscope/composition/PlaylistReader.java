package org.stemscope.composition;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.media.MediaSource;
import org.stemscope.media.UnreadableException;
import org.stemscope.media.spi.MediaReader;
import org.stemscope.store.Xml;

/** Opens a file whose root element is that of a composition playlist, whatever its name. */
@ServiceProvider(service = MediaReader.class, position = 200)
public final class PlaylistReader implements MediaReader {
    @Override
    public Optional<MediaSource> open(Path file) throws IOException {
        String root = Folders.rootOf(file);
        if (root.matches("AssetMap|PackingList|VolumeIndex")) {
            throw new UnreadableException(
                    file.getFileName() + " is part of a package, but not its playlist. Open its folder instead.");
        }
        return root.equals(PlaylistParser.ROOT) ? Optional.of(new Composition(file)) : Optional.empty();
    }

    /** Those in the folder itself, and those that its asset map has deeper down. */
    @Override
    public Map<Path, String> playlistsIn(Path folder) throws IOException {
        Set<Path> candidates = new TreeSet<>(Folders.entries(folder));
        AssetMap.in(folder)
                .ifPresent(map -> map.assets()
                        .values()
                        .forEach(asset -> Optional.ofNullable(asset.file()).ifPresent(candidates::add)));
        List<Path> playlists = candidates.stream()
                .filter(file -> !Folders.isMxf(file)
                        && !String.valueOf(file.getFileName()).startsWith(".")
                        && Folders.rootOf(file).equals(PlaylistParser.ROOT))
                .toList();
        Map<Path, String> titles = new LinkedHashMap<>();
        playlists.forEach(playlist -> titles.put(playlist, playlists.size() == 1 ? "" : titleOf(playlist)));
        return titles;
    }

    private static String titleOf(Path playlist) {
        try {
            return PlaylistParser.titleOf(Xml.read(playlist));
        } catch (IOException e) {
            // Opening it says what is wrong.
            return "";
        }
    }
}
