package org.stemscope.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.Layout;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Stem;
import picocli.CommandLine.Option;

/** {@code --stem} and {@code --layout}, for the commands that take both. */
final class StemOptions {
    @Option(
            names = "--stem",
            paramLabel = "STEM",
            description = "A3, A1.2, A1+A2, Dialogue=A5+A6 or V1+A3+A4. May be repeated.")
    List<String> stems = new ArrayList<>();

    @Option(
            names = "--layout",
            paramLabel = "ID",
            description =
                    "All the stems at once: auto, heard, pairs, tracks, r48-2a, r123-4b, r123-4c, r123-16c, r123-16d"
                            + " or r123-16f.")
    @Nullable
    String layout;

    /** The layout's stems, then those named one by one; empty if neither option was given. */
    List<Stem> of(MediaFile file) {
        List<Stem> chosen =
                new ArrayList<>(layout == null ? List.of() : Layout.byId(layout).stems(file));
        stems.forEach(text -> chosen.add(Stem.parse(text, file)));
        return chosen;
    }
}
