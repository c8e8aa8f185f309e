package org.stemscope.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.media.MatroskaPcm;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.media.Range;
import org.stemscope.media.RawPcm;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;
import org.stemscope.media.Units;
import org.stemscope.media.Warning;
import picocli.CommandLine;

/** Raw samples on standard output, from our own reader. */
@ServiceProvider(service = Subcommand.class)
@CommandLine.Command(
        name = "pcm",
        description = "Writes a stem's samples to standard output, interleaved and little-endian.")
public final class PcmCommand implements Subcommand {

    @CommandLine.Parameters(paramLabel = "FILE")
    private Path file = Path.of("");

    @CommandLine.Option(
            names = "--stem",
            required = true,
            paramLabel = "STEM",
            description = "A3, A1.2 or A1+A2. Repeatable with --matroska.")
    private List<String> stemTexts = new ArrayList<>();

    @CommandLine.Option(names = "--matroska", description = "Write a Matroska stream with a PCM track for each stem.")
    private boolean matroska;

    @CommandLine.Mixin
    private RangeOptions range = new RangeOptions();

    @CommandLine.Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "s16le, s24le, s32le or f32le. Default: the narrowest that loses nothing.")
    private @Nullable RawPcm format;

    @Override
    public int run(Terminal terminal) throws IOException {
        if (matroska ? format != null : stemTexts.size() > 1) {
            throw new RequestException(
                    matroska
                            ? "--matroska keeps each stem's own depth, so it takes no --format."
                            : "Raw samples are of one stem. Add --matroska for several.");
        }
        try (MediaSource source = Media.open(file, stemTexts)) {
            List<Stem> stems = stemTexts.stream()
                    .map(text -> Stem.parse(text, source.file()))
                    .toList();
            for (Stem stem : stems) {
                stem.sampleRate();
                if (!stem.others().isEmpty()) {
                    throw new RequestException(stem.others().get(0).id() + " has no samples.");
                }
            }
            MatroskaPcm sound = MatroskaPcm.of(source.file(), stems, range.from, range.to);
            source.file().warnings().forEach(terminal::warn);
            List<Warning> met = matroska
                    ? sound.write(source, terminal.out(), MatroskaPcm.Tap.NONE)
                    : raw(source, stems.get(0), sound.range(), terminal);
            met.stream()
                    .filter(warning -> !source.file().warnings().contains(warning))
                    .forEach(terminal::warn);
        }
        return Exit.DONE;
    }

    private List<Warning> raw(MediaSource source, Stem stem, Range played, Terminal terminal) throws IOException {
        int rate = stem.sampleRate();
        RawPcm packing = format == null ? RawPcm.holding(stem.channels()) : format;
        terminal.message(packing.id() + ", " + Units.kilohertz(rate) + ", "
                + Units.count(stem.channels().size(), "channel"));
        return packing.write(
                source,
                stem.channels(),
                played.from().samples(rate),
                played.samples(rate),
                terminal.out(),
                Progress.NONE);
    }
}
