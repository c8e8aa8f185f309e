package org.stemscope.mxf.essence;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.Progress;
import org.stemscope.media.TrackKind;
import org.stemscope.mxf.header.Partition;
import org.stemscope.mxf.header.PartitionMap;
import org.stemscope.mxf.klv.Damage;
import org.stemscope.mxf.klv.KeyKind;
import org.stemscope.mxf.klv.Packet;
import org.stemscope.mxf.klv.PacketWalk;
import org.stemscope.mxf.klv.SourceBytes;
import org.stemscope.mxf.klv.Ul;

/** One pass over a container's packets that reads their keys and lengths, and takes stock. */
public final class EssenceWalk {
    static final int MOST_KEYS = 1024;
    private static final int MOST_DAMAGE = 10_000;
    private static final int LONGEST_RUN = 4 << 20;

    /** The packets after which a short walk gives up looking for content packages. */
    private static final int SURVEY_PACKETS = 50_000;

    /** Hears of what a walk meets. */
    @FunctionalInterface
    public interface Listener {
        Listener NONE = (packet, unit) -> {};

        /** @param unit the stored edit unit of a system item or element; -1 for a partition pack */
        void met(Packet packet, long unit) throws IOException;
    }

    private final EssenceContainer container;
    private final SourceBytes source;
    private final UnitCounter counter;
    private final Map<Integer, Elements> elements = new LinkedHashMap<>();
    private final Set<Ul> keys = new HashSet<>();
    private final List<Damage> damage = new ArrayList<>();
    private @Nullable Packet cut;
    private long otherBytes;

    EssenceWalk(EssenceContainer container) {
        this.container = container;
        this.source = container.source();
        this.counter = new UnitCounter(container);
    }

    /** @param units stop after so many content packages, unless damage has been met */
    Inventory run(long units, Listener listener, Progress progress) throws IOException {
        PartitionMap partitions = container.partitions();
        PacketWalk walk = new PacketWalk(source, partitions.essenceStart(partitions.header()));
        boolean ours = container.plan().owns(partitions.header());
        long packets = 0;
        for (Packet packet = next(walk); packet != null; packet = next(walk)) {
            KeyKind kind = packet.kind();
            if (kind == KeyKind.PARTITION) {
                Partition partition = Partition.read(source, packet);
                ours = partition == null ? ours : container.plan().owns(partition);
                listener.met(packet, -1);
            } else if (!ours && kind.isContent() && !container.plan().sole()) {
                walk.jumpTo(Objects.requireNonNullElse(partitions.all().higherKey(packet.offset()), walk.position()));
            } else if (ours && (kind.isContent() || kind == KeyKind.OTHER)) {
                packet = unfinished(packet, walk);
                meet(packet, listener);
            }
            if (ContainerPlan.kindOf(packet.key()) != TrackKind.VIDEO && counter.units() == 1) {
                otherBytes += packet.end() - packet.offset();
            }
            if (packet.end() > source.size()) {
                cut = packet;
            }
            if (++packets % 1024 == 0) {
                progress.at(Math.min(1, (double) walk.position() / source.size()));
            }
            boolean enough = counter.units() > units || (units != Long.MAX_VALUE && packets > SURVEY_PACKETS);
            if (enough && damage.isEmpty() && cut == null) {
                return inventory(false);
            }
        }
        return inventory(true);
    }

    private @Nullable Packet next(PacketWalk walk) throws IOException {
        Packet packet = walk.next();
        Damage skipped = walk.damage();
        if (skipped != null) {
            counter.disturb(skipped.onePacket() ? 0 : skipped.end() - skipped.offset());
            if (damage.size() < MOST_DAMAGE) {
                damage.add(skipped);
            }
        }
        return packet;
    }

    /** A writer of clip-wrapped sound fills in the length last. If it never did, the samples run to the end. */
    private Packet unfinished(Packet packet, PacketWalk walk) throws IOException {
        if (packet.length() > 0
                || !elements.isEmpty()
                || !container.plan().isSound(packet.key())
                || container.partitions().footer() != null
                || new PacketWalk(source, packet.end()).next() != null) {
            return packet;
        }
        walk.jumpTo(source.size());
        return new Packet(packet.offset(), packet.key(), packet.headerSize(), source.size() + 1 - packet.valueOffset());
    }

    private void meet(Packet packet, Listener listener) throws IOException {
        Ul key = packet.key().normalised();
        boolean expected = keys.contains(key) || container.plan().soundNumbers().contains(key.trackNumber());
        if (keys.size() < MOST_KEYS) {
            keys.add(key);
        }
        if (packet.kind() == KeyKind.OTHER || (!expected && counter.units() > 1)) {
            // It may be a known element whose key has lost a bit.
            counter.disturb(0);
            if (packet.kind() == KeyKind.OTHER) {
                return;
            }
        }
        long unit = counter.place(packet);
        listener.met(packet, unit);
        Elements track = elements.get(key.trackNumber());
        if (packet.kind() != KeyKind.ESSENCE
                || counter.atRightEye()
                || (track == null && elements.size() == MOST_KEYS)) {
            return;
        }
        if (track == null) {
            track = new Elements(packet);
            elements.put(key.trackNumber(), track);
        }
        if (container.plan().isSound(key)) {
            long length = Math.min(packet.end(), source.size()) - packet.valueOffset();
            if (PcmFormat.isAes3Element(key)) {
                long samples = PcmFormat.aes3Bytes(packet.value(source, PcmFormat.AES3_HEADER), 0, length);
                track.addSamples(unit, packet.valueOffset() + PcmFormat.AES3_HEADER, samples);
            } else {
                track.addSamples(unit, packet.valueOffset(), length);
            }
        }
        track.add(unit, packet.offset(), packet.end() <= source.size(), counter.disturbances());
    }

    private Inventory inventory(boolean whole) {
        // Room for the next package's system item and the key of its picture, and for a frame's extra sample.
        int run = counter.units() > 1 ? (int) Math.min(LONGEST_RUN, otherBytes + 2048) : 0;
        return new Inventory(
                whole, elements, keys, counter.lead(), counter.units(), damage, cut, counter.estimated(), run);
    }
}
