package org.stemscope.export.spi;

/**
 * How a picture's samples stand for colours, in FFmpeg's words.
 *
 * @param matrix such as {@code bt709}; {@code gbr} for RGB
 * @param fullRange black and white are the lowest and highest codes
 * @param primaries empty if not stated
 * @param transfer empty if not stated
 */
public record Colour(String matrix, boolean fullRange, String primaries, String transfer) {
    /** Whether it has colours that a screen set up for BT.709 or sRGB would show wrongly. */
    public boolean isWide() {
        return !primaries.matches("|bt709|bt470bg|bt470m|smpte170m|smpte240m");
    }

    /** With what the file leaves unstated filled in as a player would, by the matrix and the picture's height. */
    Colour completed(int height) {
        String usual = matrix.startsWith("bt2020")
                ? "bt2020"
                : matrix.equals("bt709") || height > 576 ? "bt709" : height > 486 ? "bt470bg" : "smpte170m";
        return new Colour(
                matrix, fullRange, primaries.isEmpty() ? usual : primaries, transfer.isEmpty() ? "bt709" : transfer);
    }

    /** The primaries of standard definition are within a monitor's tolerance of BT.709's, and go with the matrix. */
    Colour convertedTo(String newMatrix, boolean full) {
        return new Colour(
                newMatrix,
                full,
                newMatrix.equals("bt709") && !matrix.equals("bt709") && !isWide() ? "bt709" : primaries,
                transfer);
    }
}
