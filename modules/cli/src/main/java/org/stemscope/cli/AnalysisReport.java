package org.stemscope.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stemscope.audio.Analysis;
import org.stemscope.audio.ChannelFigures;
import org.stemscope.audio.Loudness;
import org.stemscope.audio.StemFigures;
import org.stemscope.identify.DialogueLoudness;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Layout;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Stem;
import org.stemscope.store.Json;

/** What {@code analyze} prints. */
final class AnalysisReport {
    private final Analysis analysis;
    private final List<StemFigures> figures = new ArrayList<>();
    private final List<ChannelRef> channels;
    private final Map<Stem, DialogueLoudness> dialogue = new LinkedHashMap<>();
    /** Where dual mono is looked for: in the stems, and in the file's own pairs. */
    private final List<Stem> programmes;

    AnalysisReport(MediaFile file, Analysis analysis, List<Stem> stems) {
        this.analysis = analysis;
        Set<ChannelRef> used = new LinkedHashSet<>();
        for (Stem stem : stems) {
            figures.add(analysis.stem(stem));
            used.addAll(stem.channels());
        }
        channels = List.copyOf(used);
        programmes = new ArrayList<>(stems);
        programmes.addAll(Layout.AUTO.stems(file));
    }

    void estimateDialogue(Function<Stem, Optional<DialogueLoudness>> estimate) {
        figures.forEach(each -> estimate.apply(each.stem()).ifPresent(found -> dialogue.put(each.stem(), found)));
    }

    Json json() {
        return Json.document()
                .put("stems", figures.stream().map(this::json).toList())
                .put("channels", channels.stream().map(this::json).toList());
    }

    void print(Terminal terminal) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "Stem",
                "Integrated LUFS",
                "Range LU",
                "Max momentary",
                "Max short-term",
                "True peak dBTP",
                "Sample peak dBFS",
                "Phase"));
        for (StemFigures stem : figures) {
            Loudness loudness = stem.loudness();
            rows.add(List.of(
                    stem.stem().toString(),
                    text(loudness.integratedLufs(), 1),
                    text(loudness.rangeLu(), 1),
                    text(loudness.maxMomentaryLufs(), 1),
                    text(loudness.maxShortTermLufs(), 1),
                    text(stem.truePeakDbtp(), 1),
                    text(stem.samplePeakDbfs(), 1),
                    text(stem.correlation(), 2)));
        }
        terminal.table(rows);
        for (Map.Entry<Stem, DialogueLoudness> each : dialogue.entrySet()) {
            terminal.line("Dialogue in " + each.getKey().title() + ": "
                    + each.getValue().describe() + ".");
        }
        terminal.line("");
        rows.clear();
        rows.add(List.of("Channel", "Sample peak dBFS", "RMS dBFS", "DC %", "Bits", "Found"));
        for (ChannelRef channel : channels) {
            ChannelFigures found = analysis.channel(channel);
            rows.add(List.of(
                    channel.id(),
                    text(level(found, found.samplePeakDbfs()), 1),
                    text(level(found, found.rmsDbfs()), 1),
                    text(level(found, found.dcOffset() * 100), 2),
                    Objects.toString(bits(channel), "-"),
                    String.join(", ", analysis.labels(channel, programmes))));
        }
        terminal.table(rows);
    }

    private Json json(StemFigures stem) {
        DialogueLoudness spoken = dialogue.get(stem.stem());
        Loudness loudness = stem.loudness();
        return new Json()
                .put("stem", stem.stem())
                .put("name", stem.stem().name())
                .put("channels", stem.stem().channels())
                .put("integratedLufs", rounded(loudness.integratedLufs(), 2))
                .put("loudnessRangeLu", rounded(loudness.rangeLu(), 2))
                .put("maxMomentaryLufs", rounded(loudness.maxMomentaryLufs(), 2))
                .put("maxShortTermLufs", rounded(loudness.maxShortTermLufs(), 2))
                .put("truePeakDbtp", rounded(stem.truePeakDbtp(), 2))
                .put("samplePeakDbfs", rounded(stem.samplePeakDbfs(), 2))
                .put("phaseCorrelation", rounded(stem.correlation(), 3))
                .put("dialogueLufs", spoken == null ? null : rounded(spoken.lufs(), 2))
                .put("dialogueShare", spoken == null ? null : rounded(spoken.share(), 3))
                .put("dialogueWitness", spoken == null ? null : spoken.witness());
    }

    private Json json(ChannelRef channel) {
        ChannelFigures found = analysis.channel(channel);
        return new Json()
                .put("channel", channel)
                .put("samplePeakDbfs", rounded(level(found, found.samplePeakDbfs()), 2))
                .put("truePeakDbtp", rounded(level(found, found.truePeakDbtp()), 2))
                .put("rmsDbfs", rounded(level(found, found.rmsDbfs()), 2))
                .put("dcOffset", rounded(level(found, found.dcOffset()), 6))
                .put("bitsInUse", bits(channel))
                .put("nonPcm", found.nonPcm() == null ? null : found.nonPcm().name())
                .put("labels", analysis.labels(channel, programmes));
    }

    /** Float and lossy sound has no depth to fill. */
    private @Nullable Integer bits(ChannelRef channel) {
        return channel.track().headroomBits() == 0
                ? Integer.valueOf(analysis.channel(channel).bitsInUse())
                : null;
    }

    /** Data has no level. */
    private static double level(ChannelFigures channel, double value) {
        return channel.nonPcm() == null ? value : Double.NaN;
    }

    private static @Nullable BigDecimal rounded(double value, int decimals) {
        return Double.isFinite(value) ? BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals) : null;
    }

    private static String text(double value, int decimals) {
        return Objects.toString(rounded(value, decimals), Double.isNaN(value) ? "-" : "-inf");
    }
}
