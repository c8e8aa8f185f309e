package org.stemscope.identify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stemscope.audio.Analysis;
import org.stemscope.audio.Analyzer;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.Channel;
import org.stemscope.media.Layout;
import org.stemscope.media.Media;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.media.Stem;
import org.stemscope.media.Track;
import org.stemscope.testing.Master;

/** What a file's labels mean for its stems. */
class LabelsTest {
    private static MediaFile labelled(MediaFile file, Channel... channels) {
        List<Track> tracks = IntStream.range(0, channels.length)
                .<Track>mapToObj(i -> {
                    AudioTrack track = file.audioTracks().get(i);
                    return new AudioTrack(
                            track.info(),
                            track.coding(),
                            track.sampleRate(),
                            track.bitDepth(),
                            track.samples(),
                            List.of(channels[i]));
                })
                .toList();
        return new MediaFile(
                file.path(),
                file.size(),
                file.container(),
                null,
                file.editRate(),
                file.duration(),
                null,
                tracks,
                null,
                List.of(),
                List.of(),
                List.of());
    }

    @Test
    void twoLanguagesAreNeverOnePair() throws IOException {
        try (MediaSource source = Media.open(Master.eightTracks().shared())) {
            MediaFile file = labelled(
                    source.file(),
                    new Channel("M1", new Channel.Soundfield("1", "Mono", "en")),
                    new Channel("M1", new Channel.Soundfield("2", "Mono", "de")));
            assertThat(Layout.AUTO.stems(file)).extracting(Stem::spec).containsExactly("A1", "A2");
            assertThat(Layout.PAIRS.stems(file)).extracting(Stem::spec).containsExactly("A1", "A2");
        }
    }

    @Test
    void theChannelsForTheDeafAndTheBlindAreNoPartOfLoudness() throws IOException {
        try (MediaSource source = Media.open(Master.eightTracks().shared())) {
            Analysis analysis = new Analyzer(source).whole(List.of(), Progress.NONE);
            MediaFile file = labelled(
                    source.file(),
                    Stream.of("L", "R", "C", "LFE", "Ls", "Rs", "HI", "VIN")
                            .map(label -> new Channel(label, null))
                            .toArray(Channel[]::new));
            assertThat(Layout.AUTO.stems(file)).extracting(Stem::spec).containsExactly("A1+A2+A3+A4+A5+A6", "A7", "A8");
            assertThat(analysis.stem(Stem.of(file.channels())).loudness().integratedLufs())
                    .isEqualTo(analysis.stem(Stem.of(file.channels().subList(0, 6)))
                            .loudness()
                            .integratedLufs());
        }
    }
}
