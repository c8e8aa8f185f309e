package org.stemscope.mxf.patch;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stemscope.media.RequestException;
import org.stemscope.mxf.header.HeaderMetadata;
import org.stemscope.mxf.header.MetadataSet;
import org.stemscope.mxf.header.MxfPackage;
import org.stemscope.mxf.header.PackageTrack;
import org.stemscope.mxf.header.Packages;
import org.stemscope.mxf.header.Partition;
import org.stemscope.mxf.header.Primer;
import org.stemscope.mxf.klv.KeyKind;
import org.stemscope.mxf.klv.Packet;
import org.stemscope.mxf.klv.PacketWalk;
import org.stemscope.mxf.klv.SourceBytes;
import org.stemscope.mxf.klv.Ul;
import org.stemscope.mxf.klv.Values;

/** One copy of the header metadata while it is being changed. Packets that no change touches keep their bytes. */
final class HeaderDraft {
    private static final int LARGEST = 64 << 20;
    private static final int FIRST_DYNAMIC_TAG = 0x8000;
    private static final long SET_PREFIX = 0x060e2b3402530101L;

    private final SourceBytes source;
    private final Generation generation;
    private final Packages packages;
    private final List<Packet> packets = new ArrayList<>();
    private final Map<Integer, Ul> primer = new LinkedHashMap<>();
    private final Map<Long, SetDraft> edited = new HashMap<>();
    private final Set<Long> removed = new HashSet<>();
    private final List<SetDraft> added = new ArrayList<>();
    private final long start;
    private long end;
    private Ul fillKey = Ul.parse("060e2b34.01010102.03010210.01000000");

    HeaderDraft(SourceBytes source, Partition partition, Generation generation) throws IOException {
        this.source = source;
        this.generation = generation;
        this.packages = new Packages(HeaderMetadata.read(source, partition));
        PacketWalk walk = new PacketWalk(source, partition.end());
        for (Packet packet = walk.next(); packet != null && isMetadata(packet.kind()); packet = walk.next()) {
            fillKey = packet.kind() == KeyKind.FILL ? packet.key() : fillKey;
            if (packets.isEmpty() && packet.kind() == KeyKind.FILL) {
                continue;
            }
            // What lies past the declared count is in the body, unless it shows that the count is wrong.
            if (!packets.isEmpty()
                    && packet.kind() != KeyKind.SET
                    && packet.offset() >= packets.get(0).offset() + partition.headerBytes()) {
                break;
            }
            packets.add(packet);
            end = packet.end();
        }
        if (packets.isEmpty() || packets.get(0).kind() != KeyKind.PRIMER) {
            throw new RequestException("The header metadata at byte " + partition.offset()
                    + " has no primer, so it cannot be changed. Ask for a new copy of the file.");
        }
        start = packets.get(0).offset();
        while (packets.get(packets.size() - 1).kind() == KeyKind.FILL) {
            packets.remove(packets.size() - 1);
        }
        for (ByteBuffer entry : Values.batch(packets.get(0).value(source, LARGEST), Primer.ENTRY_SIZE)) {
            primer.put((int) entry.getChar(0), Ul.read(entry, 2));
        }
    }

    private static boolean isMetadata(KeyKind kind) {
        return switch (kind) {
            case PRIMER, SET, FILL, OTHER, FOREIGN -> true;
            default -> false;
        };
    }

    Packages packages() {
        return packages;
    }

    /** The sets as the source has them. */
    HeaderMetadata original() {
        return packages.header();
    }

    Generation generation() {
        return generation;
    }

    /** The offset of its primer in the source. */
    long start() {
        return start;
    }

    /** The offset after its last fill in the source. */
    long end() {
        return end;
    }

    /** A changed set names the generation that changed it (SMPTE ST 377-1, 7.5.2). */
    SetDraft edit(MetadataSet set) {
        Packet packet = set.packet();
        return edited.computeIfAbsent(
                packet.offset(),
                offset -> new SetDraft(this, packet.key(), packet.headerSize())
                        .inherit(set)
                        .put(Item.GENERATION, Encode.id(generation.id("generation"))));
    }

    /** @param role gives the set the same instance id in every copy */
    SetDraft add(long designator, String role) {
        SetDraft set = new SetDraft(this, new Ul(SET_PREFIX, designator), Encode.PACKET_HEADER)
                .put(Item.INSTANCE_ID, Encode.id(generation.id(role)));
        added.add(set);
        return set;
    }

