package org.stemscope.ffmpeg.container;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stemscope.media.Units;
import org.stemscope.media.Warning;

/** Finds out from a container's own sizes whether the file ends early. FFmpeg reads what is there, and says nothing. */
public final class Truncation {
    private static final int MOST_BOXES = 100_000;
    private static final int LONGEST_OGG_PAGE = 65_307;

    private final Bytes file;

    private Truncation(Bytes file) {
        this.file = file;
    }

    /** An {@code incomplete} warning, if the file is known to be cut short. */
    public static Optional<Warning> of(Path path) throws IOException {
        try (Bytes file = new Bytes(path)) {
            long missing = new Truncation(file).missing();
            String how = missing > 1 ? Units.bytes(missing) + " before its stated end" : "in the middle of its data";
            return missing <= 0
                    ? Optional.empty()
                    : Optional.of(Warning.at(
                            file.size(),
                            "incomplete",
                            path.getFileName() + " stops " + how + ": the copy may be unfinished."));
        }
    }

    /** The bytes that it lacks; 1 where the container shows only that some are missing. */
    private long missing() throws IOException {
        String head = file.text(0, 12);
        if (head.matches("(?s)....(ftyp|moov|mdat|wide|free|styp).*")) {
            return boxes();
        }
        return switch (head.substring(0, 4)) {
            case "RIFF", "RF64", "BW64" -> head.endsWith("WAVE") ? wave() : riffs();
            case "riff" -> beyondPadding(file.little(16, 8).getLong(), 7);
            case "FORM" -> beyondPadding(8 + unsigned(file.big(4, 4)), 1);
            case ".snd" ->
                file.big(8, 4).getInt() == -1 ? 0 : unsigned(file.big(4, 4)) + unsigned(file.big(8, 4)) - file.size();
            case "caff" -> caf();
            case "\032E\337\243" -> matroska();
            case "OggS" -> ogg();
            case "FLV\001" -> flv();
            case "0&\262u" -> asf();
            default -> transportStream();
        };
    }

    private long wave() throws IOException {
        return RiffChunk.of(file).stream()
                .filter(chunk -> chunk.id().equals("data"))
                .mapToLong(chunk -> chunk.end() - file.size())
                .findFirst()
                .orElse(0);
    }

    /** An AVI past 1 GiB is several RIFF chunks in a row. */
    private long riffs() throws IOException {
        long at = 0;
        while (at < file.size()
                && file.text(at, 4).equals("RIFF")
                && file.little(at + 4, 4).getInt() != -1) {
            at += 8 + (unsigned(file.little(at + 4, 4)) + 1 & ~1L);
        }
        return beyondPadding(at, 1);
    }

    private long boxes() throws IOException {
        long at = 0;
        for (int count = 0; count < MOST_BOXES && at < file.size(); count++) {
            long size = unsigned(file.big(at, 4));
            size = size == 1 ? file.big(at + 8, 8).getLong() : size;
            if (size < 8 || !file.text(at + 4, 4).matches("[a-z ]{4}")) {
                return 0;
            }
            if (size > file.size() - at) {
                return size - (file.size() - at);
            }
            at += size;
        }
        return 0;
    }

    private long caf() throws IOException {
        long at = 8;
        while (at + 12 <= file.size()) {
            long size = file.big(at + 4, 8).getLong();
            if (size <= 0 || size > Long.MAX_VALUE / 2) {
                return 0;
            }
            at += 12 + size;
        }
        return at - file.size();
    }

    /** The EBML header, then the segment. A live recording leaves the segment's size open, and states its clusters'. */
    private long matroska() throws IOException {
        long at = 0;
        for (int count = 0; count < MOST_BOXES && at < file.size(); count++) {
            int idLength = ebmlLength(at);
            int length = ebmlLength(at + idLength);
            if (idLength > 4 || length > Long.BYTES) {
                return 0;
            }
            long unknown = (1L << (7 * length)) - 1;
            long size = (file.big(at + idLength, 8).getLong() >>> (Byte.SIZE * (Long.BYTES - length))) & unknown;
            boolean wholeSegment = size != unknown && file.big(at, 4).getInt() == 0x18538067;
            at += idLength + length + (size == unknown ? 0 : size);
            if (wholeSegment) {
                break;
            }
        }
        return at - file.size();
    }

    private int ebmlLength(long at) throws IOException {
        return Integer.numberOfLeadingZeros(Byte.toUnsignedInt(file.big(at, 1).get())) - 23;
    }

    /** The last page must be whole, and flagged as the end of its stream. */
    private long ogg() throws IOException {
        long from = Math.max(0, file.size() - LONGEST_OGG_PAGE);
        int found = file.text(from, LONGEST_OGG_PAGE).lastIndexOf("OggS\0");
        if (found < 0) {
            return 0;
        }
        ByteBuffer page = file.big(from + found, 27 + 255);
        int segments = Byte.toUnsignedInt(page.get(26));
        long end = from
                + found
                + 27
                + segments
                + IntStream.range(0, segments)
                        .map(index -> Byte.toUnsignedInt(page.get(27 + index)))
                        .sum();
        return end > file.size() || (page.get(5) & 4) == 0 ? 1 : 0;
    }

    /** A whole file ends with the size of its last tag. */
    private long flv() throws IOException {
        long size = unsigned(file.big(file.size() - 4, 4));
        long tag = file.size() - 4 - size;
        return tag >= 0 && (file.big(tag, 4).getInt() & 0xFF_FFFF) == size - 11 ? 0 : 1;
    }

    /** The data object follows the header object. */
    private long asf() throws IOException {
        long data = file.little(16, 8).getLong();
        return data <= 0 || data > file.size()
                ? 0
                : data + file.little(data + 16, 8).getLong() - file.size();
    }

    private long transportStream() throws IOException {
        for (int packet : new int[] {188, 192, 204}) {
            ByteBuffer start = file.big(packet == 192 ? 4 : 0, 8 * packet);
            if (IntStream.range(0, 8).allMatch(index -> start.get(index * packet) == 0x47)) {
                return file.size() % packet == 0 ? 0 : 1;
            }
        }
        return 0;
    }

    private long beyondPadding(long statedEnd, int padding) {
        return statedEnd - file.size() > padding ? statedEnd - file.size() : 0;
    }

    private static long unsigned(ByteBuffer bytes) {
        return Integer.toUnsignedLong(bytes.getInt());
    }
}
