package org.stemscope.cli;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.audio.Analysis;
import org.stemscope.audio.Analyzer;
import org.stemscope.charts.AnalysisPicture;
import org.stemscope.charts.ChartTheme;
import org.stemscope.charts.LoudnessTarget;
import org.stemscope.identify.DialogueLoudness;
import org.stemscope.identify.Identification;
import org.stemscope.identify.Identifier;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Failures;
import org.stemscope.media.Layout;
import org.stemscope.media.Media;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;
import org.stemscope.media.Warning;
import org.stemscope.store.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code stemscope analyze}. */
@ServiceProvider(service = Subcommand.class)
@Command(
        name = "analyze",
        description = "Measure loudness, true peak and levels. By default each audio track is a stem.")
public final class AnalyzeCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", description = "The file to measure.")
    private Path path = Path.of("");

    @Mixin
    private StemOptions chosen = new StemOptions();

    @Option(
            names = "--dialogue",
            paramLabel = "STEM",
            description = "A stem of speech alone, by which each stem's dialogue loudness is estimated.")
    private @Nullable String dialogue;

    @Option(names = "--no-cache", description = "Neither read nor write the cache of measurements.")
    private boolean noCache;

    @Option(names = "--png", paramLabel = "OUT", description = "Also draw the waveforms and loudness into this file.")
    private @Nullable Path png;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Override
    public int run(Terminal terminal) throws IOException {
        try (MediaSource source = Media.open(
                path,
                Stream.concat(chosen.stems.stream(), Stream.ofNullable(dialogue))
                        .toList())) {
            MediaFile file = source.file();
            List<Stem> stems = stems(file);
            Stem voice = dialogue == null ? null : Stem.parse(dialogue, file);
            if (voice != null) {
                voice.sampleRate();
            }
            Analysis analysis = new Analyzer(source).cached(!noCache).whole(stems, Progress.NONE);
            List<Warning> warnings = Stream.concat(file.warnings().stream(), analysis.warnings().stream())
                    .distinct()
                    .toList();
            if (png != null) {
                draw(png, file, analysis, stems);
            }
            AnalysisReport report = new AnalysisReport(file, analysis, stems);
            if (voice != null) {
                report.estimateDialogue(stem -> Optional.of(DialogueLoudness.byDialogue(analysis, stem, voice)));
            } else if (chosen.layout != null && Layout.byId(chosen.layout) == Layout.HEARD) {
                Identification heard = new Identifier(source).cached(!noCache).identify(analysis, Progress.NONE);
                report.estimateDialogue(stem -> DialogueLoudness.heard(analysis, stem, heard));
            }
            if (json) {
                terminal.json(report.json().put("warnings", warnings));
            } else {
                warnings.forEach(terminal::warn);
                report.print(terminal);
            }
        }
        return Exit.DONE;
    }

    private List<Stem> stems(MediaFile file) {
        List<Stem> stems = chosen.of(file);
        if (stems.isEmpty()) {
            stems = file.audioTracks().stream()
                    .filter(track -> !track.storage().external())
                    .map(Stem::of)
                    .toList();
            // Tracks that cannot be decoded are passed over, unless their reason is all there is to say.
            List<Stem> decodable = stems.stream()
                    .filter(stem -> stem.channels().stream().anyMatch(file.channels()::contains))
                    .toList();
            stems = decodable.isEmpty() ? stems : decodable;
        }
        if (stems.isEmpty()) {
            throw new RequestException(file.name() + " has no audio"
                    + (file.channels().isEmpty() ? " to measure." : " of its own. Name a linked track with --stem."));
        }
        return stems;
    }

    private static void draw(Path target, MediaFile file, Analysis analysis, List<Stem> stems) {
        System.setProperty("java.awt.headless", "true");
        List<ChannelRef> channels = stems.stream()
                .flatMap(stem -> stem.channels().stream())
                .distinct()
                .toList();
        BufferedImage image = new AnalysisPicture(file, analysis, stems, ChartTheme.DARK)
                .waveforms(channels)
                .loudness(LoudnessTarget.EBU_R128)
                .draw();
        try {
            if (Files.exists(target) && !isPng(target, file)) {
                throw new RequestException(target + " is a source or is not a PNG, so it will not be replaced.");
            }
            AtomicFile.write(target, out -> ImageIO.write(image, "png", out));
        } catch (IOException e) {
            throw new RequestException(Failures.sentence(e), e);
        }
    }

    private static boolean isPng(Path existing, MediaFile source) throws IOException {
        try (InputStream in = Files.newInputStream(existing)) {
            byte[] start = in.readNBytes(4);
            return !Files.isSameFile(existing, source.path())
                    && (start.length == 0 || Arrays.equals(start, new byte[] {(byte) 0x89, 'P', 'N', 'G'}));
        }
    }
}
