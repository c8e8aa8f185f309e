package org.stemscope.workspace;

import java.util.List;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Position;
import org.stemscope.media.Range;
import org.stemscope.media.Stem;

/** Something that one window asks of another, which may not be installed. See {@link Document#send}. */
public interface Request {
    /** Show the packet or property at this offset. */
    record ShowBytes(long offset) implements Request {}

    /** Show the packets of the frame at this position. */
    record ShowPackets(Position position) implements Request {}

    /** Set up an export of just these stems. */
    record Export(List<Stem> stems) implements Request {}

    /** Export the picture at this position as a still. */
    record SaveFrame(Position position) implements Request {}

    /**
     * Add a change to those that a corrected copy will have.
     *
     * @param title such as "Turn A1+A2 down 1.5 dB"
     * @param arguments of {@code stemscope fix}, such as {@code --gain} and {@code A1+A2=-1.5}
     */
    record Fix(String title, List<String> arguments) implements Request {}

    /** Check the file under the profile that was last chosen, and show the result. */
    record RunQc() implements Request {}

    /** Play this stretch and stop, with only these channels heard; with none, what is heard stays as it is. */
    record Play(Range range, List<ChannelRef> channels) implements Request {}

    /** Answers requests, on the event thread. Register it with {@code @ServiceProvider}. */
    interface Handler {
        boolean handles(Document document, Request request);

        void handle(Document document, Request request);
    }
}
