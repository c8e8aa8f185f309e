package org.stemscope.watch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stemscope.export.ExportMonitor;
import org.stemscope.export.ExportPlan;
import org.stemscope.export.ExportRequest;
import org.stemscope.export.ExportResult;
import org.stemscope.export.Exporter;
import org.stemscope.export.Planner;
import org.stemscope.export.Survey;
import org.stemscope.ffmpeg.Ffmpeg;
import org.stemscope.media.Progress;
import org.stemscope.media.Units;
import org.stemscope.media.Warning;

/** Exports each file by one request. */
public record ExportTask(ExportRequest request) implements Task {
    @Override
    public String identity() {
        TaskKey key = new TaskKey("export").with("format", request.format());
        new TreeMap<>(request.settings()).forEach((name, value) -> key.with("set", name + "=" + value));
        return key.withEach("stem", request.stems())
                .with("layout", request.layout())
                .with("split", request.splitChannels() ? "on" : null)
                .with("from", request.from())
                .with("to", request.to())
                .with("name", request.name())
                .text();
    }

    @Override
    public String identityInVersion1() {
        return "export "
                + Arrays.asList(
                        request.format(),
                        new TreeMap<>(request.settings()),
                        request.stems(),
                        request.layout(),
                        request.splitChannels(),
                        request.from(),
                        request.to(),
                        request.name());
    }

    @Override
    public String run(Path file, Claim claim) throws IOException {
        Survey survey = Survey.of(file);
        String suffix = claim.suffix(
                each -> request.overwrite() || plan(survey, each).existing().isEmpty());
        ExportResult result = Exporter.run(plan(survey, suffix).replacing(), ExportMonitor.NONE);
        String warnings = Stream.concat(result.plan().warnings().stream(), result.warnings().stream())
                .map(Warning::code)
                .distinct()
                .collect(Collectors.joining(", "));
        return "exported " + Units.count(result.files().size(), "file")
                + (suffix.isEmpty() ? "" : " ending in " + suffix)
                + (warnings.isEmpty() ? "" : " (warnings: " + warnings + ")");
    }

    private ExportPlan plan(Survey survey, String suffix) throws IOException {
        return new Planner(Ffmpeg.inUse(), List.of(survey.file().path()))
                .plan(survey, request.withName(request.name() + suffix), Progress.NONE);
    }
}
