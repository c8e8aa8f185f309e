package org.stemscope.qc.checks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.audio.ChannelFigures;
import org.stemscope.audio.Clip;
import org.stemscope.audio.Decibels;
import org.stemscope.audio.Pair;
import org.stemscope.audio.Span;
import org.stemscope.audio.Waveform;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.PcmReader;
import org.stemscope.media.Units;
import org.stemscope.qc.scan.Event;
import org.stemscope.qc.scan.FaultScan;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Setting;
import org.stemscope.qc.spi.Severity;

/**
 * Finds what interrupts sound: digital silence, dither alone, a held sample or a repeated block. It tells them from a
 * pause between fades, from the pauses of gated or synthetic speech, and from a line-up ident.
 */
@ServiceProvider(service = Check.class, position = 210)
public final class DropoutCheck extends Check implements FaultScan.User {
    private static final Setting.Limit SHORTEST = new Setting.Limit("minMilliseconds", "Shortest (ms)", 2, 1, 1000);
    private static final Setting.Limit LONGEST = new Setting.Limit("maxSeconds", "Longest (s)", 5, 0.01, 600);
    private static final Setting.Limit FLOOR =
            new Setting.Limit("floorDbfs", "Sound on both sides above (dBFS)", -60, -72, 0);

    /** Nobody leaves a pause as short as this, so its edges do not matter. */
    private static final double NO_PAUSE_SECONDS = 0.04;
    /** The last quarter millisecond against the last ten: a fade of 5 ms or more stays under it. */
    private static final double ABRUPT = 0.06;
    /** Where the sound fades back in, nothing less than a plain cut is worth a warning. */
    private static final double CUT = 0.3;

    public DropoutCheck() {
        super("dropout", "Dropouts", Severity.ERROR, SHORTEST, LONGEST, FLOOR);
    }

    /**
     * How sound meets a gap: its peak over 10 ms, where full scale is 1, and the share of that which it has at the gap.
     */
    private record Edge(double peak, double left) {
        boolean abrupt() {
            return left >= ABRUPT;
        }
    }

    @Override
    public void run(Inspection inspection) throws IOException {
        List<ChannelRef> scanned = Scanned.channels(inspection);
        for (ChannelRef channel : inspection.soundChannels()) {
            List<Gap> all = new ArrayList<>();
            inspection.analysis().channel(channel).silences().forEach(span -> all.add(new Gap(span, null)));
            if (scanned.contains(channel)) {
                all.addAll(flats(inspection, channel, all));
                repeats(inspection, channel);
            }
            all.sort(Comparator.comparingLong(gap -> gap.span().from()));
            Pauses pauses = new Pauses(
                    inspection.analysis().waveform(channel),
                    all.stream().map(Gap::span).toList());
            List<Gap> gaps = candidates(inspection, channel, all);
            if (!gaps.isEmpty()) {
                try (PcmReader reader = inspection.source().pcm(List.of(channel))) {
                    for (int i = 0; i < gaps.size() && !inspection.isFull(); i++) {
                        inspection.progress().at(0);
                        judge(inspection, channel, reader, gaps.get(i), pauses);
                    }
                }
            }
        }
    }

    /** @param flat what the scan made of it; null for digital silence */
    private record Gap(Span span, @Nullable Event flat) {}

    private static List<Gap> flats(Inspection inspection, ChannelRef channel, List<Gap> zeros) throws IOException {
        List<Span> clipped = new ArrayList<>(inspection.analysis().channel(channel).clips().stream()
                .map(Clip::span)
                .toList());
        Scanned.events(inspection, channel, Event.Type.FLAT_TOPS).forEach(tops -> clipped.add(tops.span()));
        return Stream.concat(
                        Scanned.events(inspection, channel, Event.Type.HELD).stream(),
                        Scanned.events(inspection, channel, Event.Type.NEAR_SILENCE).stream())
                .filter(event -> clipped.stream().noneMatch(span -> Scanned.touches(span, event.span(), 0)))
                .filter(event -> zeros.stream()
                        .noneMatch(gap -> Scanned.touches(gap.span(), event.span(), 0)
                                && 2 * gap.span().length() > event.span().length()))
                .map(event -> new Gap(event.span(), event))
                .toList();
    }

