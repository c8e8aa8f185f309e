package org.stemscope.carried;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemscope.media.Carried;
import org.stemscope.media.EditRate;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Position;
import org.stemscope.media.Progress;
import org.stemscope.media.Timecode;
import org.stemscope.qc.Profiles;
import org.stemscope.qc.Qc;
import org.stemscope.qc.QcResult;
import org.stemscope.testing.Corpus;
import org.stemscope.testing.Ltc;
import org.stemscope.testing.Reference;

class LinearTimecodeTest {
    @TempDir
    Path folder;

    private Path wav(short[] samples, String filter) throws IOException {
        Path wav = folder.resolve("code.wav");
        Reference.ffmpeg(
                "-f",
                "s16le",
                "-ar",
                48_000,
                "-i",
                Ltc.write(samples, folder.resolve("code.raw")),
                "-af",
                filter,
                "-c:a",
                "pcm_s24le",
                wav);
        return wav;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "24000#1001#false#8000#anull",
                "24#1#false#-8000#aresample=44100",
                "25#1#false#30#highpass=200,lowpass=8000",
                "30000#1001#true#-32000#aresample=96000",
                "30000#1001#false#3000#aeval=val(0)+0.2+0.04*random(0)",
                "30#1#false#8000#highpass=400:p=1"
            })
    void everyRateIsReadAtAnyLevelAndPolarity(int numerator, int denominator, boolean drop, int level, String filter)
            throws IOException {
        EditRate rate = new EditRate(numerator, denominator);
        List<String> labels = Ltc.labels("14:22", 7, rate.nominal(), drop, 80).subList(3, 80);
        try (MediaSource source = Media.reveal(Media.open(wav(Ltc.encode(labels, rate.perSecond(), level), filter)))) {
            Carried code = source.file().traits().carried().get(0);
            assertThat(code.start())
                    .hasToString(labels.get(0))
                    .extracting(Timecode::rate)
                    .isEqualTo(rate);
            LinearTimecode followed = LinearTimecode.follow(source, code, Progress.NONE);
            assertThat(followed.runs()).hasSize(1);
            assertThat(IntStream.range(0, labels.size())
                            .mapToObj(frame -> followed.at(new Position(frame, rate))
                                    .orElseThrow()
                                    .toString()))
                    .isEqualTo(labels);
        }
    }

    @Test
    void aJumpIsABreakAndAnExportAfterItGetsTheTimeThere() throws IOException {
        List<String> labels = new ArrayList<>(Ltc.labels("10:00", 0, 25, false, 50));
        labels.addAll(Ltc.labels("11:30", 0, 25, false, 50));
        try (MediaSource source = Media.reveal(Media.open(wav(Ltc.encode(labels, 25, 8000), "adelay=1000S")))) {
            Carried code = source.file().traits().carried().get(0);
            assertThat(code.start()).hasToString("09:59:59:24");
            assertThat(LinearTimecode.follow(source, code, Progress.NONE).runs())
                    .extracting(run -> run.from().samples(100) + " " + run.first())
                    .endsWith("202 11:30:00:00")
                    .hasSize(2);
            assertThat(new Discovery()
                            .timeOfDay(source, code, Position.ofSamples(145_000, 48_000))
                            .count())
                    .isEqualTo((11L * 3600 + 30 * 60 + 1) * 48_000);
        }
    }

    @Test
    void codeIsLeftOutOfQcsProgrammes() throws IOException {
        Path wav = wav(
                Ltc.encode(Ltc.labels("10:00", 0, 25, false, 75), 25, 32_767),
                "aeval=val(0)|0.1*sin(2*PI*440*t):c=stereo");
        try (MediaSource source = Media.reveal(Media.open(wav))) {
            QcResult result = new Qc(source, Profiles.load(Profiles.DEFAULT)).run(Progress.NONE);
            assertThat(result.programmes())
                    .extracting(programme -> programme.stem().spec())
                    .containsExactly("A1.2");
            assertThat(result.passed()).isTrue();
        }
    }

    @Test
    void nothingIsFoundInRealSpeechAndMusicOrInTheCorpus() throws IOException {
        try (Stream<Path> sounds = Files.list(Corpus.sample("sound"))) {
            for (Path file : Stream.concat(sounds, Corpus.rows().stream().map(Corpus.Row::file))
                    .toList()) {
                try (MediaSource source = Media.reveal(Media.open(file))) {
                    assertThat(source.file().traits().carried())
                            .as(file.toString())
                            .isEmpty();
                }
            }
        }
    }
}
