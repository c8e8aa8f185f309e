package org.stemscope.mxf.patch;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stemscope.mxf.header.Partition;
import org.stemscope.mxf.klv.ByteWindow;
import org.stemscope.mxf.klv.KeyKind;
import org.stemscope.mxf.klv.Packet;
import org.stemscope.mxf.klv.SourceBytes;

/** Where everything lies in the copy once some header metadata has outgrown its fill, and the packs that say so. */
final class Relocation {
    private static final int GRID = 4;
    private static final int THIS_PARTITION = 8;
    private static final int FOOTER_PARTITION = 24;
    private static final int HEADER_BYTES = 32;
    private static final int INDEX_ENTRY = 12;
    private static final int COARSEST_GRID = 1 << 20;

    /** One copy of the header metadata in the source. */
    record Region(Partition partition, long start, long end, long growth) {}

    private final long runIn;
    private final NavigableMap<Long, Region> regions = new TreeMap<>();
    private final NavigableMap<Long, Long> shifts = new TreeMap<>(Map.of(Long.MIN_VALUE, 0L));

    Relocation(long runIn) {
        this.runIn = runIn;
    }

    /** In file order. */
    void add(SourceBytes source, HeaderDraft header) throws IOException {
        Partition partition = header.original().partition();
        Packet pack = Objects.requireNonNull(new ByteWindow(source, 0).packetAt(partition.offset()));
        int grid = pack.value(source, THIS_PARTITION).getInt(GRID);
        long growth = header.growth(grid < 1 || grid > COARSEST_GRID ? 1 : grid);
        regions.put(header.start(), new Region(partition, header.start(), header.end(), growth));
        shifts.put(header.end(), shifts.lastEntry().getValue() + growth);
    }

    /** The metadata that starts at this offset of the source, if any does. */
    @Nullable
    Region regionAt(long offset) {
        return regions.get(offset);
    }

    /** The offset in the copy of what lies at this one in the source. */
    long moved(long offset) {
        return offset + Objects.requireNonNull(shifts.floorEntry(offset)).getValue();
    }

    /** Corrects the value of a partition pack or of the random index pack. */
    void correct(Packet pack, ByteBuffer value) {
        if (pack.kind() == KeyKind.RANDOM_INDEX) {
            for (int at = 0; at + INDEX_ENTRY <= value.limit(); at += INDEX_ENTRY) {
                move(value, at + Integer.BYTES);
            }
        } else if (value.limit() >= HEADER_BYTES + Long.BYTES) {
            for (int at = THIS_PARTITION; at <= FOOTER_PARTITION; at += Long.BYTES) {
                move(value, at);
            }
            Map.Entry<Long, Region> next = regions.ceilingEntry(pack.offset());
            if (next != null && next.getValue().partition().offset() == pack.offset()) {
                value.putLong(
                        HEADER_BYTES,
                        value.getLong(HEADER_BYTES) + next.getValue().growth());
            }
        }
    }

    private void move(ByteBuffer value, int at) {
        value.putLong(at, moved(value.getLong(at) + runIn) - runIn);
    }

    /** The bytes before the header partition. */
    long runIn() {
        return runIn;
    }
}
