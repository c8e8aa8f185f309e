package org.stemscope.mxf.patch;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;
import org.stemscope.media.Units;
import org.stemscope.mxf.header.MetadataSet;
import org.stemscope.mxf.klv.Ul;

/**
 * The MCA labels of one soundfield group (SMPTE ST 377-4), with the ids of ST 428-12 and ST 2067-8.
 *
 * @param channels in WAV order
 * @param language an RFC 5646 tag; null keeps what the first channel's group has
 * @param title null likewise
 */
public record SoundfieldLabel(
        List<ChannelRef> channels,
        @Nullable String language,
        @Nullable String title) {
    private record Term(String symbol, String name, int code) {
        void nameIn(SetDraft label, String prefix, long family) {
            label.put(Item.MCA_DICTIONARY, Encode.id(new Ul(0x060e2b340401010dL, (family << 40) | ((long) code << 24))))
                    .put(Item.MCA_SYMBOL, Encode.text(prefix + symbol))
                    .put(Item.MCA_NAME, Encode.text(name));
        }
    }

    private static final List<Term> SPEAKERS = List.of(
            new Term("L", "Left", 0x0100),
            new Term("R", "Right", 0x0200),
            new Term("C", "Center", 0x0300),
            new Term("LFE", "LFE", 0x0400),
            new Term("Ls", "Left Surround", 0x0500),
            new Term("Rs", "Right Surround", 0x0600),
            new Term("Lss", "Left Side Surround", 0x0700),
            new Term("Rss", "Right Side Surround", 0x0800),
            new Term("Lrs", "Left Rear Surround", 0x0900),
            new Term("Rrs", "Right Rear Surround", 0x0a00));
    private static final Map<Integer, Term> GROUPS = Map.of(
            1,
            new Term("M", "Monaural", 0x0500),
            2,
            new Term("ST", "Standard Stereo", 0x2001),
            5,
            new Term("50", "5.0", 0x2006),
            6,
            new Term("51", "5.1", 0x0100),
            8,
            new Term("71", "7.1DS", 0x0200));
    private static final Map<Integer, List<Integer>> ORDERS = Map.of(
            1,
            List.of(2),
            2,
            List.of(0, 1),
            5,
            List.of(0, 1, 2, 4, 5),
            6,
            List.of(0, 1, 2, 3, 4, 5),
            8,
            List.of(0, 1, 2, 3, 8, 9, 6, 7));

    /** @throws RequestException if no soundfield has so many channels */
    public SoundfieldLabel {
        channels = List.copyOf(channels);
        if (!GROUPS.containsKey(channels.size())) {
            throw new RequestException(Stem.of(channels).spec() + " has " + Units.count(channels.size(), "channel")
                    + ". Labels are for mono, stereo, 5.0, 5.1 and 7.1.");
        }
    }

    /** Such as "5.1". */
    public String groupName() {
        return group().name();
    }

    /** One for each channel, such as "Ls". */
    public List<String> symbols() {
        return speakers().stream().map(Term::symbol).toList();
    }

    /** Adds the group's own label, which starts from that of the group that it replaces, for its title and kind. */
    SetDraft addGroup(HeaderDraft header, String trackId, @Nullable MetadataSet replaced) {
        SetDraft label = header.addStructural(0x016c, "group " + channels + trackId);
        if (replaced != null) {
            label.inherit(replaced);
        }
        group().nameIn(label, "sg", 0x030202);
        label.put(Item.MCA_LINK, link(header));
        if (language != null) {
            label.put(Item.MCA_LANGUAGE, language.getBytes(StandardCharsets.US_ASCII));
        }
        return title == null ? label : label.put(Item.MCA_TITLE, Encode.text(title));
    }

    SetDraft addChannel(HeaderDraft header, ChannelRef channel) {
        SetDraft label = header.addStructural(0x016b, "channel " + channel);
        speakers().get(channels.indexOf(channel)).nameIn(label, "ch", 0x030201);
        return label.put(Item.MCA_LINK, Encode.id(header.generation().id("link " + channel)))
                .put(Item.MCA_CHANNEL, Encode.number(channel.index() + 1L, 4))
                .put(Item.MCA_GROUP_LINK, link(header));
    }

    private byte[] link(HeaderDraft header) {
        return Encode.id(header.generation().id("link " + channels));
    }

    private Term group() {
        return Objects.requireNonNull(GROUPS.get(channels.size()));
    }

    private List<Term> speakers() {
        return Objects.requireNonNull(ORDERS.get(channels.size())).stream()
                .map(SPEAKERS::get)
                .toList();
    }
}
