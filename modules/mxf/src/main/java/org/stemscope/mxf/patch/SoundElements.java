package org.stemscope.mxf.patch;

import java.io.Closeable;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.MediaSource;
import org.stemscope.media.PcmReader;
import org.stemscope.media.Range;
import org.stemscope.media.Stem;
import org.stemscope.mxf.essence.ContainerPlan;
import org.stemscope.mxf.essence.PcmFormat;
import org.stemscope.mxf.essence.StoredSound;
import org.stemscope.mxf.file.PlayedTrack;
import org.stemscope.mxf.file.Programme;
import org.stemscope.mxf.klv.KeyKind;
import org.stemscope.mxf.klv.Packet;
import org.stemscope.mxf.klv.SourceBytes;

/** Writes new samples into the sound elements of the tracks that change, for channels of one sample rate. */
final class SoundElements implements Closeable {
    private static final int BLOCK = 8192;
    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    /** One track, and how far its elements have come. */
    private static final class Lane {
        final StoredSound sound;
        final long samples;
        final Map<Integer, Integer> rows = new LinkedHashMap<>();
        long next;

        Lane(PlayedTrack track) {
            sound = Objects.requireNonNull(track.sound());
            samples = track.samples();
            next = -track.lead();
        }
    }

    private final SourceBytes source;
    private final PcmReader planned;
    private final Map<Integer, List<Lane>> lanes = new HashMap<>();
    private final int[][] block;
    private final long from;
    private final long to;
    private long blockStart = Long.MAX_VALUE;
    private long blockEnd;
    private byte[] bytes = new byte[0];

    SoundElements(Programme programme, MediaSource sound, List<ChannelRef> channels, Range range) throws IOException {
        source = programme.file().source();
        int rate = Stem.of(channels).sampleRate();
        from = range.from().samples(rate);
        to = range.to().samples(rate);
        block = new int[channels.size()][BLOCK];
        for (PlayedTrack track : programme.tracks()) {
            if (channels.stream().anyMatch(channel -> channel.track().id().equals(track.id()))) {
                Lane lane = new Lane(track);
                IntStream.range(0, channels.size())
                        .filter(row -> channels.get(row).track().id().equals(track.id()))
                        .forEach(row -> lane.rows.put(channels.get(row).index(), row));
                lanes.computeIfAbsent(
                                Objects.requireNonNull(track.element()).key().trackNumber(),
                                number -> new ArrayList<>())
                        .add(lane);
            }
        }
        planned = sound.pcm(channels);
    }

    /** Whether an element of the stream with this id belongs to a track that changes. Any thread. */
    boolean owns(Packet element, int bodySid) {
        return laneOf(element, bodySid) != null;
    }

    private @Nullable Lane laneOf(Packet element, int bodySid) {
        for (Lane lane : lanes.getOrDefault(element.key().trackNumber(), List.of())) {
            ContainerPlan plan = lane.sound.container().plan();
            if (element.kind() == KeyKind.ESSENCE && (plan.sole() || plan.bodySid() == bodySid)) {
                return lane;
            }
        }
        return null;
    }

    /** Is given every packet, in order. Pre-charge, roll-out and what lies outside the range are left as they are. */
    void write(Packet element, int bodySid, Splice out) throws IOException {
        Lane lane = laneOf(element, bodySid);
        if (lane == null) {
            return;
        }
        PcmFormat format = lane.sound.format();
        boolean aes3 = format.aes3Slots() != 0;
        long offset = element.valueOffset() + (aes3 ? PcmFormat.AES3_HEADER : 0);
        long length = aes3
                ? PcmFormat.aes3Bytes(element.value(source, PcmFormat.AES3_HEADER), 0, element.length())
                : element.length();
        long first = lane.next;
        lane.next += length / format.block();
        long end = Math.min(lane.next, Math.min(to, lane.samples));
        for (long at = Math.max(first, from); at < end; ) {
            int count = (int) Math.min(BLOCK, end - at);
            if (at < blockStart || at + count > blockEnd) {
                // No further than the element, so that the next read follows on from this one.
                blockStart = at;
                blockEnd = at + count;
                planned.read(at, count, block);
            }
            int size = count * format.block();
            bytes = bytes.length < size + Integer.BYTES ? new byte[size + Integer.BYTES] : bytes;
            long place = offset + (at - first) * format.block();
            source.readFully(place, bytes, size);
            int start = (int) (at - blockStart);
            lane.rows.forEach((channel, row) -> encode(format, format.slot(channel), block[row], start, count));
            out.overlay(place, bytes, size);
            at += count;
        }
    }

    private void encode(PcmFormat format, int slot, int[] samples, int start, int count) {
        int step = format.block();
        int first = slot * format.bytes();
        if (format.aes3Slots() != 0) {
            encodeAes3(first, step, samples, start, count);
            return;
        }
        int spare = Integer.SIZE - 8 * format.bytes();
        int sign = format.bytes() == 1 && !format.bigEndian() ? Integer.MIN_VALUE : 0;
        boolean big = format.bigEndian();
        if (step == format.bytes()) {
            // Each sample is stored as a whole int, whose spare bytes the next overwrites.
            for (int i = 0; i < count; i++) {
                int sample = samples[start + i] ^ sign;
                WORD.set(bytes, i * step, big ? Integer.reverseBytes(sample) : sample >>> spare);
            }
            return;
        }
        for (int i = 0, at = first; i < count; i++, at += step) {
            int sample = samples[start + i] ^ sign;
            int stored = big ? Integer.reverseBytes(sample) : sample >>> spare;
            for (int each = 0; each < format.bytes(); each++) {
                bytes[at + each] = (byte) (stored >> (8 * each));
            }
        }
    }

    /** The channel number and status bits stay (SMPTE ST 331). Parity is kept up where the writer used it. */
    private void encodeAes3(int first, int step, int[] samples, int start, int count) {
        boolean parity = IntStream.range(0, count).anyMatch(i -> (int) WORD.get(bytes, first + i * step) < 0);
        for (int i = 0, at = first; i < count; i++, at += step) {
            int word = ((int) WORD.get(bytes, at) & 0x7000000f) | ((samples[start + i] >>> 4) & 0x0ffffff0);
            WORD.set(bytes, at, parity ? word | (Integer.bitCount(word >>> 4) << 31) : word);
        }
    }

    @Override
    public void close() throws IOException {
        planned.close();
    }
}
