package org.stemscope.carried;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.Carried;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.EditRate;
import org.stemscope.media.MediaSource;
import org.stemscope.media.PcmReader;
import org.stemscope.media.Position;
import org.stemscope.media.Progress;
import org.stemscope.media.Stem;
import org.stemscope.media.Timecode;
import org.stemscope.media.TrackKind;
import org.stemscope.media.spi.CarriedFinder;

/** Listens at a few places in every channel for ST 337 sound and linear timecode. */
@ServiceProvider(service = CarriedFinder.class)
public final class Discovery implements CarriedFinder {
    /** Four frames at the slowest rate, so that two whole ones follow each other within a second. */
    private static final int PROBE_MILLIS = 200;

    private static final int EVEN_PROBES = 16;

    /** Seeking in compressed sound may mean decoding all that comes before. */
    private static final int COMPRESSED_MILLIS = 10_000;

    private static final int RATE_SECONDS = 3;

    @Override
    public MediaSource reveal(MediaSource source) throws IOException {
        List<ChannelRef> all = source.file().channels();
        if (!source.file().traits().carried().isEmpty()) {
            return source;
        }
        Map<List<ChannelRef>, List<Long>> bursts = new HashMap<>();
        Map<ChannelRef, Long> codes = new HashMap<>();
        for (List<ChannelRef> group : all.stream()
                .collect(Collectors.groupingBy(channel ->
                        List.of(channel.track().sampleRate(), channel.track().coding())))
                .values()) {
            probe(source, group, bursts, codes);
        }
        List<DataStream> streams = new ArrayList<>();
        for (List<ChannelRef> carrier : bursts.keySet().stream()
                .sorted(Comparator.comparing((List<ChannelRef> each) -> all.indexOf(each.get(0)))
                        .thenComparing(List::size))
                .toList()) {
            int number = 1
                    + streams.stream()
                            .mapToInt(stream -> stream.tracks().size())
                            .sum();
            StreamSurvey.of(source, carrier, Objects.requireNonNull(bursts.get(carrier)), number)
                    .ifPresent(streams::add);
        }
        List<Carried> timecodes = new ArrayList<>();
        for (ChannelRef channel : all) {
            Long place = codes.get(channel);
            if (place != null) {
                start(source, channel, place)
                        .ifPresent(start -> timecodes.add(new Carried(
                                "LTC" + (timecodes.size() + 1),
                                TrackKind.TIMECODE,
                                "Linear timecode",
                                List.of(channel),
                                start)));
            }
        }
        return streams.isEmpty() && timecodes.isEmpty() ? source : new CarryingSource(source, streams, timecodes);
    }

    /**
     * In milliseconds: ever further apart from the start, where line-up gives way to programme, and evenly to the end.
     */
    private static SortedSet<Long> places(long length) {
        SortedSet<Long> places = new TreeSet<>();
        for (long place = 0; place < length; place = Math.max(500, place * 2)) {
            places.add(place);
        }
        long last = Math.max(0, length - PROBE_MILLIS);
        long steps = Math.min(EVEN_PROBES, last / PROBE_MILLIS + 1);
        LongStream.rangeClosed(1, steps).forEach(step -> places.add(last * step / steps));
        return places;
    }

    private static void probe(
            MediaSource source,
            List<ChannelRef> channels,
            Map<List<ChannelRef>, List<Long>> bursts,
            Map<ChannelRef, Long> codes)
            throws IOException {
        AudioTrack track = channels.get(0).track();
        int rate = track.sampleRate();
        long length = Stem.of(channels).samples() * 1000 / rate;
        int count = (int) ((long) rate * PROBE_MILLIS / 1000);
        int[][] block = new int[channels.size()][count];
        try (PcmReader reader = source.pcm(channels)) {
            for (long millis :
                    places(track.coding() == AudioTrack.Coding.LOSSY ? Math.min(length, COMPRESSED_MILLIS) : length)) {
                long first = millis * rate / 1000;
                reader.read(first, count, block);
                for (int row = 0; row < block.length; row++) {
                    for (int lanes = 1; lanes <= 2 && row + lanes <= block.length; lanes++) {
                        if (hasSync(block[row], block[row + lanes - 1], 2 - lanes)) {
                            bursts.computeIfAbsent(channels.subList(row, row + lanes), carrier -> new ArrayList<>())
                                    .add(first);
                        }
                    }
                    if (!codes.containsKey(channels.get(row))) {
                        List<LtcDecoder.Frame> frames = new ArrayList<>();
                        new LtcDecoder(rate, frames::add).run(block[row], count, first);
                        if (LinearTimecode.isCode(frames)) {
                            codes.put(channels.get(row), first);
                        }
                    }
                }
            }
        }
    }

    private static boolean hasSync(int[] first, int[] second, int later) {
        for (int i = 0; i + later < first.length; i++) {
            if (Burst.widthOf(first[i], second[i + later]) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Counted back from the first frames that were found. */
    private static Optional<Timecode> start(MediaSource source, ChannelRef channel, long place) throws IOException {
        int sampleRate = channel.track().sampleRate();
        List<LtcDecoder.Frame> frames = new ArrayList<>();
        LinearTimecode.read(
                source,
                channel,
                place,
                Math.min(channel.track().samples(), place + (long) RATE_SECONDS * sampleRate),
                Progress.NONE,
                frames::add);
        EditRate rate = LinearTimecode.rateOf(frames, sampleRate);
        return LinearTimecode.runs(source, channel, rate, place, place + sampleRate, Progress.NONE).stream()
                .findFirst()
                .map(run -> run.first().plus((long) Math.floor(0.25 - run.from().seconds() * rate.perSecond())));
    }

    @Override
    public Position timeOfDay(MediaSource source, Carried timecode, Position position) throws IOException {
        ChannelRef channel = timecode.in().get(0);
        int rate = channel.track().sampleRate();
        Timecode start = Objects.requireNonNull(timecode.start());
        long at = position.samples(rate);
        for (long from : new long[] {at, Math.max(0, at - rate / 2)}) {
            for (LinearTimecode.Run run :
                    LinearTimecode.runs(source, channel, start.rate(), from, from + rate, Progress.NONE)) {
                long late = at - run.from().samples(rate);
                long frames = Math.round(late * start.rate().perSecond() / rate);
                long rest = late - new Position(frames, start.rate()).samples(rate);
                // An edge cannot be placed more finely than its own rise time.
                return Position.ofSamples(
                        Math.floorMod(
                                run.first().plus(frames).samplesSinceMidnight(rate)
                                        + (Math.abs(rest) * 16_000 <= rate ? 0 : rest),
                                new Position(start.framesPerDay(), start.rate()).samples(rate)),
                        rate);
            }
        }
        return Position.ofSamples(start.samplesSinceMidnight(rate) + at, rate);
    }
}
