package org.stemscope.composition;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stemscope.store.Xml;

/** Reads what a package's packing lists (SMPTE ST 429-8, ST 2067-2) say of its files. */
final class PackingList {
    /**
     * One file as it should be.
     *
     * @param asset where the asset map has it; null if that does not list it
     * @param size negative if it is not given
     * @param algorithm as Java names it
     */
    record Entry(String id, AssetMap.@Nullable Asset asset, long size, String hash, String algorithm) {}

    private PackingList() {}

    /** Of all the lists that are there. Some maps do not mark theirs, so any other XML is looked at too. */
    static List<Entry> of(AssetMap map) throws IOException {
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (AssetMap.Asset list : map.assets().values()) {
            Path file = list.file();
            if (file != null
                    && (list.packingList()
                            || (!Folders.isMxf(file) && Folders.rootOf(file).equals("PackingList")))) {
                for (Xml asset : Xml.read(file).all("AssetList", "Asset")) {
                    String id = PlaylistParser.id(asset.textOf("Id"));
                    String algorithm = asset.find("HashAlgorithm")
                            .flatMap(element -> element.attribute("Algorithm"))
                            .orElse("");
                    entries.putIfAbsent(
                            id,
                            new Entry(
                                    id,
                                    map.assets().get(id),
                                    asset.textOf("Size").matches("\\d{1,18}")
                                            ? Long.parseLong(asset.textOf("Size"))
                                            : -1,
                                    asset.textOf("Hash").replaceAll("\\s", ""),
                                    algorithm.matches(".*sha(256|384|512)")
                                            ? "SHA-" + algorithm.substring(algorithm.length() - 3)
                                            : "SHA-1"));
                }
            }
        }
        return List.copyOf(entries.values());
    }

    /** Whether the package may still be arriving: a file that it lists is not there, or is shorter than it will be. */
    static boolean isIncomplete(AssetMap map) {
        try {
            return map.assets().values().stream().anyMatch(asset -> asset.file() == null && !asset.outside())
                    || of(map).stream()
                            .anyMatch(entry -> entry.asset() != null
                                    && entry.asset().file() != null
                                    && Folders.isMxf(entry.asset().file())
                                    && entry.asset().file().toFile().length() < entry.size());
        } catch (IOException e) {
            return true;
        }
    }
}
