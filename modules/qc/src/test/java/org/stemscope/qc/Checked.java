package org.stemscope.qc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stemscope.media.Media;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.media.Timeline;
import org.stemscope.qc.spi.Finding;
import org.stemscope.store.JsonValue;

/** Runs QC, and puts findings in a form that a test can state in a line. */
final class Checked {
    private Checked() {}

    static QcResult qc(Path file) throws IOException {
        return qc(file, Profiles.load("general"));
    }

    static QcResult qc(Path file, Profile profile) throws IOException {
        return qc(file, profile, (qc, opened) -> {});
    }

    static QcResult qc(Path file, Profile profile, BiConsumer<Qc, MediaFile> options) throws IOException {
        try (MediaSource source = Media.open(file)) {
            Qc qc = new Qc(source, profile).cached(false);
            options.accept(qc, source.file());
            return qc.run(Progress.NONE);
        }
    }

    /** A profile of these checks, written with single quotes. */
    static Profile profile(String checks) {
        return ProfileJson.read(
                "test",
                JsonValue.parse(
                        "test",
                        ("{'version': 1, 'checks': {" + checks + "}}")
                                .replace('\'', '"')
                                .getBytes(UTF_8)));
    }

    /**
     * Such as "error dropout A2 10:00:04:00 10:00:04:05", for each finding of these checks, or of all if none is named.
     */
    static List<String> lines(QcResult result, String... checks) {
        Timeline timeline = result.file().timeline();
        return result.findings().stream()
                .filter(finding -> checks.length == 0 || List.of(checks).contains(finding.check()))
                .map(finding -> Stream.of(
                                finding.severity().word(),
                                finding.check(),
                                finding.stem(),
                                finding.from(timeline),
                                finding.to(timeline))
                        .filter(Objects::nonNull)
                        .map(Object::toString)
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    static List<String> messages(QcResult result, String check) {
        return result.findings().stream()
                .filter(finding -> finding.check().equals(check))
                .map(Finding::message)
                .toList();
    }
}
