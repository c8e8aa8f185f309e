package org.stemscope.captions;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A caption distribution packet (SMPTE ST 334-2).
 *
 * @param footer the counter at its end; negative if it has none
 * @param whole its bytes are all there, and sum to zero
 * @param languages by service id
 */
record Cdp(int counter, int footer, boolean whole, ByteBuffer triplets, Map<String, String> languages) {
    private static final int HEADER = 7;
    private static final int SERVICE = 7;

    /** Empty if it does not start as one. */
    static Optional<Cdp> of(ByteBuffer payload) {
        if (payload.limit() < HEADER || payload.getChar(0) != 0x9669) {
            return Optional.empty();
        }
        int end = Math.min(payload.get(2) & 0xff, payload.limit());
        ByteBuffer triplets = payload.slice(0, 0);
        Map<String, String> languages = new TreeMap<>();
        int footer = -1;
        for (int at = HEADER; at + 2 < end && footer < 0; ) {
            int count = payload.get(at + 1) & 0xff;
            switch (payload.get(at)) {
                case 0x71 -> at += 5;
                case 0x72 -> {
                    triplets = payload.slice(at + 2, Math.min(3 * (count & 0x1f), end - at - 2));
                    at += 2 + triplets.limit();
                }
                case 0x73 -> {
                    at += 2;
                    for (int i = 0; i < (count & 0x0f) && at + SERVICE <= end; i++, at += SERVICE) {
                        int kind = payload.get(at + 4);
                        languages.put(
                                kind < 0 ? "S" + (kind & 0x3f) : "CC" + (1 + 2 * (kind & 1)),
                                StandardCharsets.US_ASCII
                                        .decode(payload.slice(at + 1, 3))
                                        .toString()
                                        .strip());
                    }
                }
                case 0x74 -> footer = payload.getChar(at + 1);
                default -> at += 2 + count;
            }
        }
        boolean whole = end == (payload.get(2) & 0xff)
                && (byte) IntStream.range(0, end).map(payload::get).sum() == 0;
        return Optional.of(new Cdp(payload.getChar(5), footer, whole, triplets, languages));
    }
}