    /** @param code bytes 14 and 15 of a structural set's key */
    SetDraft addStructural(int code, String role) {
        return add(0x0d01010101000000L | ((long) code << 8), role);
    }

    /** Adds a track of one component to a package, and returns its track, sequence and component. */
    List<SetDraft> addTrack(MxfPackage owner, int trackCode, int componentCode, Ul definition, String role) {
        SetDraft holder = edit(owner.set());
        long highest = owner.tracks().stream().mapToLong(PackageTrack::id).max().orElse(0);
        long id = highest + 1 + holder.ids(Item.TRACKS).size() - owner.tracks().size();
        SetDraft track = addStructural(trackCode, role + " track");
        SetDraft sequence = addStructural(0x010f, role + " sequence").put(Item.DATA_DEFINITION, Encode.id(definition));
        SetDraft component =
                addStructural(componentCode, role + " component").put(Item.DATA_DEFINITION, Encode.id(definition));
        sequence.append(Item.COMPONENTS, component.id());
        track.put(Item.TRACK_ID, Encode.number(id, 4))
                .put(Item.TRACK_NUMBER, Encode.number(0, 4))
                .put(Item.TRACK_NAME, Encode.text(role))
                .put(Item.SEGMENT, Encode.id(sequence.id()));
        holder.append(Item.TRACKS, track.id());
        return List.of(track, sequence, component);
    }

    void remove(MetadataSet set) {
        removed.add(set.packet().offset());
    }

    /** Enters the item in the primer if it is not there. */
    int tagOf(Item item) {
        if (item.tag() != 0) {
            primer.putIfAbsent(item.tag(), item.label());
            return item.tag();
        }
        for (Map.Entry<Integer, Ul> entry : primer.entrySet()) {
            if (entry.getValue().normalised().equals(item.label().normalised())) {
                return entry.getKey();
            }
        }
        for (int tag = 0xffff; tag >= FIRST_DYNAMIC_TAG; tag--) {
            if (primer.putIfAbsent(tag, item.label()) == null) {
                return tag;
            }
        }
        throw new RequestException("The header metadata has no tag left for another property.");
    }

    /** By how much it outgrows its fill, in whole steps of the alignment grid. */
    long growth(int grid) throws IOException {
        long spare = end - start - content(0).length;
        long lacking = spare == 0 ? 0 : Math.max(0, Encode.PACKET_HEADER - spare);
        return (lacking + grid - 1) / grid * grid;
    }

    /** Writes it at the splice's position, with fill up to its old size and this growth. */
    void writeTo(Splice out, long growth) throws IOException {
        byte[] content = content(out.position());
        out.put(content, content.length);
        long spare = end - start + growth - content.length;
        if (spare > 0) {
            int size = spare < 1 << 24 ? 4 : 9;
            out.put(Encode.id(fillKey), Ul.SIZE);
            out.put(Encode.length(spare - Ul.SIZE - size, size), size);
            out.zeros(spare - Ul.SIZE - size);
        }
    }

    private byte[] content(long position) throws IOException {
        ByteBuffer tags = ByteBuffer.allocate(8 + primer.size() * Primer.ENTRY_SIZE)
                .putInt(primer.size())
                .putInt(Primer.ENTRY_SIZE);
        primer.forEach((tag, label) -> tags.putShort(tag.shortValue()).put(Encode.id(label)));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(Encode.packet(packets.get(0).key(), packets.get(0).headerSize(), tags.array()));
        AvidDirectory directory = new AvidDirectory(position);
        for (Packet packet : packets.subList(1, packets.size())) {
            if (packet.key().equals(KeyKind.AVID_DIRECTORY)) {
                writeAdded(out, directory);
                out.writeBytes(directory.rewritten(packet, packet.value(source, LARGEST), out.size()));
            } else if (!removed.contains(packet.offset())) {
                SetDraft draft = edited.get(packet.offset());
                directory.moved(packet, out.size());
                out.writeBytes(
                        draft != null
                                ? draft.encoded()
                                : source.read(packet.offset(), Math.toIntExact(packet.end() - packet.offset()))
                                        .array());
            }
        }
        if (!directory.isWritten()) {
            writeAdded(out, directory);
        }
        return directory.linked(out.toByteArray());
    }

    private void writeAdded(ByteArrayOutputStream out, AvidDirectory directory) {
        for (SetDraft set : added) {
            directory.added(set.id(), out.size());
            out.writeBytes(set.encoded());
        }
    }
}
