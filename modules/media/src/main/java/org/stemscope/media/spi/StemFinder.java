package org.stemscope.media.spi;

import java.io.IOException;
import java.util.List;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Stem;

/** Works out a file's stems from its sound, for {@link org.stemscope.media.Layout#HEARD}. Found through Lookup. */
public interface StemFinder {

    /** Every channel in one stem. May read the file: not for the event thread. */
    List<Stem> heard(MediaFile file) throws IOException;
}
