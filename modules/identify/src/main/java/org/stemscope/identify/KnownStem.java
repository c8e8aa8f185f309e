package org.stemscope.identify;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Stem;

/**
 * A stem, with what is known of it and how.
 *
 * @param stem 5.1 and 7.1 are in WAV order
 * @param sure whether the evidence is strong
 * @param reasons whole sentences
 */
public record KnownStem(Stem stem, Kind kind, @Nullable Role role, Origin origin, boolean sure, List<String> reasons) {
    public KnownStem {
        reasons = List.copyOf(reasons);
    }

    /** One that nobody has listened to. */
    public static KnownStem unheard(Stem stem, Origin origin) {
        return new KnownStem(
                stem, Kind.ofWidth(stem.channels().size()), null, origin, origin != Origin.PAIRS, List.of());
    }

    public List<ChannelRef> channels() {
        return stem.channels();
    }

    public KnownStem with(Stem changed) {
        return new KnownStem(changed, kind, role, origin, sure, reasons);
    }

    public KnownStem because(String reason) {
        return new KnownStem(
                stem,
                kind,
                role,
                origin,
                sure,
                Stream.concat(reasons.stream(), Stream.of(reason)).distinct().toList());
    }

    KnownStem as(@Nullable Role newRole) {
        return new KnownStem(stem, kind, newRole, origin, sure, reasons);
    }

    KnownStem doubted() {
        return new KnownStem(stem, kind, role, origin, false, reasons);
    }

    /** Such as "5.1 Mix, heard". */
    public String caption() {
        return stem.title() + ", " + origin.word() + (origin == Origin.HEARD && !sure ? ", not sure" : "");
    }
}
