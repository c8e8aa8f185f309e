package org.stemscope.mxf.essence;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.stemscope.mxf.header.Partition;
import org.stemscope.mxf.klv.ByteWindow;
import org.stemscope.mxf.klv.KeyKind;
import org.stemscope.mxf.klv.Packet;
import org.stemscope.mxf.klv.Ul;

/**
 * Finds the sound elements of one content package after another, in a container whose sound has a steady cadence. One
 * read brings a package's run of sound and the key of the next picture, whose length leads to the next run; the index
 * is needed only to seek. Anything unexpected is refused, and the caller turns to a walk of the whole container.
 */
final class PackageCursor {
    /** Stepping over so many packages is cheaper than loading the index. */
    private static final int NEAR = 16;

    @FunctionalInterface
    interface LazyIndex {
        IndexTable get() throws IOException;
    }

    private final EssenceContainer container;
    private final Inventory survey;
    private final List<StoredSound> sounds;
    private final Map<Ul, Integer> places = new HashMap<>();
    private final ByteWindow window;
    private final long[] offsets;
    private final int period;
    private long unit = Long.MAX_VALUE;
    private long position;
    private boolean ours;

    PackageCursor(EssenceContainer container) {
        this.container = container;
        this.survey = container.known();
        this.sounds = container.sounds();
        this.window = new ByteWindow(container.source(), survey.runSize());
        this.offsets = new long[sounds.size()];
        int longest = 1;
        for (StoredSound sound : sounds) {
            places.put(sound.key(), places.size());
            Cadence cadence = sound.cadence();
            longest = Math.max(longest, cadence == null ? 1 : cadence.period());
        }
        this.period = longest;
    }

    ByteWindow window() {
        return window;
    }

    /** Where a track's samples start in the package last loaded. */
    long offsetOf(StoredSound sound) {
        return offsets[Objects.requireNonNull(places.get(sound.key()))];
    }

    /** False if the package is not as the cadence says, after which the cursor is of no more use. */
    boolean load(long wanted, LazyIndex index) throws IOException {
        // Starting a whole cadence early shows whether it has kept its phase up to here.
        if ((wanted < unit || wanted - unit > NEAR)
                && !seek(wanted < NEAR ? 0 : Math.max(0, wanted + 1 - period), index)) {
            return false;
        }
        while (unit < wanted) {
            unit++;
            if (!step()) {
                return false;
            }
        }
        return true;
    }

    private boolean seek(long target, LazyIndex index) throws IOException {
        Packet lead = survey.lead();
        if (lead == null) {
            return false;
        }
        position = lead.offset();
        if (target > 0) {
            IndexTable table = index.get();
            position = container.isCountedBy(table) ? table.offsetOf(target) : IndexTable.UNKNOWN;
        }
        unit = target - 1;
        ours = true;
        Packet first = window.packetAt(position);
        return first != null && first.key().equals(lead.key());
    }

    private boolean step() throws IOException {
        Arrays.fill(offsets, 0);
        Ul lead = Objects.requireNonNull(survey.lead()).key();
        int leads = 0;
        for (int found = 0; found < offsets.length; ) {
            Packet packet = window.packetAt(position);
            if (packet == null || packet.end() > container.source().size()) {
                return false;
            }
            position = packet.end();
            KeyKind kind = packet.kind();
            if (kind == KeyKind.FOREIGN) {
                return false;
            } else if (kind == KeyKind.PARTITION) {
                Partition partition = Partition.read(container.source(), packet);
                ours = partition == null ? ours : container.plan().owns(partition);
            } else if (ours && (kind.isContent() || kind == KeyKind.OTHER)) {
                Ul key = packet.key().normalised();
                Integer place = places.get(key);
                leads += packet.key().equals(lead) ? 1 : 0;
                if (leads > 1 || !survey.keys().contains(key) || (place != null && !take(packet, place))) {
                    return false;
                }
                found += place == null ? 0 : 1;
            }
        }
        return true;
    }

    private boolean take(Packet packet, int place) throws IOException {
        StoredSound sound = sounds.get(place);
        Cadence cadence = sound.cadence();
        if (cadence == null || offsets[place] != 0) {
            return false;
        }
        long length = packet.length();
        offsets[place] = packet.valueOffset();
        if (sound.format().aes3Slots() != 0 && length >= PcmFormat.AES3_HEADER) {
            int at = window.load(packet.valueOffset(), PcmFormat.AES3_HEADER);
            length = PcmFormat.aes3Bytes(window.buffer(), at, length);
            offsets[place] += PcmFormat.AES3_HEADER;
        }
        return length / sound.format().block() == cadence.start(unit + 1) - cadence.start(unit);
    }
}
