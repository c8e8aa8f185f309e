package org.stemscope.identify;

/** What a group of channels is. */
public enum Kind {
    MONO("mono"),
    DUAL_MONO("dual-mono"),
    STEREO("stereo"),
    SURROUND_5_1("5.1"),
    SURROUND_7_1("7.1"),
    /** A soundfield that the file declares and that has none of the other shapes, such as quad. */
    OTHER("other"),
    DATA("data"),
    TIMECODE("timecode"),
    SILENT("silent");

    private final String word;

    Kind(String word) {
        this.word = word;
    }

    /** Of so many channels of sound. */
    public static Kind ofWidth(int channels) {
        return switch (channels) {
            case 1 -> MONO;
            case 2 -> STEREO;
            case 6 -> SURROUND_5_1;
            case 8 -> SURROUND_7_1;
            default -> OTHER;
        };
    }

    /** As JSON has it. */
    public String word() {
        return word;
    }

    public boolean isSound() {
        return this != DATA && this != TIMECODE && this != SILENT;
    }

    public boolean isSurround() {
        return this == SURROUND_5_1 || this == SURROUND_7_1;
    }
}
