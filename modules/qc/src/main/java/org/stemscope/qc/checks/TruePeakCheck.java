package org.stemscope.qc.checks;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.audio.Analyzer;
import org.stemscope.audio.ChannelFigures;
import org.stemscope.audio.Span;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Stem;
import org.stemscope.media.Units;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Programme;
import org.stemscope.qc.spi.Setting;
import org.stemscope.qc.spi.Severity;

/** Finds where a programme's true peak passes a limit. */
@ServiceProvider(service = Check.class, position = 120)
public final class TruePeakCheck extends Check {
    private static final Setting.Limit HIGHEST = new Setting.Limit("maxDbtp", "Highest true peak (dBTP)", 0, -60, 12);

    public TruePeakCheck() {
        super("true-peak", "True peak", Severity.WARNING, HIGHEST);
    }

    @Override
    public void run(Inspection inspection) throws IOException {
        double limit = inspection.value(HIGHEST);
        inspection.measured(
                Units.decibels(limit) + " dBTP",
                Words.figures(
                        inspection.programmes().stream()
                                .max(Comparator.comparingDouble(
                                        each -> each.figures().truePeakDbtp()))
                                .stream()
                                .toList(),
                        each -> each.figures().truePeakDbtp(),
                        "dBTP"));
        for (Programme programme : inspection.programmes()) {
            if (Words.exceeds(programme.figures().truePeakDbtp(), limit)) {
                report(inspection, programme, limit);
            }
        }
    }

    private static void report(Inspection inspection, Programme programme, double limit) throws IOException {
        Stem stem = programme.stem();
        List<ChannelRef> channels = stem.channels().stream()
                .filter(inspection.soundChannels()::contains)
                .toList();
        Map<ChannelRef, List<Span>> overs = new LinkedHashMap<>();
        long highestAt = 0;
        for (ChannelRef channel : channels) {
            ChannelFigures figures = inspection.analysis().channel(channel);
            if (Words.exceeds(figures.truePeakDbtp(), limit)) {
                List<Span> found = new Analyzer(inspection.source())
                        .overs(
                                inspection.analysis(),
                                channel,
                                Math.min(limit + 0.05, figures.truePeakDbtp() - 0.01),
                                inspection.progress());
                overs.put(
                        channel,
                        found.isEmpty() ? List.of(new Span(figures.truePeakAt(), figures.truePeakAt() + 1)) : found);
                highestAt =
                        figures.truePeakDbtp() == programme.figures().truePeakDbtp() ? figures.truePeakAt() : highestAt;
            }
        }
        Runs runs = new Runs(stem.sampleRate());
        overs.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingLong(Span::from))
                .forEach(span -> runs.add(span.from(), span.to(), 0));
        for (Runs.Run run : runs.list()) {
            Span span = run.span();
            List<String> ids = overs.entrySet().stream()
                    .filter(entry -> entry.getValue().stream()
                            .anyMatch(over -> over.from() >= span.from() && over.from() < span.to()))
                    .map(entry -> entry.getKey().id())
                    .toList();
            // The filter's delay may put the peak a few samples outside its 10 ms.
            boolean highest = highestAt >= span.from() - 64 && highestAt < span.to() + 64;
            String peak = Units.decibels(programme.figures().truePeakDbtp());
            String over = "the limit of " + Units.decibels(limit) + " dBTP on " + Words.list(ids, "and") + ".";
            inspection.report(Finding.of(
                            highest
                                    ? "True peak reaches " + peak + " dBTP, above " + over
                                    : "True peak is above " + over)
                    .on(stem)
                    .during(span)
                    .mendedBy(LoudnessCheck.levelling(
                            inspection,
                            programme,
                            Math.floor((limit - programme.figures().truePeakDbtp()) * 10) / 10)));
        }
    }
}
