package org.stemscope.mxf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemscope.media.FileTraits;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;

class CinemaTrackFilesTest {
    @TempDir
    Path folder;

    private MediaSource open(Consumer<Sketch> settings) throws IOException {
        return Media.open(Sketch.with(settings).write(folder.resolve("track.mxf")));
    }

    @Test
    void aStereoscopicEditUnitIsTwoPictures() throws IOException {
        try (MediaSource source = open(s -> {
            s.tracks = 0;
            s.stereoscopic = true;
            s.pictureSize = frame -> 400;
        })) {
            ByteArrayOutputStream essence = new ByteArrayOutputStream();
            source.copyEssence(source.file().track("V1"), essence, Progress.NONE);
            assertThat(source.scan(Progress.NONE)).isEmpty();
            assertThat(source.file().duration()).isEqualTo(50);
            assertThat(source.file().traits().has(FileTraits.Flag.STEREOSCOPIC)).isTrue();
            assertThat(essence.size()).isEqualTo(2 * 50 * 400);
        }
    }

    @Test
    void timedTextThatCallsItselfPictureIsTimedText() throws IOException {
        try (MediaSource source = open(s -> {
            s.tracks = 0;
            s.textAsPicture = true;
        })) {
            assertThat(source.file().videoTracks()).isEmpty();
            assertThat(source.file().track("D1").info().codec()).isEqualTo("Timed text");
        }
    }

    @Test
    void aPatternThatIsNoKnownLabelIsWarnedOfAndTheSoundStillRead() throws IOException {
        try (MediaSource source = open(s -> s.pattern = "0707")) {
            assertThat(source.file().warnings())
                    .singleElement()
                    .matches(warning -> warning.code().equals("unknown-pattern")
                            && warning.message().contains("07070900"));
            assertThat(Samples.of(source, "A1")).isEqualTo(new Sketch().samples(0));
        }
    }
}
