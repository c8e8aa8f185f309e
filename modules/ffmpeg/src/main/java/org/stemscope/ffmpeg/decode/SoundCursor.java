package org.stemscope.ffmpeg.decode;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.LongConsumer;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.global.avutil;
import org.jspecify.annotations.Nullable;

/**
 * Finds the decoded frame that holds a sample, where sample 0 is the first decoded one.
 *
 * <p>Most containers round their timestamps, so samples are counted, and a timestamp moves a frame only when it is
 * further from the count than rounding explains. Decoding leaves landmarks: packets whose sample number is known. A
 * seek goes to the landmark before last, which lets the decoder settle, and counts on from the last.
 */
final class SoundCursor implements Closeable {
    private static final long NONE = avutil.AV_NOPTS_VALUE;

    private final Path file;
    private final int number;
    private final SoundMap map;
    private final SoundShape shape;
    private final SoundClock clock;
    private final int spacing;
    private SoundDecoder decoder;
    /** The cursor holds the samples from here to {@link #end}: any hole before the frame, then the frame. */
    private long start;

    private long frameStart;
    private long end;
    private long firstTimestamp = NONE;
    private long shift;
    private @Nullable SoundShape frameShape;
    private int[] sources = {};
    private SoundShape widest;
    private boolean drained;
    private boolean damaged;

    /** @param shape what every frame is brought to */
    SoundCursor(Path file, int number, SoundShape shape, SoundMap map) throws IOException {
        this.file = file;
        this.number = number;
        this.map = map;
        this.shape = shape;
        this.widest = shape;
        this.decoder = SoundDecoder.open(file, number);
        this.spacing = Math.max(1, shape.rate() / 2);
        this.clock = SoundClock.of(decoder.demuxer, decoder.stream);
    }

    /** Decodes to the end, and returns the number of samples, holes included. */
    long count(LongConsumer reached) throws IOException {
        while (advance()) {
            reached.accept(end);
        }
        return end;
    }

    /** The time of sample 0 on the container's clock; empty if nothing decodes, or it has no time. */
    OptionalDouble startSeconds() throws IOException {
        if (end == 0) {
            advance();
        }
        return firstTimestamp == NONE ? OptionalDouble.empty() : OptionalDouble.of(firstTimestamp * clock.tick());
    }

    /** The highest rate and the most channels met so far. */
    SoundShape widest() {
        return widest;
    }

    /** Makes the frame that holds this sample, or that follows its hole, the current one. False past the end. */
    boolean moveTo(long sample) throws IOException {
        if ((sample < start || sample > end + 4L * spacing) && startSeconds().isPresent() && clock.exact()) {
            seekByTimestamp(sample);
        } else if (sample < start || sample > end + 4L * spacing) {
            seekByLandmark(sample);
        }
        while (sample >= end) {
            if (!advance()) {
                return false;
            }
        }
        return true;
    }

    /** The samples from this one to the end of its hole or frame. */
    long available(long sample) {
        return (sample < frameStart ? frameStart : end) - sample;
    }

    /** Leaves {@code into} as it is where there is no sound. */
    void copy(int channel, long sample, int count, int headroom, int[] into, int at) {
        if (sample >= frameStart && sources[channel] >= 0) {
            decoder.copy(sources[channel], (int) (sample - frameStart), count, headroom, into, at);
        }
    }

    private boolean advance() throws IOException {
        start = end;
        frameStart = end;
        if (!decode()) {
            return false;
        }
        if (end == 0) {
            firstTimestamp = decoder.timestamp();
        }
        frameStart = place();
        conform();
        end = Math.max(end, frameStart + decoder.samples());
        return true;
    }

