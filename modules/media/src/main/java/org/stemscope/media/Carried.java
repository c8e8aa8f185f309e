package org.stemscope.media;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Something that travels inside channels of sound: a programme in SMPTE ST 337 data, or linear timecode.
 *
 * @param id {@code E1} for a programme, which is also a track of the file; {@code LTC1} for timecode
 * @param in the channels that carry it
 * @param start for timecode, its value at the file's first sample
 */
public record Carried(
        String id,
        TrackKind kind,
        String codec,
        List<ChannelRef> in,
        @Nullable Timecode start) {
    private static final Pattern NAMED = Pattern.compile("(?i)(.*[=+])?\\s*(E|LTC)\\d+\\s*([.+][^=]*)?");

    public Carried {
        in = List.copyOf(in);
    }

    /** Whether any of these stems or ids names something that only {@link Media#reveal} finds. */
    public static boolean isNamedIn(Collection<String> stems) {
        return stems.stream().anyMatch(stem -> NAMED.matcher(stem).matches());
    }
}