    private static void repeats(Inspection inspection, ChannelRef channel) throws IOException {
        int rate = channel.track().sampleRate();
        Runs runs = new Runs(rate / 10);
        Scanned.events(inspection, channel, Event.Type.REPEAT)
                .forEach(event -> runs.add(event.span().from(), event.span().to(), (double)
                        event.span().length()));
        for (Runs.Run run : runs.list()) {
            inspection.report(Finding.of("A block of " + Units.count((long) run.highest(), "sample") + " ("
                            + Words.duration(run.highest() / rate) + ") is played again.")
                    .on(channel)
                    .during(run.span())
                    .atMost(Severity.WARNING));
        }
    }

    private static List<Gap> candidates(Inspection inspection, ChannelRef channel, List<Gap> gaps) {
        ChannelFigures figures = inspection.analysis().channel(channel);
        Waveform waveform = inspection.analysis().waveform(channel);
        int rate = channel.track().sampleRate();
        double floor = Decibels.toAmplitude(inspection.value(FLOOR));
        Predicate<Span> suspect = gap -> gap.from() > 0
                && gap.to() < figures.samples()
                && gap.length() >= inspection.value(SHORTEST) * rate / 1000
                && gap.length() <= inspection.value(LONGEST) * rate
                && waveform.peak(gap.from() - rate / 100, gap.from()) >= floor
                && (gap.length() < rate / 2 || wasUnderWay(waveform, gap.from(), floor))
                && !isPartOfLineUp(figures, gap, rate);
        return gaps.stream()
                .filter(gap -> suspect.test(gap.span()))
                .filter(Scanned.isProgramme(inspection, channel, Gap::span))
                .toList();
    }

    /** Before a long gap: neither a sync pop or a click, nor a phrase that was dying away. */
    private static boolean wasUnderWay(Waveform waveform, long end, double floor) {
        int rate = waveform.sampleRate();
        return waveform.peak(end - rate / 2, end - rate / 8) >= floor
                && waveform.peak(end - rate / 50, end) >= CUT * waveform.peak(end - rate / 5, end);
    }

    /** The pause after line-up tone, or a channel ident: 250 ms in every 3 s (EBU R 49) or every 4 s (GLITS). */
    private static boolean isPartOfLineUp(ChannelFigures figures, Span gap, int rate) {
        if (gap.length() >= 0.4 * rate) {
            return hasLineUp(figures, gap.from() - rate / 4) && !hasLineUp(figures, gap.to() + rate / 4);
        }
        double slack = 0.03 * rate;
        return Math.abs(gap.length() - 0.25 * rate) < slack
                && (hasLineUp(figures, gap.from() - rate / 4) || hasLineUp(figures, gap.to() + rate / 4))
                && figures.silences().stream().anyMatch(other -> {
                    double apart = (double) Math.abs(other.from() - gap.from());
                    return Math.abs(other.length() - gap.length()) < slack
                            && (Math.abs(apart - 3.0 * rate) < slack || Math.abs(apart - 4.0 * rate) < slack);
                });
    }

    private static boolean hasLineUp(ChannelFigures figures, long sample) {
        return figures.tones().stream()
                .anyMatch(tone -> tone.isLineUp()
                        && tone.span().from() <= sample
                        && sample < tone.span().to());
    }

