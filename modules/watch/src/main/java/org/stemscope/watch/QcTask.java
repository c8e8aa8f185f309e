package org.stemscope.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
 */
public record QcTask(String settings, Checking checking, Path folder, List<ReportFormat> formats, boolean overwrite)
        implements Task {
    /** Runs the profile on a file. */
    public interface Checking {
        QcResult run(MediaSource source) throws IOException;
    }

    @Override
    public String identity() {
        return "qc " + settings + " " + formats;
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
