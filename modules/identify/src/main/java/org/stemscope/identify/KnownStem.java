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

    /** Its channels and the reasons, as one paragraph. */
    public String explanation() {
        return (stem.spec() + ", " + kind.word() + ". " + String.join(" ", reasons)).strip();
    }

    /** Such as "5.1 Mix, heard". */
    public String caption() {
        return stem.title() + ", " + (kind == Kind.SILENT ? kind.word() : origin.word())
                + (origin == Origin.HEARD && !sure ? ", not sure" : "");
    }

    /** A channel's label, or failing that the speaker that its place in the stem gives it; empty if neither says. */
    public String placeOf(int index) {
        String label = channels().get(index).channel().label();
        boolean placed = origin != Origin.PAIRS && (kind == Kind.STEREO || kind.isSurround());
        return label != null ? label : placed ? stem.speakers().get(index).symbol() : "";
    }
}
