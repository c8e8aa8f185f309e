package org.stemscope.klvview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemscope.media.EditRate;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Position;
import org.stemscope.media.Progress;
import org.stemscope.media.Timecode;
import org.stemscope.media.Timeline;
import org.stemscope.mxf.explore.Klv;
import org.stemscope.mxf.explore.MxfExplorer;
import org.stemscope.mxf.explore.PacketList;
import org.stemscope.testing.Master;

/** What the KLV tab decides, without a screen. */
class ModelsTest {
    @Test
    void rowsAreHiddenByKindAndByFoldingAndComeBackWhenAPacketIsWanted() throws IOException {
        try (MediaSource source = Media.open(new Master().monoTones(440).shared())) {
            PacketList list = new PacketList(MxfExplorer.of(source).orElseThrow());
            list.fill(Progress.NONE);
            PacketRows rows = new PacketRows(list);
            rows.catchUp();
            assertThat(rows.getRowCount()).isEqualTo(list.size());
            // A second at 25 fps, of picture and of sound.
            rows.show(Set.of(Klv.Role.ESSENCE), false);
            assertThat(rows.getRowCount()).isEqualTo(list.size() - 50);
            rows.fold(0, true);
            assertThat(rows.packet(1).name()).startsWith("Body Partition");
            int primer = IntStream.range(0, list.size())
                    .filter(index -> list.get(index).name().startsWith("Primer"))
                    .findFirst()
                    .orElseThrow();
            assertThat(rows.rowOf(primer)).isNegative();
            assertThat(rows.parentOf(rows.reveal(primer))).isZero();
            assertThat(rows.isFolded(0)).isFalse();
            int essence = IntStream.range(0, list.size())
                    .filter(index -> list.role(index) == Klv.Role.ESSENCE)
                    .findFirst()
                    .orElseThrow();
            assertThat(rows.packet(rows.reveal(essence))).isEqualTo(list.get(essence));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"10:00:01:00|frame 25", "12f|frame 12", "0.5s|frame 12", "1,024|byte 1024", "0xff|byte 255"})
    void goToTellsPositionsFromOffsets(String typed, String place) {
        List<String> reached = new ArrayList<>();
        GoTo goTo = new GoTo(
                new Timeline(new Timecode(900_000, EditRate.FPS_25, false), new Position(50, EditRate.FPS_25)),
                2000,
                position -> reached.add("frame " + position.frame(EditRate.FPS_25)),
                offset -> reached.add("byte " + offset));
        goTo.go(typed);
        assertThatThrownBy(() -> goTo.go("2000")).hasMessage("The file has only 2,000 bytes.");
        assertThat(reached).containsExactly(place);
    }
}
