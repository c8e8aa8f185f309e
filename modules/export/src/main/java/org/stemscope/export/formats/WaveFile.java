package org.stemscope.export.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The chunks of a RIFF or RF64 WAVE file (EBU Tech 3285, 3306), for finishing it and for reading it back. */
public final class WaveFile implements Closeable {

    /** @param offset of its content, after the eight bytes of id and size */
    public record Chunk(long offset, long size) {}

    /**
     * The {@code fmt } chunk.
     *
     * @param mask its speakers; 0 if it names none
     */
    public record Samples(int channels, int sampleRate, int bytes, boolean floating, int mask) {}

    private static final long IN_DS64 = 0xFFFF_FFFFL;
    private static final int HEADER = 8;
    private static final int EXTENSIBLE = 0xFFFE;
    private static final int EXTENSIBLE_SIZE = 40;
    private static final int PLAIN_SIZE = 16;
    private static final int FLOAT = 3;
    private static final int STEREO = 0x3;
    private static final int CENTRE = 0x4;
    private static final int TIME_REFERENCE = 338;

    private final FileChannel file;
    private final Map<String, Chunk> chunks = new HashMap<>();

    private WaveFile(FileChannel file) {
        this.file = file;
    }

    /** @throws IOException unless its chunks account for every byte of it */
    public static WaveFile open(Path path) throws IOException {
        WaveFile wave = new WaveFile(FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE));
        try {
            wave.walk();
            return wave;
        } catch (IOException e) {
            wave.close();
            throw e;
        }
    }

    private void walk() throws IOException {
        long at = 12;
        while (at < file.size()) {
            ByteBuffer head = read(at, HEADER);
            String id = StandardCharsets.ISO_8859_1.decode(head.slice(0, 4)).toString();
            long size = Integer.toUnsignedLong(head.getInt(4));
            if (id.equals("data") && chunks.containsKey("ds64")) {
                size = read(chunk("ds64").offset() + Long.BYTES, Long.BYTES).getLong();
            }
            if (size < 0) {
                break;
            }
            chunks.put(id, new Chunk(at + HEADER, size));
            at += HEADER + size + size % 2;
        }
        long stated = chunks.containsKey("ds64")
                ? read(chunk("ds64").offset(), Long.BYTES).getLong()
                : Integer.toUnsignedLong(read(4, 4).getInt());
        if (at == file.size() + 1 && stated == file.size() - HEADER && chunks.containsKey("ds64")) {
            // FFmpeg leaves out the pad byte after an odd length of sound in RF64.
            write(file.size(), new byte[1]);
            write(
                    chunk("ds64").offset(),
                    buffer(Long.BYTES).putLong(at - HEADER).array());
        } else if (at != file.size() || stated != at - HEADER) {
            throw new IOException("the WAV file's sizes do not add up");
        }
    }

    public Chunk chunk(String id) throws IOException {
        Chunk chunk = chunks.get(id);
        if (chunk == null) {
            throw new IOException("the WAV file has no " + id.strip() + " chunk");
        }
        return chunk;
    }

    public Samples samples() throws IOException {
        Chunk chunk = chunk("fmt ");
        ByteBuffer format = read(chunk.offset(), (int) Math.min(EXTENSIBLE_SIZE, chunk.size()));
        int tag = Short.toUnsignedInt(format.getShort(0));
        int coding = tag == EXTENSIBLE ? format.getShort(24) : tag;
        return new Samples(
                format.getShort(2),
                format.getInt(4),
                format.getShort(14) / Byte.SIZE,
                coding == FLOAT,
                tag == EXTENSIBLE ? format.getInt(20) : 0);
    }

    /** The first sample, counted from midnight, as {@code bext} has it. */
    public long timeReference() throws IOException {
        return read(chunk("bext").offset() + TIME_REFERENCE, Long.BYTES).getLong();
    }

    /** Passes the sound on in blocks of whole samples of every channel. */
    public void readSound(Consumer<ByteBuffer> blocks) throws IOException {
        Samples samples = samples();
        int frame = Math.max(1, samples.channels() * samples.bytes());
        ByteBuffer block = ByteBuffer.allocateDirect((1 << 18) / frame * frame).order(ByteOrder.LITTLE_ENDIAN);
        Chunk data = chunk("data");
        for (long done = 0; done < data.size(); done += block.capacity()) {
            block.clear().limit((int) Math.min(block.capacity(), data.size() - done));
            blocks.accept(fill(block, data.offset() + done));
        }
    }

    /**
     * FFmpeg writes WAVE_FORMAT_EXTENSIBLE above 16 bits. Broadcast WAV asks for plain PCM, and some workstations take
     * nothing else, so mono and stereo get that, with the freed bytes as a JUNK chunk.
     */
    void usePlainPcmFormat() throws IOException {
        Chunk format = chunk("fmt ");
        if (format.size() == EXTENSIBLE_SIZE
                && (samples().mask() == 0 || samples().mask() == (samples().channels() == 1 ? CENTRE : STEREO))
                && samples().channels() <= 2
                && !samples().floating()) {
            write(
                    format.offset() - 4,
                    buffer(6).putInt(PLAIN_SIZE).putShort((short) 1).array());
            write(format.offset() + PLAIN_SIZE, chunkOf("JUNK", new byte[EXTENSIBLE_SIZE - PLAIN_SIZE - HEADER]));
            chunks.put("fmt ", new Chunk(format.offset(), PLAIN_SIZE));
        }
    }

    /** Adds a chunk at the end. If that takes a RIFF file past 4 GiB, it becomes RF64. */
    void append(String id, byte[] content) throws IOException {
        write(file.size(), chunkOf(id, content));
        long size = file.size() - HEADER;
        if (chunks.containsKey("ds64")) {
            write(chunk("ds64").offset(), buffer(Long.BYTES).putLong(size).array());
        } else if (size < IN_DS64) {
            write(4, buffer(4).putInt((int) size).array());
        } else {
            // With -rf64 auto, the first chunk is a JUNK of the size of a ds64.
            Chunk data = chunk("data");
            long frames = data.size() / ((long) samples().channels() * samples().bytes());
            write(
                    0,
                    ByteBuffer.allocate(HEADER)
                            .put("RF64".getBytes(UTF_8))
                            .putInt((int) IN_DS64)
                            .array());
            write(
                    12,
                    chunkOf(
                            "ds64",
                            buffer(28)
                                    .putLong(size)
                                    .putLong(data.size())
                                    .putLong(frames)
                                    .array()));
            write(data.offset() - 4, buffer(4).putInt((int) IN_DS64).array());
        }
    }

    void write(long offset, byte[] bytes) throws IOException {
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        while (rest.hasRemaining()) {
            file.write(rest, offset + rest.position());
        }
    }

    static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] chunkOf(String id, byte[] content) {
        return buffer(HEADER + content.length + content.length % 2)
                .put(id.getBytes(UTF_8))
                .putInt(content.length)
                .put(content)
                .array();
    }

    private ByteBuffer read(long offset, int size) throws IOException {
        return fill(buffer(size), offset);
    }

    private ByteBuffer fill(ByteBuffer buffer, long offset) throws IOException {
        while (buffer.hasRemaining()) {
            if (file.read(buffer, offset + buffer.position()) < 0) {
                throw new IOException("the WAV file is cut short");
            }
        }
        return buffer.flip();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
