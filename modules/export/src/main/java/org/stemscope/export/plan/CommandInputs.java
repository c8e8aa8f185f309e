package org.stemscope.export.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.stemscope.export.spi.Option;

/** The inputs of one command, numbered as FFmpeg numbers them. */
final class CommandInputs {

    private final List<List<Option>> inputs = new ArrayList<>();

    /** A file as it is. Asking twice gives one input, so that all its stems come from one pass. */
    int file(Path path, List<Option> before) {
        List<Option> input = new ArrayList<>(before);
        input.add(Option.of("-i", path.toString()).because("The source, which is only read."));
        return add(input);
    }

    int add(List<Option> input) {
        if (!inputs.contains(input)) {
            inputs.add(input);
        }
        return inputs.indexOf(input);
    }

    List<Option> options() {
        return inputs.stream().flatMap(List::stream).toList();
    }
}
