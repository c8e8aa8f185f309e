package org.stemscope.composition;

import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.EditRate;
import org.stemscope.store.Xml;

/**
 * One use of a track file. Its numbers are edit units at its rate.
 *
 * @param asset the id of the file, in lower case
 * @param intrinsic the length that the playlist gives the whole file
 * @param descriptor the playlist's copy of the file's essence descriptor (IMF)
 * @param hash the playlist's own, in Base64; empty if it gives none
 */
record Resource(
        String asset,
        EditRate rate,
        long intrinsic,
        long entry,
        long duration,
        long repeats,
        boolean encrypted,
        @Nullable Xml descriptor,
        String hash) {
    /** With its repeats. */
    long length(EditRate in) {
        return rate.convert(duration * repeats, in, RoundingMode.HALF_UP);
    }
}
