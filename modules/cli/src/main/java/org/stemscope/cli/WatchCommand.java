package org.stemscope.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.export.ExportRequest;
import org.stemscope.ffmpeg.Ffmpeg;
import org.stemscope.qc.Profile;
import org.stemscope.qc.report.ReportFormat;
import org.stemscope.watch.ExportTask;
import org.stemscope.watch.QcTask;
import org.stemscope.watch.Task;
import org.stemscope.watch.TaskKey;
import org.stemscope.watch.Watcher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code stemscope watch}. */
@ServiceProvider(service = Subcommand.class)
@Command(
        name = "watch",
        description = "Exports or checks each file that arrives in a folder. With no options, it exports WAV stems.")
public final class WatchCommand implements Subcommand {
    private static final Duration INTERVAL = Duration.ofSeconds(1);

    @Parameters(paramLabel = "DIR", description = "The folder to watch. It is only ever read.")
    private Path folder = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The folder for results, and for the record of what is done.")
    private Path out = Path.of("");

    @Mixin
    private ExportOptions export = new ExportOptions();

    @Mixin
    private StemOptions stems = new StemOptions();

    @Mixin
    private QcOptions qc = new QcOptions();

    @Option(
            names = "--report",
            paramLabel = "KIND",
            description = "html (the default), pdf, csv or json: a QC report for each file. May be repeated.")
    private List<String> reports = new ArrayList<>();

    @Option(
            names = "--settle",
            paramLabel = "SECONDS",
            description = "How long a file must stay unchanged. Default: 5.")
    private double settle = 5;

    @Option(names = "--once", description = "Do the files that are there and finished, then exit.")
    private boolean once;

    @Override
    public int run(Terminal terminal) throws IOException, InterruptedException {
        Duration quiet = Duration.ofMillis(Math.round(Math.max(0, settle) * 1000));
        try (Watcher watcher = new Watcher(folder, out, tasks(), quiet, line -> log(terminal, line))) {
            terminal.message("Watching " + folder + (once ? "." : ". Ctrl-C stops."));
            watcher.look(Instant.now());
            do {
                Thread.sleep((once ? quiet : INTERVAL).toMillis() + 1);
                watcher.look(Instant.now());
            } while (!once);
        }
        return Exit.DONE;
    }

    private List<Task> tasks() throws IOException {
        List<Task> tasks = new ArrayList<>();
        boolean checks = qc.profile != null || qc.mix != null || !reports.isEmpty();
        Profile profile = qc.load();
        if (!checks || export.isGiven()) {
            ExportRequest request = export.request(stems, out);
            ExportOptions.checkSettings(request, Ffmpeg.inUse());
            tasks.add(new ExportTask(request));
        }
        if (checks) {
            System.setProperty("java.awt.headless", "true");
            List<ReportFormat> formats = reports.stream()
                    .map(kind -> ReportFormat.of(Path.of("report." + kind)))
                    .distinct()
                    .toList();
            tasks.add(new QcTask(
                    new TaskKey("profile")
                            .with("name", profile.name())
                            .with("layout", stems.layout)
                            .withEach("stem", stems.stems)
                            .with("mix", qc.mix)
                            .withEach("part", qc.parts)
                            .text(),
                    source -> qc.run(source, profile, stems),
                    out,
                    formats.isEmpty() ? List.of(ReportFormat.HTML) : formats,
                    export.overwrite,
                    Arrays.asList(profile.name(), stems.layout, stems.stems, qc.mix, qc.parts)
                            .toString()));
        }
        return tasks;
    }

    private static void log(Terminal terminal, String line) {
        try {
            terminal.line(OffsetDateTime.now(ZoneId.systemDefault())
                            .truncatedTo(java.time.temporal.ChronoUnit.SECONDS)
                            .format(DateTimeFormatter.ISO_OFFSET_DATE_TIME)
                    + " " + line.replace('\n', ' '));
            terminal.out().flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
