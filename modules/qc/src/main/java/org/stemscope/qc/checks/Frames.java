package org.stemscope.qc.checks;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.stemscope.audio.Span;
import org.stemscope.ffmpeg.ProbedStream;
import org.stemscope.media.EditRate;
import org.stemscope.media.Position;
import org.stemscope.media.Range;
import org.stemscope.media.Stem;
import org.stemscope.media.VideoTrack;
import org.stemscope.qc.spi.Finding;

/**
 * A few figures for each frame of a picture track, from its displayed area at a reduced size, in 10-bit video levels.
 * Reducing each field by itself is also the low-pass filter of EBU R 103.
 */
final class Frames {
    static final int WIDTH = 480;
    static final int HEIGHT = 270;
    /** Of a frame of three planes. */
    static final int BYTES = WIDTH * HEIGHT * 3 * Short.BYTES;

    private static final int FIGURES = 3;
    /** Black is 64. This is some 5% of the way to white. */
    private static final int DARK = 106;
    /** The preferred range of EBU R 103. */
    private static final int LOWEST = 20;

    private static final int HIGHEST = 984;
    /** Change is summed over blocks, in which coding noise cancels and a moving mouth does not. */
    private static final int BLOCK = 10;
    /** Coding a still picture again and again moves a block's mean by up to this. */
    private static final int STILL = 16;

    final VideoTrack track;
    private final NavigableMap<Long, String> errors = new TreeMap<>();
    private final BitSet still = new BitSet();
    final FieldMotion fields = new FieldMotion();
    /** FFmpeg's word for the field order that the file states; empty if it states none. */
    final String flag;

    /** The factors on Cr and Cb in R, G and B, in 4096ths. */
    private final int[] matrix;

    private final short[] planes = new short[BYTES / Short.BYTES];
    private float[] figures = new float[FIGURES * 1024];
    /** The last frame that had moved. Against the frame before, a slow pan would pass for a freeze. */
    private int[] moved = new int[0];

    private int count;
    private @Nullable String failure;

    Frames(VideoTrack track, ProbedStream stream) {
        this.track = track;
        flag = stream.text("field_order");
        String space = stream.text("color_space");
        // The scaler turns RGB into BT.601, and leaves any other matrix as it is.
        boolean standard = stream.text("pix_fmt").matches(".*(rgb|bgr|gbr|pal|xyz).*")
                || space.matches("bt470bg|smpte170m|fcc")
                || (!space.matches("bt709|bt2020.*") && track.height() <= 608 && track.width() <= 1024);
        double red = standard ? 0.299 : space.startsWith("bt2020") ? 0.2627 : 0.2126;
        double blue = standard ? 0.114 : space.startsWith("bt2020") ? 0.0593 : 0.0722;
        matrix = DoubleStream.of(
                        1 - red, red * (1 - red) / (1 - red - blue), blue * (1 - blue) / (1 - red - blue), 1 - blue)
                .mapToInt(factor -> (int) Math.round(factor * 2 * 219 / 224 * 4096))
                .toArray();
    }

    void add(byte[] frame) {
        ByteBuffer.wrap(frame).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer().get(planes);
        int[] blocks = new int[WIDTH / BLOCK * (HEIGHT / BLOCK)];
        int dark = 0;
        int illegal = 0;
        for (int at = 0; at < WIDTH * HEIGHT; at += BLOCK) {
            int sum = 0;
            for (int i = at; i < at + BLOCK; i++) {
                int value = planes[i];
                sum += value;
                dark += (value - DARK - 1) >>> 31;
                illegal += ((value - LOWEST) | (HIGHEST - value)) >>> 31;
            }
            blocks[at / (WIDTH * BLOCK) * (WIDTH / BLOCK) + at % WIDTH / BLOCK] += sum;
        }
        int change = count == 0 ? Integer.MAX_VALUE : 0;
        for (int i = 0; i < moved.length; i++) {
            change = Math.max(change, Math.abs(blocks[i] - moved[i]));
        }
        still.set(count, change <= STILL * BLOCK * BLOCK);
        moved = still.get(count) ? moved : blocks;
        fields.add(planes);
        figures = FIGURES * count < figures.length ? figures : Arrays.copyOf(figures, 2 * figures.length);
        figures[FIGURES * count] = 100f * dark / (WIDTH * HEIGHT);
        figures[FIGURES * count + 1] = 100f * illegal / (WIDTH * HEIGHT);
        figures[FIGURES * count + 2] = 200f * outOfGamut() / (WIDTH * HEIGHT);
        count++;
    }

    /** Of every second point, which is as good a count of an area. A sign bit is set for a value outside the range. */
    private int outOfGamut() {
        int redCr = matrix[0];
        int greenCr = matrix[1];
        int greenCb = matrix[2];
        int blueCb = matrix[3];
        int outside = 0;
        for (int i = 0; i < WIDTH * HEIGHT; i += 2) {
            int luma = planes[i];
            int cb = planes[i + WIDTH * HEIGHT] - 512;
            int cr = planes[i + 2 * WIDTH * HEIGHT] - 512;
            int red = luma + ((redCr * cr + 2048) >> 12);
            int green = luma - ((greenCr * cr + greenCb * cb + 2048) >> 12);
            int blue = luma + ((blueCb * cb + 2048) >> 12);
            outside += ((red - LOWEST)
                            | (green - LOWEST)
                            | (blue - LOWEST)
                            | (HIGHEST - red)
                            | (HIGHEST - green)
                            | (HIGHEST - blue))
                    >>> 31;
        }
        return outside;
    }

    double outOfGamutPercent(int frame) {
        return figures[FIGURES * frame + 2];
    }

    void addError(long frame, String complaint) {
        errors.putIfAbsent(frame, complaint);
    }

    void fail(String reason) {
        failure = reason;
    }

    int count() {
        return count;
    }

    double darkPercent(int frame) {
        return figures[FIGURES * frame];
    }

    double illegalPercent(int frame) {
        return figures[FIGURES * frame + 1];
    }

    boolean isStill(int frame) {
        return still.get(frame);
    }

    /** What the decoder said, by frame. */
    NavigableMap<Long, String> errors() {
        return errors;
    }

    /** Why the decode did not reach the end. */
    Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    double seconds(Span span) {
        return span.length() / track.info().editRate().perSecond();
    }

    Finding finding(String message, Span span) {
        EditRate rate = track.info().editRate();
        return Finding.of(message)
                .on(Stem.of(track))
                .during(new Range(new Position(span.from(), rate), new Position(span.to(), rate)));
    }
}
