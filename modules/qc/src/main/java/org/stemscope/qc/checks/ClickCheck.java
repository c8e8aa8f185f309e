package org.stemscope.qc.checks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.audio.ChannelFigures;
import org.stemscope.audio.Decibels;
import org.stemscope.audio.Span;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Stem;
import org.stemscope.media.Units;
import org.stemscope.qc.scan.Event;
import org.stemscope.qc.scan.FaultScan;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Setting;
import org.stemscope.qc.spi.Severity;

/**
 * Finds ticks and bad edits. One that is on several channels at once, as one in the music is in every mix, is one
 * finding.
 */
@ServiceProvider(service = Check.class, position = 202)
public final class ClickCheck extends Check implements FaultScan.User {
    private static final Setting.Limit SMALLEST = new Setting.Limit("minDbfs", "Smallest (dBFS)", -42, -66, 0);

    /** At lower rates sound itself reaches the top of the band, where a break is looked for. */
    private static final int LOWEST_RATE = 32_000;

    private record Click(ChannelRef channel, Event event) {}

    public ClickCheck() {
        super("click", "Clicks", Severity.WARNING, SMALLEST);
    }

    @Override
    public void run(Inspection inspection) throws IOException {
        for (List<ChannelRef> channels : Scanned.channels(inspection).stream()
                .collect(Collectors.groupingBy(channel -> channel.track().sampleRate()))
                .values()) {
            int rate = channels.get(0).track().sampleRate();
            List<Click> clicks = new ArrayList<>();
            for (ChannelRef channel : rate < LOWEST_RATE ? List.<ChannelRef>of() : channels) {
                of(inspection, channel).forEach(event -> clicks.add(new Click(channel, event)));
            }
            clicks.sort(Comparator.comparingLong(click -> click.event().span().from()));
            for (int first = 0, end = 0; first < clicks.size(); first = end) {
                while (end < clicks.size()
                        && Scanned.touches(
                                clicks.get(first).event().span(),
                                clicks.get(end).event().span(),
                                rate / 40)) {
                    end++;
                }
                List<Click> same = clicks.subList(first, end);
                double size = same.stream()
                        .mapToDouble(click -> click.event().size())
                        .max()
                        .orElseThrow();
                inspection.report(Finding.of("A click: the wave breaks by about "
                                + Units.decibels(Decibels.ofAmplitude(Math.min(1, size))) + " dBFS.")
                        .on(Stem.of(channels.stream()
                                .filter(channel -> same.stream()
                                        .anyMatch(click -> click.channel().equals(channel)))
                                .toList()))
                        .during(same.get(0).event().span()));
            }
        }
    }

    /** The edges of dropouts and of clipping are breaks too, and have checks of their own. */
    private static List<Event> of(Inspection inspection, ChannelRef channel) throws IOException {
        ChannelFigures figures = inspection.analysis().channel(channel);
        int margin = channel.track().sampleRate() / 200;
        List<Span> known = new ArrayList<>();
        figures.clips().forEach(clip -> known.add(clip.span()));
        for (Event.Type type : List.of(Event.Type.HELD, Event.Type.NEAR_SILENCE, Event.Type.FLAT_TOPS)) {
            FaultScan.of(inspection, channel).events(type).forEach(event -> known.add(event.span()));
        }
        return Scanned.events(inspection, channel, Event.Type.CLICK).stream()
                .filter(click -> Decibels.ofAmplitude(click.size()) >= inspection.value(SMALLEST))
                .filter(click -> known.stream().noneMatch(span -> Scanned.touches(span, click.span(), margin)))
                .filter(click -> figures.silences().stream()
                                .filter(span -> Scanned.touches(span, click.span(), margin))
                                .count()
                        != 1)
                .toList();
    }
}
