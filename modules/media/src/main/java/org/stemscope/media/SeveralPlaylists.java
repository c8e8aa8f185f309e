package org.stemscope.media;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** A folder was to be opened, and holds more than one playlist. */
public final class SeveralPlaylists extends RequestException {
    private final transient Map<Path, String> titles;

    SeveralPlaylists(Path folder, Map<Path, String> titles) {
        super(folder + " holds " + titles.size() + " playlists. Name one of them:"
                + titles.entrySet().stream()
                        .map(each -> "\n  " + each.getKey() + (each.getValue().isEmpty() ? "" : "  " + each.getValue()))
                        .collect(Collectors.joining()));
        this.titles = Collections.unmodifiableMap(new LinkedHashMap<>(titles));
    }

    /** The title of each, which may be empty. */
    public Map<Path, String> titles() {
        return titles;
    }
}
