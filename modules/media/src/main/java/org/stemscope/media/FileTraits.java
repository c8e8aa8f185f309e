package org.stemscope.media;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a reader states about a file, so that nothing above it has to ask which container it is.
 *
 * @param timeReference the first sample counted from midnight, where the file states it more finely than a timecode
 * @param firstTimestamp the time of the first played instant on the container's own clock, in seconds
 * @param slate what was noted when it was recorded
 * @param carried empty until it is {@linkplain Media#reveal revealed}
 * @param parts of the programme, where the file states them as AS-11 does; what lies between them is not transmitted
 */
public record FileTraits(
        Set<Flag> flags,
        @Nullable Position timeReference,
        double firstTimestamp,
        Map<SlateField, String> slate,
        List<Range> parts,
        List<Carried> carried) {

    public static final FileTraits NONE = of(Set.of());

    /** Something that is true of some files. */
    public enum Flag {
        /** Its tracks are counted from one start and have no timestamps, so their lengths are exact. */
        COUNTED,
        /** It lacks the structure with which its writer would have ended it. */
        UNFINISHED,
        /** It states no frame rate, so that of its timecode is a guess. */
        FRAME_RATE_GUESSED,
        /** It has AS-11 descriptive metadata. */
        AS11_METADATA,
        /** It has an Audio Definition Model (ITU-R BS.2076). */
        ADM_METADATA,
        /** Each frame of its picture is two, one for each eye. */
        STEREOSCOPIC
    }

    /** A note of a location recorder, under its name in iXML. */
    public enum SlateField {
        PROJECT,
        SCENE,
        TAKE,
        TAPE,
        CIRCLED,
        NOTE
    }

    public FileTraits {
        flags = Set.copyOf(flags);
        slate = Collections.unmodifiableMap(new TreeMap<>(slate));
        parts = List.copyOf(parts);
        carried = List.copyOf(carried);
    }

    /** For a file that states no parts. */
    public FileTraits(
            Set<Flag> flags, @Nullable Position timeReference, double firstTimestamp, Map<SlateField, String> slate) {
        this(flags, timeReference, firstTimestamp, slate, List.of());
    }

    /** For a file as its reader finds it. */
    public FileTraits(
            Set<Flag> flags,
            @Nullable Position timeReference,
            double firstTimestamp,
            Map<SlateField, String> slate,
            List<Range> parts) {
        this(flags, timeReference, firstTimestamp, slate, parts, List.of());
    }

    public static FileTraits of(Set<Flag> flags) {
        return new FileTraits(flags, null, 0, Map.of());
    }

    public boolean has(Flag flag) {
        return flags.contains(flag);
    }
}
