package org.stemscope.qc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemscope.identify.bounds.Region;
import org.stemscope.media.Stem;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Severity;
import org.stemscope.testing.Master;
import org.stemscope.testing.Recordings;
import org.stemscope.testing.Signal;

/** The checks that listen, on one real programme and on what resembles a fault. {@link QcScorecard} has many more. */
class ListeningChecksTest {
    @TempDir
    Path folder;

    private static Plants plants() {
        Recordings recordings = Recordings.forTuning();
        Random random = new Random(1);
        return new Plants(
                recordings.music(5, Plants.SECONDS),
                recordings.music(6, Plants.SECONDS),
                recordings.speech(0, Plants.SECONDS, random),
                true,
                1,
                random);
    }

    private QcResult qc(Signal... channels) throws IOException {
        return Checked.qc(Signal.write(folder.resolve("sound.wav"), List.of(channels)));
    }

    private static List<String> alarms(QcResult result) {
        return Checked.lines(result).stream()
                .filter(line -> !line.startsWith("info") && !line.contains("silence"))
                .toList();
    }

    @TestFactory
    Stream<DynamicTest> eachFaultIsFoundWithItsFigureAndItsPlace() {
        return plants().faults().stream()
                .map(Supplier::get)
                .map(planted -> DynamicTest.dynamicTest(
                        planted.fault(),
                        () -> assertThat(Plants.qc(folder, planted).findings())
                                .anyMatch(finding -> Plants.finds(finding, planted))));
    }

    @Test
    void theSameProgrammeWithNothingPlantedRaisesNothing() throws IOException {
        for (Plants.Planted clean : plants().clean()) {
            assertThat(alarms(Plants.qc(folder, clean))).as(clean.fault()).isEmpty();
        }
    }

    @Test
    void anInvertedLegIsOneErrorWithItsRemedy() throws IOException {
        Signal[] music = Recordings.forTuning().music(5, 20);
        assertThat(qc(music[0], music[1].times(-1)).findings()).singleElement().satisfies(finding -> {
            assertThat(finding.severity()).isEqualTo(Severity.ERROR);
            assertThat(finding.remedy().arguments()).containsExactly("--invert", "A1.2");
        });
    }

    @Test
    void holesInTheMusicBetweenTwoLinesAreErrorsAndNotAGate() throws IOException {
        Recordings recordings = Recordings.forTuning();
        Signal voice = recordings.speech(0, 12, new Random(1)).patched(5, 7, n -> 0);
        Signal[] music = recordings.music(6, 12);
        Signal right =
                music[1].times(0.3).plus(voice).patched(5.4, 5.44, n -> 0).patched(6.2, 6.24, n -> 0);
        assertThat(Checked.lines(qc(music[0].times(0.3).plus(voice), right), "dropout"))
                .containsExactly(
                        "error dropout A1.2 00:00:05:10 00:00:05:11", "error dropout A1.2 00:00:06:05 00:00:06:06");
    }

    @Test
    void thePausesOfASyntheticVoiceAreNoDropouts() throws IOException {
        assertThat(alarms(qc(Recordings.synthetic(0, 20)))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"50, true", "60, true", "49, false", "51.91, false", "58.27, false", "61.74, false"})
    void theMainsIsHumAndTheNearestBassNotesAreNot(double hertz, boolean hum) throws IOException {
        Signal note = Signal.tone(hertz, -30, 10)
                .plus(Signal.tone(2 * hertz, -36, 10))
                .plus(Signal.tone(3 * hertz, -38, 10));
        assertThat(Checked.messages(qc(note.plus(Signal.of(note.length(), Sample.noise(1)))), "hum"))
                .hasSize(hum ? 1 : 0);
    }

