package org.stemscope.export.plan;

import java.util.Objects;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Track;
import org.stemscope.media.TrackKind;

/** How many of a file's bytes one track takes: exact for PCM, and otherwise a share of the rest. */
final class StoredSize {

    private StoredSize() {}

    static boolean isKnown(Track track) {
        return track instanceof AudioTrack audio
                && (audio.coding() == AudioTrack.Coding.PCM || audio.coding() == AudioTrack.Coding.FLOAT);
    }

    static double of(Track track, MediaFile file) {
        if (track instanceof AudioTrack audio && isKnown(track)) {
            int bytes = (audio.bitDepth() + 7) / Byte.SIZE;
            return (double) audio.samples() * audio.channels().size() * bytes;
        }
        double rest = (double) file.size();
        double shares = 0;
        for (Track other : file.tracks()) {
            if (Objects.equals(other.storage().file(), track.storage().file())) {
                rest -= isKnown(other) ? of(other, file) : 0;
                shares += isKnown(other) ? 0 : share(other);
            }
        }
        return Math.max(0, rest) * share(track) / shares;
    }

    private static double share(Track track) {
        return track.kind() == TrackKind.VIDEO ? 200 : track.kind() == TrackKind.AUDIO ? 10 : 1;
    }
}
