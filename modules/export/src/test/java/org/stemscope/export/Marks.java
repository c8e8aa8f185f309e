package org.stemscope.export;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemscope.testing.Reference;

/**
 * What FFmpeg finds of a {@link MarkedSource} in a file, shown as the file says that it should be.
 *
 * @param flash in seconds
 * @param beep in seconds on the same clock
 * @param frame of the moment 0.3 s before the flash, as {@code [row][column]} of RGB
 * @param fieldOrder {@code T} or {@code B} for the field that is first, or {@code P}
 */
@SuppressWarnings("ArrayRecordComponent") // Marks are never compared.
record Marks(double flash, double beep, int[][] frame, double pixelAspect, String fieldOrder) {
    private static final int STEPS = 400;

    static Marks of(Path file, Path scratch) throws IOException {
        JsonNode picture = Exports.streams(Reference.probe(file), "video").get(0);
        Path light = scratch.resolve("light");
        Path sound = scratch.resolve("sound");
        Path frames = scratch.resolve("frame");
        Reference.ffmpeg(
                "-i",
                file,
                "-map",
                "0:v",
                "-vf",
                "crop=iw/8:ih/8:iw*5/8:ih*7/16,scale=2:2,format=gray,fps=" + STEPS + ":start_time=0",
                "-f",
                "rawvideo",
                light,
                "-map",
                "0:a:0",
                "-af",
                "aresample=async=1:min_hard_comp=0.02:first_pts=0,pan=mono|c0=c0,aresample=8000",
                "-f",
                "u8",
                sound);
        double flash = (double) first(light, 235) / 4 / STEPS;
        Reference.ffmpeg(
                "-i",
                file,
                "-map",
                "0:a:0",
                "-f",
                "null",
                "-",
                "-map",
                "0:v",
                "-vf",
                "trim=start=" + (flash - 0.36) + ",scale=interl=-1,format=rgb24",
                "-frames:v",
                1,
                "-f",
                "rawvideo",
                frames);
        byte[] bytes = Files.readAllBytes(frames);
        int[][] frame =
                new int[picture.get("height").asInt()][picture.get("width").asInt()];
        for (int pixel = 0; pixel < bytes.length / 3; pixel++) {
            frame[pixel / frame[0].length][pixel % frame[0].length] = ((bytes[3 * pixel] & 255) << 16)
                    | ((bytes[3 * pixel + 1] & 255) << 8)
                    | (bytes[3 * pixel + 2] & 255);
        }
        String[] shape = picture.path("sample_aspect_ratio").asText("1:1").split(":");
        return new Marks(
                flash,
                first(sound, 140) / 8000.0,
                frame,
                Double.parseDouble(shape[0]) / Double.parseDouble(shape[1]),
                Reference.ffmpeg("-v", "info", "-i", file, "-vf", "showinfo", "-frames:v", 1, "-f", "null", "-")
                        .err()
                        .replaceFirst("(?s).* i:(\\w) .*", "$1"));
    }

    private static int first(Path file, int level) throws IOException {
        byte[] values = Files.readAllBytes(file);
        return IntStream.range(0, values.length)
                .filter(index -> (values[index] & 255) > level)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No mark in " + file.getFileName()));
    }

    int[] green() {
        int pixel = frame[frame.length / 2][frame[0].length * 11 / 16];
        return new int[] {pixel >> 16, (pixel >> 8) & 255, pixel & 255};
    }

    /** The square's width to its height on the screen. */
    double square() {
        int[] row = frame[frame.length * 2 / 5];
        int[] columns = IntStream.range(0, row.length)
                .filter(column -> isWhite(row[column]))
                .toArray();
        int middle = columns[columns.length / 2];
        return columns.length
                * pixelAspect
                / Stream.of(frame).filter(line -> isWhite(line[middle])).count();
    }

    /** How far the bar in the bottom field lies right of that in the top one, as a share of the width. */
    double barStep() {
        int row = frame.length * 4 / 5 / 2 * 2;
        return (bar(frame[row + 1]) - bar(frame[row])) / frame[0].length;
    }

    /** The first dark pixel after any black border. */
    private static double bar(int[] row) {
        return IntStream.range(0, row.length)
                .dropWhile(column -> ((row[column] >> 8) & 255) < 150)
                .filter(column -> ((row[column] >> 8) & 255) < 90)
                .findFirst()
                .orElseThrow();
    }

    private static boolean isWhite(int pixel) {
        return pixel >> 16 > 148;
    }
}