    @Test
    void blitsIsLineUpAndNoFault() throws IOException {
        // EBU Tech 3304, twice round and cut off inside the third, before a pause and 8 s of programme.
        double[] beeps = {880, 880, 1320, 82.5, 660, 660};
        Signal[] channels = new Signal[6];
        for (int i = 0; i < channels.length; i++) {
            Signal pair = i > 1 ? Signal.silence(5.1) : Signal.tone(1000, -18, 5.1);
            for (int gap = 0; i == 0 && gap < 4; gap++) {
                pair = pair.patched(1 + 0.6 * gap, 1.3 + 0.6 * gap, n -> 0);
            }
            Signal round = Signal.tone(beeps[i], -18, 0.6)
                    .placed(0.8 * i, 13.4)
                    .plus(pair.placed(4.8, 13.4))
                    .plus(Signal.tone(2000, -24, 3).placed(10.2, 13.4));
            IntToDoubleFunction programme = i == 3 ? Sample.SILENCE : Sample.noise(i);
            channels[i] = Signal.of(
                    Signal.count(40),
                    n -> n < Signal.count(30)
                            ? round.at(n % round.length())
                            : n < Signal.count(32) ? 0 : programme.applyAsDouble(n));
        }
        QcResult result = qc(channels);
        assertThat(Checked.lines(result)).allMatch(line -> line.startsWith("info"));
        assertThat(result.remarks()).anyMatch(remark -> remark.contains("BLITS line-up tone before 00:00:29:2"));
        assertThat(alarms(qc(
                        channels[0],
                        channels[1],
                        channels[2],
                        channels[3],
                        channels[4],
                        channels[5],
                        Signal.silence(40),
                        Signal.silence(40),
                        Signal.silence(40),
                        Signal.silence(40))))
                .isEmpty();
    }

    @Test
    void theHeadAndTheTailAreHeldToAProfilesLayout() throws IOException {
        String sound = "0.1259*sin(2*PI*1000*t)*lt(t,2)+0.1*sin(2*PI*311*t)*between(t,4,5.5)";
        Path master = new Master()
                .rate("25", "09:59:56:00")
                .seconds(6)
                .track(sound)
                .picture("testsrc2=s=320x180,drawbox=c=black:t=fill:enable='between(t,3,3.99)'")
                .shared();
        String layout =
                "'head-and-tail': {'toneStart': ['09:59:56:00'], 'toneEnd': ['%s'], 'programmeStart': ['10:00:00:00'],"
                        + " 'silentHeadSeconds': 2, 'blackHeadSeconds': %d, 'silentTailSeconds': %s}";
        QcResult right = Checked.qc(master, Checked.profile(layout.formatted("09:59:58:00", 1, "0.4")));
        assertThat(Checked.lines(right)).isEmpty();
        assertThat(Region.of(
                        right.file(),
                        right.analysis(),
                        List.of(right.programmes().get(0).stem())))
                .extracting(Region::title)
                .containsExactly("Line-up", "Clock", "Programme");
        assertThat(Checked.qc(master, Checked.profile(layout.formatted("09:59:57:00", 2, "1")))
                        .findings())
                .extracting(Finding::subject)
                .containsExactlyInAnyOrder("toneEnd", "black before the programme", "silence at the end");
        assertThat(Checked.qc(
                                new Master()
                                        .rate("25", "00:00:00:00")
                                        .monoTones(440)
                                        .shared(),
                                Checked.profile("'head-and-tail': {'programmeStart': ['10:00:00:00']}"))
                        .findings())
                .singleElement()
                .satisfies(finding ->
                        assertThat(finding.remedy().arguments()).containsExactly("--timecode", "10:00:00:00"));
    }

    @Test
    void aDialogueTargetIsHeldByAWitnessAndIsOnlyAWarningWithoutOne() throws IOException {
        // −27 LUFS while the witness speaks, and −17 for the rest.
        Signal quiet = Signal.tone(997, -27, 10);
        Signal mix = Signal.tone(997, -17, 10).patched(2, 7, quiet::at);
        Path file = Signal.write(
                folder.resolve("film.wav"),
                List.of(mix, mix, Signal.tone(300, -25, 5).placed(2, 10)));
        Profile netflix = Profiles.load("netflix");
        assertThat(Checked.lines(
                        Checked.qc(file, netflix, (qc, opened) -> qc.dialogue(Stem.parse("A1.3", opened))), "loudness"))
                .isEmpty();
        assertThat(Checked.lines(Checked.qc(file, netflix), "loudness"))
                .singleElement()
                .asString()
                .startsWith("warning");
    }
}
