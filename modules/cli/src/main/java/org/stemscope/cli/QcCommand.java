package org.stemscope.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.media.Failures;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;
import org.stemscope.media.RequestException;
import org.stemscope.media.Timeline;
import org.stemscope.qc.FindingGroup;
import org.stemscope.qc.Notes;
import org.stemscope.qc.Profile;
import org.stemscope.qc.QcResult;
import org.stemscope.qc.report.Report;
import org.stemscope.qc.report.ReportFormat;
import org.stemscope.qc.spi.Finding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code stemscope qc}. */
@ServiceProvider(service = Subcommand.class)
@Command(name = "qc", description = "Check files against a delivery profile. Exits with 1 if any fails.")
public final class QcCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The files to check.")
    private List<Path> paths = new ArrayList<>();

    @Mixin
    private QcOptions options = new QcOptions();

    @Mixin
    private StemOptions chosen = new StemOptions();

    @Option(
            names = "--report",
            paramLabel = "OUT",
            description =
                    "Also write a .html, .pdf, .csv or .json report, or markers for Avid (.txt) or Resolve (.edl). May"
                            + " be repeated.")
    private List<Path> reports = new ArrayList<>();

    @Option(names = "--overwrite", description = "Replace a report that exists.")
    private boolean overwrite;

    @Option(names = "--all", description = "List each of a finding's repeats, and not one row for them all.")
    private boolean all;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Override
    public int run(Terminal terminal) throws IOException {
        System.setProperty("java.awt.headless", "true");
        Profile profile = options.load();
        Report report = new Report(reports.stream().map(ReportFormat::of).toList());
        for (Path target : reports) {
            if (paths.size() > 1 && ReportFormat.of(target).isMarkers()) {
                throw new RequestException("Markers lie on one file's timeline, so " + target + " cannot be made of "
                        + paths.size() + ".");
            }
            if (Files.isDirectory(target)) {
                throw new RequestException(target + " is a folder.");
            }
            if (!overwrite && Files.exists(target) && Files.size(target) > 0) {
                throw new RequestException(target + " exists. Give --overwrite to replace it.");
            }
        }
        int exit = Exit.DONE;
        for (Path path : paths) {
            try (MediaSource source = Media.reveal(Media.open(path))) {
                QcResult result = options.run(source, profile, chosen);
                report.add(result);
                exit = Math.max(exit, result.passed() ? Exit.DONE : Exit.FAILED);
                if (!json) {
                    print(result, terminal);
                }
            } catch (IOException | RequestException e) {
                if (paths.size() == 1) {
                    throw e;
                }
                exit = Math.max(exit, terminal.failed(e));
                report.addUnchecked(path, Failures.sentence(e));
            }
        }
        if (json) {
            terminal.json(report.json());
        }
        for (Path target : reports) {
            try {
                report.write(target);
            } catch (IOException e) {
                throw new RequestException("The report was not written. " + Failures.sentence(e), e);
            }
        }
        return exit;
    }

    private void print(QcResult result, Terminal terminal) throws IOException {
        Timeline timeline = result.file().timeline();
        terminal.line(result.file().name() + ": " + (result.passed() ? "PASSED " : "FAILED ")
                + result.profile().name() + " (" + result.summary() + ")");
        List<FindingGroup> groups = Stream.concat(
                        all
                                ? result.findings().stream().map(finding -> new FindingGroup(List.of(finding)))
                                : result.groups().stream(),
                        result.notes().markers().stream().map(marker -> new FindingGroup(List.of(marker.asFinding()))))
                .toList();
        terminal.table(groups.stream()
                .map(group -> {
                    Finding finding = group.summary();
                    Optional<Notes.Waiver> waiver =
                            result.notes().waiverOf(group.findings().get(0));
                    return List.of(
                            "  "
                                    + (waiver.isPresent()
                                            ? "waived"
                                            : finding.severity().word()),
                            finding.check(),
                            Objects.toString(finding.stem(), "-"),
                            Objects.toString(finding.from(timeline), "-"),
                            Objects.toString(finding.to(timeline), "-"),
                            finding.message()
                                    + (group.isFolded() ? " --all lists each." : "")
                                    + waiver.map(each -> " Waived: " + each.reason())
                                            .orElse(""));
                })
                .toList());
        for (String remark : result.remarks()) {
            terminal.line("  " + remark);
        }
        terminal.out().flush();
    }
}
