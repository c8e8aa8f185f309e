package org.stemscope.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.captions.CaptionService;
import org.stemscope.captions.CaptionText;
import org.stemscope.captions.Captions;
import org.stemscope.media.Cue;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.media.Range;
import org.stemscope.media.Timeline;
import org.stemscope.media.Units;
import org.stemscope.store.Json;
import picocli.CommandLine;

/** {@code stemscope captions}. */
@ServiceProvider(service = Subcommand.class)
@CommandLine.Command(
        name = "captions",
        description = "Lists a file's captions and subtitles: CEA-608, CEA-708, teletext and timed text.")
public final class CaptionsCommand implements Subcommand {
    @CommandLine.Parameters(paramLabel = "FILE", description = "The file to read.")
    private Path path = Path.of("");

    @CommandLine.Option(
            names = "--service",
            paramLabel = "ID",
            description = "Only this one: CC1 to CC4, S1 to S63, a teletext page such as T801, or a timed-text track.")
    private @Nullable String service;

    @CommandLine.Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "Write one service to standard output as srt, vtt, ttml or scc.")
    private @Nullable CaptionText format;

    @CommandLine.Mixin
    private RangeOptions range = new RangeOptions();

    @CommandLine.Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Override
    public int run(Terminal terminal) throws IOException {
        try (MediaSource source = Media.open(path)) {
            Timeline timeline = source.file().timeline();
            Range wanted = timeline.range(range.from, range.to);
            Captions captions = Captions.read(source, Progress.NONE);
            List<CaptionService> services = service == null ? captions.services() : List.of(captions.service(service));
            if (format != null) {
                terminal.out()
                        .write(format.write(captions.service(service), timeline, wanted)
                                .getBytes(StandardCharsets.UTF_8));
            } else if (json) {
                terminal.json(Json.document()
                        .put(
                                "services",
                                services.stream()
                                        .map(each -> json(each, timeline, wanted))
                                        .toList())
                        .put("notes", captions.notes())
                        .put("warnings", captions.faults()));
            } else {
                captions.faults().forEach(terminal::warn);
                for (CaptionService each : services) {
                    terminal.line(each.title() + ": " + Units.count(each.cues().size(), "cue"));
                    terminal.table(cues(each, wanted)
                            .map(cue -> List.of(
                                    "  " + timeline.timecodeAt(cue.range().from()),
                                    timeline.timecodeAt(cue.range().to()).toString(),
                                    cue.text().replace("\n", " / ")))
                            .toList());
                }
                for (String note : services.isEmpty() && captions.notes().isEmpty()
                        ? List.of(source.file().name() + " has no captions.")
                        : captions.notes()) {
                    terminal.line(note);
                }
            }
        }
        return Exit.DONE;
    }

    private Stream<Cue> cues(CaptionService of, Range wanted) {
        return of.cues().stream()
                .filter(cue -> cue.range().to().compareTo(wanted.from()) > 0
                        && (range.to == null || cue.range().from().compareTo(wanted.to()) < 0));
    }

    private Json json(CaptionService of, Timeline timeline, Range wanted) {
        return new Json()
                .put("id", of.id())
                .put("track", of.track())
                .put("standard", of.standard())
                .put("language", of.language())
                .put(
                        "cues",
                        cues(of, wanted)
                                .map(cue -> new Json()
                                        .put(
                                                "from",
                                                timeline.timecodeAt(cue.range().from()))
                                        .put(
                                                "to",
                                                timeline.timecodeAt(cue.range().to()))
                                        .put("text", cue.text()))
                                .toList());
    }
}
