package org.stemscope.mxf.essence;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.EditRate;
import org.stemscope.media.Progress;
import org.stemscope.mxf.header.Partition;
import org.stemscope.mxf.header.PartitionMap;
import org.stemscope.mxf.klv.Packet;
import org.stemscope.mxf.klv.SourceBytes;

/**
 * One stream of essence in a file. At first only its opening content packages are looked at. The whole of it is walked
 * when those, or anything read later, show that the header cannot be taken at its word.
 */
public final class EssenceContainer {
    private final SourceBytes source;
    private final PartitionMap partitions;
    private final ContainerPlan plan;
    private final Object walking = new Object();
    private final List<StoredSound> sounds = new ArrayList<>();
    private volatile @Nullable Inventory inventory;
    private @Nullable IndexTable index;

    public EssenceContainer(SourceBytes source, PartitionMap partitions, ContainerPlan plan) {
        this.source = source;
        this.partitions = partitions;
        this.plan = plan;
    }

    public SourceBytes source() {
        return source;
    }

    PartitionMap partitions() {
        return partitions;
    }

    public ContainerPlan plan() {
        return plan;
    }

    List<StoredSound> sounds() {
        return sounds;
    }

    /** Looks at the first content packages. Called once, while the file is being opened. */
    public void survey(long units) throws IOException {
        inventory = new EssenceWalk(this).run(units, EssenceWalk.Listener.NONE, Progress.NONE);
    }

    /** As much as has been walked so far. */
    public Inventory known() {
        return Objects.requireNonNull(inventory);
    }

    public Inventory whole() throws IOException {
        synchronized (walking) {
            return known().whole() ? known() : walk(EssenceWalk.Listener.NONE, Progress.NONE);
        }
    }

    public Inventory walk(EssenceWalk.Listener listener, Progress progress) throws IOException {
        Inventory walked = new EssenceWalk(this).run(Long.MAX_VALUE, listener, progress);
        if (!known().whole()) {
            inventory = walked;
        }
        return walked;
    }

    /** Declares a PCM track, while the file is being opened. */
    public StoredSound addSound(Elements elements, PcmFormat format) {
        StoredSound sound = new StoredSound(this, elements, format);
        sounds.add(sound);
        return sound;
    }

    /**
     * Walks the whole container unless its sound keeps a steady cadence, and still does so in the last edit unit.
     *
     * @param units as declared; negative if unknown
     */
    public void confirmSound(long units) throws IOException {
        if (known().whole() || sounds.isEmpty()) {
            return;
        }
        boolean steady = units > 0
                && sounds.stream().allMatch(sound -> sound.cadence() != null)
                && (new PackageCursor(this).load(units - 1, () -> indexOf(partitions.ends()))
                        || index().isEmpty()
                        || new PackageCursor(this).load(units - 1, this::index));
        if (!steady) {
            whole();
        }
    }

    public synchronized IndexTable index() throws IOException {
        if (index == null) {
            index = indexOf(partitions.all().values());
        }
        return index;
    }

    private IndexTable indexOf(Collection<Partition> from) throws IOException {
        return new IndexTable(source, partitions, from, plan);
    }

    /** Whether an index counts this container's content packages from the first. */
    boolean isCountedBy(IndexTable table) throws IOException {
        EditRate rate = table.rate();
        Packet lead = known().lead();
        long first = table.offsetOf(0);
        return (rate == null || rate.equals(plan.rate()))
                && (first == IndexTable.UNKNOWN || (lead != null && first == lead.offset()));
    }

    /** The stored edit unit at an offset after damage: by the index, or else the one that counting has reached. */
    public long unitAt(long offset, long counted) throws IOException {
        return Math.max(counted, indexedUnitAt(offset, Math.max(0, counted)));
    }

    /** The index's word on an offset, unless bytes have been lost from or added to its partition. */
    long indexedUnitAt(long offset, long first) throws IOException {
        Map.Entry<Long, Partition> before = partitions.all().floorEntry(offset);
        Map.Entry<Long, Partition> after = partitions.all().higherEntry(offset);
        boolean shifted = before != null
                && after != null
                && before.getValue().shift() != after.getValue().shift();
        EditRate rate = index().rate();
        return shifted || (rate != null && !rate.equals(plan.rate()))
                ? IndexTable.UNKNOWN
                : index().unitAt(offset, first);
    }
}
