package org.stemscope.carried;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.stemscope.ffmpeg.PacketDecoder;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.EditRate;
import org.stemscope.media.MediaSource;
import org.stemscope.media.PcmReader;
import org.stemscope.media.Position;
import org.stemscope.media.Stem;
import org.stemscope.media.Timecode;
import org.stemscope.media.Timeline;
import org.stemscope.media.Units;
import org.stemscope.media.Warning;

/** Decodes channels of one stream's programmes at 48 kHz. A frame that is lost or corrupt is silence. */
final class ProgrammeReader implements PcmReader {
    private static final int STEP = 4096;
    private static final int FRAMES_KEPT = 8;
    private static final int MOST_WARNINGS = 200;

    private final DataStream stream;
    private final Timeline timeline;
    private final AudioTrack track;
    private final int[] places;
    private final BurstReader bursts;
    private final PacketDecoder decoder;
    private final Resampler resampler;
    private final long anchor;
    private final float[][] input;
    private final Map<Long, float[][]> decoded = new HashMap<>();
    private final NavigableMap<Long, Long> lost = new TreeMap<>();
    private long last = Long.MIN_VALUE;
    private long lastWhole = Long.MAX_VALUE;

    ProgrammeReader(MediaSource source, DataStream stream, List<ChannelRef> channels) throws IOException {
        this.stream = stream;
        timeline = source.file().timeline();
        track = stream.tracks().get(0);
        places = channels.stream()
                .mapToInt(stream.tracks().stream()
                        .flatMap(each -> each.channelRefs().stream())
                        .toList()::indexOf)
                .toArray();
        EditRate rate = stream.sample().rate();
        resampler = new Resampler(new EditRate(
                rate.numerator() * stream.sample().samples(), rate.denominator() * DataStream.SAMPLE_RATE));
        anchor = Position.ofSamples(stream.anchor(), stream.carrierRate()).samples(DataStream.SAMPLE_RATE);
        input = new float[places.length][resampler.span(STEP)];
        bursts = new BurstReader(source, stream.carrier());
        decoder = DataStream.decoderFor(stream.sample());
    }

    @Override
    public void read(long first, int count, int[][] into) throws IOException {
        for (int row = 0; row < places.length; row++) {
            Arrays.fill(into[row], 0, count, 0);
        }
        long end = Math.min(first + count, track.samples());
        for (long at = Math.max(0, first); at < end; at += STEP) {
            int step = (int) Math.min(STEP, end - at);
            gather(resampler.firstInput(at - anchor), resampler.span(step));
            for (int row = 0; row < places.length; row++) {
                resampler.run(input[row], at - anchor, step, track.fullScale(), into[row], (int) (at - first));
            }
        }
    }

    private void gather(long first, int count) throws IOException {
        int size = stream.sample().samples();
        for (int done = 0; done < count; ) {
            int within = Math.floorMod(first + done, size);
            int length = Math.min(count - done, size - within);
            float[][] frame = frame(Math.floorDiv(first + done, size));
            for (int row = 0; row < places.length; row++) {
                System.arraycopy(frame[row], within, input[row], done, length);
            }
            done += length;
        }
    }

    private float[][] frame(long number) throws IOException {
        float[][] frame = decoded.get(number);
        if (frame == null) {
            if (number != last + 1) {
                // Frames overlap, so the decoder needs the one before.
                decoder.reset();
                lastWhole = Long.MAX_VALUE;
                decode(number - 1);
            }
            frame = decode(number);
            decoded.keySet().removeIf(other -> Math.abs(other - number) > FRAMES_KEPT);
            decoded.put(number, frame);
        }
        return frame;
    }

    private float[][] decode(long number) throws IOException {
        last = number;
        float[][] frame = new float[places.length][stream.sample().samples()];
        PacketDecoder.Decoded sound = Optional.ofNullable(stream.burstOf(number, bursts))
                .flatMap(Burst::frame)
                .filter(coded -> coded.configuration() == stream.sample().configuration())
                .flatMap(coded -> decoder.decode(coded.packet()))
                .orElse(null);
        if (sound == null) {
            decoder.reset();
            return frame;
        }
        if (number - 1 > lastWhole && lost.size() < MOST_WARNINGS) {
            lost.put(lastWhole + 1, number);
        }
        lastWhole = number;
        for (int row = 0; row < places.length; row++) {
            int channel = stream.mask() == 0 ? places[row] : bySpeaker(places[row], sound.mask());
            if (channel >= 0 && channel < sound.channels().size()) {
                frame[row] = Arrays.copyOf(sound.channels().get(channel), frame[row].length);
            }
        }
        return frame;
    }

    /** Where a frame with these speakers has one of the stream's channels; negative if it lacks it. */
    private int bySpeaker(int channel, long speakers) {
        long rest = stream.mask();
        for (int i = 0; i < channel; i++) {
            rest &= rest - 1;
        }
        long speaker = Long.lowestOneBit(rest);
        return (speakers & speaker) == 0 ? -1 : Long.bitCount(speakers & (speaker - 1));
    }

    @Override
    public List<Warning> warnings() {
        return Stream.concat(
                        bursts.warnings().stream(), lost.entrySet().stream().map(run -> {
                            Timecode at = timeline.timecodeAt(
                                    stream.range(run.getKey(), run.getValue()).from());
                            return new Warning(
                                    "burst-lost",
                                    Stem.of(stream.carrier()).spec() + " lacks "
                                            + Units.count(run.getValue() - run.getKey(), "whole frame") + " of "
                                            + stream.codec() + " from " + at + ". Silence takes their place.",
                                    null,
                                    at);
                        }))
                .toList();
    }

    @Override
    public void close() throws IOException {
        decoder.close();
        bursts.close();
    }
}
