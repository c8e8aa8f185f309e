package org.stemscope.mxf.names;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemscope.media.Units;
import org.stemscope.mxf.klv.Ul;
import org.stemscope.mxf.klv.Values;

/**
 * Puts a value into words by its type. Types are written {@code u8} to {@code i64}, {@code bool}, {@code utf16}, {@code
 * text}, {@code label}, {@code uuid}, {@code ref}, {@code umid}, {@code rational}, {@code time}, {@code version},
 * {@code product}, {@code rgba}, {@code xy}, {@code indirect}; {@code [T} for a batch of T; {@code u8{0=Name|1=Name}}
 * for an enumeration. Anything else, and any value that does not fit its type, is shown in hex.
 */
public final class ValueText {
    private static final int HEX_SHOWN = 48;
    private static final int BATCH_SHOWN = 16;

    private ValueText() {}

    public static String of(String type, ByteBuffer value, Register register) {
        int size = value.limit();
        if (type.startsWith("[")) {
            return Values.isBatch(value) ? batch(type.substring(1), value, register) : hex(value);
        }
        int choices = type.indexOf('{');
        if (choices > 0) {
            String number = of(type.substring(0, choices), value, register);
            for (String choice : type.substring(choices + 1, type.length() - 1).split("\\|")) {
                if (choice.startsWith(number + "=")) {
                    return choice.substring(number.length() + 1) + " (" + number + ")";
                }
            }
            return number;
        }
        return switch (type) {
            case "u8", "u16", "u32", "u64" ->
                size < 1 || size > 8 ? hex(value) : Long.toUnsignedString(Values.unsigned(value));
            case "i8", "i16", "i32", "i64" -> size < 1 || size > 8 ? hex(value) : Long.toString(signed(value));
            case "bool" -> size != 1 ? hex(value) : value.get(0) == 0 ? "No" : "Yes";
            case "utf16" -> Values.text(value, StandardCharsets.UTF_16BE);
            case "text" -> Values.narrowText(value);
            case "label" -> size != Ul.SIZE ? hex(value) : label(Ul.read(value, 0), register);
            case "uuid", "ref" ->
                size != Ul.SIZE ? hex(value) : Ul.read(value, 0).asUuid();
            case "umid" -> size != 2 * Ul.SIZE ? hex(value) : umid(value);
            case "rational" -> size != 8 ? hex(value) : value.getInt(0) + "/" + value.getInt(4);
            case "time" -> size != 8 ? hex(value) : time(value);
            case "version" -> size != 2 ? hex(value) : value.get(0) + "." + value.get(1);
            case "product" -> size < 8 ? hex(value) : product(value);
            case "rgba" -> rgba(value);
            case "xy" -> chromaticities(value);
            case "indirect" -> indirect(value);
            default -> hex(value);
        };
    }

    private static long signed(ByteBuffer value) {
        int spare = Long.SIZE - 8 * value.limit();
        return (Values.unsigned(value) << spare) >> spare;
    }

    private static String label(Ul label, Register register) {
        return label.isZero() ? "None" : register.describe(label);
    }

    private static String batch(String type, ByteBuffer value, Register register) {
        int count = value.getInt(0);
        if (count == 0 || count > BATCH_SHOWN || type.equals("ref")) {
            return Units.count(count, "item");
        }
        return Values.batch(value, value.getInt(4)).stream()
                .map(item -> of(type, item, register))
                .collect(Collectors.joining(", "));
    }

    private static String umid(ByteBuffer value) {
        Ul first = Ul.read(value, 0);
        Ul second = Ul.read(value, Ul.SIZE);
        return first.isZero() && second.isZero() ? "None" : "urn:smpte:umid:" + first + "." + second;
    }

    private static String time(ByteBuffer value) {
        if (value.getLong(0) == 0) {
            return "Unknown";
        }
        return String.format(
                Locale.ROOT,
                "%04d-%02d-%02d %02d:%02d:%02d.%03d",
                value.getShort(0),
                value.get(2),
                value.get(3),
                value.get(4),
                value.get(5),
                value.get(6),
                (value.get(7) & 0xff) * 4);
    }

    private static String product(ByteBuffer value) {
        return IntStream.range(0, 4)
                .mapToObj(part -> Integer.toString(value.getChar(2 * part)))
                .collect(Collectors.joining("."));
    }

    private static String rgba(ByteBuffer value) {
        List<String> components = new ArrayList<>();
        for (int at = 0; at + 1 < value.limit() && value.get(at) > ' '; at += 2) {
            components.add((char) value.get(at) + Integer.toString(value.get(at + 1) & 0xff));
        }
        return components.isEmpty() ? "None" : String.join(" ", components);
    }

    /** Pairs of CIE 1931 coordinates in steps of 0.00002 (SMPTE ST 2086). */
    private static String chromaticities(ByteBuffer value) {
        return IntStream.range(0, Math.min(BATCH_SHOWN, value.limit() / 4))
                .mapToObj(pair -> String.format(
                        Locale.ROOT, "(%.4f, %.4f)", value.getChar(4 * pair) / 5e4, value.getChar(4 * pair + 2) / 5e4))
                .collect(Collectors.joining(" "));
    }

    /** AAF's value with its own byte order and type, as in Avid's project names and comments. */
    private static String indirect(ByteBuffer value) {
        int header = 1 + Ul.SIZE;
        if (value.limit() < header) {
            return hex(value);
        }
        boolean little = value.get(0) == 'L';
        ByteBuffer ordered = value.duplicate().order(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        return switch (ordered.getInt(1)) {
            case 0x01100200 ->
                Values.text(
                        value.slice(header, value.limit() - header),
                        little ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
            case 0x01010700 -> value.limit() == header + 4 ? Integer.toString(ordered.getInt(header)) : hex(value);
            default -> hex(value);
        };
    }

    public static String hex(ByteBuffer value) {
        byte[] shown = new byte[Math.min(HEX_SHOWN, value.limit())];
        value.get(0, shown);
        String digits = HexFormat.ofDelimiter(" ").formatHex(shown);
        return shown.length == value.limit() ? digits : digits + " … (" + Units.count(value.limit(), "byte") + ")";
    }
}
