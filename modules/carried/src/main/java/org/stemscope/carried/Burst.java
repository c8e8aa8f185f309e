package org.stemscope.carried;

import java.util.Optional;

/**
 * One SMPTE ST 337 data burst.
 *
 * @param at the sample of its first sync word
 * @param type as SMPTE ST 338 numbers it
 * @param flagged its sender says that it has an error
 * @param width 16, 20 or 24 bits, to which {@code words} are right-justified
 */
@SuppressWarnings("ArrayRecordComponent") // Bursts are never compared.
record Burst(long at, int type, boolean flagged, int width, int[] words) {
    static final int AC3 = 1;
    static final int EAC3 = 16;
    /** E-AC-3 as IEC 61937 numbers it, with a length in bytes. */
    static final int CONSUMER_EAC3 = 21;

    static final int DOLBY_E = 28;

    /** The width of the words that start with this pair of sync words; 0 if they are none. */
    static int widthOf(int pa, int pb) {
        return pa == 0xF872_0000 && pb == 0x4E1F_0000
                ? 16
                : pa == 0x6F87_2000 && pb == 0x54E1_F000 ? 20 : pa == 0x96F8_7200 && pb == 0xA54E_1F00 ? 24 : 0;
    }

    /** The coded frame that it holds; empty if it is of another type, or corrupt. */
    Optional<CodedFrame> frame() {
        return flagged
                ? Optional.empty()
                : Optional.ofNullable(type == DOLBY_E ? DolbyEFrame.of(this) : isSound() ? Ac3Frame.of(this) : null);
    }

    boolean isSound() {
        return type == DOLBY_E || type == AC3 || type == EAC3 || type == CONSUMER_EAC3;
    }
}
