package org.stemscope.mxf.patch;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stemscope.mxf.klv.KeyKind;
import org.stemscope.mxf.klv.LocalSet;
import org.stemscope.mxf.klv.Packet;
import org.stemscope.mxf.klv.Ul;

/** Keeps true the list of file offsets that Avid writes after its metadata sets, and the root set's pointer to it. */
final class AvidDirectory {
    private static final int HEADER = 9;
    private static final int ENTRY = Ul.SIZE + Long.BYTES + 1;
    private static final int DIRECTORY_TAG = 0x0003;

    private final long origin;
    private final Map<Long, Long> places = new HashMap<>();
    private final Map<Ul, Long> additions = new LinkedHashMap<>();
    private @Nullable Packet root;
    private int rootAt;
    private long place = -1;

    /** @param origin the offset of the metadata in the copy; all other places count from it */
    AvidDirectory(long origin) {
        this.origin = origin;
    }

    void moved(Packet packet, int at) {
        places.put(packet.offset(), origin + at);
        if (packet.key().equals(KeyKind.AVID_ROOT)) {
            root = packet;
            rootAt = at;
        }
    }

    void added(Ul id, int at) {
        additions.put(id, origin + at);
    }

    boolean isWritten() {
        return place >= 0;
    }

    byte[] rewritten(Packet packet, ByteBuffer old, int at) {
        place = origin + at;
        if (old.limit() < HEADER || old.get(HEADER - 1) != ENTRY) {
            return Encode.packet(packet.key(), packet.headerSize(), Encode.bytes(old));
        }
        ByteBuffer value =
                ByteBuffer.allocate(old.limit() + additions.size() * ENTRY).position(HEADER);
        for (int entry = HEADER; entry + ENTRY <= old.limit(); entry += ENTRY) {
            Long now = places.get(old.getLong(entry + Ul.SIZE));
            if (now != null) {
                value.put(old.slice(entry, Ul.SIZE)).putLong(now).put(old.get(entry + ENTRY - 1));
            }
        }
        additions.forEach(
                (id, offset) -> value.put(Encode.id(id)).putLong(offset).put((byte) 0));
        value.flip().putLong(0, (value.limit() - HEADER) / ENTRY).put(HEADER - 1, (byte) ENTRY);
        return Encode.packet(packet.key(), packet.headerSize(), Encode.bytes(value));
    }

    /** The metadata, with its root set pointing at the directory. */
    byte[] linked(byte[] metadata) {
        if (root != null && isWritten()) {
            ByteBuffer value = ByteBuffer.wrap(metadata).slice(rootAt + root.headerSize(), (int) root.length());
            LocalSet.items(root.key(), value).stream()
                    .filter(item -> item.tag() == DIRECTORY_TAG && item.length() == Long.BYTES)
                    .forEach(item -> value.putLong(item.valueStart(), place));
        }
        return metadata;
    }
}
