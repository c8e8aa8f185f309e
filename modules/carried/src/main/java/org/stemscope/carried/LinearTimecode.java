package org.stemscope.carried;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stemscope.media.Carried;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.EditRate;
import org.stemscope.media.MediaSource;
import org.stemscope.media.PcmReader;
import org.stemscope.media.Position;
import org.stemscope.media.Progress;
import org.stemscope.media.Timecode;

/** The linear timecode on one channel, read from end to end. */
public final class LinearTimecode {
    private static final int BLOCK = 1 << 14;
    private static final int MOST_RUNS = 10_000;
    private static final List<EditRate> RATES = List.of(
            new EditRate(24_000, 1001), EditRate.of(24), EditRate.FPS_25, new EditRate(30_000, 1001), EditRate.of(30));

    /**
     * A stretch over which it counts on.
     *
     * @param first the value of the frame that starts at {@code from}
     * @param last that of its last frame
     */
    public record Run(Position from, Position to, Timecode first, Timecode last) {}

    private final List<Run> runs;

    private LinearTimecode(List<Run> runs) {
        this.runs = List.copyOf(runs);
    }

    /** Reads the whole channel. */
    public static LinearTimecode follow(MediaSource source, Carried timecode, Progress progress) throws IOException {
        ChannelRef channel = timecode.in().get(0);
        return new LinearTimecode(runs(
                source,
                channel,
                Objects.requireNonNull(timecode.start()).rate(),
                0,
                channel.track().samples(),
                progress));
    }

    /** In order. A new one starts where the count jumps, or the code was lost for more than two frames. */
    public List<Run> runs() {
        return runs;
    }

    /** The value of the frame that covers the middle of a frame of the file; empty where there is no code. */
    public Optional<Timecode> at(Position position) {
        for (Run run : runs) {
            double frames = (position.seconds() - run.from().seconds())
                    * run.first().rate().perSecond();
            long index = (long) Math.floor(frames + 0.25);
            // The frames that the file's two ends cut cannot be read, but are plainly there.
            long spare = runs.size() == 1 || run.equals(runs.get(runs.size() - 1)) ? 2 : 0;
            if (index >= (run.equals(runs.get(0)) ? -2 : 0)
                    && index <= run.last().framesSince(run.first()) + spare) {
                return Optional.of(run.first().plus(index));
            }
        }
        return Optional.empty();
    }

    /** A single frame that agrees with neither neighbour is a misreading, and is left out. */
    static List<Run> runs(MediaSource source, ChannelRef channel, EditRate rate, long from, long to, Progress progress)
            throws IOException {
        int sampleRate = channel.track().sampleRate();
        List<Run> runs = new ArrayList<>();
        read(source, channel, from, to, progress, frame -> {
            Timecode value = frame.timecode(rate);
            if (value == null || runs.size() >= MOST_RUNS) {
                return;
            }
            Run single = new Run(
                    Position.ofSamples(frame.at(), sampleRate),
                    Position.ofSamples(frame.at() + frame.length(), sampleRate),
                    value,
                    value);
            if (!runs.isEmpty()
                    && !continues(runs.get(runs.size() - 1), single)
                    && isSingle(runs.get(runs.size() - 1))) {
                runs.remove(runs.size() - 1);
            }
            if (!runs.isEmpty() && continues(runs.get(runs.size() - 1), single)) {
                Run run = runs.remove(runs.size() - 1);
                runs.add(new Run(run.from(), single.to(), run.first(), value));
            } else {
                runs.add(single);
            }
        });
        runs.removeIf(LinearTimecode::isSingle);
        return runs;
    }

    private static boolean isSingle(Run run) {
        return run.first().equals(run.last());
    }

    private static boolean continues(Run run, Run next) {
        long missed = Math.round(
                (next.from().seconds() - run.to().seconds()) * run.last().rate().perSecond());
        return missed <= 2 && run.last().plus(missed + 1).equals(next.first());
    }

    static void read(
            MediaSource source,
            ChannelRef channel,
            long from,
            long to,
            Progress progress,
            Consumer<LtcDecoder.Frame> listener)
            throws IOException {
        LtcDecoder decoder = new LtcDecoder(channel.track().sampleRate(), listener);
        int[][] block = new int[1][BLOCK];
        try (PcmReader reader = source.pcm(List.of(channel))) {
            for (long at = from; at < to; at += BLOCK) {
                progress.at((double) (at - from) / (to - from));
                int count = (int) Math.min(BLOCK, to - at);
                reader.read(at, count, block);
                decoder.run(block[0], count, at);
            }
        }
    }

    /** Whether some frame follows straight on from another and counts on from it, which sound never does by chance. */
    static boolean isCode(List<LtcDecoder.Frame> frames) {
        return IntStream.range(1, frames.size()).anyMatch(i -> {
            LtcDecoder.Frame before = frames.get(i - 1);
            LtcDecoder.Frame frame = frames.get(i);
            return frame.at() == before.at() + before.length()
                    && before.timecode(EditRate.of(30)) != null
                    && frame.second() == before.second()
                    && frame.number() == before.number() + 1;
        });
    }

    /** From the frames' mean length, the highest label in a second, and the drop flag. */
    static EditRate rateOf(List<LtcDecoder.Frame> frames, int sampleRate) {
        long usual = frames.stream()
                .mapToLong(LtcDecoder.Frame::length)
                .sorted()
                .skip(frames.size() / 2)
                .findFirst()
                .orElse(1);
        double perSecond = sampleRate
                / frames.stream()
                        .mapToLong(LtcDecoder.Frame::length)
                        .filter(length -> Math.abs(length - usual) * 100 < usual)
                        .average()
                        .orElse(1);
        int base = IntStream.range(1, frames.size())
                .filter(i -> frames.get(i).second() == frames.get(i - 1).second() + 1
                        && frames.get(i).number() == 0
                        && frames.get(i).at() - frames.get(i - 1).at() < usual * 1.5)
                .map(i -> frames.get(i - 1).number() + 1)
                .filter(count -> count == 24 || count == 25 || count == 30)
                .findFirst()
                .orElse(0);
        boolean drop =
                frames.stream().filter(LtcDecoder.Frame::dropsFrames).count() * 2 > frames.size() && perSecond > 28;
        return drop
                ? RATES.get(3)
                : RATES.stream()
                        .filter(rate -> base == 0 || rate.nominal() == base)
                        .min(Comparator.comparingDouble(rate -> Math.abs(rate.perSecond() - perSecond)))
                        .orElseThrow();
    }
}
