package org.stemscope.carried;

import java.util.stream.IntStream;

/** Reads fields of any width from words of one width, from the top down. Past the end there are zeros. */
final class Bits {
    private static final int[] CRC =
            IntStream.range(0, 256).map(top -> shifted(top << 8, 0, 8)).toArray();

    private final int[] words;
    private final int width;
    private int at;

    Bits(int[] words, int width) {
        this.words = words;
        this.width = width;
    }

    int take(int count) {
        int value = 0;
        for (int end = at + count; at < end; at++) {
            value = (value << 1)
                    | (at / width < words.length ? (words[at / width] >> (width - 1 - at % width)) & 1 : 0);
        }
        return value;
    }

    Bits skip(int count) {
        at += count;
        return this;
    }

    int position() {
        return at;
    }

    /** Whether so many words, each XORed with a key, end in their own CRC-16 (polynomial 0x8005). */
    static boolean checks(int[] words, int from, int count, int width, int key) {
        if (from + count > words.length) {
            return false;
        }
        int crc = 0;
        for (int i = from; i < from + count; i++) {
            int word = words[i] ^ key;
            int left = width;
            for (; left >= 8; left -= 8) {
                crc = ((crc << 8) & 0xffff) ^ CRC[((crc >> 8) ^ (word >> (left - 8))) & 0xff];
            }
            crc = shifted(crc, word, left);
        }
        return crc == 0;
    }

    private static int shifted(int start, int word, int bits) {
        int crc = start;
        for (int bit = bits - 1; bit >= 0; bit--) {
            crc = ((crc << 1) & 0xffff) ^ (-(((crc >> 15) ^ (word >> bit)) & 1) & 0x8005);
        }
        return crc;
    }
}
