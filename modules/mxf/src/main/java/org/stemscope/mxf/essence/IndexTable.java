package org.stemscope.mxf.essence;

import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.EditRate;
import org.stemscope.mxf.header.IndexSegment;
import org.stemscope.mxf.header.Partition;
import org.stemscope.mxf.header.PartitionMap;
import org.stemscope.mxf.klv.ByteWindow;
import org.stemscope.mxf.klv.KeyKind;
import org.stemscope.mxf.klv.Packet;
import org.stemscope.mxf.klv.PacketWalk;
import org.stemscope.mxf.klv.SourceBytes;

/** Turns the edit units of one essence container into file offsets, and back. */
public final class IndexTable {
    public static final long UNKNOWN = -1;

    private final PartitionMap partitions;
    private final ByteWindow window;
    private final NavigableMap<Long, IndexSegment> segments = new TreeMap<>();
    private final Map<Long, Long> constantStarts = new HashMap<>();
    private final NavigableMap<Long, Partition> bodies = new TreeMap<>();
    /** By the offset of their partition. */
    private final Map<Long, Long> essenceStarts = new HashMap<>();

    /** Reads the segments of these partitions, which are in file order. */
    IndexTable(SourceBytes source, PartitionMap partitions, Collection<Partition> from, ContainerPlan plan)
            throws IOException {
        this.partitions = partitions;
        this.window = new ByteWindow(source, 4096);
        for (Partition partition : from) {
            if (partition.bodySid() != 0 && plan.owns(partition)) {
                bodies.put(partition.bodyOffset(), partition);
            }
            if (partition.indexBytes() > 0 || partition.indexSid() != 0) {
                addSegments(source, partition, plan);
            }
        }
        long start = 0;
        IndexSegment before = null;
        for (IndexSegment segment : segments.values()) {
            start += before == null
                    ? segment.start() * segment.bytesPerUnit()
                    : (segment.start() - before.start()) * before.bytesPerUnit();
            constantStarts.put(segment.start(), start);
            before = segment;
        }
    }

    private void addSegments(SourceBytes source, Partition partition, ContainerPlan plan) throws IOException {
        PacketWalk walk = new PacketWalk(source, partition.end());
        for (Packet packet = walk.next(); packet != null; packet = walk.next()) {
            if (packet.kind().isContent() || packet.kind() == KeyKind.PARTITION) {
                return;
            }
            if (packet.kind() == KeyKind.INDEX && segments.size() < PartitionMap.MOST_PARTITIONS) {
                IndexSegment segment = IndexSegment.read(source, packet);
                boolean ours = plan.sole() || segment.bodySid() == plan.bodySid();
                if (ours && segment.units() > 0 && segment.start() >= 0 && segment.start() < Integer.MAX_VALUE) {
                    segments.put(segment.start(), segment);
                }
            }
        }
    }

    public boolean isEmpty() {
        return segments.isEmpty();
    }

    /** Null where the segments state none, as some writers' do not. */
    public @Nullable EditRate rate() {
        return isEmpty() ? null : segments.firstEntry().getValue().rate();
    }

    /** The unit after the last one listed; {@link #UNKNOWN} if a constant size leaves the end open. */
    public long end() {
        IndexSegment last = isEmpty() ? null : segments.lastEntry().getValue();
        return last == null || last.units() == Integer.MAX_VALUE ? UNKNOWN : last.start() + last.units();
    }

    /** The offset of the segment that covers a unit, or {@link #UNKNOWN}. */
    public long segmentOffset(long unit) {
        IndexSegment segment = segmentOf(unit);
        return segment == null ? UNKNOWN : segment.offset();
    }

    /** Where the index says that a stored edit unit starts, or {@link #UNKNOWN}. */
    public synchronized long offsetOf(long unit) throws IOException {
        IndexSegment segment = segmentOf(unit);
        if (segment == null) {
            return UNKNOWN;
        }
        long stream;
        if (segment.bytesPerUnit() > 0) {
            stream = constantStarts.getOrDefault(segment.start(), 0L)
                    + (unit - segment.start()) * segment.bytesPerUnit();
        } else {
            long entry = segment.entriesOffset() + (unit - segment.start()) * segment.entrySize();
            int at = window.load(entry + IndexSegment.STREAM_OFFSET, Long.BYTES);
            stream = window.buffer().getLong(at);
        }
        Map.Entry<Long, Partition> body = bodies.floorEntry(stream);
        if (body == null || stream < 0) {
            return UNKNOWN;
        }
        Long start = essenceStarts.get(body.getValue().offset());
        if (start == null) {
            start = partitions.essenceStart(body.getValue());
            essenceStarts.put(body.getValue().offset(), start);
        }
        return Math.max(UNKNOWN, start + stream - body.getKey());
    }

    /** The unit whose bytes include this offset, from {@code first} on; {@link #UNKNOWN} if the index cannot say. */
    long unitAt(long offset, long first) throws IOException {
        long low = first;
        long high = end() == UNKNOWN ? Integer.MAX_VALUE : end();
        while (low < high) {
            long middle = (low + high) >>> 1;
            long start = offsetOf(middle);
            if (start != UNKNOWN && start <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        // Past the last entry the offset may belong to any later unit.
        return low > first && offsetOf(low) != UNKNOWN ? low - 1 : UNKNOWN;
    }

    private @Nullable IndexSegment segmentOf(long unit) {
        Map.Entry<Long, IndexSegment> entry = segments.floorEntry(unit);
        return entry == null || unit - entry.getKey() >= entry.getValue().units() ? null : entry.getValue();
    }
}
