package org.stemscope.mxf.patch;

import java.nio.ByteBuffer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.stemscope.media.RequestException;
import org.stemscope.media.Timecode;
import org.stemscope.media.Timeline;
import org.stemscope.mxf.header.MetadataSet;
import org.stemscope.mxf.header.MxfPackage;
import org.stemscope.mxf.header.SetKind;
import org.stemscope.mxf.klv.Ul;
import org.stemscope.mxf.names.Register;
import org.stemscope.mxf.names.ValueText;

/** A field of the AS-11 core or UK DPP framework, with the value that it is to have. */
public final class As11Field {
    private static final int LONGEST_TEXT = 127;
    private static final int LONGEST_SYNOPSIS = 250;
    private static final Ul DESCRIPTIVE = Ul.parse("060e2b34.04010101.01030201.10000000");

    private enum Framework {
        CORE("AS_11_Core", 0x0d0107010b010100L, 0x0d0107010b010000L, 0, 0x0a),
        UK_DPP("AS_11_UKDPP", 0x0d0c010101010000L, 0x0d0c010101000000L, 8, 0x25);

        final String trackName;
        final long key;
        final long scheme;
        final int shift;
        final int fields;

        Framework(String trackName, long key, long scheme, int shift, int fields) {
            this.trackName = trackName;
            this.key = key;
            this.scheme = scheme;
            this.shift = shift;
            this.fields = fields;
        }
    }

    private record Known(Framework framework, Item item, Register.Entry entry) {}

    private final Known field;
    private final byte[] value;

    /**
     * @param text as {@code inspect} shows it; empty removes the field
     * @param timeline on which a position is read
     * @throws RequestException if there is no such field, or it cannot hold this
     */
    public As11Field(String name, String text, Timeline timeline) {
        String wanted = plain(name)
                .replaceFirst("^(as11|ukdpp)", "")
                .replaceFirst("^episodetitle(number)?$", "episodetitleepisodeno")
                .replace("telephonenumber", "telephoneno");
        field = known().filter(each -> plain(each.entry().name()).equals(wanted))
                .findFirst()
                .orElseThrow(() -> new RequestException("\"" + name
                        + "\" is not an AS-11 or UK DPP field. The fields are " + String.join(", ", names()) + "."));
        try {
            value = text.isBlank() ? new byte[0] : encode(text.strip(), timeline);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw new RequestException(name() + " cannot be \"" + text + "\". Give " + expected() + ".", e);
        }
    }

    public static List<String> names() {
        return known().map(each -> each.entry().name()).toList();
    }

    public String name() {
        return field.entry().name();
    }

    /** As {@code inspect} will show it; empty if the field is removed. */
    public String shown() {
        return value.length == 0 ? "" : ValueText.of(field.entry().type(), ByteBuffer.wrap(value), Register.common());
    }

    /** A file that lacks a field's framework gets it, on a static track of the material package. */
    static void write(HeaderDraft header, List<As11Field> fields) {
        Map<Framework, SetDraft> sets = new EnumMap<>(Framework.class);
        MxfPackage played = header.packages().played();
        MetadataSet preface = header.original().first(SetKind.PREFACE);
        for (As11Field each : fields) {
            Framework framework = each.field.framework();
            header.original().sets().stream()
                    .filter(set -> set.packet().key().low() == framework.key)
                    .findFirst()
                    .ifPresent(set -> sets.put(framework, header.edit(set)));
            if (!sets.containsKey(framework) && each.value.length > 0 && played != null && preface != null) {
                SetDraft made = header.add(framework.key, framework.trackName);
                header.addTrack(played, 0x013a, 0x0141, DESCRIPTIVE, framework.trackName)
                        .get(2)
                        .put(Item.FRAMEWORK, Encode.id(made.id()));
                header.edit(preface).append(Item.SCHEMES, new Ul(0x060e2b3404010101L, framework.scheme));
                sets.put(framework, made);
            }
            SetDraft set = sets.get(framework);
            if (set != null && each.value.length == 0) {
                set.remove(each.field.item());
            } else if (set != null) {
                set.put(each.field.item(), each.value);
            }
        }
    }

    private byte[] encode(String text, Timeline timeline) {
        String type = field.entry().type();
        return switch (type) {
            case "utf16" -> Encode.text(check(text, text.codePointCount(0, text.length()) <= longest()));
            case "bool" ->
                Encode.number(
                        check(text, text.matches("(?i)yes|no|true|false|0|1")).matches("(?i)yes|true|1") ? 1 : 0, 1);
            case "u16" -> Encode.number(Integer.parseInt(check(text, text.matches("\\d{1,4}"))), 2);
            case "i64" -> Encode.number(frames(text, timeline), 8);
            case "time" ->
                Encode.time(
                        text.length() <= 10
                                ? LocalDate.parse(text).atStartOfDay()
                                : LocalDateTime.parse(text.replace(' ', 'T')));
            case "rational" -> {
                String[] parts = check(text, text.matches("[1-9]\\d{0,5}[:/][1-9]\\d{0,5}"))
                        .split("[:/]", -1);
                yield Encode.ratio(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
            }
            case "version" -> {
                String[] parts =
                        check(text, text.matches("\\d{1,2}\\.\\d{1,2}")).split("\\.", -1);
                yield new byte[] {Byte.parseByte(parts[0]), Byte.parseByte(parts[1])};
            }
            default ->
                choices().entrySet().stream()
                        .filter(choice -> Stream.of(
                                        choice.getKey().toString(),
                                        choice.getValue(),
                                        choice.getValue() + choice.getKey(),
                                        choice.getValue().replace("EBU", ""))
                                .anyMatch(form -> plain(form).equals(plain(text))))
                        .findFirst()
                        .map(choice -> Encode.number(choice.getKey(), 1))
                        .orElseThrow(IllegalArgumentException::new);
        };
    }

    private long frames(String text, Timeline timeline) {
        if (text.matches("\\d{1,15}f?")) {
            return Long.parseLong(text.replace("f", ""));
        }
        return name().contains("Duration")
                ? Timecode.parse(text, timeline.frameRate(), timeline.start().dropFrame())
                        .frames()
                : timeline.parse(text).frame(timeline.frameRate());
    }

    private String expected() {
        return switch (field.entry().type()) {
            case "utf16" -> "at most " + longest() + " characters";
            case "bool" -> "Yes or No";
            case "u16", "i64" -> "a whole number";
            case "time" -> "a date such as 2024-03-31";
            case "rational" -> "a ratio such as 16:9";
            case "version" -> "a version such as 1.1";
            default -> "one of " + String.join(", ", choices().values());
        };
    }

    private int longest() {
        return name().equals("Synopsis") ? LONGEST_SYNOPSIS : LONGEST_TEXT;
    }

    private Map<Integer, String> choices() {
        Map<Integer, String> choices = new LinkedHashMap<>();
        Pattern.compile("(\\d+)=([^|}]+)")
                .matcher(field.entry().type())
                .results()
                .forEach(choice -> choices.put(Integer.valueOf(choice.group(1)), choice.group(2)));
        return choices;
    }

    private static String check(String text, boolean fits) {
        if (!fits) {
            throw new IllegalArgumentException(text);
        }
        return text;
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    private static Stream<Known> known() {
        return Stream.of(Framework.values())
                .flatMap(framework -> LongStream.rangeClosed(1, framework.fields)
                        .mapToObj(number -> Item.of(0, 1, framework.key | (number << framework.shift)))
                        .map(item -> new Known(
                                framework,
                                item,
                                Objects.requireNonNull(Register.common().find(item.label())))));
    }
}
