package org.stemscope.identify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.stemscope.audio.Analyzer;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.MediaFile;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;
import org.stemscope.store.AtomicFile;
import org.stemscope.store.Json;
import org.stemscope.store.JsonValue;
import org.stemscope.store.UserFolders;

/** Keeps what was heard beside the measurements, where it is evicted with them. A damaged entry simply misses. */
final class IdentificationCache {
    /** Raise it whenever a rule of identifying changes. */
    private static final int VERSION = 1;

    private static final Logger LOG = Logger.getLogger(IdentificationCache.class.getName());

    private final MediaFile file;
    private final Path entry;

    IdentificationCache(MediaFile file) throws IOException {
        this.file = file;
        this.entry = entry(file);
    }

    Optional<Identification> load() {
        try {
            if (!Files.exists(entry)) {
                return Optional.empty();
            }
            JsonValue json = JsonValue.read(entry);
            return Optional.of(new Identification(
                    json.get("stems").items().stream()
                            .map(stem -> StemJson.read(stem, file))
                            .toList(),
                    json.get("links").items().stream()
                            .map(link -> new Link(
                                    channels(link.get("whole")),
                                    StemJson.constant(link.get("type"), Link.Type.values(), Link.Type::name),
                                    channels(link.get("part"))))
                            .toList()));
        } catch (IOException | RequestException e) {
            LOG.log(Level.FINE, "The file will be heard again", e);
            return Optional.empty();
        }
    }

    /** Does nothing if the file changed while it was read, or the cache cannot be written. */
    void store(Identification heard) {
        Json json = new Json()
                .put("stems", heard.stems().stream().map(StemJson::write).toList())
                .put(
                        "links",
                        heard.links().stream()
                                .map(link -> new Json()
                                        .put("whole", Stem.of(link.whole()))
                                        .put("type", link.type().name())
                                        .put("part", Stem.of(link.part())))
                                .toList());
        try {
            if (entry.equals(entry(file))) {
                AtomicFile.write(entry, json::writeTo);
            }
        } catch (IOException e) {
            LOG.log(Level.FINE, "What was heard was not cached", e);
        }
    }

    private List<ChannelRef> channels(JsonValue spec) {
        return Stem.parse(spec.text(), file).channels();
    }

    private static Path entry(MediaFile file) throws IOException {
        return UserFolders.cache().resolve("analysis").resolve(Analyzer.cacheKey(file) + ".heard" + VERSION);
    }
}
