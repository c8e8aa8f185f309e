package org.stemscope.qc.checks;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.audio.Decibels;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Stem;
import org.stemscope.media.Units;
import org.stemscope.qc.scan.Event;
import org.stemscope.qc.scan.FaultScan;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Programme;
import org.stemscope.qc.spi.Setting;
import org.stemscope.qc.spi.Severity;

/** Finds mains hum, also under programme. The channels of a stem that have it share a finding. */
@ServiceProvider(service = Check.class, position = 204)
public final class HumCheck extends Check implements FaultScan.User {
    private static final Setting.Limit LOUDEST = new Setting.Limit("maxDbfs", "Loudest (dBFS RMS)", -60, -80, 0);

    /** Loud music hides hum for a while, which is still the one fault. */
    private static final int BRIDGED_SECONDS = 60;

    public HumCheck() {
        super("hum", "Hum", Severity.WARNING, LOUDEST);
    }

    @Override
    public void run(Inspection inspection) throws IOException {
        List<ChannelRef> scanned = Scanned.channels(inspection);
        double loudest = 0;
        for (Programme programme : inspection.programmes()) {
            Map<ChannelRef, List<Event>> found = new LinkedHashMap<>();
            for (ChannelRef channel : programme.stem().channels().stream()
                    .filter(scanned::contains)
                    .toList()) {
                List<Event> events = Scanned.events(inspection, channel, Event.Type.HUM);
                loudest = events.stream().mapToDouble(Event::size).reduce(loudest, Math::max);
                found.put(
                        channel,
                        events.stream()
                                .filter(event ->
                                        Words.exceeds(Decibels.ofAmplitude(event.size()), inspection.value(LOUDEST)))
                                .toList());
            }
            for (int mains : List.of(50, 60)) {
                report(inspection, programme.stem(), mains, found);
            }
        }
        inspection.measured(
                Units.decibels(inspection.value(LOUDEST)) + " dBFS",
                loudest == 0 ? "None found" : Units.decibels(Decibels.ofAmplitude(loudest)) + " dBFS");
    }

    private static void report(Inspection inspection, Stem stem, int mains, Map<ChannelRef, List<Event>> found) {
        Runs runs = new Runs((long) BRIDGED_SECONDS * stem.sampleRate());
        found.values().stream()
                .flatMap(List::stream)
                .filter(event -> event.figure() == mains)
                .sorted(Comparator.comparingLong(event -> event.span().from()))
                .forEach(event -> runs.add(event.span().from(), event.span().to(), event.size()));
        for (Runs.Run run : runs.list()) {
            // A drone in the music may sit on the mains frequency, but seldom for long.
            if (run.span().length() < Math.min(60.0 * stem.sampleRate(), 0.6 * stem.samples())
                    && Decibels.ofAmplitude(run.highest()) < inspection.value(LOUDEST) + 12) {
                continue;
            }
            List<ChannelRef> channels = found.entrySet().stream()
                    .filter(each -> each.getValue().stream()
                            .anyMatch(event -> event.figure() == mains && Scanned.touches(event.span(), run.span(), 0)))
                    .map(Map.Entry::getKey)
                    .toList();
            inspection.report(Finding.of("Hum at " + mains + " Hz and its harmonics, at "
                            + Units.decibels(Decibels.ofAmplitude(run.highest())) + " dBFS RMS.")
                    .on(Stem.of(channels))
                    .during(run.span()));
        }
    }
}
