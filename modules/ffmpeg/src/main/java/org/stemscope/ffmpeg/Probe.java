package org.stemscope.ffmpeg;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file as the FFmpeg executable sees it, which for an MXF may not be what is in it. */
public record Probe(ProbedStream container, List<ProbedStream> streams) {

    /** What FFmpeg sees of a file that it refuses. */
    public static final Probe NOTHING = new Probe(new ProbedStream(Map.of()), List.of());

    private static final Pattern FIELD = Pattern.compile("(?:format|streams\\.stream\\.(\\d+))\\.([^=]+)=\"?(.*?)\"?");

    public Probe {
        streams = List.copyOf(streams);
    }

    /** Runs the bundled {@code ffprobe}, which takes less time than loading the native libraries. */
    public static Probe of(Path file) throws IOException {

        Map<String, String> container = new HashMap<>();
        Map<Integer, Map<String, String>> streams = new TreeMap<>();
        for (String line : ask(file, "-show_format", "-show_streams")) {
            Matcher field = FIELD.matcher(line);
            if (field.matches()) {
                Map<String, String> owner = field.group(1) == null
                        ? container
                        : streams.computeIfAbsent(Integer.valueOf(field.group(1)), index -> new HashMap<>());
                // The one part of a stream's side data that matters sits at no fixed place in its list.
                owner.put(field.group(2).endsWith(".rotation") ? "rotation" : field.group(2), field.group(3));
            }
        }
        return new Probe(
                new ProbedStream(container),
                streams.values().stream().map(ProbedStream::new).toList());
    }

    /**
     * The field order that a picture's own frames state, {@code tt} or {@code bb}; empty if its first ones have no
     * fields. What is said of the stream can be wrong: H.264 is called top field first whichever it is.
     *
     * @param number among the file's picture streams, from 0
     */
    public static Optional<String> fieldOrderOfFrames(Path file, int number) throws IOException {
        List<String> lines = ask(
                file,
                "-select_streams",
                "v:" + number,
                "-read_intervals",
                "%+#3",
                "-show_entries",
                "frame=interlaced_frame,top_field_first");
        return lines.contains("frames.frame.0.interlaced_frame=1")
                ? Optional.of(lines.contains("frames.frame.0.top_field_first=1") ? "tt" : "bb")
                : Optional.empty();
    }

    private static List<String> ask(Path file, String... question) throws IOException {
        List<String> command = new ArrayList<>(List.of(Ffmpeg.witness("ffprobe").toString()));
        command.addAll(List.of("-v", "error", "-protocol_whitelist", "file", "-pattern_type", "none", "-of", "flat"));
        command.addAll(List.of(question));
        command.add("file:" + file.toAbsolutePath());
        return new FfmpegProcess(command).lines();
    }

    /**
     * The field order that the file states for a picture: {@code tt}, {@code bb}, {@code progressive} or empty. Where
     * {@code ffprobe} gives two letters that differ, the field shown first is the second in an MXF, and elsewhere the
     * first.
     */
    public String fieldOrder(ProbedStream picture) {
        String order = picture.text("field_order");
        if (!order.matches("[tb][tb]")) {
            return order.equals("progressive") ? order : "";
        }
        return order.substring(container.text("format_name").equals("mxf") ? 1 : 0)
                        .startsWith("t")
                ? "tt"
                : "bb";
    }

    /**
     * The streams of one type ({@code video}, {@code audio}, {@code data}, {@code subtitle}), as {@code 0:a:N} counts
     * them.
     */
    public List<ProbedStream> streams(String type) {
        return streams.stream()
                .filter(stream -> stream.text("codec_type").equals(type))
                .toList();
    }
}
