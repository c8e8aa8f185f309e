package org.stemscope.mxf.klv;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Steps through top-level packets without reading their values, and finds the next good one after damage. */
public final class PacketWalk {
    private static final int READ_AHEAD = 32 * 1024;
    private static final int SEARCH_STEP = 256 * 1024;

    /** How far into a suspect value to look for the packet that really follows: more than any frame. */
    private static final long SEARCH_INSIDE = 64L << 20;

    private final SourceBytes source;
    private final ByteWindow window;
    private long position;
    private boolean inHeader;
    private @Nullable Damage damage;

    public PacketWalk(SourceBytes source, long from) {
        this(source, from, READ_AHEAD);
    }

    /**
     * @param readAhead bytes to fetch at a time: more saves calls where packets are small, and fewer leave their values
     * unread
     */
    public PacketWalk(SourceBytes source, long from, int readAhead) {
        this.source = source;
        this.window = new ByteWindow(source, readAhead);
        this.position = from;
    }

    /** What the last {@link #next} had to pass over. */
    public @Nullable Damage damage() {
        return damage;
    }

    public long position() {
        return position;
    }

    public void jumpTo(long offset) {
        position = offset;
    }

    /** Null at the end. Only the last packet of a file that is cut short ends past it. */
    public @Nullable Packet next() throws IOException {
        damage = null;
        if (position >= source.size()) {
            return null;
        }
        Packet packet = window.packetAt(position);
        long resume;
        if (packet == null || !hasKey(packet)) {
            resume = search(position + 1, source.size());
        } else if (leadsOn(packet)) {
            return take(packet);
        } else {
            // Either this length is wrong, which a good packet inside the value shows, or the next key is.
            long limit = Math.min(Math.min(packet.end(), source.size()), packet.valueOffset() + SEARCH_INSIDE);
            resume = search(position + Ul.SIZE + 1, limit);
            if (resume >= limit) {
                return take(packet);
            }
        }
        damage = new Damage(position, resume, packet != null && packet.end() == resume);
        position = resume;
        Packet found = window.packetAt(resume);
        return found == null ? null : take(found);
    }

    private Packet take(Packet packet) {
        KeyKind kind = packet.kind();
        inHeader = kind == KeyKind.PRIMER || (inHeader && kind != KeyKind.PARTITION && !kind.isContent());
        position = packet.end();
        return packet;
    }

    /** Writers put private packets among the header metadata, under keys of their own. */
    private boolean hasKey(Packet packet) throws IOException {
        return packet.kind() != KeyKind.FOREIGN
                || (inHeader && !packet.key().isZero() && packet.length() < SEARCH_INSIDE && leadsOn(packet));
    }

    private boolean leadsOn(Packet packet) throws IOException {
        long left = source.size() - packet.end();
        if (left < Ul.SIZE) {
            return left >= 0;
        }
        int at = window.load(packet.end(), Ul.SIZE);
        return KeyKind.of(Ul.read(window.buffer(), at)) != KeyKind.FOREIGN;
    }

    /** The offset of the first convincing packet, or {@code limit}. */
    private long search(long from, long limit) throws IOException {
        int step = 4096;
        long start = from;
        while (start < limit) {
            int span = (int) Math.min(step, limit - start);
            ByteBuffer bytes = source.read(start, span + Integer.BYTES - 1);
            for (int i = 0; i + Integer.BYTES <= bytes.limit(); i++) {
                if (bytes.get(i) == 0x06 && bytes.getInt(i) == Ul.SMPTE && convinces(window.packetAt(start + i))) {
                    return start + i;
                }
            }
            start += span;
            step = Math.min(SEARCH_STEP, step * 2);
        }
        return limit;
    }

    /** Values hold labels too, so a packet needs a key that plays a known part and a length that leads on. */
    private boolean convinces(@Nullable Packet packet) throws IOException {
        if (packet == null || packet.kind() == KeyKind.OTHER || packet.kind() == KeyKind.FOREIGN) {
            return false;
        }
        if (leadsOn(packet)) {
            return true;
        }
        // Between two damaged keys there is nothing to lead on to, but the length after the next key still may.
        Packet next = window.packetAt(packet.end());
        return packet.kind().isContent() && next != null && next.length() > 0 && leadsOn(next);
    }
}
