package org.stemscope.ffmpeg;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Keeps the last things that FFmpeg said, to quote as the reason when it fails. */
final class Complaints implements Consumer<String> {

    private static final Pattern ADDRESSES = Pattern.compile("^(\\[[^]]* @ (0x)?\\p{XDigit}+] )+");
    private static final int KEPT = 6;
    private static final int LONGEST = 300;
    private static final int SIGNALLED = 128;
    private static final int LOADER_FAILED = 127;
    private static final int WINDOWS_EXCEPTION = 0xC000;

    /** FFmpeg exits with 255 after catching a signal, and with 256 minus errno for its own errors. */
    private static final int CAUGHT_SIGNAL = 255;

    private final Deque<String> last = new ArrayDeque<>();

    @Override
    public synchronized void accept(String line) {
        String text = ADDRESSES.matcher(line).replaceFirst("").strip();
        text = text.substring(0, Math.min(text.length(), LONGEST));
        if (!text.isEmpty() && !last.contains(text)) {
            last.addLast(text);
            if (last.size() > KEPT) {
                last.removeFirst();
            }
        }
    }

    synchronized FfmpegFailure failure(int status) {
        String said = last.isEmpty() ? "it gave no reason" : String.join("; ", last);
        if (said.contains("dyld")) {
            return new FfmpegFailure(StartAdvice.forMac(said), false);
        }
        if (status >>> Short.SIZE == WINDOWS_EXCEPTION) {
            return new FfmpegFailure(
                    "FFmpeg crashed, or cannot start (Windows status 0x" + Integer.toHexString(status) + ").", false);
        }
        if (status == LOADER_FAILED) {
            return new FfmpegFailure("FFmpeg cannot start: " + said, false);
        }
        if (status > SIGNALLED && status <= SIGNALLED + 15) {
            return new FfmpegFailure("FFmpeg was killed or crashed (signal " + (status - SIGNALLED) + ").", false);
        }
        // On Windows a process that is ended from outside exits with 1, which FFmpeg itself never does in silence.
        if ((status == CAUGHT_SIGNAL || status == 1) && last.isEmpty()) {
            return new FfmpegFailure("FFmpeg was stopped from outside.", false);
        }
        return new FfmpegFailure("FFmpeg failed: " + said, status != CAUGHT_SIGNAL);
    }
}
