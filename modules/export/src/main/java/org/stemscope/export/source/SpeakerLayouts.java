package org.stemscope.export.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.Speaker;
import org.stemscope.media.Stem;

/** Arrangements of speakers, as WAV's channel masks and under FFmpeg's names. */
public final class SpeakerLayouts {
    /** FFmpeg's names for the bits of a channel mask, from the lowest. */
    private static final List<String> BITS =
            List.of("FL FR FC LFE BL BR FLC FRC BC SL SR TC TFL TFC TFR TBL TBC TBR".split(" "));

    private static final Map<Integer, String> NAMES = Map.ofEntries(
            Map.entry(0x4, "mono"),
            Map.entry(0x3, "stereo"),
            Map.entry(0xB, "2.1"),
            Map.entry(0x7, "3.0"),
            Map.entry(0x107, "4.0"),
            Map.entry(0x33, "quad"),
            Map.entry(0x603, "quad(side)"),
            Map.entry(0x37, "5.0"),
            Map.entry(0x607, "5.0(side)"),
            Map.entry(0x3F, "5.1"),
            Map.entry(0x60F, "5.1(side)"),
            Map.entry(0x70F, "6.1"),
            Map.entry(0x13F, "6.1(back)"),
            Map.entry(0x63F, "7.1"),
            Map.entry(0xFF, "7.1(wide)"),
            Map.entry(0x6CF, "7.1(wide-side)"));

    private SpeakerLayouts() {}

    /** The layout that a stem is known to have. Labels in another order, or none on a plain track, claim nothing. */
    public static Optional<String> claimedBy(Stem stem) {
        int count = stem.channels().size();
        return count <= 2 ? Optional.of(count == 1 ? "mono" : "stereo") : labelledAs(stem, false);
    }

    /**
     * The layout of a stem's speakers, if a channel mask can hold them in their order.
     *
     * @param sides one surround pair is at the sides, not at the back
     */
    public static Optional<String> labelledAs(Stem stem, boolean sides) {
        if (!isLabelled(stem) && stem.name() == null && stem.audioTracks().size() == 1) {
            return Optional.empty();
        }
        List<Speaker> speakers = stem.speakers();
        List<String> names = new ArrayList<>();
        int mask = 0;
        for (int index = 0; index < speakers.size(); index++) {
            boolean side = sides || speakers.contains(Speaker.LEFT_REAR) || mask >= 1 << BITS.indexOf("FLC");
            String name = name(
                    speakers.get(index),
                    side,
                    stem.channels().get(index).channel().label());
            int bit = BITS.indexOf(name);
            if (bit < 0 || 1 << bit <= mask) {
                return Optional.empty();
            }
            mask |= 1 << bit;
            names.add(name);
        }
        return Optional.of(NAMES.getOrDefault(mask, String.join("+", names)));
    }

    private static String name(Speaker speaker, boolean side, @Nullable String label) {
        return switch (speaker) {
            case LEFT -> "FL";
            case RIGHT -> "FR";
            case CENTRE -> "FC";
            case LFE -> "LFE";
            case LEFT_REAR -> "BL";
            case RIGHT_REAR -> "BR";
            case LEFT_CENTRE -> "FLC";
            case RIGHT_CENTRE -> "FRC";
            case CENTRE_SURROUND -> "BC";
            case LEFT_SURROUND -> side ? "SL" : "BL";
            case RIGHT_SURROUND -> side ? "SR" : "BR";
            case OTHER -> Objects.requireNonNullElse(label, "");
        };
    }

    /**
     * The channel mask of a layout as this class or {@code ffprobe} writes it; 0 if it names no speakers, or is not
     * known here.
     */
    public static int mask(String layout) {
        return NAMES.entrySet().stream()
                .filter(entry -> entry.getValue().equals(layout))
                .mapToInt(Map.Entry::getKey)
                .findFirst()
                .orElseGet(() -> Stream.of(layout.split("[+()]"))
                        .filter(BITS::contains)
                        .mapToInt(name -> 1 << BITS.indexOf(name))
                        .sum());
    }

    /** So many channels, with no speakers assigned. */
    public static String unassigned(int channels) {
        return channels + "C";
    }

    /** The stem in WAV order, if its labels make a known layout in another order. */
    public static Optional<Stem> inWavOrder(Stem stem) {
        Stem sorted = Stem.of(stem.channels().stream()
                        .sorted(Comparator.comparing(
                                channel -> Speaker.of(channel.channel().label())))
                        .toList())
                .named(stem.name());
        return isLabelled(stem)
                        && !sorted.equals(stem)
                        && !claimedBy(stem).equals(claimedBy(sorted))
                        && claimedBy(sorted).filter(NAMES::containsValue).isPresent()
                ? Optional.of(sorted)
                : Optional.empty();
    }

    public static boolean isLabelled(Stem stem) {
        return stem.channels().stream().anyMatch(channel -> channel.channel().label() != null);
    }

    public static String symbols(List<Speaker> speakers) {
        return speakers.stream()
                .map(speaker -> speaker == Speaker.OTHER ? "?" : speaker.symbol())
                .collect(Collectors.joining(" "));
    }
}
