package org.stemscope.captions;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A subtitling distribution packet (Free TV OP-47, SMPTE RDD 8).
 *
 * @param rows teletext packets of 42 bytes, from their address on
 */
record Op47(int counter, boolean whole, List<ByteBuffer> rows) {
    private static final int DESCRIPTORS = 4;
    private static final int FIRST_ROW = 9;
    private static final int ROW = 45;
    private static final int FOOTER = 4;

    /** Empty if it does not start as one. */
    static Optional<Op47> of(ByteBuffer payload) {
        if (payload.limit() < FIRST_ROW + FOOTER || payload.getChar(0) != 0x5115) {
            return Optional.empty();
        }
        List<ByteBuffer> rows = new ArrayList<>();
        int at = FIRST_ROW;
        for (int i = DESCRIPTORS; i < FIRST_ROW; i++) {
            if (payload.get(i) != 0 && at + ROW + FOOTER <= payload.limit()) {
                rows.add(payload.slice(at + 3, ROW - 3));
                at += ROW;
            }
        }
        // The standard has the bytes sum to zero, and real inserters make it 0xff.
        byte sum = (byte) IntStream.range(0, at + FOOTER).map(payload::get).sum();
        return Optional.of(new Op47(payload.getChar(at + 1), payload.get(at) == 0x74 && (sum == 0 || sum == -1), rows));
    }

    /** Those in a multipacket: a priority byte, then a line, DID, SDID and count before each. */
    static List<ByteBuffer> unpacked(ByteBuffer multipacket) {
        List<ByteBuffer> payloads = new ArrayList<>();
        for (int at = 1; at + 4 <= multipacket.limit(); at += 4 + (multipacket.get(at + 3) & 0xff)) {
            if (multipacket.getChar(at + 1) == AncillaryCaptions.OP47) {
                payloads.add(multipacket.slice(
                        at + 4, Math.min(multipacket.get(at + 3) & 0xff, multipacket.limit() - at - 4)));
            }
        }
        return payloads;
    }
}
