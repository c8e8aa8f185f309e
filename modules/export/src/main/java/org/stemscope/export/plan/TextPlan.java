package org.stemscope.export.plan;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stemscope.export.ExportRequest;
import org.stemscope.export.job.ExpectedOutput;
import org.stemscope.export.job.Feed;
import org.stemscope.export.job.ManifestKind;
import org.stemscope.export.job.Plan;
import org.stemscope.export.job.PlannedJob;
import org.stemscope.export.job.PlannedOutput;
import org.stemscope.export.select.NameFields;
import org.stemscope.export.select.OutputNames;
import org.stemscope.export.select.OutputTracks;
import org.stemscope.export.spi.Choices;
import org.stemscope.export.spi.Option;
import org.stemscope.export.spi.TextFormat;
import org.stemscope.export.spi.Wrapping;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Range;
import org.stemscope.media.Stem;
import org.stemscope.media.Track;

/** Plans the one file of a {@link TextFormat}. */
final class TextPlan {
    private TextPlan() {}

    static Plan of(PlanContext context, TextFormat format, Path folder, OutputNames names) throws IOException {
        ExportRequest request = context.request();
        MediaFile file = context.file();
        Choices choices = context.choices(PlanAssembly.subject(context));
        Range range = file.timeline().range(request.from(), request.to());
        List<Track> named = request.stems().stream()
                .map(text -> Stem.parse(text, file))
                .flatMap(stem -> Stream.concat(stem.others().stream(), stem.audioTracks().stream()))
                .toList();
        TextFormat.Rendering rendering = format.render(file, named, choices, range, context.progress());
        context.warnings().addAll(rendering.warnings());
        List<String> words = new ArrayList<>(rendering.command());
        Optional.ofNullable(request.from()).ifPresent(from -> Collections.addAll(words, "--from", from));
        Optional.ofNullable(request.to()).ifPresent(to -> Collections.addAll(words, "--to", to));
        Feed feed = new Feed.Text(rendering.text(), words);
        OutputTracks content = new OutputTracks(rendering.stem(), true, null, List.of(), Map.of(), List.of());
        String name = names.reserve(
                folder,
                OutputNames.fill(request.name(), NameFields.of(file, content, range.from(), format)),
                format.extension(),
                !request.name().equals(ExportRequest.USUAL_NAME));
        CommandInputs inputs = new CommandInputs();
        List<Option> options = List.of(
                Option.of("-map", String.valueOf(inputs.add(feed.input())), "-c", "copy", "-f", format.muxer())
                        .because("Pass the text on untouched."),
                Option.of(name.startsWith("-") ? "./" + name : name).because("The output."));
        PlannedOutput output = new PlannedOutput(
                folder.resolve(name),
                rendering.stem(),
                rendering.text().getBytes(StandardCharsets.UTF_8).length,
                false,
                options,
                Wrapping.of(format.muxer(), 0),
                new ExpectedOutput(null, List.of(), new ExpectedOutput.Stamp("", null)));
        PlannedJob job = new PlannedJob(
                PlanAssembly.head(context, inputs),
                List.of(output),
                feed,
                feed.command(file),
                range.seconds(),
                List.copyOf(context.warnings()));
        return new Plan(file, folder.toAbsolutePath(), request.overwrite(), List.of(job), ManifestKind.of(choices));
    }
}
