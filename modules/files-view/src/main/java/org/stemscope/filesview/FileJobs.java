package org.stemscope.filesview;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stemscope.export.ExportPlan;
import org.stemscope.export.ExportRequest;
import org.stemscope.export.ExportResult;
import org.stemscope.export.Exporter;
import org.stemscope.export.Planner;
import org.stemscope.export.Survey;
import org.stemscope.identify.KnownStem;
import org.stemscope.identify.StemsFile;
import org.stemscope.media.Failures;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;
import org.stemscope.media.Units;
import org.stemscope.media.Warning;
import org.stemscope.qc.FindingGroup;
import org.stemscope.qc.Profile;
import org.stemscope.qc.Qc;
import org.stemscope.qc.QcResult;
import org.stemscope.qc.Rule;
import org.stemscope.qc.report.Report;
import org.stemscope.qc.report.ReportFormat;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Programme;
import org.stemscope.qc.spi.Severity;

/**
 * What is done to each file of the list. Every method reads the disk, and gives a bad file back as a row with its
 * reason.
 */
final class FileJobs {
    static final List<ReportFormat> FORMATS =
            List.of(ReportFormat.PDF, ReportFormat.HTML, ReportFormat.CSV, ReportFormat.JSON);

    private static final int DEEPEST = 4;
    private static final int MOST_FILES = 5000;
    /** What lies beside media, and is listed only if it can be opened, as a composition playlist can. */
    private static final Pattern PAPERWORK = Pattern.compile(
            "(?i).*\\.(xml|pdf|txt|json|csv|html?|md5|mhl|log|edl|ale|srt|scc|vtt|docx?|xlsx?|ini|db)|ASSETMAP|VOLINDEX");

    /** One step on one file. */
    interface Job {
        FileRow run(FileRow row, Progress progress);
    }

    private interface Use {
        FileRow of(MediaSource source) throws IOException;
    }

    private FileJobs() {}

    /** These files, and those in these folders and up to three levels under them, by name. Hidden ones are left out. */
    static List<Path> list(List<Path> given) throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path path : given) {
            collect(path.toAbsolutePath().normalize(), 0, found);
        }
        return found;
    }

    private static void collect(Path path, int depth, List<Path> found) throws IOException {
        if (!Files.isDirectory(path) || !Files.isReadable(path)) {
            found.add(path);
        } else if (depth < DEEPEST) {
            try (Stream<Path> entries = Files.list(path)) {
                for (Path entry : entries.filter(
                                each -> !String.valueOf(each.getFileName()).startsWith("."))
                        .sorted()
                        .toList()) {
                    collect(entry, depth + 1, found);
                }
            }
        }
        if (found.size() > MOST_FILES) {
            throw new RequestException(
                    "There are more than " + Units.count(MOST_FILES, "file") + " here. Add a smaller folder.");
        }
    }

    /** Empty for paperwork. */
    static Optional<FileRow> open(Path path) {
        return Optional.of(using(path, source -> FileRow.of(source.file())))
                .filter(row -> row.verdict() != FileRow.Verdict.UNREADABLE
                        || !PAPERWORK.matcher(row.name()).matches());
    }

    /** Its stems, and the loudness of the main one as QC takes it. */
    static FileRow measure(FileRow row, Progress progress) {
        return using(row.path(), source -> {
            Map<String, Rule> off = Qc.checks().stream()
                    .collect(Collectors.toMap(
                            Check::id, check -> Rule.standard(check).with(Severity.OFF)));
            return measured(row, qc(source, new Profile("", "", "", List.of(), off), progress));
        });
    }

    static FileRow check(FileRow row, Profile profile, Progress progress) {
        return using(row.path(), source -> {
            QcResult result = qc(source, profile, progress);
            String first = result.groups().stream()
                    .filter(group ->
                            result.notes().waiverOf(group.findings().get(0)).isEmpty())
                    .map(FindingGroup::summary)
                    .filter(finding -> finding.severity() != Severity.INFO)
                    .findFirst()
                    .map(finding -> ". " + finding.message())
                    .orElse("");
            return measured(FileRow.of(source.file()), result)
                    .with(
                            result.passed() ? FileRow.Verdict.PASSED : FileRow.Verdict.FAILED,
                            profile.name() + ": " + result.summary() + first,
                            new Report(FORMATS).add(result));
        });
    }

    static FileRow export(FileRow row, Planner planner, ExportRequest request, Progress progress) {
        try {
            ExportPlan plan = planner.plan(Survey.of(row.path()), request, fraction -> progress.at(0));
            ExportResult result = Exporter.run(plan, (stage, fraction) -> progress.at(fraction));
            return row.with(
                    FileRow.Verdict.EXPORTED,
                    Units.count(result.files().size(), "file") + " in " + plan.folder() + ". "
                            + Stream.concat(plan.warnings().stream(), result.warnings().stream())
                                    .map(Warning::message)
                                    .distinct()
                                    .collect(Collectors.joining(" ")),
                    row.report());
        } catch (IOException | RequestException | UncheckedIOException e) {
            progress.at(1);
            return row.with(FileRow.Verdict.NOT_EXPORTED, Failures.sentence(e), row.report());
        }
    }

    /** One report of them all. A file that has not been checked is in it as that, and not as passed. */
    static Report report(List<FileRow> rows) {
        Report all = new Report(FORMATS);
        for (FileRow row : rows) {
            all.addAll(
                    row.report() != null
                            ? row.report()
                            : new Report(FORMATS).addUnchecked(row.path(), "QC has not been run on it."));
        }
        return all;
    }

    private static QcResult qc(MediaSource source, Profile profile, Progress progress) throws IOException {
        List<Stem> chosen = StemsFile.load(source.file()).orElse(List.of()).stream()
                .map(KnownStem::stem)
                .toList();
        return new Qc(source, profile).layout(chosen).run(progress);
    }

    private static FileRow measured(FileRow row, QcResult result) {
        return row.measured(
                result.programmes().stream().map(Programme::known).toList(),
                result.programmes().stream()
                        .filter(Programme::isMix)
                        .mapToDouble(mix -> mix.figures().loudness().integratedLufs())
                        .findFirst()
                        .orElse(Double.NaN));
    }

    private static FileRow using(Path path, Use use) {
        try (MediaSource source = Media.open(path)) {
            return use.of(source);
        } catch (CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException | LinkageError e) {
            return FileRow.unreadable(path, Failures.sentence(e));
        }
    }
}
