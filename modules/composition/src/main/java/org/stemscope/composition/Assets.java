package org.stemscope.composition;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.Originals;

/** Where a playlist's files are: in its own package, or else in an original that was named or lies beside it. */
final class Assets {
    private static final int MOST_NEIGHBOURS = 2000;
    private static final int MOST_LEVELS_UP = 2;

    private final @Nullable AssetMap own;
    private final Map<String, AssetMap> holders = new HashMap<>();

    /** @param wanted the ids that the playlist uses */
    Assets(Path playlist, Set<String> wanted) throws IOException {
        Path folder = Objects.requireNonNull(playlist.normalize().getParent());
        own = mapAbove(playlist.normalize(), folder);
        Set<String> lacking = new HashSet<>(wanted);
        take(own, lacking);
        Path beside = (own == null ? folder : own.folder()).getParent();
        Iterator<Path> candidates = Stream.concat(
                        Originals.folders().stream()
                                .flatMap(named -> Stream.concat(Stream.of(named), subfolders(named))),
                        Stream.ofNullable(beside).flatMap(Assets::subfolders))
                .iterator();
        while (!lacking.isEmpty() && candidates.hasNext()) {
            try {
                take(AssetMap.in(candidates.next()).orElse(null), lacking);
            } catch (IOException e) {
                // A neighbour that cannot be read is not this package's fault. What stays missing is said.
            }
        }
    }

    /** A playlist may lie in a folder inside its package, whose map then lists it. */
    private static @Nullable AssetMap mapAbove(Path playlist, Path folder) throws IOException {
        Optional<AssetMap> map = AssetMap.in(folder);
        Path above = folder.getParent();
        for (int level = 0;
                map.isEmpty() && above != null && level < MOST_LEVELS_UP;
                level++, above = above.getParent()) {
            map = AssetMap.in(above)
                    .filter(found -> found.assets().values().stream().anyMatch(asset -> playlist.equals(asset.file())));
        }
        return map.orElse(null);
    }

    private static Stream<Path> subfolders(Path folder) {
        return Folders.entries(folder).stream().filter(Files::isDirectory).limit(MOST_NEIGHBOURS);
    }

    private void take(@Nullable AssetMap map, Set<String> lacking) {
        if (map != null) {
            map.assets().forEach((id, asset) -> {
                if (asset.file() != null && lacking.remove(id)) {
                    holders.put(id, map);
                }
            });
        }
    }

    /** Null if the playlist has no asset map. */
    @Nullable
    AssetMap own() {
        return own;
    }

    /** The other packages that are used. */
    List<AssetMap> originals() {
        Map<Path, AssetMap> maps = new TreeMap<>();
        holders.values().forEach(map -> maps.put(map.folder(), map));
        return maps.values().stream()
                .filter(map -> own == null || !map.folder().equals(own.folder()))
                .toList();
    }

    /** Null if it was not found. */
    @Nullable
    Path fileOf(String id) {
        AssetMap holder = holders.get(id);
        return holder == null
                ? null
                : Objects.requireNonNull(holder.assets().get(id)).file();
    }

    /** Its file's name, or failing that what the package or the playlist calls it. */
    String nameOf(String id) {
        Path file = fileOf(id);
        AssetMap.Asset listed = own == null ? null : own.assets().get(id);
        return file != null ? String.valueOf(file.getFileName()) : listed != null ? listed.path() : "urn:uuid:" + id;
    }
}
