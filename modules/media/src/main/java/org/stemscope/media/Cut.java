package org.stemscope.media;

import java.util.List;
import java.util.Optional;

/**
 * One stretch of a track that is edited from several: a playlist's resource, or an MXF's source clip. Its numbers are
 * samples for sound, and edit units otherwise. What no cut covers is silent or black.
 *
 * @param at where it starts in the track
 * @param entry where it starts in its part
 * @param part tells the source which of its parts {@link MediaSource#part} is to open
 * @param storage of just this stretch; it has no file if the part is missing, and a negative stream if FFmpeg cannot reach it
 */
public record Cut(long at, long length, long entry, int part, String name, Storage storage) {
    public long end() {
        return at + length;
    }

    /** Whether FFmpeg can be pointed at it. */
    public boolean isReachable() {
        return storage.file() != null && storage.stream() >= 0 && !storage.encrypted();
    }

    /** The track of the same kind in its opened part. */
    public static Optional<Track> trackIn(MediaSource part, TrackKind kind) {
        return part.file().tracks().stream()
                .filter(track -> track.kind() == kind)
                .findFirst();
    }

    /** Of cuts in order, the first that ends after this unit; their number if none does. */
    public static int after(List<Cut> cuts, long unit) {
        int low = 0;
        int high = cuts.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cuts.get(middle).end() <= unit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The one that covers a unit. */
    public static Optional<Cut> at(List<Cut> cuts, long unit) {
        int index = after(cuts, unit);
        return index < cuts.size() && cuts.get(index).at <= unit ? Optional.of(cuts.get(index)) : Optional.empty();
    }
}
