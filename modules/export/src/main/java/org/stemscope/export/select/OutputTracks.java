package org.stemscope.export.select;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.Stem;
import org.stemscope.media.Track;
import org.stemscope.media.VideoTrack;

/**
 * What goes into one output file.
 *
 * @param stem all of it, as the user would name it
 * @param named the user chose it, so it is part of the file's name
 * @param sounds one for each audio stream
 * @param programmes for each sound that was split off, the stem that it came from
 * @param stored tracks that are passed on as they are stored
 */
public record OutputTracks(
        Stem stem,
        boolean named,
        @Nullable VideoTrack picture,
        List<Stem> sounds,
        Map<Stem, Stem> programmes,
        List<Track> stored) {}
