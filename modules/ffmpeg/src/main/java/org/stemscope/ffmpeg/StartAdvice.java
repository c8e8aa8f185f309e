package org.stemscope.ffmpeg;

/** What to do where the bundled FFmpeg cannot be loaded. */
public final class StartAdvice {
    /** The deployment target of its binaries. */
    private static final int MACOS = 15;

    private StartAdvice() {}

    /** @param cause what the system's loader said */
    public static String forMac(String cause) {
        return "FFmpeg cannot start on this Mac: the bundled one is built for macOS " + MACOS
                + " or later. To export, install another (brew install ffmpeg) and choose it in Stemscope \u25B8"
                + " Settings. MXF can be inspected and measured without it. (" + cause + ")";
    }
}
