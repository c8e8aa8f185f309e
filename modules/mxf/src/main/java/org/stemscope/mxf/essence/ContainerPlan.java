package org.stemscope.mxf.essence;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.EditRate;
import org.stemscope.media.TrackKind;
import org.stemscope.mxf.header.Partition;
import org.stemscope.mxf.klv.KeyKind;
import org.stemscope.mxf.klv.Ul;

/**
 * What the header metadata says of one essence container.
 *
 * @param sole it is the file's only one, so its elements are taken whatever their partition claims
 * @param rate of its content packages
 * @param soundNumbers the track numbers of its sound tracks
 * @param stereoscopic each edit unit has two picture elements under one key, the left eye first (SMPTE ST 429-10)
 */
public record ContainerPlan(
        int bodySid, boolean sole, EditRate rate, Set<Integer> soundNumbers, boolean hasPicture, boolean stereoscopic) {
    boolean owns(Partition partition) {
        return !partition.isGenericStream() && (sole || partition.bodySid() == bodySid);
    }

    /** By the item type in its key (SMPTE ST 379); null for a private key. */
    public static @Nullable TrackKind kindOf(Ul element) {
        if (!element.under(0x0d010301, 4) && !element.under(0x0e040301, 4)) {
            return null;
        }
        return switch (element.at(12)) {
            case 0x05, 0x15, 0x18 -> TrackKind.VIDEO;
            case 0x06, 0x16 -> TrackKind.AUDIO;
            case 0x07, 0x17 -> TrackKind.DATA;
            default -> null;
        };
    }

    boolean isSound(Ul element) {
        return KeyKind.of(element) == KeyKind.ESSENCE
                && (kindOf(element) == TrackKind.AUDIO || soundNumbers.contains(element.trackNumber()));
    }
}
