package org.stemscope.mxf;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongUnaryOperator;
import org.stemscope.media.EditRate;
import org.stemscope.media.Position;

/**
 * Writes small MXF files in shapes that FFmpeg cannot, with samples that a test can calculate. A test sets the fields
 * that matter to it. Pictures are holes in the file, so a large one costs nothing.
 */
final class Sketch {
    static final String PICTURE_KEY = "060e2b34.01020101.0d010301.15010500";
    static final String SYSTEM_KEY = "060e2b34.02050101.0d010301.04010100";
    static final String BODY_KEY = "060e2b34.02050101.0d010201.01030400";
    static final String FOOTER_KEY = "060e2b34.02050101.0d010201.01040400";
    static final String INDEX_KEY = "060e2b34.02530101.0d010201.01100100";

    enum Index {
        NONE,
        /**
         * An entry with a slice for each frame, in segments of seven that come last first and list their items
         * backwards.
         */
        ENTRIES,
        /** One segment whose entries pass the 64 KiB that a local length can state. */
        OVERSIZED,
        CONSTANT
    }

    EditRate rate = EditRate.FPS_25;
    int frames = 50;
    int origin;
    int rollOut;
    int overstated;
    int secondClipAt = -1;

    /** Frames of filler before each track's clip. */
    int gap;

    List<Long> timecodes = List.of(900_000L);
    boolean dropFrame;
    boolean picture = true;
    LongUnaryOperator pictureSize = frame -> 300 + frame * 7919 % 900;
    boolean systemItem;
    boolean stereoscopic;

    /** The picture track has a timed text descriptor, as early writers gave it. */
    boolean textAsPicture;

    IntFunction<byte[]> ancillary;
    int tracks = 2;
    int channels = 1;
    int bits = 24;
    int container;
    int sampleRate = 48_000;
    boolean aifc;
    String coding;
    boolean clipWrapped;
    boolean countsSamples;
    boolean numbered = true;

    /** The first sample of each frame. */
    LongUnaryOperator cadence = frame -> new Position(frame, rate).samples(sampleRate);

    String pattern = "0101";
    boolean separateContainers;
    String soundAt;
    Index index = Index.ENTRIES;
    int framesToAPartition = 20;
    int runIn;
    boolean openHeader;
    boolean footer = true;
    boolean randomIndex = true;

    private RandomAccessFile out;
    private final List<Long> partitions = new ArrayList<>();

    static Sketch with(Consumer<Sketch> settings) {
        Sketch sketch = new Sketch();
        settings.accept(sketch);
        return sketch;
    }

    /** The played samples of a track, counted from 0, left-justified. */
    int[][] samples(int track) {
        long first = cadence.applyAsLong(origin);
        int[][] samples = new int[channels][(int) (cadence.applyAsLong(frames - rollOut) - first)];
        for (int channel = 0; channel < channels; channel++) {
            for (int i = 0; i < samples[channel].length; i++) {
                samples[channel][i] = sample(track, channel, first + i);
            }
        }
        return samples;
    }

    private int sample(int track, int channel, long index) {
        return (int) (((index * 131 + track * 17L + channel + 1) * 0x9e3779b97f4a7c15L) >>> 32) & (-1 << (32 - bits));
    }

    int bytes() {
        return container > 0 ? container : (bits + 7) / 8;
    }

    int sidOf(int track) {
        return separateContainers ? track + 2 : 1;
    }

    int numberOf(int track) {
        return track < 0 ? 0x15010500 : 0x16010000 | (clipWrapped ? 0x200 : 0x100) | (separateContainers ? 0 : track);
    }

    String soundKey(int track) {
        return "060e2b34.01020101.0d010301." + HexFormat.of().toHexDigits(numberOf(track));
    }

    byte[] bytes(Path folder) throws IOException {
        return Files.readAllBytes(write(folder.resolve("sketch.mxf")));
    }

