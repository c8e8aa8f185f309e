package org.stemscope.ffmpeg.decode;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bytedeco.ffmpeg.avformat.AVInputFormat;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.Pointer;
import org.jspecify.annotations.Nullable;
import org.stemscope.ffmpeg.StartAdvice;
import org.stemscope.store.OperatingSystem;
import org.stemscope.store.UserFolders;

/** The one place that sets JavaCPP up. Call {@link #load} before touching any {@code org.bytedeco} class. */
public final class Natives {

    /** Playlists and scripts, which open other files, and readers that would take any text for a picture. */
    private static final Set<String> REFUSED =
            Set.of("concat", "hls", "dash", "imf", "sdp", "rtp", "rtsp", "sap", "vobsub", "tty", "bin", "adf", "idf");

    private static @Nullable Map<String, String> localOnly;

    private Natives() {}

    /**
     * Loads the libraries, once, with their logging off.
     *
     * @return the demuxer options that confine FFmpeg to the one local file that it is given
     */
    public static synchronized Map<String, String> load() throws IOException {
        if (localOnly == null) {
            // JavaCPP would otherwise throw once the whole process passes four times the heap limit.
            System.setProperty("org.bytedeco.javacpp.maxPhysicalBytes", "0");
            System.setProperty("org.bytedeco.javacpp.maxBytes", "0");
            System.setProperty(
                    "org.bytedeco.javacpp.cachedir",
                    UserFolders.cache().resolve("javacpp").toString());
            try {
                avutil.av_log_set_level(avutil.AV_LOG_QUIET);
                localOnly = Map.of(
                        "protocol_whitelist", "file",
                        "format_whitelist", String.join(",", demuxers()),
                        "pattern_type", "none");
            } catch (LinkageError e) {
                throw new IOException(
                        OperatingSystem.MAC.isCurrent()
                                ? StartAdvice.forMac(rootCause(e))
                                : "FFmpeg's libraries cannot be loaded: " + rootCause(e),
                        e);
            }
        }
        return localOnly;
    }

    /** FFmpeg's words for one of its negative return codes. */
    public static String describe(int error) {
        byte[] text = new byte[128];
        avutil.av_strerror(error, text, text.length);
        return new String(text, StandardCharsets.UTF_8).trim();
    }

    private static List<String> demuxers() {
        List<String> names = new ArrayList<>();
        try (Pointer cursor = new Pointer()) {
            for (AVInputFormat format = avformat.av_demuxer_iterate(cursor);
                    format != null;
                    format = avformat.av_demuxer_iterate(cursor)) {
                Collections.addAll(names, format.name().getString().split(",", -1));
            }
        }
        names.removeAll(REFUSED);
        return names;
    }

    private static String rootCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? String.valueOf(failure.getMessage()) : rootCause(cause);
    }
}
