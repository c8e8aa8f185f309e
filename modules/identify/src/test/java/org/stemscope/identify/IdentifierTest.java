package org.stemscope.identify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemscope.audio.Analysis;
import org.stemscope.audio.Analyzer;
import org.stemscope.media.Layout;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.media.Stem;
import org.stemscope.testing.Recordings;
import org.stemscope.testing.Signal;

/** Each master is mixed here, so its right answer is known. Those of real sound are skipped without the recordings. */
class IdentifierTest {
    private static final double SECONDS = 20;

    @TempDir
    Path folder;

    private MediaSource open(List<Signal> channels) throws IOException {
        return Media.open(Signal.write(folder.resolve("master.wav"), channels));
    }

    private static Stems programme(int seed) {
        Recordings recordings = Recordings.forTuning();
        Random random = new Random(seed);
        return new Stems(
                recordings.music(seed, SECONDS),
                recordings.speech(0, SECONDS, random),
                recordings.speech(1, SECONDS, random),
                random);
    }

    private List<String> heard(List<Signal> channels) throws IOException {
        try (MediaSource source = open(channels)) {
            return new Identifier(source)
                    .identify(Progress.NONE).stems().stream()
                            .map(known -> known.stem().toString().replace("A1.", "") + " "
                                    + known.kind().word() + (known.sure() ? "" : "?"))
                            .toList();
        }
    }

    @Test
    void aFilmOrderSurroundItsFoldDownAndItsDialogueAreNamedAndComeBackFromTheCache() throws IOException {
        Stems stems = programme(1);
        List<Signal> channels = new ArrayList<>(stems.foldDown(stems.voice).stored());
        List<Signal> surround = stems.surround(stems.voice, 6);
        IntStream.of(0, 2, 1, 4, 5, 3).forEach(i -> channels.add(surround.get(i)));
        channels.add(stems.voice);
        assertThat(heard(channels)).containsExactly("Mix=1+2 stereo", "5.1 Mix=3+5+4+8+6+7 5.1", "Dialogue=9 mono");
        try (MediaSource source = Media.open(folder.resolve("master.wav"))) {
            assertThat(new Identifier(source).identify(Progress.NONE))
                    .isEqualTo(new Identifier(source).cached(false).identify(Progress.NONE));
            assertThat(Layout.HEARD.stems(source.file())).hasSize(3);
        }
    }

    @Test
    void aPairMayLieOnTracksTwoAndThree() throws IOException {
        Stems stems = programme(2);
        List<Signal> mix = stems.mix(stems.voice).stored();
        assertThat(heard(List.of(stems.voice, mix.get(0), mix.get(1), Signal.silence(SECONDS))))
                .containsExactly("Dialogue=1 mono", "Mix=2+3 stereo", "4 silent");
    }

    @Test
    void tonesSayNothingAndAreTakenInPairs() throws IOException {
        assertThat(heard(IntStream.of(1000, 1000, 440, 587)
                        .mapToObj(hertz -> Signal.tone(hertz, -18, 6))
                        .toList()))
                .containsExactly("1+2 stereo?", "3+4 stereo?");
    }

    @Test
    void dialogueLoudnessIsThatOfTheMixWhileTheWitnessSpeaks() throws IOException {
        // A stereo sine reads its own level (EBU Tech 3341): −20 LUFS for the middle quarter, and −30 elsewhere.
        Signal loud = Signal.tone(1000, -20, 12);
        Signal mix = Signal.tone(1000, -30, 12).patched(4, 7, loud::at);
        Signal voice = Signal.tone(300, -25, 3).placed(4, 12);
        try (MediaSource source = open(List.of(mix, mix, voice))) {
            Analysis analysis = new Analyzer(source).whole(List.of(), Progress.NONE);
            Stem stem = Stem.parse("A1.1+A1.2", source.file());
            DialogueLoudness found = DialogueLoudness.byDialogue(analysis, stem, Stem.parse("A1.3", source.file()));
            assertThat(found.lufs()).isCloseTo(-20, within(0.2));
            assertThat(found.share()).isCloseTo(0.25, within(0.02));
            assertThat(DialogueLoudness.heard(analysis, stem, new Identifier(source).identify(Progress.NONE)))
                    .isEmpty();
        }
    }

    @Test
    void chosenStemsFollowTheContentUntilTheyAreReset() throws IOException {
        List<KnownStem> chosen;
        try (MediaSource source = open(List.of(Signal.tone(500, -20, 1), Signal.tone(700, -20, 1)))) {
            chosen = List.of(KnownStem.unheard(Stem.parse("Swapped = A1.2+A1.1", source.file()), Origin.USER));
            StemsFile.save(source.file(), Optional.of(chosen));
        }
        try (MediaSource moved = Media.open(Files.move(folder.resolve("master.wav"), folder.resolve("moved.wav")))) {
            assertThat(StemsFile.load(moved.file())).contains(chosen);
            StemsFile.save(moved.file(), Optional.empty());
            assertThat(StemsFile.load(moved.file())).isEmpty();
        }
    }
}
