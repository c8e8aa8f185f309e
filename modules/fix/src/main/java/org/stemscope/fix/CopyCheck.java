package org.stemscope.fix;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stemscope.audio.Span;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.MediaSource;
import org.stemscope.media.PcmReader;
import org.stemscope.media.Progress;
import org.stemscope.media.Property;
import org.stemscope.media.Stem;
import org.stemscope.media.Timecode;
import org.stemscope.media.TrackKind;
import org.stemscope.media.Warning;
import org.stemscope.mxf.patch.As11Field;
import org.stemscope.mxf.patch.SoundfieldLabel;

/** Opens a written copy as any other file, and holds its sound, structure and metadata to what was planned. */
final class CopyCheck {
    private static final int BLOCK = 1 << 13;

    private final MediaSource source;
    private final MediaSource copy;

    CopyCheck(MediaSource source, MediaSource copy) {
        this.source = source;
        this.copy = copy;
    }

    /** The same tracks, and no more faults of any kind. */
    void structure(Progress progress) throws IOException {
        List<String> old =
                source.scan(progress).stream().map(Warning::code).collect(Collectors.toCollection(ArrayList::new));
        for (Warning fault : copy.scan(progress)) {
            require(old.remove(fault.code()), "has a fault that the source lacks: " + fault.message());
        }
        require(essence(source).equals(essence(copy)), "does not have the source's tracks");
    }

    private static List<String> essence(MediaSource of) {
        return of.file().tracks().stream()
                .filter(track ->
                        track.kind() != TrackKind.TIMECODE && !track.storage().external())
                .map(track -> track.id() + track.summary() + track.end())
                .toList();
    }

    /** Every channel of a track that was rewritten, from end to end. The two halves are read side by side. */
    void sound(MediaSource planned, List<AudioTrack> tracks, Progress progress) throws IOException {
        for (List<AudioTrack> group : tracks.stream()
                .collect(Collectors.groupingBy(AudioTrack::sampleRate))
                .values()) {
            List<ChannelRef> channels = group.stream()
                    .flatMap(track -> track.channelRefs().stream())
                    .toList();
            long samples = Stem.of(channels).samples();
            SideBySide.run(
                    half -> compare(planned, channels, new Span(0, samples / 2), half),
                    half -> compare(planned, channels, new Span(samples / 2, samples), half),
                    progress);
        }
    }

    private void compare(MediaSource planned, List<ChannelRef> channels, Span span, Progress progress)
            throws IOException {
        int[][] expected = new int[channels.size()][BLOCK];
        int[][] found = new int[channels.size()][BLOCK];
        try (PcmReader plan = planned.pcm(channels);
                PcmReader written = copy.pcm(channels.stream().map(this::inCopy).toList())) {
            for (long at = span.from(); at < span.to(); at += BLOCK) {
                progress.at((double) (at - span.from()) / span.length());
                plan.read(at, BLOCK, expected);
                written.read(at, BLOCK, found);
                for (int row = 0; row < found.length; row++) {
                    int differs = Arrays.mismatch(expected[row], found[row]);
                    if (differs >= 0) {
                        throw failure("differs from the plan in " + channels.get(row) + " at sample " + (at + differs));
                    }
                }
            }
        }
    }

    void timecode(@Nullable Timecode start) throws IOException {
        require(
                Objects.equals(start, copy.file().startTimecode()),
                "starts at " + copy.file().startTimecode() + ", not at " + start);
    }

    void label(SoundfieldLabel label) throws IOException {
        require(
                label.channels().stream()
                        .map(channel -> String.valueOf(inCopy(channel).channel().label()))
                        .toList()
                        .equals(label.symbols()),
                "does not have the labels of " + Stem.of(label.channels()));
    }

    void field(As11Field field) throws IOException {
        String found = copy.file().properties().stream()
                .filter(property -> property.group().matches("AS-11|UK DPP")
                        && property.name().equals(field.name()))
                .map(Property::value)
                .findFirst()
                .orElse("");
        require(found.equals(field.shown()), "does not have the new " + field.name());
    }

    private ChannelRef inCopy(ChannelRef channel) {
        return new ChannelRef((AudioTrack) copy.file().track(channel.track().id()), channel.index());
    }

    private static void require(boolean met, String complaint) throws IOException {
        if (!met) {
            throw failure(complaint);
        }
    }

    private static IOException failure(String complaint) {
        return new IOException("The copy " + complaint);
    }
}
