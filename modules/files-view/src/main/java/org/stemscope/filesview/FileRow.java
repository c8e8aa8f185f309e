package org.stemscope.filesview;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.identify.Kind;
import org.stemscope.identify.KnownStem;
import org.stemscope.identify.Origin;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Timecode;
import org.stemscope.media.Timeline;
import org.stemscope.media.Track;
import org.stemscope.media.Units;
import org.stemscope.media.Warning;
import org.stemscope.qc.report.Report;

/**
 * One file of the list, with what is known of it so far.
 *
 * @param detail the findings in short, the files that were written, or why it cannot be read
 * @param report its pages, once it has been checked
 */
record FileRow(
        Path path,
        String format,
        String duration,
        String start,
        String layout,
        String loudness,
        Verdict verdict,
        String detail,
        @Nullable Report report) {
    /** How its last job went. */
    enum Verdict {
        NONE(""),
        PASSED("Passed"),
        FAILED("Failed"),
        UNREADABLE("Unreadable"),
        EXPORTED("Exported"),
        NOT_EXPORTED("Not exported");

        private final String word;

        Verdict(String word) {
            this.word = word;
        }

        @Override
        public String toString() {
            return word;
        }
    }

    static FileRow of(MediaFile file) {
        Timeline timeline = file.timeline();
        Stream<String> picture = file.videoTracks().stream().limit(1).map(Track::summary);
        Stream<String> sound = file.audioTracks().isEmpty()
                ? Stream.empty()
                : Stream.of(Units.count(
                        file.audioTracks().stream()
                                .mapToInt(track -> track.channels().size())
                                .sum(),
                        "channel"));
        String container = Objects.requireNonNullElse(
                file.operationalPattern(), file.container().toUpperCase(Locale.ROOT));
        return new FileRow(
                file.path(),
                Stream.concat(Stream.of(container), Stream.concat(picture, sound))
                        .collect(Collectors.joining(", ")),
                new Timecode(
                                timeline.frames(),
                                timeline.frameRate(),
                                timeline.start().dropFrame())
                        .toString(),
                Objects.toString(file.startTimecode(), "–"),
                "",
                "",
                Verdict.NONE,
                file.warnings().stream().map(Warning::message).findFirst().orElse(""),
                null);
    }

    static FileRow unreadable(Path path, String reason) {
        return new FileRow(
                path,
                "",
                "",
                "",
                "",
                "",
                Verdict.UNREADABLE,
                reason.replace(path.toString(), String.valueOf(path.getFileName())),
                new Report(FileJobs.FORMATS).addUnchecked(path, reason));
    }

    String name() {
        return String.valueOf(path.getFileName());
    }

    /** @param lufs of its main programme; NaN if it has none */
    FileRow measured(List<KnownStem> stems, double lufs) {
        String names = stems.stream()
                .filter(known -> known.kind() != Kind.SILENT)
                .map(known -> known.origin() == Origin.PAIRS && known.channels().size() == 2
                        ? "pair"
                        : Objects.requireNonNullElse(
                                known.stem().name(), known.kind().word()))
                .collect(Collectors.joining(", "));
        return new FileRow(
                path,
                format,
                duration,
                start,
                names.isEmpty() ? stems.isEmpty() ? "–" : "silent" : names,
                Double.isNaN(lufs) ? "–" : Units.decibels(lufs),
                verdict,
                detail,
                report);
    }

    FileRow with(Verdict outcome, String words, @Nullable Report pages) {
        return new FileRow(path, format, duration, start, layout, loudness, outcome, words, pages);
    }
}
