package org.stemscope.export.spi;

import java.io.IOException;
import java.util.List;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Progress;
import org.stemscope.media.Range;
import org.stemscope.media.Stem;
import org.stemscope.media.Track;
import org.stemscope.media.Warning;

/** A format whose text Stemscope works out itself, such as captions. FFmpeg only passes it on, as it does essence. */
public abstract class TextFormat extends ExportFormat {
    /**
     * One file's content.
     *
     * @param stem what it is made from, under the name that the file gets
     * @param command the {@code stemscope} command that prints the same, without the file and the range
     */
    public record Rendering(Stem stem, String text, List<String> command, List<Warning> warnings) {}

    protected TextFormat(String id, String extension, String title) {
        super(id, Kind.DATA, extension, "data", title);
    }

    /**
     * May read the file. It is called on every change in the window, so it should keep what it has read.
     *
     * @param tracks those that the request names; empty if it names none
     */
    public abstract Rendering render(
            MediaFile file, List<Track> tracks, Choices choices, Range range, Progress progress) throws IOException;
}
