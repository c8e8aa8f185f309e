package org.stemscope.identify;

import java.util.List;
import org.stemscope.media.ChannelRef;

/** How one stem is made from another. */
public record Link(List<ChannelRef> whole, Type type, List<ChannelRef> part) {
    /** What the part is to the whole. */
    public enum Type {
        MUSIC_AND_EFFECTS,
        DIALOGUE,
        /** The whole is a stereo, and the part the surround stem that it is folded down from. */
        FOLD_DOWN_SOURCE,
        /** The part is a mix in another language. */
        SAME_BED,
        COPY,
        SUMMAND
    }

    public Link {
        whole = List.copyOf(whole);
        part = List.copyOf(part);
    }
}
