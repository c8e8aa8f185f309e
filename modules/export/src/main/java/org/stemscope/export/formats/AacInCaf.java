package org.stemscope.export.formats;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HexFormat;
import java.util.List;

/**
 * Turns an ADTS stream into a Core Audio Format file with the same packets, which FFmpeg's CAF muxer refuses to write.
 */
final class AacInCaf {

    private static final int ADTS_HEADER = 7;
    private static final int PACKET_SAMPLES = 1024;
    private static final int CHUNK_HEADER = 12;
    private static final int AAC_LC = 2;
    private static final List<Integer> RATES =
            List.of(96_000, 88_200, 64_000, 48_000, 44_100, 32_000, 24_000, 22_050, 16_000, 12_000, 11_025, 8000);

    private final ByteArrayOutputStream sizes = new ByteArrayOutputStream();
    private long packets;
    private long payload;
    private int rateIndex;
    private int channels;

    private AacInCaf() {}

    /** @param samples of each channel that went into the encoder */
    static void rewrap(Path file, long samples) throws IOException {
        AacInCaf stream = new AacInCaf();
        stream.read(file, OutputStream.nullOutputStream());
        Path caf = file.resolveSibling(".rewrap");
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(caf)))) {
            stream.writeHead(out, samples);
            new AacInCaf().read(file, out);
        }
        Files.move(caf, file, StandardCopyOption.REPLACE_EXISTING);
    }

    /** Walks the ADTS frames (ISO/IEC 14496-3, 1.A.2), passing on what follows each header. */
    private void read(Path file, OutputStream out) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            for (byte[] head = in.readNBytes(ADTS_HEADER); head.length > 0; head = in.readNBytes(ADTS_HEADER)) {
                long bits = new BigInteger(1, head).longValue();
                int size = (int) (bits >> 13 & 0x1FFF) - ADTS_HEADER;
                rateIndex = (int) (bits >> 34 & 0xF);
                channels = (int) (bits >> 30 & 0x7);
                if (bits >> 44 != 0xFFF || size < 0 || rateIndex >= RATES.size()) {
                    throw new IOException("FFmpeg's AAC stream is damaged");
                }
                out.write(in.readNBytes(size));
                if (size > 0x7F) {
                    sizes.write(0x80 | size >> 7);
                }
                sizes.write(size & 0x7F);
                packets++;
                payload += size;
            }
        }
    }

    private void writeHead(DataOutputStream out, long samples) throws IOException {
        out.writeBytes("caff");
        out.writeInt(1 << 16);
        chunk(out, "desc", 32);
        out.writeDouble(RATES.get(rateIndex));
        out.writeBytes("aac ");
        for (int field : new int[] {AAC_LC, 0, PACKET_SAMPLES, channels, 0}) {
            out.writeInt(field);
        }
        // The cookie is an ES descriptor (ISO/IEC 14496-1) around the two-byte AudioSpecificConfig.
        byte[] descriptor = HexFormat.of()
                .parseHex("0380808022000000" + "0480808014" + "4015001800" + "00".repeat(8) + "0580808002");
        byte[] closing = HexFormat.of().parseHex("068080800102");
        chunk(out, "kuki", descriptor.length + 2L + closing.length);
        out.write(descriptor);
        out.writeShort(AAC_LC << 11 | rateIndex << 7 | channels << 3);
        out.write(closing);
        // FFmpeg's encoder starts with one packet of priming.
        long stored = Math.max(0, packets - 1) * PACKET_SAMPLES;
        long valid = Math.min(samples, stored);
        chunk(out, "pakt", 2L * CHUNK_HEADER + sizes.size());
        out.writeLong(packets);
        out.writeLong(valid);
        out.writeInt(PACKET_SAMPLES);
        out.writeInt((int) (stored - valid));
        sizes.writeTo(out);
        chunk(out, "data", Integer.BYTES + payload);
        out.writeInt(0);
    }

    private static void chunk(DataOutputStream out, String type, long size) throws IOException {
        out.writeBytes(type);
        out.writeLong(size);
    }
}
