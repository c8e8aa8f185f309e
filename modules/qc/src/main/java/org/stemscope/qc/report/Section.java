package org.stemscope.qc.report;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import org.stemscope.charts.AnalysisPicture;
import org.stemscope.charts.ChartTheme;
import org.stemscope.charts.Lane;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Range;
import org.stemscope.media.Stem;
import org.stemscope.media.Timecode;
import org.stemscope.media.Timeline;
import org.stemscope.media.Track;
import org.stemscope.media.Units;
import org.stemscope.qc.FindingGroup;
import org.stemscope.qc.Notes;
import org.stemscope.qc.Qc;
import org.stemscope.qc.QcResult;
import org.stemscope.qc.Rule;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Programme;
import org.stemscope.qc.spi.Severity;

/** What a report says of one file, and in which order. */
final class Section {
    private static final int LANES_TO_A_PICTURE = 16;
    private static final int GRAPHS_TO_A_PICTURE = 6;
    /** Narrow enough for its lettering to be read on A4. */
    private static final int PICTURE_WIDTH = 1100;

    private static final String NONE = "–";

    private final QcResult result;
    private final MediaFile file;
    private final Timeline timeline;
    private final List<Stem> stems;
    private final List<Block> blocks = new ArrayList<>();

    Section(QcResult result) {
        this.result = result;
        file = result.file();
        timeline = file.timeline();
        stems = result.programmes().stream().map(Programme::stem).toList();
    }

    List<Block> blocks() throws IOException {
        blocks.addAll(FirstPage.of(result));
        findings();
        Optional<BufferedImage> stills = Stills.of(result);
        if (stills.isPresent()) {
            picture(true, "Stills", stills.get());
        }
        table(
                "Operator's markers",
                List.of("From", "To", "Note"),
                List.of(13, 13, 74),
                result.notes().markers().stream()
                        .map(Notes.Marker::asFinding)
                        .map(marker ->
                                List.of(text(marker.from(timeline)), text(marker.to(timeline)), marker.message()))
                        .toList());
        pictures();
        identity();
        table(
                "Tracks",
                List.of("Track", "Format", "Labels", "Content"),
                List.of(9, 46, 20, 25),
                file.tracks().stream().map(this::track).toList());
        sentences("Assumed and measured", result.remarks());
        profile();
        sentences(
                "Not checked",
                Stream.concat(
                                result.notChecked().stream(),
                                Stream.of("These are automatic measurements. They are no certification, and do not"
                                        + " replace watching and listening."))
                        .toList());
        return blocks;
    }

    private void identity() {
        Timecode length = new Timecode(
                timeline.frames(), timeline.frameRate(), timeline.start().dropFrame());
        List<List<String>> facts = new ArrayList<>();
        facts.add(List.of(
                "File",
                file.container().toUpperCase(Locale.ROOT)
                        + (file.operationalPattern() == null ? "" : " " + file.operationalPattern()) + ", "
                        + Units.bytes(file.size()) + " (" + Units.count(file.size(), "byte") + ")"));
        facts.add(List.of(
                "Programme",
                timeline.start() + " to " + timeline.start().plus(timeline.frames()) + ", " + length + " at "
                        + timeline.frameRate().label() + " fps"));
        file.packages().stream()
                .limit(1)
                .flatMap(played -> played.properties().stream())
                .filter(property -> property.name().equals("UMID"))
                .forEach(umid -> facts.add(List.of("UMID", umid.value())));
        facts.add(List.of("Fingerprint", result.fingerprint() + " (of its size, and its first and last 64 KiB)"));
        facts.add(List.of(
                "Checked",
                DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm 'UTC'xxx", Locale.ROOT)
                        .format(result.checked())));
        blocks.add(new Block.Heading("File"));
        blocks.add(new Block.Table(List.of(), List.of(13, 87), facts));
    }

    private void findings() {
        List<List<String>> rows = new ArrayList<>();
        Map<Integer, List<String>> folded = new HashMap<>();
        for (FindingGroup group : result.groups()) {
            Finding finding = group.summary();
            Optional<Notes.Waiver> waiver =
                    result.notes().waiverOf(group.findings().get(0));
            if (group.isFolded()) {
                folded.put(
                        rows.size(),
                        group.findings().stream()
                                .map(each -> each.from(timeline) + " " + each.message())
                                .toList());
            }
            rows.add(List.of(
                    waiver.isPresent() ? Block.WAIVED : finding.severity().title(),
                    Qc.titleOf(finding.check()),
                    finding.stem() == null ? NONE : finding.stem().title(),
                    text(finding.from(timeline)),
                    text(finding.to(timeline)),
                    finding.message()
                            + waiver.map(each -> "\n" + finding.severity().title() + " waived on " + each.date() + ": "
                                            + each.reason())
                                    .orElse("")));
        }
        blocks.add(new Block.Heading("Findings"));
        blocks.add(
                rows.isEmpty()
                        ? new Block.Sentences(List.of("None."))
                        : new Block.Table(
                                List.of("Severity", "Check", "Stem", "From", "To", "Finding"),
                                List.of(9, 13, 11, 12, 12, 43),
                                rows,
                                folded,
                                false));
    }

