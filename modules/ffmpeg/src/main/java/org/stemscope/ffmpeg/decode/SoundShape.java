package org.stemscope.ffmpeg.decode;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avutil.AVChannelLayout;
import org.bytedeco.ffmpeg.global.avutil;
import org.stemscope.media.Units;

/**
 * The rate and channels of decoded sound.
 *
 * @param channels FFmpeg's name for each, such as {@code FL}; empty names where it has none
 */
record SoundShape(int rate, List<String> channels) {
    private static final Map<String, List<String>> STAND_INS =
            Map.of("SL", List.of("BL"), "SR", List.of("BR"), "BL", List.of("SL"), "BR", List.of("SR"));

    static SoundShape of(int rate, AVChannelLayout layout) {
        List<String> names = new ArrayList<>();
        for (int index = 0; index < layout.nb_channels(); index++) {
            byte[] name = new byte[16];
            avutil.av_channel_name(name, name.length, avutil.av_channel_layout_channel_from_index(layout, index));
            names.add(new String(name, StandardCharsets.US_ASCII).trim().replaceFirst("^(NONE|UNK|UNSD)$", ""));
        }
        return new SoundShape(rate, names);
    }

    static SoundShape of(AVCodecParameters codec) {
        return of(codec.sample_rate(), codec.ch_layout());
    }

    /** The higher rate, and the more channels. */
    SoundShape widenedBy(SoundShape other) {
        return new SoundShape(
                Math.max(rate, other.rate), other.channels.size() > channels.size() ? other.channels : channels);
    }

    /** For each of these channels, the one of {@code frame} that feeds it, or −1. */
    int[] sourcesIn(SoundShape frame) {
        int count = frame.channels.size();
        boolean byPlace = count == channels.size() || channels.contains("") || frame.channels.contains("");
        return IntStream.range(0, channels.size())
                .map(index -> byPlace ? (index < count ? index : -1) : sourceOf(channels.get(index), frame))
                .toArray();
    }

    private int sourceOf(String speaker, SoundShape frame) {
        if (frame.channels.size() == 1 && !channels.contains("FC")) {
            return speaker.matches("F[LR]") ? 0 : -1;
        }
        return Stream.concat(
                        Stream.of(speaker),
                        STAND_INS.getOrDefault(speaker, List.of()).stream().filter(other -> !channels.contains(other)))
                .mapToInt(frame.channels::indexOf)
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** "Stereo", "5.1". */
    String title() {
        int count = channels.size();
        return count == 1
                ? "Mono"
                : count == 2 ? "Stereo" : channels.contains("LFE") ? (count - 1) + ".1" : count + ".0";
    }

    @Override
    public String toString() {
        return title().toLowerCase(Locale.ROOT) + " at " + Units.kilohertz(rate);
    }
}
