package org.stemscope.carried;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemscope.media.Carried;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Cut;
import org.stemscope.media.JoinedReader;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.PcmReader;
import org.stemscope.media.Progress;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;
import org.stemscope.media.Track;
import org.stemscope.media.TrackKind;
import org.stemscope.media.Warning;

/** A file with the programmes that its pairs carry as tracks of their own. */
final class CarryingSource implements MediaSource {
    private final MediaSource source;
    private final List<DataStream> streams;
    private final MediaFile file;

    CarryingSource(MediaSource source, List<DataStream> streams, List<Carried> timecodes) {
        this.source = source;
        this.streams = List.copyOf(streams);
        Stream<Carried> programmes = streams.stream()
                .flatMap(stream -> stream.tracks().stream()
                        .map(track ->
                                new Carried(track.id(), TrackKind.AUDIO, stream.codec(), stream.carrier(), null)));
        this.file = source.file()
                .carrying(
                        Stream.concat(programmes, timecodes.stream()).toList(),
                        streams.stream()
                                .flatMap(stream -> stream.tracks().stream())
                                .toList());
    }

    List<DataStream> streams() {
        return streams;
    }

    @Override
    public MediaFile file() {
        return file;
    }

    @Override
    public MediaSource stored() {
        return source;
    }

    @Override
    public PcmReader pcm(List<ChannelRef> channels) throws IOException {
        Stem.of(channels).sampleRate();
        return JoinedReader.of(
                channels,
                channel -> IntStream.range(0, streams.size())
                        .filter(i -> streams.get(i).tracks().stream()
                                .anyMatch(track ->
                                        track.id().equals(channel.track().id())))
                        .findFirst()
                        .orElse(-1),
                (stream, part) ->
                        stream < 0 ? source.pcm(part) : new ProgrammeReader(source, streams.get(stream), part));
    }

    @Override
    public void copyEssence(Track track, OutputStream out, Progress progress) throws IOException {
        Optional<Carried> carried = file.carried(track);
        if (carried.isPresent()) {
            throw new RequestException(track.id() + " is decoded, not stored. Export "
                    + Stem.of(carried.get().in()).spec() + " as WAV for its data, bit for bit.");
        }
        source.copyEssence(track, out, progress);
    }

    @Override
    public List<Warning> scan(Progress progress) throws IOException {
        return source.scan(progress);
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    @Override
    public MediaSource part(Cut cut) throws IOException {
        return source.part(cut);
    }
}
