package org.stemscope.mxf.explore;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.EditRate;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Position;
import org.stemscope.media.Progress;
import org.stemscope.media.RequestException;
import org.stemscope.media.Units;
import org.stemscope.mxf.MxfSource;
import org.stemscope.mxf.file.MxfFile;
import org.stemscope.mxf.file.Programme;
import org.stemscope.mxf.header.HeaderMetadata;
import org.stemscope.mxf.header.IndexSegment;
import org.stemscope.mxf.header.Partition;
import org.stemscope.mxf.klv.KeyKind;
import org.stemscope.mxf.klv.Packet;
import org.stemscope.mxf.klv.SourceBytes;
import org.stemscope.mxf.klv.Ul;
import org.stemscope.mxf.klv.Values;

/**
 * Explains the bytes of an open MXF file. Any thread may use it; what declares an {@link IOException} reads the file.
 */
public final class MxfExplorer {
    private final Programme programme;
    private final MxfFile file;
    private final SourceBytes source;
    private final KeyNames names;
    private @Nullable SetFields lastCopy;

    private MxfExplorer(Programme programme) {
        this.programme = programme;
        this.file = programme.file();
        this.source = file.source();
        this.names = new KeyNames(programme);
    }

    /** Empty if the file is not MXF. */
    public static Optional<MxfExplorer> of(MediaSource source) {
        return source.stored() instanceof MxfSource mxf
                ? Optional.of(new MxfExplorer(mxf.programme()))
                : Optional.empty();
    }

    /**
     * Reads an offset as people write one: in decimal, with or without commas, or in hex after {@code 0x}.
     *
     * @throws RequestException if it is neither
     */
    public static long parseOffset(String text) {
        String digits = text.strip().replace(",", "");
        if (!digits.matches("\\d{1,18}|0[xX]\\p{XDigit}{1,15}")) {
            throw new RequestException("\"" + text + "\" is not a byte offset such as 4096 or 0x1000.");
        }
        return digits.matches("\\d+") ? Long.parseLong(digits) : Long.parseLong(digits.substring(2), 16);
    }

    public long size() {
        return source.size();
    }

    /** Fewer bytes than asked for where the file ends. */
    public ByteBuffer read(long offset, int length) throws IOException {
        return source.read(offset, length);
    }

    /** From the start of the partition that holds this offset, which is the nearest place known to begin a packet. */
    public PacketStream packets(long offset) throws IOException {
        return new PacketStream(source, names, partitionAt(offset).offset());
    }

    /** The packet or damage that holds this byte; the first or last one for a byte outside them all. */
    public Optional<Klv> packetAt(long offset, Progress progress) throws IOException {
        PacketStream stream = packets(offset);
        Klv found = null;
        while (found == null || found.end() <= offset) {
            Klv next = stream.next();
            if (next == null) {
                break;
            }
            found = next;
            progress.at(0);
        }
        return Optional.ofNullable(found);
    }

    /** Where the content package of the frame at this position starts, or that frame's bytes in a wrapped clip. */
    public OptionalLong offsetOf(Position position, Progress progress) throws IOException {
        return new FramePlaces(programme).find(position, progress);
    }

    /** The copy of the header metadata that the tracks were taken from. */
    public List<SetNode> sets() {
        return new SetFields(file.packages().header(), names).tree();
    }

