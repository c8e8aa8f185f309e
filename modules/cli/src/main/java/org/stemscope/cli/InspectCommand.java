package org.stemscope.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.Channel;
import org.stemscope.media.Media;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.media.Property;
import org.stemscope.media.Stem;
import org.stemscope.media.Timecode;
import org.stemscope.media.Timeline;
import org.stemscope.media.Track;
import org.stemscope.media.Units;
import org.stemscope.media.Warning;
import org.stemscope.store.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists a file's tracks, metadata and faults. */
@Command(name = "inspect", description = "Lists a file's tracks, metadata and warnings.")
@ServiceProvider(service = Subcommand.class)
public final class InspectCommand implements Subcommand {
    private static final int LONGEST_VALUE = 100;

    @Parameters(paramLabel = "FILE", description = "The file to inspect.")
    private Path path = Path.of("");

    @Option(names = "--scan", description = "Also walk the whole body, and list every structural fault.")
    private boolean scan;

    @Option(names = "--json", description = "Write JSON.")
    private boolean json;

    public InspectCommand() {}

    InspectCommand(Path path, boolean json) {
        this.path = path;
        this.json = json;
    }

    @Override
    public int run(Terminal terminal) throws IOException {
        try (MediaSource source = scan ? Media.reveal(Media.open(path)) : Media.open(path)) {
            MediaFile file = source.file().stored();
            List<Warning> warnings = scan ? source.scan(Progress.NONE) : file.warnings();
            if (json) {
                Json document = InspectJson.of(file, warnings);
                terminal.json(scan ? document.put("carried", InspectJson.carried(source.file())) : document);
            } else {
                print(file, terminal);
                printCarried(source.file(), terminal);
                print(warnings, terminal);
            }
        }
        return Exit.DONE;
    }

    private static void print(MediaFile file, Terminal terminal) throws IOException {
        Timeline timeline = file.timeline();
        Timecode length = new Timecode(
                timeline.frames(), timeline.frameRate(), timeline.start().dropFrame());
        String pattern = file.operationalPattern() == null ? "" : " " + file.operationalPattern();
        terminal.line(file.name());
        terminal.table(List.of(
                List.of(
                        "  Container",
                        file.container().toUpperCase(Locale.ROOT) + pattern + ", " + Units.bytes(file.size())),
                file.editRate().isFrameRate()
                        ? List.of("  Edit rate", file.editRate().label())
                        : List.of(
                                "  Frame rate",
                                "none; timecode counts at "
                                        + timeline.frameRate().label()),
                List.of(
                        "  Duration",
                        String.format(
                                Locale.ROOT,
                                "%s (%s, %.3f s)",
                                length,
                                Units.count(file.duration(), file.editRate().isFrameRate() ? "edit unit" : "sample"),
                                timeline.end().seconds())),
                List.of(
                        "  Start",
                        file.startTimecode() == null
                                ? "no timecode"
                                : timeline.start().toString())));
        terminal.line("\nTracks");
        terminal.table(file.tracks().stream()
                .map(track -> List.of("  " + track.id(), track.summary(), notes(track)))
                .toList());
        Map<String, List<List<String>>> groups = new LinkedHashMap<>();
        for (Property property : file.properties()) {
            String value = property.value().replaceAll("\\s+", " ");
            groups.computeIfAbsent(property.group(), group -> new ArrayList<>())
                    .add(List.of(
                            "  " + property.name(),
                            value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "…" : value));
        }
        for (Map.Entry<String, List<List<String>>> group : groups.entrySet()) {
            terminal.line("\n" + group.getKey());
            terminal.table(group.getValue());
        }
    }

    private static void printCarried(MediaFile file, Terminal terminal) throws IOException {
        if (!file.traits().carried().isEmpty()) {
            terminal.line("\nCarried");
        }
        terminal.table(file.traits().carried().stream()
                .map(each -> {
                    Timecode start = each.start();
                    return List.of(
                            "  " + each.id(),
                            "in " + Stem.of(each.in()).spec(),
                            start != null
                                    ? each.codec() + " from " + start + ", "
                                            + start.rate().label() + " fps"
                                    : file.track(each.id()).summary()
                                            + file.track(each.id()).info().properties().stream()
                                                    .filter(fact -> !fact.name().equals("Carried in"))
                                                    .map(fact -> "; "
                                                            + fact.name().toLowerCase(Locale.ROOT) + " " + fact.value())
                                                    .collect(Collectors.joining()));
                })
                .toList());
    }

    private static String notes(Track track) {
        List<String> notes = new ArrayList<>();
        if (track instanceof AudioTrack audio) {
            if (audio.channels().stream().anyMatch(channel -> channel.label() != null)) {
                notes.add(audio.channels().stream()
                        .map(channel -> Objects.requireNonNullElse(channel.label(), "-"))
                        .collect(Collectors.joining(" ")));
            }
            audio.channels().stream()
                    .map(Channel::name)
                    .filter(name -> !name.isEmpty())
                    .forEach(name -> notes.add("\"" + name + "\""));
            audio.channels().stream()
                    .filter(channel -> channel.group() == null)
                    .flatMap(channel -> Stream.ofNullable(channel.language()))
                    .distinct()
                    .forEach(notes::add);
            audio.channels().stream()
                    .flatMap(channel -> Stream.ofNullable(channel.group()))
                    .distinct()
                    .forEach(group ->
                            notes.add(group.name() + (group.language() == null ? "" : " (" + group.language() + ")")));
        }
        if (!track.info().name().isEmpty()) {
            notes.add("\"" + track.info().name() + "\"");
        }
        Path holder = track.storage().file();
        if (track.storage().external()) {
            notes.add(holder == null ? "external, not found" : "in " + holder.getFileName());
        }
        return String.join(", ", notes);
    }

    private void print(List<Warning> warnings, Terminal terminal) throws IOException {
        if (!warnings.isEmpty() || scan) {
            terminal.line(warnings.isEmpty() ? "\nThe scan found no structural faults." : "\nWarnings");
        }
        terminal.table(warnings.stream()
                .map(warning -> List.of(
                        "  " + warning.code(),
                        warning.offset() == null ? "" : "byte " + warning.offset(),
                        warning.message()))
                .toList());
    }
}