    private boolean decode() throws IOException {
        while (!decoder.receive()) {
            if (drained) {
                return false;
            }
            AVPacket packet = decoder.demuxer.next();
            drained = packet == null;
            if (damaged) {
                map.add(new SoundFault(drained ? SoundFault.Kind.CUT : SoundFault.Kind.DAMAGE, end, 0, ""));
            }
            if (packet != null && !clock.exact() && packet.pts() != NONE) {
                Long last = map.landmarks.floorKey(end);
                if (end - (last == null ? 0 : last) >= spacing) {
                    map.landmarks.put(
                            end,
                            new SoundMap.Landmark(
                                    packet.pts(), Demuxer.bytes(packet).hashCode(), shift));
                }
            }
            // A stream that was joined in mid-frame starts with a part of one, which is no damage.
            damaged = !decoder.send(packet) && !drained && end > 0;
        }
        return true;
    }

    /** Where the frame just decoded belongs. */
    private long place() {
        if (firstTimestamp == NONE || decoder.timestamp() == NONE) {
            return end;
        }
        long step = stamped() - end;
        double seconds = (double) step / shape.rate();
        if (Math.abs(seconds) <= clock.tolerance()) {
            return end;
        }
        if (clock.restarts(seconds)) {
            shift -= step;
            map.add(new SoundFault(SoundFault.Kind.JUMP, end, 0, ""));
            return end;
        }
        map.add(new SoundFault(step > 0 ? SoundFault.Kind.HOLE : SoundFault.Kind.OVERLAP, end, Math.abs(step), ""));
        return end + step;
    }

    private long stamped() {
        return shift + Math.round((decoder.timestamp() - firstTimestamp) * clock.tick() * shape.rate());
    }

    private void conform() throws IOException {
        SoundShape found = decoder.shape();
        if (!found.equals(frameShape)) {
            if (frameShape != null) {
                String fate = found.channels().size() > shape.channels().size()
                        ? ", and its other channels are left out."
                        : " throughout.";
                map.add(new SoundFault(
                        SoundFault.Kind.FORMAT_CHANGE,
                        frameStart,
                        0,
                        "at %s from " + frameShape + " to " + found + ". It is read as " + shape + fate));
            }
            frameShape = found;
            sources = shape.sourcesIn(found);
            widest = widest.widenedBy(found);
        }
        if (found.rate() != shape.rate()) {
            decoder.resample(shape.rate());
        }
    }

    private void seekByTimestamp(long sample) throws IOException {
        arriveAt(sample, 0);
        if (decoder.seek(firstTimestamp + sample)) {
            if (!decode()) {
                return;
            }
            frameStart = stamped();
            start = frameStart;
            conform();
            end = frameStart + decoder.samples();
            if (frameStart >= 0 && frameStart <= sample) {
                return;
            }
        }
        restart();
    }

    private void seekByLandmark(long sample) throws IOException {
        Map.Entry<Long, SoundMap.Landmark> target = map.landmarks.floorEntry(sample);
        if (sample >= start && (target == null || target.getKey() <= end + spacing)) {
            return;
        }
        Map.Entry<Long, SoundMap.Landmark> runUp = target == null ? null : map.landmarks.lowerEntry(target.getKey());
        if (target != null && runUp != null && runUpTo(runUp.getValue(), target.getValue())) {
            arriveAt(target.getKey(), target.getValue().shift());
        } else {
            restart();
        }
    }

    /** Decodes and discards from one landmark until the next has gone into the decoder. False if it never comes. */
    private boolean runUpTo(SoundMap.Landmark from, SoundMap.Landmark to) throws IOException {
        if (!decoder.seek(from.timestamp())) {
            return false;
        }
        boolean settled = false;
        for (AVPacket packet = decoder.demuxer.next();
                packet != null && packet.pts() <= to.timestamp();
                packet = decoder.demuxer.next()) {
            boolean arrived = to.is(packet);
            decoder.send(packet);
            if (arrived) {
                return settled;
            }
            while (decoder.receive()) {
                settled = true;
            }
        }
        return false;
    }

    private void restart() throws IOException {
        SoundDecoder fresh = SoundDecoder.open(file, number);
        decoder.close();
        decoder = fresh;
        arriveAt(0, 0);
    }

    private void arriveAt(long sample, long shiftThere) {
        start = sample;
        frameStart = sample;
        end = sample;
        shift = shiftThere;
        frameShape = null;
        drained = false;
        damaged = false;
    }

    @Override
    public void close() {
        decoder.close();
    }
}
