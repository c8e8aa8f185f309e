package org.stemscope.captions;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.EditRate;

/** The byte pairs of one field of line 21, which are shared between two caption channels, text and extended data. */
final class Cea608Field {
    final List<Cea608Channel> channels;

    private @Nullable Cea608Channel current;
    private int lastControl;

    Cea608Field(EditRate rate) {
        channels = List.of(new Cea608Channel(rate), new Cea608Channel(rate));
    }

    /** Returns whether both bytes have their odd parity. */
    boolean accept(long frame, int one, int two) {
        int first = one & 0x7f;
        int second = two & 0x7f;
        if (first == 0 && second == 0) {
            return true;
        }
        boolean whole = isOdd(one) && isOdd(two);
        int before = lastControl;
        lastControl = 0;
        if (first >= 0x10 && first < 0x20) {
            if (whole) {
                control(frame, first, second, before);
            }
        } else if (first > 0 && first < 0x10) {
            // Extended data runs until the next control code.
            current = null;
        } else if (current != null) {
            current.keep(frame, first, second);
            current.character(frame, isOdd(one) || first == 0 ? first : 0x7f);
            current.character(frame, isOdd(two) || second == 0 ? second : 0x7f);
        }
        return whole;
    }

    private void control(long frame, int first, int second, int before) {
        Cea608Channel channel = channels.get((first >> 3) & 1);
        // The second field has its commands under 0x15.
        int plain = (first & 0x17) == 0x15 && second < 0x30 ? 0x14 : first & 0x17;
        current = channel;
        channel.keep(frame, plain, second);
        // Each is sent twice, and acted on once.
        if (before != ((first << 8) | second)) {
            lastControl = (first << 8) | second;
            channel.control(frame, plain, second);
        }
    }

    private static boolean isOdd(int value) {
        return Integer.bitCount(value & 0xff) % 2 == 1;
    }
}
