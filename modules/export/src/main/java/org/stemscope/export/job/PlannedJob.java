package org.stemscope.export.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.export.spi.Option;
import org.stemscope.media.Warning;

/**
 * One FFmpeg process. The preview and the process both take their words from here.
 *
 * @param head the command up to its first output
 * @param input the {@code stemscope} command that writes what the feed does; empty without a feed
 * @param seconds the length of its outputs
 */
public record PlannedJob(
        List<Option> head,
        List<PlannedOutput> outputs,
        @Nullable Feed feed,
        List<String> input,
        double seconds,
        List<Warning> warnings) {

    public PlannedJob {
        head = List.copyOf(head);
        outputs = List.copyOf(outputs);
        input = List.copyOf(input);
        warnings = List.copyOf(warnings);
    }

    /** The head, then each output. */
    public List<List<Option>> lines() {
        return Stream.concat(Stream.of(head), outputs.stream().map(PlannedOutput::options))
                .toList();
    }

    /** The same with its outputs in a folder, for where that is too long a path to be a process's working folder. */
    public List<String> commandWritingTo(Path folder) {
        List<String> words = new ArrayList<>(
                head.stream().flatMap(option -> option.words().stream()).toList());
        for (PlannedOutput output : outputs) {
            output.options().forEach(option -> words.addAll(option.words()));
            words.set(words.size() - 1, folder.resolve(output.name()).toString());
        }
        return words;
    }

    public List<String> command() {
        return lines().stream()
                .flatMap(List::stream)
                .flatMap(option -> option.words().stream())
                .toList();
    }
}
