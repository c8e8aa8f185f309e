package org.stemscope.fix;

import java.io.IOException;
import java.util.List;
import org.stemscope.media.BorrowedSource;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Stem;
import org.stemscope.media.TrackKind;
import org.stemscope.media.Warning;

/** The timecode that travels in a file's sound, which a new start leaves as it is. */
final class CarriedTimecodes {
    private CarriedTimecodes() {}

    static List<Warning> in(MediaSource source) throws IOException {
        try (MediaSource revealed = Media.reveal(new BorrowedSource(source, () -> {}))) {
            return revealed.file().traits().carried().stream()
                    .filter(each ->
                            each.kind() == TrackKind.TIMECODE || each.codec().equals("Dolby E"))
                    .map(each -> Warning.of(
                            "timecode-kept",
                            (each.kind() == TrackKind.TIMECODE ? "The linear timecode" : "Any timecode in the Dolby E")
                                    + " on " + Stem.of(each.in()).spec() + " keeps its old values."))
                    .distinct()
                    .toList();
        }
    }
}
