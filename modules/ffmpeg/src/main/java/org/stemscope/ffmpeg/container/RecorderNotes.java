package org.stemscope.ffmpeg.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.EditRate;
import org.stemscope.media.FileTraits;

/**
 * What the {@code bext} and iXML chunks of a Broadcast WAV say.
 *
 * @param timeReference the first sample, counted from midnight; negative if there is none
 * @param frameRate of the timecode
 * @param names of the channels, by their place from 0
 * @param adm it has an Audio Definition Model
 */
public record RecorderNotes(
        long timeReference,
        @Nullable EditRate frameRate,
        boolean dropFrame,
        Map<Integer, String> names,
        Map<FileTraits.SlateField, String> slate,
        boolean adm) {

    private static final int LONGEST_IXML = 1 << 20;
    private static final int TIME_REFERENCE = 338;
    private static final Pattern RATIO = Pattern.compile("(\\d{1,6}(?:\\.\\d{1,6})?)(?:/([1-9]\\d{0,5}))?.*");
    private static final Pattern ENTITY = Pattern.compile("&#(?:x(\\p{XDigit}{1,5})|(\\d{1,6}));");

    /** Any other file has no notes. */
    public static RecorderNotes of(Path path) throws IOException {
        String description = "";
        String ixml = "";
        long reference = -1;
        boolean adm = false;
        try (Bytes file = new Bytes(path)) {
            for (RiffChunk chunk : RiffChunk.of(file)) {
                if (chunk.id().equals("bext") && chunk.size() >= TIME_REFERENCE + Long.BYTES) {
                    description = file.text(chunk.offset(), 256);
                    reference = file.little(chunk.offset() + TIME_REFERENCE, Long.BYTES)
                            .getLong();
                } else if (chunk.id().equals("iXML")) {
                    ixml = UTF_8.decode(file.big(chunk.offset(), (int) Math.min(LONGEST_IXML, chunk.size())))
                            .toString();
                }
                adm |= chunk.id().equals("chna");
            }
        }
        Map<FileTraits.SlateField, String> slate = new EnumMap<>(FileTraits.SlateField.class);
        // Other sections reuse these names.
        String top = ixml.replaceAll("(?s)<(SPEED|TRACK_LIST|BEXT|USER|LOCATION|SYNC_POINT_LIST)>.*?</\\1>", "");
        for (FileTraits.SlateField field : FileTraits.SlateField.values()) {
            String inBext = line(description, field.name());
            element(top, field.name())
                    .or(() -> Optional.of(inBext).filter(text -> !text.isEmpty()))
                    .ifPresent(text -> slate.put(field, text));
        }
        String speed = line(description, "SPEED");
        long stamp = number(ixml, "TIMESTAMP_SAMPLES_SINCE_MIDNIGHT_LO");
        if (reference <= 0 && stamp >= 0) {
            reference = Math.max(0, number(ixml, "TIMESTAMP_SAMPLES_SINCE_MIDNIGHT_HI")) << Integer.SIZE | stamp;
        }
        return new RecorderNotes(
                reference,
                rate(element(ixml, "TIMECODE_RATE").orElse(speed)),
                element(ixml, "TIMECODE_FLAG").map("DF"::equalsIgnoreCase).orElse(speed.matches(".*-DF?")),
                names(ixml),
                slate,
                adm);
    }

    private static Map<Integer, String> names(String ixml) {
        Map<Integer, String> names = new HashMap<>();
        String[] tracks = ixml.split("<TRACK>", -1);
        for (int index = 1; index < tracks.length; index++) {
            long stated = number(tracks[index], "INTERLEAVE_INDEX");
            int place = (stated > 0 ? (int) stated : index) - 1;
            element(tracks[index].split("</TRACK>", 2)[0], "NAME").ifPresent(name -> names.put(place, name));
        }
        return names;
    }

    private static @Nullable EditRate rate(String text) {
        Matcher ratio = RATIO.matcher(text);
        double perSecond = ratio.matches()
                ? Double.parseDouble(ratio.group(1)) / (ratio.group(2) == null ? 1 : Integer.parseInt(ratio.group(2)))
                : 0;
        return perSecond < 1 || perSecond > 240 ? null : FrameRates.nearest(perSecond);
    }

    /** Found by pattern, since recorders write XML that no parser takes: bare ampersands, padding, no end. */
    private static Optional<String> element(String xml, String name) {
        Matcher element = Pattern.compile("<" + name + ">(?:<!\\[CDATA\\[([^]]*)]]>|([^<]*))</")
                .matcher(xml);
        if (!element.find()) {
            return Optional.empty();
        }
        String text = element.group(1) != null
                ? element.group(1)
                : ENTITY.matcher(element.group(2))
                        .replaceAll(code -> Matcher.quoteReplacement(Character.toString(
                                code.group(1) != null
                                        ? Integer.parseInt(code.group(1), 16)
                                        : Integer.parseInt(code.group(2)))))
                        .replace("&lt;", "<")
                        .replace("&gt;", ">")
                        .replace("&quot;", "\"")
                        .replace("&apos;", "'")
                        .replace("&amp;", "&");
        return Optional.of(text.strip()).filter(found -> !found.isEmpty());
    }

    private static long number(String xml, String name) {
        return element(xml, name)
                .filter(text -> text.matches("\\d{1,10}"))
                .map(Long::valueOf)
                .orElse(-1L);
    }

    /** Recorders also keep their notes in bext's description, in lines such as {@code sSCENE=12A}. */
    private static String line(String description, String name) {
        Matcher line =
                Pattern.compile("(?m)^[a-z]" + name + "=([^\\r\\n\\x00]*)").matcher(description);
        return line.find() ? line.group(1).strip() : "";
    }
}
