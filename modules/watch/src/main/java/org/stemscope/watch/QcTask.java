package org.stemscope.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;
import org.stemscope.qc.QcResult;
import org.stemscope.qc.report.Report;
import org.stemscope.qc.report.ReportFormat;

/**
 * Checks each file, and writes its reports as {@code NAME_qc.html} and so on.
 *
 * @param settings the profile and the stems, in any words that change when they do
 * @param overwrite whether a redelivery's reports replace the earlier ones
 * @param settingsInVersion1 the words that version 1 of the record has for the same settings
 */
public record QcTask(
        String settings,
        Checking checking,
        Path folder,
        List<ReportFormat> formats,
        boolean overwrite,
        String settingsInVersion1)
        implements Task {
    /** For settings whose words have never changed. */
    public QcTask(String settings, Checking checking, Path folder, List<ReportFormat> formats, boolean overwrite) {
        this(settings, checking, folder, formats, overwrite, settings);
    }

    /** Runs the profile on a file. */
    public interface Checking {
        QcResult run(MediaSource source) throws IOException;
    }

    @Override
    public String identity() {
        return new TaskKey("qc")
                .with("settings", settings)
                .withEach(
                        "report", formats.stream().map(ReportFormat::extension).toList())
                .text();
    }

    @Override
    public String identityInVersion1() {
        return "qc " + settingsInVersion1 + " ["
                + formats.stream()
                        .map(format -> format.extension().toUpperCase(Locale.ROOT))
                        .collect(Collectors.joining(", "))
                + "]";
    }

    @Override
    public String run(Path file, Claim claim) throws IOException {
        try (MediaSource source = Media.reveal(Media.open(file))) {
            QcResult result = checking.run(source);
            Report report = new Report(formats).add(result);
            for (Path target : reports(
                    file,
                    claim.suffix(suffix ->
                            overwrite || reports(file, suffix).stream().noneMatch(Files::exists)))) {
                report.write(target);
            }
            return "QC " + (result.passed() ? "passed" : "failed") + " with " + result.summary();
        }
    }

    private List<Path> reports(Path file, String suffix) {
        String name = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        return formats.stream()
                .map(format -> folder.resolve(name + "_qc" + suffix + "." + format.extension()))
                .toList();
    }
}
