package org.stemscope.identify;

import java.util.List;
import org.stemscope.media.ChannelRef;

/**
 * One way to take some neighbouring channels as a stem.
 *
 * @param from the first one's place among the channels
 * @param channels in WAV order
 */
record Candidate(int from, List<ChannelRef> channels, Kind kind, double score, List<String> reasons) {
    int to() {
        return from + channels.size();
    }
}
