package org.stemscope.qcview;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.stemscope.media.Layout;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Range;
import org.stemscope.media.Stem;
import org.stemscope.media.Timeline;
import org.stemscope.qc.Notes;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Remedy;
import org.stemscope.qc.spi.Severity;
import org.stemscope.testing.Master;
import org.stemscope.workspace.Request;

class RowTest {
    private MediaSource source;
    private Timeline timeline;
    private List<Finding> findings;

    @BeforeEach
    void findFourDropoutsAndALevel() throws IOException {
        source = Media.open(Master.eightTracks().seconds(6).shared());
        timeline = source.file().timeline();
        Stem side = Stem.parse("A4", source.file());
        findings = Stream.concat(
                        LongStream.of(40, 60, 80, 140)
                                .mapToObj(frame -> new Finding(
                                        "dropout",
                                        Severity.ERROR,
                                        side,
                                        new Range(timeline.frame(frame), timeline.frame(frame + 2)),
                                        null,
                                        "A hole.")),
                        Stream.of(new Finding("loudness", Severity.WARNING, null, null, null, "Loud.")
                                .mendedBy(Remedy.of("Turn it down", "--gain", "A1=-1"))))
                .toList();
    }

    @AfterEach
    void closeTheFile() throws IOException {
        source.close();
    }

    @Test
    void repeatsAreOneRowThatOpensAndEachKeepsItsMark() {
        List<Row> closed = Row.of(findings, Notes.NONE, Set.of());
        assertThat(closed).extracting(Row::cell).containsExactly("▸ 4 dropouts on A4.", "Loud.");
        List<Row> open = Row.of(findings, Notes.NONE, Set.of(closed.get(0).finding()));
        assertThat(open).hasSize(6);
        assertThat(open.stream().flatMap(Row::marks))
                .hasSize(4)
                .containsExactlyElementsOf(closed.stream().flatMap(Row::marks).toList());
        assertThat(closed.get(1).remedy()).contains(new Request.Fix("Turn it down", List.of("--gain", "A1=-1")));
    }

    @Test
    void oneThatIsWaivedLeavesItsRepeatsAndAllCanBeWaivedTogether() {
        assertThat(Row.of(findings, Notes.NONE.waiving(findings.get(1), "As shot"), Set.of()))
                .extracting(row -> row.standing() + " " + row.findings().size())
                .containsExactly("Error 3", "Waived 1", "Warning 1");
        Notes notes = Notes.NONE;
        for (Finding finding : Row.of(findings, notes, Set.of()).get(0).findings()) {
            notes = notes.waiving(finding, "As shot");
        }
        assertThat(Row.of(findings, notes, Set.of()).get(0).text()).startsWith("4 dropouts on A4. Waived on");
    }

    @Test
    void aFindingIsPlayedInItsStemWithASecondOfRunUp() {
        List<Stem> pairs = Layout.PAIRS.stems(source.file());
        assertThat(Row.of(findings, Notes.NONE, Set.of()).get(0).audition(timeline, pairs))
                .contains(new Request.Play(
                        new Range(timeline.frame(15), timeline.frame(68)),
                        pairs.get(1).channels()));
        assertThat(Row.of(findings.subList(3, 4), Notes.NONE, Set.of())
                        .get(0)
                        .audition(timeline, pairs)
                        .orElseThrow()
                        .range()
                        .to())
                .isEqualTo(timeline.end());
    }
}