    Path write(Path path) throws IOException {
        Files.deleteIfExists(path);
        partitions.clear();
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            out = file;
            out.seek(runIn);
            partition(openHeader ? "0201" : "0204", SketchHeader.of(this, !openHeader), new byte[0], 0, 0);
            Bytes segments = new Bytes();
            for (int sid = sidOf(picture ? -1 : 0); sid <= (soundAt != null ? 1 : sidOf(tracks - 1)); sid++) {
                segments.add(index(sid, body(sid)));
            }
            if (footer) {
                finish(segments.array());
            }
            out.setLength(out.getFilePointer());
        }
        return path;
    }

    private void finish(byte[] segments) throws IOException {
        long at = out.getFilePointer() - runIn;
        partition("0404", openHeader ? SketchHeader.of(this, true) : new byte[0], segments, 0, 0);
        if (randomIndex) {
            Bytes list = new Bytes();
            partitions.forEach(offset -> list.add(0, 4).add(offset, 8));
            out.write(Bytes.packet(
                    "060e2b34.02050101.0d010201.01110100",
                    list.add(25 + 12L * partitions.size(), 4).array()));
        }
        long end = out.getFilePointer();
        out.seek(runIn + 21 + 24L);
        out.writeLong(openHeader ? 0 : at);
        out.seek(end);
    }

    /** Returns each frame's stream offset. */
    private List<Long> body(int sid) throws IOException {
        List<Long> offsets = new ArrayList<>();
        boolean withPicture = picture && sidOf(-1) == sid;
        int step = clipWrapped && !withPicture ? frames : 1;
        long stream = 0;
        for (int frame = 0; frame < frames; frame += step) {
            if (frame % framesToAPartition == 0) {
                partition("0304", new byte[0], new byte[0], stream, sid);
            }
            long start = out.getFilePointer();
            offsets.add(stream);
            if (systemItem) {
                out.write(Bytes.packet(
                        SYSTEM_KEY,
                        new Bytes().add(0, 5).add(frame, 2).add(new byte[50]).array()));
            }
            for (int eye = 0; withPicture && eye < (stereoscopic ? 2 : 1); eye++) {
                out.write(Bytes.header(PICTURE_KEY, pictureSize.applyAsLong(frame)));
                out.seek(out.getFilePointer() + pictureSize.applyAsLong(frame));
            }
            for (int track = 0; track < tracks; track++) {
                if (sidOf(track) == sid) {
                    out.write(Bytes.packet(
                            soundKey(track),
                            sound(track, cadence.applyAsLong(frame), cadence.applyAsLong(frame + step))));
                }
            }
            if (ancillary != null) {
                out.write(Bytes.packet("060e2b34.01020101.0d010301.17010201", ancillary.apply(frame)));
            }
            stream += out.getFilePointer() - start;
        }
        return offsets;
    }

    private byte[] sound(int track, long from, long to) {
        ByteBuffer sound = ByteBuffer.allocate((int) (to - from) * channels * bytes());
        for (long index = from; index < to; index++) {
            for (int channel = 0; channel < channels; channel++) {
                int sample = sample(track, channel, index) ^ (bits == 8 && !aifc ? Integer.MIN_VALUE : 0);
                for (int i = 0; i < bytes(); i++) {
                    sound.put((byte) (sample >> (24 - 8 * (aifc ? i : bytes() - 1 - i))));
                }
            }
        }
        return sound.array();
    }

    private byte[] index(int sid, List<Long> offsets) {
        Bytes segments = new Bytes();
        int size = index == Index.ENTRIES ? 7 : offsets.size();
        for (int start = (offsets.size() - 1) / size * size;
                start >= 0 && index != Index.NONE && offsets.size() > 1;
                start -= size) {
            List<byte[]> entries = offsets.subList(start, Math.min(offsets.size(), start + size)).stream()
                    .map(offset ->
                            new Bytes().add(0x80, 3).add(offset, 8).add(0, 4).array())
                    .toList();
            Bytes items = index == Index.CONSTANT
                    ? new Bytes().item(0x3f05, offsets.get(1), 4)
                    : new Bytes()
                            .item(0x3f0a, Bytes.batch(entries))
                            .item(0x3f08, 1, 1)
                            .item(0x3f0d, entries.size(), 8);
            items.item(0x3f07, sid, 4).item(0x3f0c, start, 8).item(0x3f0b, Bytes.rational(rate));
            segments.add(Bytes.packet(INDEX_KEY, items.array()));
        }
        return segments.array();
    }

    private void partition(String kind, byte[] metadata, byte[] segments, long bodyOffset, int sid) throws IOException {
        long at = out.getFilePointer() - runIn;
        Bytes pack = new Bytes().add(0x00010003, 4).add(1, 4).add(at, 8);
        pack.add(partitions.isEmpty() ? 0 : partitions.get(partitions.size() - 1), 8)
                .add(kind.equals("0404") ? at : 0, 8);
        pack.add(metadata.length, 8)
                .add(segments.length, 8)
                .add(segments.length > 0 ? 99 : 0, 4)
                .add(bodyOffset, 8)
                .add(sid, 4);
        pack.add(Bytes.hex("060e2b34.04010101.0d010201." + pattern + "0900")).add(Bytes.batch(List.of()));
        partitions.add(at);
        out.write(Bytes.packet("060e2b34.02050101.0d010201.01" + kind + "00", pack.array()));
        out.write(metadata);
        out.write(segments);
    }
}
