package org.stemscope.export.select;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.stemscope.export.spi.ExportFormat;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Position;
import org.stemscope.media.Stem;

/** The values that a name template takes from one output. */
public final class NameFields {

    private NameFields() {}

    /** @param from where the output starts in the file */
    public static Map<String, String> of(MediaFile file, OutputTracks content, Position from, ExportFormat format) {
        Stem stem = content.stem();
        return Map.of(
                "source", file.name().replaceFirst("(?<=.)\\.[^.]*$", ""),
                "stem", content.named() ? stem.title() : "",
                "tracks", stem.spec(),
                "label",
                        stem.channels().stream()
                                .map(channel -> channel.channel().label())
                                .filter(Objects::nonNull)
                                .collect(Collectors.joining("-")),
                "language", stem.language().orElse(""),
                "timecode", file.timeline().timecodeAt(from).toString().replaceAll("[:;]", "-"),
                "format", format.id());
    }
}
