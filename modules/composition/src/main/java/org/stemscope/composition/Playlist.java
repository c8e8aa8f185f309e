package org.stemscope.composition;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.EditRate;
import org.stemscope.media.Timecode;
import org.stemscope.media.TrackKind;

/**
 * A composition playlist of IMF (SMPTE ST 2067-3) or of a DCP (ST 429-7, and Interop), in the terms that the two share.
 *
 * @param sequences one for each track, in the order met
 * @param segments how many segments or reels there are
 * @param facts for people, by name
 */
record Playlist(
        boolean imf,
        String title,
        EditRate rate,
        @Nullable Timecode start,
        List<Sequence> sequences,
        int segments,
        Map<String, String> facts) {
    /**
     * One track.
     *
     * @param name of its elements, such as {@code MainAudioSequence}
     * @param language as the playlist states it; empty if it does not
     * @param labels of its channels likewise
     * @param resources by the number of their segment or reel
     */
    record Sequence(
            String name,
            TrackKind kind,
            String language,
            List<String> labels,
            SortedMap<Integer, List<Resource>> resources) {
        Stream<Resource> all() {
            return resources.values().stream().flatMap(List::stream);
        }
    }

    String segmentWord() {
        return imf ? "segment" : "reel";
    }
}
