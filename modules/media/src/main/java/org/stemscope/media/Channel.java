package org.stemscope.media;

import org.jspecify.annotations.Nullable;

/**
 * What a file says of one channel.
 *
 * @param label its symbol without MCA's "ch" prefix, such as {@code L} or {@code LFE}
 * @param group the soundfield that it is part of, which may span tracks
 * @param name what a recorder called it, such as "Boom"; empty if nothing
 * @param language an RFC 5646 tag: its own, or else its group's
 */
public record Channel(
        @Nullable String label,
        @Nullable Soundfield group,
        String name,
        @Nullable String language) {
    public static final Channel UNLABELLED = new Channel(null, null);

    /**
     * Channels that are heard together (SMPTE ST 377-4).
     *
     * @param id tells it from the file's other groups
     * @param name such as "5.1" or "Stereo"
     * @param language an RFC 5646 tag
     */
    public record Soundfield(
            String id, String name, @Nullable String language) {}

    /** For a channel in its group's language. */
    public Channel(@Nullable String label, @Nullable Soundfield group, String name) {
        this(label, group, name, group == null ? null : group.language());
    }

    /** For a channel with no name. */
    public Channel(@Nullable String label, @Nullable Soundfield group) {
        this(label, group, "");
    }
}
