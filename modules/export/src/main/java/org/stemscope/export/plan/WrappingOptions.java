package org.stemscope.export.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.stemscope.export.Formats;
import org.stemscope.export.job.ExpectedOutput;
import org.stemscope.export.spi.Delivery;
import org.stemscope.export.spi.Option;
import org.stemscope.export.spi.Wrapping;

/** Writes the part of a command that is about an output's container: its metadata, chapters and muxer options. */
final class WrappingOptions {

    private WrappingOptions() {}

    static List<Option> of(PlanContext context, Wrapping wrapping, CommandInputs inputs) {
        List<Option> options = new ArrayList<>();
        boolean cut = context.isCut();
        boolean chapters = !wrapping.chapters().isEmpty();
        if ((context.source().isCounted() || cut) && Formats.holdsSound(context.format())) {
            options.add(Option.of(chapters ? "-map_metadata:g" : "-map_metadata", "-1")
                    .because("Leave out the source's identifiers and times, which are not this file's."));
        }
        if (chapters) {
            String address = "data:text/plain;base64,"
                    + Base64.getEncoder().encodeToString(wrapping.chapters().getBytes(UTF_8));
            int input = inputs.add(List.of(Option.of("-f", "ffmetadata", "-i", address)
                    .because("The chapter list, written into the command.")));
            options.add(Option.of("-map_chapters", String.valueOf(input)).because("Take the chapters from that list."));
        } else if (cut && !context.source().isCounted()) {
            options.add(Option.of("-map_chapters", "-1")
                    .because("Leave out the source's chapters, whose times no longer hold."));
        }
        options.addAll(wrapping.options());
        context.warnings().addAll(wrapping.warnings());

        return options;
    }

    /** The start that the written file must state. */
    static ExpectedOutput.Stamp stamp(Wrapping wrapping, Delivery delivery) {
        String timecode = wrapping.options().stream()
                .map(Option::words)
                .filter(words -> words.get(0).equals("-timecode"))
                .map(words -> words.get(1))
                .findFirst()
                .orElse("");
        return new ExpectedOutput.Stamp(
                timecode, wrapping.timecode() && wrapping.muxer().equals("wav") ? delivery.timeReference() : null);
    }
}
