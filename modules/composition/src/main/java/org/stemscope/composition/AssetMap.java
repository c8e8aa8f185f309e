package org.stemscope.composition;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.store.Xml;

/**
 * A package's asset map (SMPTE ST 429-9).
 *
 * @param assets by id
 */
record AssetMap(Path folder, Map<String, Asset> assets) {
    /**
     * One file of the package.
     *
     * @param path as the map writes it
     * @param file null if it is not there, or not inside the package
     */
    record Asset(String path, @Nullable Path file, boolean outside, boolean packingList) {
        /** Why it has no file, as a clause. */
        String absence() {
            return path + (outside ? " lies outside the package, and is not read" : " is missing");
        }
    }

    /** Empty if the folder has none. */
    static Optional<AssetMap> in(Path folder) throws IOException {
        Finder finder = new Finder(folder);
        Path file = finder.child(folder, "ASSETMAP.xml")
                .or(() -> finder.child(folder, "ASSETMAP"))
                .filter(Files::isRegularFile)
                .orElse(null);
        if (file == null) {
            return Optional.empty();
        }
        Map<String, Asset> assets = new LinkedHashMap<>();
        for (Xml asset : Xml.read(file).all("AssetList", "Asset")) {
            boolean list = asset.find("PackingList").isPresent()
                    && !asset.textOf("PackingList").matches("false|0");
            assets.putIfAbsent(
                    PlaylistParser.id(asset.textOf("Id")),
                    finder.find(asset.textOf("ChunkList", "Chunk", "Path"), list));
        }
        return Optional.of(new AssetMap(folder, assets));
    }

    /** Finds a path's file as its writer meant it, and never outside the package, not by a link either. */
    private static final class Finder {
        private final Path folder;
        private final Map<Path, Map<String, Path>> listings = new HashMap<>();

        Finder(Path folder) {
            this.folder = folder;
        }

        Asset find(String written, boolean packingList) throws IOException {
            // Early Interop writers put a file URL of the volume's root here.
            String relative = written.replace('\\', '/').replaceFirst("(?i)^file:/*", "");
            boolean outside = false;
            for (String path : List.of(relative, unescaped(relative).replace('\\', '/'))) {
                List<String> steps = Stream.of(path.split("/"))
                        .filter(step -> !step.isEmpty() && !step.equals("."))
                        .toList();
                outside |= path.matches("(?s)(/|[A-Za-z][\\w+.-]*:/).*") || steps.contains("..");
                Optional<Path> found = Optional.of(folder);
                for (String step : outside ? List.<String>of() : steps) {
                    found = found.flatMap(parent -> child(parent, step));
                }
                if (found.isPresent() && Files.isRegularFile(found.get())) {
                    outside = !found.get().toRealPath().startsWith(folder.toRealPath());
                    return new Asset(written, outside ? null : found.get(), outside, packingList);
                }
            }
            return new Asset(written, null, outside, packingList);
        }

        private static String unescaped(String path) {
            try {
                return URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
            } catch (IllegalArgumentException percentSignOfItsOwn) {
                return path;
            }
        }

        /** Under its own name, or else in another case or Unicode composition. */
        Optional<Path> child(Path parent, String name) {
            Map<String, Path> listing = listings.computeIfAbsent(parent, Finder::list);
            return Optional.ofNullable(listing.getOrDefault(name, listing.get("/" + folded(name))));
        }

        private static Map<String, Path> list(Path parent) {
            Map<String, Path> listing = new HashMap<>();
            for (Path entry : Folders.entries(parent)) {
                listing.put(String.valueOf(entry.getFileName()), entry);
                listing.putIfAbsent("/" + folded(String.valueOf(entry.getFileName())), entry);
            }
            return listing;
        }

        private static String folded(String name) {
            return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
        }
    }
}
