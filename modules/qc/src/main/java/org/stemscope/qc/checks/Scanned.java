package org.stemscope.qc.checks;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stemscope.audio.Span;
import org.stemscope.identify.Kind;
import org.stemscope.identify.bounds.LineUp;
import org.stemscope.identify.bounds.Region;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Position;
import org.stemscope.media.Stem;
import org.stemscope.qc.scan.Event;
import org.stemscope.qc.scan.FaultScan;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Programme;

/** What the scan met in the programme, for the checks that report it. */
final class Scanned {
    private Scanned() {}

    /** The channels that carry neither data nor timecode. */
    static List<ChannelRef> channels(Inspection inspection) {
        List<ChannelRef> timecodes = inspection.heard().stems().stream()
                .filter(known -> known.kind() == Kind.TIMECODE)
                .flatMap(known -> known.channels().stream())
                .toList();
        return inspection.soundChannels().stream()
                .filter(channel -> !timecodes.contains(channel))
                .toList();
    }

    static List<Event> events(Inspection inspection, ChannelRef channel, Event.Type type) throws IOException {
        List<Event> events = FaultScan.of(inspection, channel).events(type);
        return events.isEmpty()
                ? events
                : events.stream()
                        .filter(isProgramme(inspection, channel, Event::span))
                        .toList();
    }

    /** Whether a stretch is in one of the file's parts, and is not of a BLITS line-up. */
    static <T> Predicate<T> isProgramme(Inspection inspection, ChannelRef channel, Function<T, Span> span) {
        int rate = channel.track().sampleRate();
        // With the pause that follows it.
        long start = Stream.concat(
                        Stream.of(Stem.of(List.of(channel))),
                        inspection.programmes().stream().map(Programme::stem))
                .filter(stem -> stem.channels().contains(channel))
                .flatMap(stem -> LineUp.of(inspection.analysis(), stem).stream())
                .filter(LineUp::blits)
                .mapToLong(found -> found.span().to() + rate / 5)
                .max()
                .orElse(0);
        return item -> span.apply(item).from() >= start
                && Region.isInParts(
                        inspection.file(),
                        Position.ofSamples(
                                span.apply(item).from() + span.apply(item).length() / 2, rate));
    }

    static boolean touches(Span one, Span other, long margin) {
        return one.from() - margin < other.to() && other.from() - margin < one.to();
    }
}
