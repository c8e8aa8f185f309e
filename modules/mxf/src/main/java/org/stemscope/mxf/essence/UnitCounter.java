package org.stemscope.mxf.essence;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.TrackKind;
import org.stemscope.mxf.klv.ByteWindow;
import org.stemscope.mxf.klv.KeyKind;
import org.stemscope.mxf.klv.Packet;
import org.stemscope.mxf.klv.PacketWalk;
import org.stemscope.mxf.klv.SourceBytes;
import org.stemscope.mxf.klv.Ul;
import org.stemscope.mxf.klv.Values;

/**
 * Says which content package each element belongs to. After damage it asks the index, then the system item's continuity
 * count, and last estimates from the bytes lost.
 */
final class UnitCounter {
    private static final int CONTINUITY = 5;
    private static final int LOOK_AHEAD = 256;

    private final EssenceContainer container;
    private final Set<Ul> inPackage = new HashSet<>();
    private final Map<Ul, Long> usualPlace = new HashMap<>();
    private @Nullable Packet lead;
    private long unit = -1;
    private long packageStart;
    private long cleanBytes;
    private long cleanPackages;
    private boolean clean;
    private long leadOffset;
    private long leadUnit;
    private long lostBytes;
    private boolean disturbed;
    private long disturbances;
    private boolean estimated;
    private boolean rightEye;

    /** Bounds the silence that a lying index or count can make the reader keep a record of. */
    private long allowance;

    UnitCounter(EssenceContainer container) {
        this.container = container;
        this.allowance = 100_000 + container.source().size() / 4096;
    }

    @Nullable
    Packet lead() {
        return lead;
    }

    long units() {
        return unit + 1;
    }

    long disturbances() {
        return disturbances;
    }

    /** Whether the packet last placed is the second picture of its edit unit. */
    boolean atRightEye() {
        return rightEye;
    }

    boolean estimated() {
        return estimated;
    }

    /** @param bytes of unknown content; 0 where no more than one packet is in doubt */
    void disturb(long bytes) {
        disturbed = true;
        clean = false;
        lostBytes += bytes;
        disturbances++;
    }

    long place(Packet packet) throws IOException {
        Ul key = packet.key().normalised();
        if (lead == null && (disturbances == 0 || canLead(key))) {
            lead = packet;
        }
        boolean leads = lead != null && key.equals(lead.key().normalised());
        boolean repeats =
                inPackage.contains(key) && (disturbed || container.plan().isSound(key));
        rightEye = leads && container.plan().stereoscopic() && unit >= 0 && !rightEye && !disturbed;
        if (rightEye) {
            return unit;
        }
        long next = leads || repeats || unit < 0 ? unit + 1 : unit;
        if (disturbed) {
            long skipped = Math.max(0, Math.min(allowance, recover(packet, key, next) - next));
            allowance -= skipped;
            next += skipped;
        }
        if (next != unit) {
            if (clean) {
                cleanBytes += packet.offset() - packageStart;
                cleanPackages++;
            }
            clean = leads;
            inPackage.clear();
            packageStart = packet.offset() - (leads ? 0 : usualPlace.getOrDefault(key, 0L));
            unit = next;
        }
        if (leads) {
            leadOffset = packet.offset();
            leadUnit = unit;
        }
        if (inPackage.size() < EssenceWalk.MOST_KEYS && inPackage.add(key) && clean && cleanPackages < 64) {
            usualPlace.merge(key, packet.offset() - packageStart, (before, now) -> (before * 3 + now) / 4);
        }
        disturbed = false;
        lostBytes = 0;
        return unit;
    }

    /** When the file's first packets are lost, the first one met need not be the one that opens a package. */
    private boolean canLead(Ul key) {
        ContainerPlan plan = container.plan();
        return KeyKind.isSystemPack(key)
                || ContainerPlan.kindOf(key) == TrackKind.VIDEO
                || (!plan.hasPicture() && plan.soundNumbers().stream().allMatch(each -> each >= key.trackNumber()));
    }

    private long recover(Packet packet, Ul key, long least) throws IOException {
        if (lostBytes == 0) {
            return least;
        }
        long indexed = container.indexedUnitAt(packet.offset(), least);
        if (indexed != IndexTable.UNKNOWN) {
            return indexed;
        }
        long counted = byContinuity(packet);
        if (counted >= least) {
            return counted;
        }
        estimated = true;
        if (cleanPackages == 0) {
            return least;
        }
        double size = (double) cleanBytes / cleanPackages;
        long start = packet.offset() - usualPlace.getOrDefault(key, 0L);
        long bySize = unit + Math.round((start - packageStart) / size);
        return Math.min(bySize, least + (long) (lostBytes / size + 0.5));
    }

    private long byContinuity(Packet resumed) throws IOException {
        if (lead == null || !KeyKind.isSystemPack(lead.key())) {
            return IndexTable.UNKNOWN;
        }
        PacketWalk walk = new PacketWalk(container.source(), resumed.offset());
        for (int i = 0; i < LOOK_AHEAD; i++) {
            Packet packet = walk.next();
            if (packet == null || walk.damage() != null) {
                break;
            }
            if (KeyKind.isSystemPack(packet.key())) {
                long passed = (continuityAt(packet.offset()) - continuityAt(leadOffset)) & 0xffff;
                // A count that stands still, or has been set back, says nothing.
                boolean runs = leadOffset != 0 && passed > 0 && passed < 0x4000;
                return runs ? leadUnit + passed - (i == 0 ? 0 : 1) : IndexTable.UNKNOWN;
            }
        }
        return IndexTable.UNKNOWN;
    }

    private long continuityAt(long offset) throws IOException {
        SourceBytes source = container.source();
        Packet pack = new ByteWindow(source, 0).packetAt(offset);
        return pack == null ? 0 : Values.unsigned(source.read(pack.valueOffset() + CONTINUITY, 2));
    }
}
