package org.stemscope.mxf.explore;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openide.util.Lookup;
import org.stemscope.media.EditRate;
import org.stemscope.media.Timecode;
import org.stemscope.media.Units;
import org.stemscope.mxf.essence.PcmFormat;
import org.stemscope.mxf.klv.KeyKind;
import org.stemscope.mxf.klv.Packet;
import org.stemscope.mxf.klv.Ul;
import org.stemscope.mxf.klv.Values;
import org.stemscope.mxf.names.Register;
import org.stemscope.mxf.names.ValueText;
import org.stemscope.mxf.scan.AncillaryPacket;
import org.stemscope.mxf.scan.EmbeddedTimecode;

/** Decodes what a content package holds: its system item, ancillary data, and the wrapping of other elements. */
final class ContentFields {
    private static final int PREVIEW = 4096;
    private static final int UMID_BLOCK = 0x83;
    private static final List<Integer> PACKAGE_RATES = List.of(0, 24, 25, 30, 48, 50, 60, 72, 75, 90, 96, 100, 120);
    private static final List<String> PRESENT =
            List.of("control", "data", "sound", "picture", "user time", "creation time", "label", "error correction");

    private ContentFields() {}

    /** The bytes of a packet's value that are worth reading to explain it. */
    static int wanted(Packet packet) {
        return packet.kind() == KeyKind.SYSTEM || KeyKind.isAncillary(packet.key())
                ? AncillaryPacket.LARGEST_ELEMENT
                : PREVIEW;
    }

    /** SMPTE ST 326 and ST 385. */
    static List<Field> system(Packet packet, ByteBuffer value, EditRate rate) {
        FieldReader reader = new FieldReader(packet, value);
        if (KeyKind.isSystemPack(packet.key())) {
            return reader.add("Items Present", 1, ContentFields::present)
                    .add("Content Package Rate", 1, ContentFields::packageRate)
                    .add("Content Package Type", 1, "")
                    .add("Channel Handle", 2, "u16")
                    .add("Continuity Count", 2, "u16")
                    .add("Essence Container", Ul.SIZE, "label")
                    .add("Creation Date/Time", EmbeddedTimecode.STAMP_SIZE, stamp -> stamp(stamp, rate))
                    .add("User Date/Time", EmbeddedTimecode.STAMP_SIZE, stamp -> stamp(stamp, rate))
                    .fields();
        }
        if (packet.key().at(5) == 0x43) {
            // One-byte tags with two-byte lengths.
            while (reader.left() >= 3 && reader.fields().size() < 256) {
                int at = value.limit() - reader.left();
                int length = value.getChar(at + 1);
                boolean umid = (value.get(at) & 0xff) == UMID_BLOCK && length >= 32;
                reader.add(
                        umid ? "UMID" : "Block " + HexFormat.of().toHexDigits(value.get(at)),
                        3 + length,
                        block ->
                                ValueText.of(umid ? "umid" : "", block.slice(3, umid ? 32 : length), Register.whole()));
            }
            return reader.fields();
        }
        List<Field> fields = new ArrayList<>();
        EmbeddedTimecode.in(packet, value, rate)
                .forEach((name, timecode) ->
                        fields.add(Field.of(name, timecode.toString(), packet.valueOffset(), value.limit())));
        return fields;
    }

    private static String present(ByteBuffer bitmap) {
        return IntStream.range(0, 8)
                .filter(bit -> ((bitmap.get(0) >> bit) & 1) != 0)
                .mapToObj(PRESENT::get)
                .collect(Collectors.joining(", "));
    }

    private static String packageRate(ByteBuffer code) {
        int index = (code.get(0) >> 1) & 0x1f;
        if (index == 0 || index >= PACKAGE_RATES.size()) {
            return ValueText.hex(code);
        }
        return new EditRate(PACKAGE_RATES.get(index) * 1000L, 1000L + (code.get(0) & 1)).label();
    }

    private static String stamp(ByteBuffer stamp, EditRate rate) {
        Timecode timecode = EmbeddedTimecode.stamp(stamp, 0, rate);
        return timecode != null ? timecode.toString() : stamp.get(0) == 0 ? "None" : ValueText.hex(stamp);
    }

    static Table ancillary(Packet packet, ByteBuffer value, EditRate rate) {
        List<AncillaryPacket> packets = AncillaryPacket.in(value);
        return new Table("Ancillary packets", List.of("Line", "DID/SDID", "Name", "Payload"), packets.size(), row -> {
            AncillaryPacket each = packets.get(row);
            Timecode timecode = EmbeddedTimecode.ancillary(each, rate);
            byte[] payload = new byte[each.payload().limit()];
            each.payload().get(0, payload);
            List<String> cells = List.of(
                    Integer.toString(each.line()),
                    String.format(Locale.ROOT, "%02x/%02x", each.identifier() >> 8, each.identifier() & 0xff),
                    each.name(),
                    (timecode == null ? meaning(each) : timecode + "  ")
                            + HexFormat.ofDelimiter(" ").formatHex(payload));
            return new Table.Row(
                    cells, packet.valueOffset() + each.start(), each.end() - each.start(), Field.NO_TARGET);
        });
    }

    private static String meaning(AncillaryPacket packet) {
        return Lookup.getDefault().lookupAll(AncillaryData.Describer.class).stream()
                .flatMap(describer -> describer.describe(packet.identifier(), packet.payload()).stream())
                .findFirst()
                .map(words -> words + "  ")
                .orElse("");
    }

    static List<Field> element(Packet packet, ByteBuffer value) {
        FieldReader reader = new FieldReader(packet, value);
        if (KeyKind.isEncrypted(packet.key())) {
            return reader.counted("Cryptographic Context", "uuid")
                    .counted("Plaintext Offset", "u64")
                    .counted("Source Key", "label")
                    .counted("Source Length", "u64")
                    .fields();
        }
        if (PcmFormat.isAes3Element(packet.key())) {
            return reader.add("Five-Frame Sequence", 1, header -> Integer.toString(header.get(0) & 7))
                    .add("Sample Count", 2, count -> Integer.toString(Character.reverseBytes(count.getChar(0))))
                    .add("Valid Channels", 1, flags -> Integer.toString(Integer.bitCount(flags.get(0) & 0xff)))
                    .fields();
        }
        String text = Values.text(value, StandardCharsets.UTF_8);
        boolean readable = text.matches("(?s)\uFEFF?\\s*[<{].{8,}")
                && text.chars().filter(c -> c == 0xFFFD).count() <= 1;
        String shown =
                readable ? text + (packet.length() > value.limit() ? "…" : "") : Units.count(packet.length(), "byte");
        return List.of(Field.of("Value", shown, packet.valueOffset(), packet.length()));
    }
}