    public Explanation explain(Klv klv) throws IOException {
        List<Field> fields = new ArrayList<>();
        if (klv.headerSize() == 0) {
            fields.add(Field.of("Unreadable", Units.count(klv.length(), "byte"), klv.offset(), klv.length()));
            return new Explanation(klv, fields, List.of());
        }
        Packet packet = new Packet(klv.offset(), Ul.parse(klv.key()), klv.headerSize(), klv.length());
        String beyond = packet.end() > size() ? ", of which the file has " + (size() - packet.valueOffset()) : "";
        fields.add(Field.of("Key", klv.key(), klv.offset(), Ul.SIZE));
        fields.add(Field.of("Length", klv.length() + beyond, klv.offset() + Ul.SIZE, klv.headerSize() - Ul.SIZE));
        List<Table> tables = new ArrayList<>();
        KeyKind kind = packet.kind();
        boolean structure = kind == KeyKind.PRIMER || kind == KeyKind.INDEX || kind == KeyKind.RANDOM_INDEX;
        ByteBuffer value = packet.value(source, structure ? IndexSegment.LARGEST : ContentFields.wanted(packet));
        long runIn = file.partitions().header().offset();
        EditRate rate = file.containers().get(0).plan().rate();
        switch (kind) {
            case PARTITION -> fields.addAll(PackFields.partition(packet, value, runIn));
            case PRIMER -> tables.add(PackFields.primer(packet, value));
            case RANDOM_INDEX -> tables.add(PackFields.randomIndex(packet, value, runIn));
            case INDEX -> {
                IndexSegment segment = IndexSegment.read(source, packet);
                fields.addAll(PackFields.index(packet, value));
                tables.addAll(PackFields.indexTables(packet, value, segment, places(segment)));
            }
            case SYSTEM -> fields.addAll(ContentFields.system(packet, value, rate));
            default -> {
                List<Field> properties =
                        kind == KeyKind.SET ? copyAt(packet.offset()).of(packet) : null;
                fields.addAll(properties != null ? properties : ContentFields.element(packet, value));
                if (KeyKind.isAncillary(packet.key())) {
                    tables.add(ContentFields.ancillary(packet, value, rate));
                }
            }
        }
        return new Explanation(klv, fields, tables);
    }

    /** The file offsets of the stream offsets in a segment, worked out now so that its rows need no reading. */
    private LongUnaryOperator places(IndexSegment segment) throws IOException {
        NavigableMap<Long, Long> starts = new TreeMap<>();
        if (segment.entries() > 0) {
            long last = segment.entriesOffset() + (segment.entries() - 1L) * segment.entrySize();
            long from = Values.unsigned(source.read(segment.entriesOffset() + IndexSegment.STREAM_OFFSET, Long.BYTES));
            long to = Values.unsigned(source.read(last + IndexSegment.STREAM_OFFSET, Long.BYTES));
            NavigableMap<Long, Partition> bodies = new TreeMap<>();
            file.partitions().all().values().stream()
                    .filter(each -> each.bodySid() != 0 && each.bodySid() == segment.bodySid())
                    .forEach(each -> bodies.put(each.bodyOffset(), each));
            long first = Objects.requireNonNullElse(bodies.floorKey(from), from);
            for (Partition body :
                    bodies.subMap(first, true, Math.max(first, to), true).values()) {
                starts.put(body.bodyOffset(), file.partitions().essenceStart(body));
            }
        }
        return stream -> {
            Map.Entry<Long, Long> start = starts.floorEntry(stream);
            return start == null ? Field.NO_TARGET : start.getValue() + stream - start.getKey();
        };
    }

    private Partition partitionAt(long offset) throws IOException {
        Partition header = file.partitions().header();
        // Listing the partitions may take a walk of the whole file, which the header's own packets do not need.
        Map.Entry<Long, Partition> found =
                offset <= header.end() + header.headerBytes() && header.headerBytes() < size() / 2
                        ? null
                        : file.partitions().all().floorEntry(offset);
        return found == null ? header : found.getValue();
    }

    private synchronized SetFields copyAt(long offset) throws IOException {
        Partition partition = partitionAt(offset);
        if (lastCopy == null || !lastCopy.partition().equals(partition)) {
            HeaderMetadata used = file.packages().header();
            lastCopy = new SetFields(
                    used.partition().equals(partition) ? used : HeaderMetadata.read(source, partition), names);
        }
        return lastCopy;
    }
}
