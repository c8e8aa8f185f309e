package org.stemscope.ffmpeg.decode;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.Channel;
import org.stemscope.media.Speaker;

/** Turns FFmpeg's channel layouts into labels. */
final class ChannelLabels {
    private ChannelLabels() {}

    /** Whether a mono track names its speaker. Containers call any mono track "centre", whatever it carries. */
    static boolean namesItsSpeaker(SoundShape shape) {
        return shape.channels().size() == 1 && !shape.channels().get(0).matches("FC|");
    }

    /**
     * @param others the file's tracks, this one included, whose labels tell what a mono track's means
     * @param names by the channel's place, from 0
     */
    static List<Channel> of(
            String trackId,
            SoundShape shape,
            List<SoundShape> others,
            @Nullable String language,
            Map<Integer, String> names) {
        boolean mono = shape.channels().size() == 1;
        List<SoundShape> set =
                mono ? others.stream().filter(ChannelLabels::namesItsSpeaker).toList() : List.of(shape);
        boolean hasSides = set.stream().anyMatch(track -> track.channels().contains("SL"));
        boolean centreIsMeant =
                set.stream().anyMatch(track -> track.channels().get(0).matches("LFE|[SB][LR]"));
        List<String> labels = shape.channels().stream()
                .map(name -> mono && name.equals("FC") && !centreIsMeant ? "" : label(name, hasSides))
                .toList();
        boolean oneSoundfield =
                !mono && !labels.contains("") && Set.copyOf(labels).size() == labels.size();
        Channel.Soundfield group = oneSoundfield ? new Channel.Soundfield(trackId, shape.title(), language) : null;
        return IntStream.range(0, labels.size())
                .mapToObj(index -> new Channel(
                        labels.get(index).isEmpty() ? null : labels.get(index),
                        group,
                        names.getOrDefault(index, ""),
                        language))
                .toList();
    }

    /** FFmpeg's back pair is the surround pair of 5.1, and the rear pair where there are sides as well. */
    private static String label(String name, boolean hasSides) {
        if (hasSides && (name.equals("BL") || name.equals("BR"))) {
            return (name.equals("BL") ? Speaker.LEFT_REAR : Speaker.RIGHT_REAR).symbol();
        }
        Speaker speaker = Speaker.of(name);
        return speaker == Speaker.OTHER ? name : speaker.symbol();
    }
}