    private List<String> track(Track track) {
        List<ChannelRef> channels = track instanceof AudioTrack audio ? audio.channelRefs() : List.of();
        Stream<String> labels = Stream.of(
                channels.stream()
                        .flatMap(channel -> Stream.ofNullable(channel.channel().label()))
                        .collect(Collectors.joining(" ")),
                Stem.of(channels).language().orElse(""),
                track.info().name());
        Stream<String> content = channels.stream()
                .filter(channel -> channel.track().isDecodable())
                .flatMap(channel -> result.analysis().labels(channel, stems).stream()
                        .map(label -> channels.size() == 1 ? label : channel + " " + label));
        return List.of(
                track.id(),
                track.summary(),
                labels.filter(label -> !label.isEmpty()).collect(Collectors.joining(", ")),
                content.collect(Collectors.joining(", ")));
    }

    private void pictures() throws IOException {
        List<ChannelRef> channels = stems.stream()
                .flatMap(stem -> stem.channels().stream())
                .distinct()
                .toList();
        for (int first = 0; first < channels.size(); first += LANES_TO_A_PICTURE) {
            int end = Math.min(channels.size(), first + LANES_TO_A_PICTURE);
            AnalysisPicture picture = new AnalysisPicture(file, result.analysis(), stems, ChartTheme.LIGHT);
            for (ChannelRef channel : channels.subList(first, end)) {
                picture.waveforms(List.of(channel));
                result.findings().forEach(finding -> mark(picture, channel, finding));
            }
            if (end == channels.size()) {
                result.lanes()
                        .forEach((title, waveform) -> picture.lane(
                                List.of(title), new Lane(waveform, null, List.of(), ChartTheme.LIGHT.fault())));
            }
            picture(first == 0, "Waveforms", picture.draw(PICTURE_WIDTH, 2));
        }
        List<Programme> heard = result.programmes().stream()
                .filter(programme ->
                        Double.isFinite(programme.figures().loudness().integratedLufs()))
                .toList();
        for (int first = 0; first < heard.size(); first += GRAPHS_TO_A_PICTURE) {
            AnalysisPicture picture = new AnalysisPicture(file, result.analysis(), stems, ChartTheme.LIGHT);
            for (Programme programme : heard.subList(first, Math.min(heard.size(), first + GRAPHS_TO_A_PICTURE))) {
                picture.loudness(
                        programme.figures(),
                        programme.isMix() ? result.profile().loudnessTarget().orElse(null) : null);
            }
            picture(first == 0, "Loudness over time", picture.draw(PICTURE_WIDTH, 2));
        }
    }

    private void mark(AnalysisPicture picture, ChannelRef channel, Finding finding) {
        Range range = finding.range();
        if (range != null
                && finding.stem() != null
                && finding.stem().channels().contains(channel)
                && result.notes().waiverOf(finding).isEmpty()) {
            Block.colourOf(finding.severity().title()).ifPresent(colour -> picture.mark(range, new Color(colour)));
        }
    }

    private void picture(boolean headed, String title, BufferedImage picture) throws IOException {
        if (headed) {
            blocks.add(new Block.Heading(title));
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(picture, "png", png);
        blocks.add(new Block.Picture(title, png.toByteArray()));
    }

    private void profile() {
        List<List<String>> rows = new ArrayList<>();
        List<String> plain = new ArrayList<>();
        for (Check check : Qc.checks()) {
            Rule rule = result.profile().rule(check);
            String settings = check.settings().stream()
                    .filter(setting -> !rule.text(setting).isEmpty())
                    .map(setting -> setting.label() + ": " + rule.text(setting).replaceFirst("^-", "−"))
                    .collect(Collectors.joining("; "));
            if (rule.severity() != Severity.OFF && settings.isEmpty()) {
                plain.add(check.title());
            } else if (rule.severity() != Severity.OFF) {
                rows.add(List.of(check.title(), settings));
            }
        }
        if (!plain.isEmpty()) {
            rows.add(List.of("Also checked", String.join("; ", plain)));
        }
        blocks.add(new Block.Heading("Profile: " + result.profile().name()));
        blocks.add(new Block.Sentences(Stream.of(result.profile().description())
                .filter(text -> !text.isEmpty())
                .toList()));
        blocks.add(new Block.Table(List.of(), List.of(18, 82), rows));
    }

    private void table(String heading, List<String> columns, List<Integer> widths, List<List<String>> rows) {
        if (!rows.isEmpty()) {
            blocks.add(new Block.Heading(heading));
            blocks.add(new Block.Table(columns, widths, rows));
        }
    }

    private void sentences(String heading, List<String> items) {
        if (!items.isEmpty()) {
            blocks.add(new Block.Heading(heading));
            blocks.add(new Block.Sentences(items));
        }
    }

    private static String text(@Nullable Timecode timecode) {
        return Objects.toString(timecode, NONE);
    }
}