    private static void judge(Inspection inspection, ChannelRef channel, PcmReader reader, Gap found, Pauses pauses)
            throws IOException {
        int rate = channel.track().sampleRate();
        Span gap = found.span();
        Event flat = found.flat();
        // The scan knows an edge to the millisecond.
        int slack = flat == null ? 0 : rate / 1000;
        Edge before = edge(reader, channel.track(), gap.from() - slack, true);
        Edge after = edge(reader, channel.track(), gap.to() + slack, false);
        boolean brief = gap.length() < NO_PAUSE_SECONDS * rate;
        if (Math.min(before.peak(), after.peak()) < Decibels.toAmplitude(inspection.value(FLOOR))
                || !((brief && flat == null) || before.left() >= (after.abrupt() ? ABRUPT : CUT))
                || (flat != null
                        && (!after.abrupt() || (gap.length() > rate && pausesTogether(inspection, channel, gap))))) {
            return;
        }
        boolean oneSided = flat == null && isOneSided(inspection, channel, gap);
        boolean gated = pauses.areUsualNear(gap) || (!oneSided && pauses.isOneOfTheRests(gap));
        boolean lull = gap.length() < rate / 10 && !oneSided && pauses.isInALull(gap);
        if ((lull && pauses.hasOthersNear(gap))
                || (gated
                        && !(before.abrupt()
                                && after.abrupt()
                                && pauses.interrupts(gap, before.peak(), after.peak())))) {
            return;
        }
        boolean mayBeAnEdit =
                !brief && (!after.abrupt() || (gap.length() > 2L * rate && pausesTogether(inspection, channel, gap)));
        String length = Words.duration(gap, rate);
        String message = flat == null
                ? length + " of digital silence "
                        + (mayBeAnEdit ? "after sound that is cut off. It may be an edit." : "inside the programme.")
                : flat.type() == Event.Type.HELD
                        ? "One sample is held for " + length + "."
                        : length + " with nothing but noise under " + Units.decibels(Decibels.ofAmplitude(flat.size()))
                                + " dBFS inside the programme.";
        // The wave's own zero crossing may touch the gap, and must not carry it into the next frame.
        Span core = new Span(gap.from() + 1, gap.to() - 2);
        inspection.report(Finding.of(message)
                .on(channel)
                .during(core)
                .atMost(mayBeAnEdit || flat != null || lull ? Severity.WARNING : Severity.ERROR));
    }

    private static boolean pausesTogether(Inspection inspection, ChannelRef channel, Span gap) {
        long margin = gap.length() / 8;
        return inspection.programmes().stream()
                .map(programme -> programme.stem().channels())
                .filter(channels -> channels.contains(channel))
                .flatMap(List::stream)
                .allMatch(other -> inspection.analysis().waveform(other).peak(gap.from() + margin, gap.to() - margin)
                        < Decibels.toAmplitude(-66));
    }

    private static Edge edge(PcmReader reader, AudioTrack track, long at, boolean before) throws IOException {
        int count = (int) Math.min(track.sampleRate() / 100, before ? at : Long.MAX_VALUE);
        int[][] block = new int[1][count];
        reader.read(before ? at - count : at, count, block);
        double peak = 0;
        double near = 0;
        double last = 0;
        for (int i = 0; i < count; i++) {
            peak = Math.max(peak, Math.abs((double) block[0][before ? count - 1 - i : i]));
            near = i < Math.max(2, track.sampleRate() / 4000) ? peak : near;
            last = i < track.sampleRate() / 1000 ? peak : last;
        }
        // A cut may fall where the wave is low. A fade of 5 ms is still under a fifth in its last millisecond.
        return new Edge(peak / track.fullScale(), Math.max(near / peak, (last / peak - 0.2) / 4));
    }

    /** Whether the other side of a true pair goes on through a gap, as it would not under a gate. */
    private static boolean isOneSided(Inspection inspection, ChannelRef channel, Span gap) {
        return inspection.programmes().stream()
                .flatMap(programme -> Pair.of(programme.stem()).stream())
                .filter(pair -> (pair.left().equals(channel) || pair.right().equals(channel))
                        && inspection
                                .analysis()
                                .correlation(pair)
                                .filter(found -> found.overall() > 0.1)
                                .isPresent())
                .anyMatch(
                        pair -> inspection
                                .analysis()
                                .channel(pair.left().equals(channel) ? pair.right() : pair.left())
                                .silences()
                                .stream()
                                .noneMatch(span -> Scanned.touches(span, gap, 0)));
    }
}
