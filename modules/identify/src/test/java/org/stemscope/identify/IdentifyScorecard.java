package org.stemscope.identify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.media.Stem;
import org.stemscope.testing.Recordings;
import org.stemscope.testing.Signal;

/** Builds masters from real recordings and counts what is identified rightly. {@code scripts/scorecard} runs it. */
class IdentifyScorecard {
    private static final int MASTERS = Integer.getInteger("stemscope.masters", 72);
    private static final double SECONDS = 30;

    @Test
    void score(@TempDir Path folder) throws IOException {
        Recordings recordings = new Recordings();
        int stems = 0;
        int grouped = 0;
        int roles = 0;
        int sure = 0;
        int sureAndWrong = 0;
        for (int i = 0; i < MASTERS; i++) {
            Random random = new Random(i * 7919L);
            int piece = i + i / Stems.LAYOUTS;
            int voice = random.nextInt(60);
            List<Stems.Truth> truths = new Stems(
                            recordings.music(piece, SECONDS),
                            recordings.speech(voice, SECONDS, random),
                            recordings.speech(voice + 1, SECONDS, random),
                            random)
                    .master(i, recordings.music(piece + 5, SECONDS));
            try (MediaSource source = Media.open(Signal.write(
                    folder.resolve("master.wav"),
                    truths.stream().flatMap(truth -> truth.stored().stream()).toList()))) {
                Identification heard = new Identifier(source).cached(false).identify(Progress.NONE);
                List<KnownStem> wrong = new ArrayList<>(heard.stems().stream()
                        .filter(known -> known.kind() != Kind.SILENT)
                        .toList());
                int at = 0;
                for (Stems.Truth truth : truths) {
                    int first = at;
                    at += truth.stored().size();
                    if (truth.kind() == Kind.SILENT) {
                        continue;
                    }
                    List<ChannelRef> channels = truth.wavOrder().stream()
                            .map(place -> source.file().channels().get(first + place))
                            .toList();
                    Optional<KnownStem> found = wrong.stream()
                            .filter(known -> known.channels().equals(channels) && known.kind() == truth.kind())
                            .findFirst();
                    boolean cast = found.isPresent() && found.get().role() == truth.role();
                    stems++;
                    grouped += found.isPresent() ? 1 : 0;
                    roles += cast ? 1 : 0;
                    // To give no role is a miss, but claims nothing.
                    if (cast || (found.isPresent() && found.get().role() == null)) {
                        wrong.remove(found.get());
                        sure += found.get().sure() ? 1 : 0;
                    }
                    if (!cast) {
                        System.out.println("Master " + i + " (" + recordings.nameOf(piece) + ", voice " + voice
                                + ") missed " + truth.kind() + " " + truth.role() + " "
                                + Stem.of(channels).spec().replace("A1.", ""));
                    }
                }
                for (KnownStem known : wrong) {
                    sureAndWrong += known.sure() ? 1 : 0;
                    System.out.println("  " + (known.sure() ? "SURE " : "unsure ") + known.kind() + " " + known.role()
                            + " " + (known.stem().spec() + " " + known.reasons()).replace("A1.", ""));
                }
            }
        }
        System.out.printf(
                "| Masters | Stems | Grouped and ordered | Roles | Sure and right | Sure and wrong"
                        + " |%n|---|---|---|---|---|---|%n| %d | %d | %.1f%% | %.1f%% | %.1f%% | %d |%n",
                MASTERS, stems, 100.0 * grouped / stems, 100.0 * roles / stems, 100.0 * sure / stems, sureAndWrong);
        assertThat(grouped).isGreaterThanOrEqualTo((int) Math.ceil(0.95 * stems));
        assertThat(roles).isGreaterThanOrEqualTo((int) Math.ceil(0.9 * stems));
        assertThat(sureAndWrong).isZero();
    }
}
