package org.stemscope.qc.compare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stemscope.audio.Analyzer;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.media.TrackKind;
import org.stemscope.qc.signal.SampleReader;
import org.stemscope.qc.signal.SampleReaders;

/** Pairs the channels of two files by what they hold, then compares each pair sample by sample. */
final class Channels {
    private static final int BLOCK = 1 << 13;

    private Channels() {}

    static List<Match> compare(MediaSource first, MediaSource second, Progress progress) throws IOException {
        List<ChannelRef> ours = first.file().channels();
        List<ChannelRef> theirs = second.file().channels();
        List<Pairing> pairings = List.of();
        if (!ours.isEmpty() && !theirs.isEmpty()) {
            Side one = new Side(first, new Analyzer(first).whole(List.of(), fraction -> progress.at(0.3 * fraction)));
            Side other = new Side(
                    second, new Analyzer(second).whole(List.of(), fraction -> progress.at(0.3 + 0.3 * fraction)));
            pairings = Pairer.pair(one, other, fraction -> progress.at(0.6));
        }

        Map<ChannelRef, Match> matches = new HashMap<>();
        // Pairs that lie equally far apart are read together.
        Map<List<Long>, List<Pairing>> passes = new LinkedHashMap<>();
        for (Pairing pairing : pairings) {
            int rate = pairing.first().track().sampleRate();
            if (rate == pairing.second().track().sampleRate()) {
                passes.computeIfAbsent(List.of(pairing.lag(), (long) rate), each -> new ArrayList<>())
                        .add(pairing);
            } else {
                matches.put(
                        pairing.first(),
                        Match.plain(
                                TrackKind.AUDIO,
                                pairing.first().id(),
                                pairing.second().id(),
                                Match.Status.DIFFERENT,
                                "The sample rates differ, so the samples were not compared."));
            }
        }
        int done = 0;
        for (List<Pairing> pass : passes.values()) {
            double before = done++;
            for (Tally tally : tally(
                    first, second, pass, fraction -> progress.at(0.6 + 0.4 * (before + fraction) / passes.size()))) {
                Pairing pairing = tally.pairing;
                matches.put(
                        pairing.first(),
                        tally.match(
                                first.file().timeline(),
                                second.file().timeline(),
                                ours.indexOf(pairing.first()) != theirs.indexOf(pairing.second())));
            }
        }

        List<ChannelRef> paired = pairings.stream().map(Pairing::second).toList();
        return Stream.concat(
                        ours.stream()
                                .map(channel ->
                                        matches.getOrDefault(channel, Match.missing(TrackKind.AUDIO, channel.id()))),
                        theirs.stream()
                                .filter(channel -> !paired.contains(channel))
                                .map(channel -> Match.added(TrackKind.AUDIO, channel.id())))
                .toList();
    }

    private static List<Tally> tally(MediaSource first, MediaSource second, List<Pairing> pairings, Progress progress)
            throws IOException {
        List<Tally> tallies = pairings.stream().map(Tally::new).toList();
        long lag = pairings.get(0).lag();
        long end = pairings.stream().mapToLong(Pairing::to).max().orElse(0);
        try (SampleReaders ours = new SampleReaders(first);
                SampleReaders theirs = new SampleReaders(second)) {
            SampleReader one = ours.open(pairings.stream().map(Pairing::first).toList());
            SampleReader other =
                    theirs.open(pairings.stream().map(Pairing::second).toList());
            for (long at = pairings.get(0).from(); at < end; at += BLOCK) {
                progress.at((double) at / end);
                double[][] these = one.read(at, BLOCK);
                double[][] those = other.read(at + lag, BLOCK);
                for (int i = 0; i < tallies.size(); i++) {
                    tallies.get(i).add(at, these[i], those[i]);
                }
            }
        }
        return tallies;
    }
}
