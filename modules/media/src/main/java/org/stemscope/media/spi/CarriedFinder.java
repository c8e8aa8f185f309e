package org.stemscope.media.spi;

import java.io.IOException;
import org.stemscope.media.Carried;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Position;

/** Finds and decodes what travels inside channels of sound. Found through Lookup. */
public interface CarriedFinder {
    /** See {@link org.stemscope.media.Media#reveal}. */
    MediaSource reveal(MediaSource source) throws IOException;

    /** The time since midnight that a linear timecode shows at a position. */
    Position timeOfDay(MediaSource source, Carried timecode, Position position) throws IOException;
}
