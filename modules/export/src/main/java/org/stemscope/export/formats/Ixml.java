package org.stemscope.export.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import org.stemscope.export.spi.Delivery;
import org.stemscope.export.spi.Sound;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.FileTraits;
import org.stemscope.media.Speaker;
import org.stemscope.media.Stem;
import org.stemscope.media.Timecode;

/** The iXML document that tells a workstation the track names and the timecode rate. */
final class Ixml {

    private final StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    private final Deque<String> open = new ArrayDeque<>();

    private Ixml() {}

    static byte[] of(Delivery delivery) {
        UUID family = delivery.family();
        Sound sound = Objects.requireNonNull(delivery.sound());
        Ixml ixml = new Ixml().begin("BWFXML").field("IXML_VERSION", "2.10");
        Map<FileTraits.SlateField, String> slate =
                new TreeMap<>(delivery.source().traits().slate());
        slate.putIfAbsent(
                FileTraits.SlateField.NOTE,
                delivery.stem() + " of " + delivery.source().name());
        slate.forEach((field, text) -> ixml.field(field.name(), text));
        ixml.speed(delivery, sound);
        if (delivery.total() > 1) {

            ixml.begin("FILE_SET")
                    .field("TOTAL_FILES", delivery.total())
                    .field("FAMILY_UID", family.toString().replace("-", "").toUpperCase(Locale.ROOT))
                    .field("FAMILY_NAME", delivery.source().name())
                    .field("FILE_SET_INDEX", delivery.index())
                    .end();
        }
        ixml.begin("TRACK_LIST").field("TRACK_COUNT", sound.channels());
        for (int index = 0; index < sound.channels(); index++) {
            ixml.begin("TRACK")
                    .field("CHANNEL_INDEX", index + 1)
                    .field("INTERLEAVE_INDEX", index + 1)
                    .field("NAME", name(delivery.stem(), index, sound.channels()))
                    .end();
        }
        String text = ixml.end().end().xml.toString();
        // An even length needs no pad byte, which some readers take for part of the XML.
        return (text.getBytes(UTF_8).length % 2 == 0 ? text : text + "\n").getBytes(UTF_8);
    }

    private void speed(Delivery delivery, Sound sound) {
        begin("SPEED");
        Timecode start = delivery.start();
        if (start != null && !delivery.source().traits().has(FileTraits.Flag.FRAME_RATE_GUESSED)) {
            field("MASTER_SPEED", start.rate()).field("CURRENT_SPEED", start.rate());
            field("TIMECODE_RATE", start.rate()).field("TIMECODE_FLAG", start.dropFrame() ? "DF" : "NDF");
        }
        field("FILE_SAMPLE_RATE", sound.sampleRate()).field("AUDIO_BIT_DEPTH", sound.depth());
        field("TIMESTAMP_SAMPLE_RATE", sound.sampleRate());
        field("TIMESTAMP_SAMPLES_SINCE_MIDNIGHT_HI", delivery.timeReference() >>> Integer.SIZE);
        field("TIMESTAMP_SAMPLES_SINCE_MIDNIGHT_LO", delivery.timeReference() & 0xFFFF_FFFFL);
        end();
    }

    private static String name(Stem stem, int index, int channels) {
        boolean mixed = channels != stem.channels().size();
        if (!mixed && !stem.channels().get(index).channel().name().isEmpty()) {
            return stem.channels().get(index).channel().name();
        }
        if (mixed || stem.name() != null) {
            List<Speaker> speakers = mixed ? Speaker.usualFor(channels) : stem.speakers();
            String stated = mixed ? null : stem.channels().get(index).channel().label();
            String symbol = speakers.get(index) == Speaker.OTHER && stated != null
                    ? stated
                    : speakers.get(index).symbol();
            return channels == 1 && (stated == null || stem.title().endsWith(symbol))
                    ? stem.title()
                    : stem.title() + " " + (symbol.isEmpty() ? index + 1 : symbol);
        }
        ChannelRef channel = stem.channels().get(index);
        String own = channel.track().info().name();
        String label = channel.channel().label();
        return (own.isBlank() || own.equals(channel.track().id()) ? channel.id() : channel.id() + " " + own)
                + (label == null ? "" : " " + label);
    }

    private Ixml begin(String element) {
        xml.append("\t".repeat(open.size())).append('<').append(element).append(">\n");
        open.push(element);
        return this;
    }

    private Ixml end() {
        String element = open.pop();
        xml.append("\t".repeat(open.size())).append("</").append(element).append(">\n");
        return this;
    }

    private Ixml field(String element, Object value) {
        String text = value.toString()
                .replaceAll("[\\p{Cntrl}\\uFFFE\\uFFFF]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
        xml.append("\t".repeat(open.size()))
                .append('<')
                .append(element)
                .append('>')
                .append(text);
        xml.append("</").append(element).append(">\n");
        return this;
    }
}
