package org.stemscope.mxf.essence;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.stemscope.media.PcmReader;
import org.stemscope.media.RawPcm;
import org.stemscope.media.Warning;
import org.stemscope.mxf.klv.ByteWindow;

/** Reads channels of PCM tracks that share a container and a start, a content package at a time. */
public final class SoundReader implements PcmReader {
    private static final int LARGEST_READ = 1 << 20;

    /**
     * One wanted channel.
     *
     * @param samples as played
     */
    public record Lane(StoredSound sound, int channel, long samples) {}

    private final EssenceContainer container;
    private final List<Lane> lanes;
    private final long lead;
    private final PackageCursor cursor;
    private final long[] reached;
    private final Map<StoredSound, Set<SoundTable.Gap>> gaps = new LinkedHashMap<>();
    private final Function<Map<StoredSound, Set<SoundTable.Gap>>, List<Warning>> report;

    /**
     * @param lead the stored samples before the first played one
     * @param report puts the gaps met into words
     */
    public SoundReader(
            List<Lane> lanes, long lead, Function<Map<StoredSound, Set<SoundTable.Gap>>, List<Warning>> report) {
        this.container = lanes.get(0).sound().container();
        this.lanes = List.copyOf(lanes);
        this.lead = lead;
        this.cursor = new PackageCursor(container);
        this.reached = new long[lanes.size()];
        this.report = report;
    }

    /** Where one lane's samples go. */
    private interface Row {
        void take(byte[] blocks, int at, int count, int start);

        void silence(int count, int start);
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Integers(Lane lane, int[] into) implements Row {
        @Override
        public void take(byte[] blocks, int at, int count, int start) {
            lane.sound().format().decode(blocks, at, count, lane.channel(), into, start);
        }

        @Override
        public void silence(int count, int start) {
            Arrays.fill(into, start, start + count, 0);
        }
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record AsStored(int bytes, byte[] into) implements Row {
        @Override
        public void take(byte[] blocks, int at, int count, int start) {
            System.arraycopy(blocks, at, into, start * bytes, count * bytes);
        }

        @Override
        public void silence(int count, int start) {
            Arrays.fill(into, start * bytes, (start + count) * bytes, (byte) 0);
        }
    }

    @Override
    public void read(long first, int count, int[][] into) throws IOException {
        Row[] rows = new Row[lanes.size()];
        Arrays.setAll(rows, i -> new Integers(lanes.get(i), into[i]));
        fill(first, count, rows);
    }

    @Override
    public boolean readStored(long first, int count, RawPcm packing, byte[][] into) throws IOException {
        if (!lanes.stream().allMatch(lane -> lane.sound().format().isMono(packing))) {
            return false;
        }
        Row[] rows = new Row[lanes.size()];
        Arrays.setAll(rows, i -> new AsStored(packing.bytes(), into[i]));
        fill(first, count, rows);
        return true;
    }

    private void fill(long first, int count, Row[] into) throws IOException {
        long end = first + count;
        Arrays.fill(reached, first);
        for (long at = first; at < end; ) {
            long next = end;
            for (int i = 0; i < reached.length; i++) {
                if (reached[i] == at) {
                    reached[i] += copy(lanes.get(i), at, (int) (end - at), into[i], (int) (at - first));
                }
                next = Math.min(next, reached[i]);
            }
            at = next;
        }
    }

    /** Copies up to the end of the element that holds this sample, and says how many samples that was. */
    private int copy(Lane lane, long played, int wanted, Row into, int start) throws IOException {
        if (played < 0 || played >= lane.samples()) {
            return silence(played < 0 ? Math.min(wanted, -played) : wanted, into, start);
        }
        StoredSound sound = lane.sound();
        long sample = lead + played;
        long most = Math.min(wanted, lane.samples() - played);
        Cadence cadence = sound.cadence();
        if (cadence != null && !container.known().whole()) {
            long unit = cadence.unitOf(sample);
            if (cursor.load(unit, container::index)) {
                long count = Math.min(most, cadence.start(unit + 1) - sample);
                return decode(lane, cursor.offsetOf(sound), sample - cadence.start(unit), count, into, start);
            }
        }
        SoundTable table = sound.table();
        if (sample >= table.samples()) {
            met(sound, new SoundTable.Gap(table.samples(), lead + lane.samples(), lastOffset(table)));
            return silence(most, into, start);
        }
        int piece = table.pieceOf(sample);
        long count = Math.min(most, table.start(piece + 1) - sample);
        if (table.offset(piece) != SoundTable.LOST) {
            return decode(lane, table.offset(piece), sample - table.start(piece), count, into, start);
        }
        table.gaps().stream()
                .filter(gap -> gap.from() <= sample && sample < gap.to())
                .findFirst()
                .ifPresent(gap -> met(sound, gap));
        return silence(count, into, start);
    }

    private static long lastOffset(SoundTable table) {
        return table.pieces() == 0 ? 0 : table.offset(table.pieces() - 1);
    }

    private void met(StoredSound sound, SoundTable.Gap gap) {
        gaps.computeIfAbsent(sound, each -> new LinkedHashSet<>()).add(gap);
    }

    private int decode(Lane lane, long element, long skipped, long wanted, Row into, int start) throws IOException {
        PcmFormat format = lane.sound().format();
        int count = (int) Math.min(wanted, LARGEST_READ / format.block());
        ByteWindow window = cursor.window();
        int at = window.load(
                element + skipped * format.block() - PcmFormat.MARGIN, count * format.block() + PcmFormat.MARGIN);
        into.take(window.buffer().array(), at + PcmFormat.MARGIN, count, start);
        return count;
    }

    private static int silence(long count, Row into, int start) {
        into.silence((int) count, start);
        return (int) count;
    }

    @Override
    public List<Warning> warnings() {
        return report.apply(gaps);
    }

    @Override
    public void close() {
        // The file belongs to the source.
    }
}
