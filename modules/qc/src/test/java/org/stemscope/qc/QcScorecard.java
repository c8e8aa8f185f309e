package org.stemscope.qc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Severity;
import org.stemscope.testing.Recordings;
import org.stemscope.testing.Signal;

/** Plants faults in real recordings, and counts those found and the false alarms. {@code scripts/scorecard} runs it. */
class QcScorecard {
    private static final int ROUNDS = Integer.getInteger("stemscope.masters", 18);

    @TempDir
    Path folder;

    private final Recordings recordings = new Recordings();

    private Plants plants(int round) {
        Random random = new Random(round * 7919L);
        return new Plants(
                recordings.music(round, Plants.SECONDS),
                recordings.music(round + 5, Plants.SECONDS),
                recordings.speech(round, Plants.SECONDS, random),
                round % 2 == 0,
                round % 3,
                random);
    }

    @Test
    void found() throws IOException {
        Map<String, int[]> counts = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (Supplier<Plants.Planted> fault : plants(round).faults()) {
                Plants.Planted planted = fault.get();
                QcResult result = Plants.qc(folder, planted);
                boolean found = result.findings().stream().anyMatch(finding -> Plants.finds(finding, planted));
                int[] count =
                        counts.computeIfAbsent("`" + planted.check() + "` | " + planted.fault(), key -> new int[3]);
                count[round % 3] += found ? 1 : 0;
                if (!found) {
                    System.out.println("Missed in " + round + " " + recordings.nameOf(round) + ": " + planted.fault()
                            + " at " + planted.at() + " "
                            + Checked.lines(result).stream().limit(3).toList());
                }
            }
        }
        counts.forEach(
                (fault, count) -> System.out.printf("| %s | %d | %d | %d |%n", fault, count[0], count[1], count[2]));
        int all = counts.values().stream().flatMapToInt(IntStream::of).sum();
        System.out.printf("%d of %d found, with %d of each strength.%n", all, ROUNDS * counts.size(), ROUNDS / 3);
        assertThat(all).isGreaterThanOrEqualTo((int) Math.ceil(0.9 * ROUNDS * counts.size()));
    }

    @Test
    void falseAlarms() throws IOException {
        List<Plants.Planted> masters = new ArrayList<>();
        int[] alarms = new int[Severity.values().length];
        double minutes = 0;
        for (int round = 0; round < 2 * recordings.pieces(); round++) {
            masters.addAll(plants(round).clean());
            if (round < 8) {
                masters.add(alone("synthetic speech", Recordings.synthetic(round, Plants.SECONDS)));
                masters.add(alone(
                        "gated speech",
                        recordings
                                .speech(round, Plants.SECONDS, new Random(round))
                                .gated(-40 + round)));
            }
            for (Plants.Planted master : masters) {
                QcResult result = Plants.qc(folder, master);
                minutes += Plants.SECONDS / 60;
                // The recordings themselves pause for longer than a mix may, and some are mono.
                for (Finding finding : result.findings()) {
                    if (finding.severity() != Severity.INFO
                            && !Set.of("silence", "dual-mono").contains(finding.check())) {
                        alarms[finding.severity().ordinal()]++;
                        System.out.println(
                                "False " + finding.severity().word() + " in " + round + " " + recordings.nameOf(round)
                                        + ", " + master.fault() + ": " + finding.check() + " " + finding.stem() + " "
                                        + finding.from(result.file().timeline()) + " " + finding.message());
                    }
                }
            }
            masters.clear();
        }
        System.out.printf(
                "%.0f clean minutes: %d false errors, %d false warnings.%n",
                minutes, alarms[Severity.ERROR.ordinal()], alarms[Severity.WARNING.ordinal()]);
        assertThat(alarms[Severity.ERROR.ordinal()]).isZero();
        assertThat(alarms[Severity.WARNING.ordinal()]).isLessThanOrEqualTo((int) (minutes / 10));
    }

    private static Plants.Planted alone(String what, Signal voice) {
        return new Plants.Planted("", what, List.of(voice), List.of(), Double.NaN, "");
    }
}
