package org.stemscope.export.source;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stemscope.media.Speaker;
import org.stemscope.media.Stem;

/** FFmpeg's names for arrangements of speakers. */
public final class SpeakerLayouts {

    private static final Map<String, String> BY_SYMBOLS = Map.of(
            "L R C", "3.0",
            "L R C Cs", "4.0",
            "L R Ls Rs", "quad",
            "L R C Ls Rs", "5.0",
            "L R C LFE Ls Rs", "5.1",
            "L R C LFE Cs Ls Rs", "6.1",
            "L R C LFE Lrs Rrs Ls Rs", "7.1",
            "L R LFE", "2.1");

    private SpeakerLayouts() {}

    /** The layout that a stem is known to have. Labels in another order, or none on a plain track, claim nothing. */
    public static Optional<String> claimedBy(Stem stem) {
        int count = stem.channels().size();
        if (count <= 2) {
            return Optional.of(count == 1 ? "mono" : "stereo");
        }
        boolean meant =
                isLabelled(stem) || stem.name() != null || stem.audioTracks().size() > 1;
        return meant ? Optional.ofNullable(BY_SYMBOLS.get(symbols(stem.speakers()))) : Optional.empty();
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
                        && claimedBy(stem).isEmpty()
                        && claimedBy(sorted).isPresent()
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
