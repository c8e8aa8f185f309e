package org.stemscope.export;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.stemscope.export.job.Feed;
import org.stemscope.export.job.PlannedJob;
import org.stemscope.export.spi.Option;
import org.stemscope.media.Warning;

/** One FFmpeg process and the files that it writes.  */
public final class ExportJob {

    private final PlannedJob planned;
    private final List<Output> outputs;

    ExportJob(PlannedJob planned) {
        this.planned = planned;
        outputs = planned.outputs().stream().map(Output::new).toList();
    }

    /** The argument list, the executable's full path first. Outputs are named relative to the plan's folder. */
    public List<String> command() {
        return planned.command();
    }

    /** The command in parts, each with its reason. */
    public List<Option> options() {
        return lines().stream().flatMap(List::stream).toList();
    }

    /** The {@code stemscope} command whose output FFmpeg reads; empty if FFmpeg reads only files. */
    public List<String> input() {
        return planned.input();
    }

    /** In the order of the stems. */
    public List<Output> outputs() {
        return outputs;
    }

    /** What is wrong with the source, and what the export will lose. */
    public List<Warning> warnings() {
        return planned.warnings();
    }

    /** What Stemscope does once the command has run, in order. */
    public List<String> steps() {
        Set<String> steps = new LinkedHashSet<>();
        planned.outputs().forEach(output -> output.wrapping().steps().forEach(step -> steps.add(step.title())));
        boolean exact = planned.outputs().stream()
                .flatMap(output -> output.expected().audio().stream())
                .anyMatch(audio -> audio.exactAs() != null);
        steps.add(
                planned.feed() instanceof Feed.Data
                        ? "Read the file back, and compare it with the bytes that were sent"
                        : "Read each file back, and check its streams, length, start and tags"
                                + (exact ? ", and its samples against the source's" : ""));
        steps.add("Move the files from a hidden folder to their names");
        return List.copyOf(steps);
    }

    /** The inputs, then each output. */
    List<List<Option>> lines() {
        return planned.lines();
    }
}
