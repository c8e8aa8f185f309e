package org.stemscope.fix;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.condition.OS;
import org.stemscope.media.Media;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.testing.Reference;
import org.stemscope.testing.Run;

/** Fixes files as the command line does. */
final class Fixes {
    private Fixes() {}

    static Path fix(Path source, Path folder, String... arguments) throws Exception {
        Path copy = folder.resolve(UUID.randomUUID() + ".mxf");
        try (MediaSource open = Media.open(source);
                Fix fix = Fix.planToWrite(open, FixRequest.parse(List.of(arguments)), Progress.NONE)) {
            fix.write(copy, false, Progress.NONE);
        }
        return copy;
    }

    static MediaFile describe(Path file) throws IOException {
        try (MediaSource open = Media.open(file)) {
            return open.file();
        }
    }

    /** FFmpeg's first channel of a sound track. */
    static int[] mono(Path file, int track) {
        return Reference.samples(file, track)[0];
    }

    static String pictureBytes(Path file) {
        return Reference.ffmpeg("-i", file, "-map", "0:v", "-c", "copy", "-f", "md5", "-")
                .out();
    }

    /** Skips the test where MediaInfo is not installed. */
    static String mediaInfo(Path file) {
        Assumptions.assumeTrue(OS.LINUX.isCurrentOs() && Files.isExecutable(Path.of("/usr/bin/mediainfo")));
        return Run.of(new ProcessBuilder("/usr/bin/mediainfo", "--Full", file.toString()))
                .succeeded()
                .out()
                .replaceAll(" +:", ":");
    }
}
