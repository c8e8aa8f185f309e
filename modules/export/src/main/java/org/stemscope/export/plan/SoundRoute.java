package org.stemscope.export.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stemscope.export.job.Feed;
import org.stemscope.export.source.Excerpt;
import org.stemscope.export.source.SpeakerLayouts;
import org.stemscope.export.spi.Filter;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Stem;
import org.stemscope.media.Track;

/**
 * How an excerpt's channels reach an output.
 *
 * @param streams the input streams, as {@code -map} names them
 * @param filters those that pick, order and trim; empty if one stream is taken as it is
 */
record SoundRoute(List<String> streams, List<Filter> filters) {

    /** @param feed what the job's pipe carries, if it has one */
    static SoundRoute of(SoundStream sound, @Nullable Feed feed, CommandInputs inputs) {
        return switch (sound.reader()) {
            case FFMPEG -> direct(sound, inputs);
            case STEMSCOPE -> piped(sound, (Feed.Samples) Objects.requireNonNull(feed), inputs);
            case NOBODY -> new SoundRoute(streams(sound.excerpt().stem(), inputs), List.of());
        };
    }

    private static List<String> streams(Stem stem, CommandInputs inputs) {
        return stem.audioTracks().stream()
                .map(track -> inputs.file(Objects.requireNonNull(track.storage().file()), List.of()) + ":a:"
                        + track.storage().stream())
                .toList();
    }

    private static SoundRoute direct(SoundStream sound, CommandInputs inputs) {
        Excerpt excerpt = sound.excerpt();
        List<AudioTrack> tracks = excerpt.stem().audioTracks();
        List<ChannelRef> channels = excerpt.stem().channels();
        List<String> streams = streams(excerpt.stem(), inputs);
        List<Filter> filters = new ArrayList<>();
        if (tracks.size() > 1) {
            filters.addAll(merge(excerpt.stem(), sound.layout()));
        } else if (!isPlain(excerpt.stem())) {
            filters.add(pick(channels.stream().map(ChannelRef::index).toList(), sound.layout()));
        }
        boolean stops = !excerpt.toTheEnd()
                && tracks.stream()
                        .anyMatch(track -> excerpt.first() + excerpt.count()
                                < track.samples() + track.storage().tail());
        filters.addAll(trim(excerpt, tracks.get(0).storage().lead(), stops));
        return new SoundRoute(streams, filters);
    }

    private static SoundRoute piped(SoundStream sound, Feed.Samples feed, CommandInputs inputs) {
        Excerpt excerpt = sound.excerpt();
        List<Filter> filters = new ArrayList<>();
        if (!sound.layout().matches("mono|stereo")) {
            filters.add(pick(
                    IntStream.range(0, excerpt.stem().channels().size()).boxed().toList(), sound.layout()));
        }
        filters.addAll(trim(
                excerpt,
                -excerpt.first(),
                excerpt.count() < feed.sound().range().samples(excerpt.rate())));
        return new SoundRoute(List.of(inputs.add(feed.input()) + ":a:" + feed.trackOf(excerpt.stem())), filters);
    }

    /** A whole mono or stereo track, on which FFmpeg has no labels of its own to act on. */
    private static boolean isPlain(Stem stem) {
        List<@Nullable String> labels = stem.channels().stream()
                .<@Nullable String>map(channel -> channel.channel().label())
                .toList();
        return stem.channels().equals(stem.audioTracks().get(0).channelRefs())
                && (labels.equals(List.of("L", "R")) || (labels.size() <= 2 && !SpeakerLayouts.isLabelled(stem)));
    }

    private static Filter pick(List<Integer> indexes, String layout) {
        return new Filter(
                "channelmap=" + indexes.stream().map(String::valueOf).collect(Collectors.joining("|")) + ":" + layout,
                "take channel "
                        + indexes.stream()
                                .map(index -> String.valueOf(index + 1))
                                .collect(Collectors.joining(", "))
                        + (layout.matches("\\d+C") ? " with no speakers assigned" : " as " + layout));
    }

    /**
     * The inputs of {@code amerge}. It sorts channels by speaker unless one of its inputs has none assigned, so the
     * first is made so.
     */
    String mergeInputs(Stem stem, String spareLabel) {
        int width = stem.audioTracks().get(0).channels().size();
        Filter unassign = pick(IntStream.range(0, width).boxed().toList(), SpeakerLayouts.unassigned(width));
        return "[" + streams.get(0) + "]" + unassign.text() + "[" + spareLabel + "];[" + spareLabel + "]["
                + String.join("][", streams.subList(1, streams.size())) + "]";
    }

    /** Not {@code join}, which in FFmpeg 8.1 loses the last frame of sound in some runs and not in others. */
    private static List<Filter> merge(Stem stem, String layout) {
        List<AudioTrack> tracks = stem.audioTracks();
        List<ChannelRef> merged =
                tracks.stream().flatMap(track -> track.channelRefs().stream()).toList();
        List<Filter> filters = new ArrayList<>();
        filters.add(new Filter(
                "amerge=inputs=" + tracks.size(),
                "put " + tracks.stream().map(Track::id).collect(Collectors.joining(", ")) + " side by side"));
        if (tracks.stream()
                        .map(track -> track.bitDepth() + track.coding().name())
                        .distinct()
                        .count()
                > 1) {
            filters.add(new Filter("aformat=sample_fmts=dbl", "keep the depth of the deepest"));
        }
        filters.add(pick(stem.channels().stream().map(merged::indexOf).toList(), layout));
        return filters;
    }

    /**
     * Cuts decoded samples, since a cut in the container falls between packets.
     *
     * @param origin the input's sample that is the source's first played one
     */
    private static List<Filter> trim(Excerpt excerpt, long origin, boolean stops) {
        long start = origin + excerpt.first();
        List<String> bounds = new ArrayList<>();
        if (start > 0) {
            bounds.add("start_sample=" + start);
        }
        if (stops) {
            bounds.add("end_sample=" + (origin + excerpt.first() + excerpt.count()));
        }
        List<Filter> filters = new ArrayList<>();
        if (!bounds.isEmpty()) {
            filters.add(new Filter(
                    "atrim=" + String.join(":", bounds) + ",asetpts=PTS-STARTPTS",
                    origin > 0 ? "cut at exact samples, leaving the pre-charge out" : "cut at exact samples"));
        }

        return filters;
    }
}
