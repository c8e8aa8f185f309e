package org.stemscope.mxf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemscope.media.EditRate;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Position;
import org.stemscope.media.Progress;
import org.stemscope.media.Timecode;
import org.stemscope.media.Timeline;
import org.stemscope.media.Warning;
import org.stemscope.mxf.explore.Klv;
import org.stemscope.mxf.explore.MxfExplorer;
import org.stemscope.mxf.explore.PacketList;
import org.stemscope.mxf.explore.TimecodeSources;
import org.stemscope.mxf.patch.MxfPatch;

class TimecodeSourcesTest {
    @TempDir
    Path folder;

    /** An ST 436 element with ancillary LTC for 01:02:ss:ff on line 10, in 8-bit or 10-bit words. */
    private static byte[] ltc(int seconds, int frame, boolean tenBit) {
        int[] digits = {frame % 10, frame / 10, seconds % 10, seconds / 10, 2, 0, 1, 0};
        int[] words = new int[21];
        System.arraycopy(new int[] {0x60, 0x60, 16}, 0, words, 0, 3);
        for (int i = 0; i < 8; i++) {
            words[3 + 2 * i] = digits[i] << 4;
        }
        Bytes element = new Bytes()
                .add(1, 2)
                .add(10, 2)
                .add(1, 1)
                .add(tenBit ? 7 : 4, 1)
                .add(19, 2)
                .add(tenBit ? 28 : 20, 4)
                .add(1, 4);
        for (int i = 0; i < (tenBit ? 7 : 20); i++) {
            element.add(
                    tenBit ? (words[3 * i] << 22) | (words[3 * i + 1] << 12) | (words[3 * i + 2] << 2) : words[i],
                    tenBit ? 4 : 1);
        }
        return element.array();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void ancillaryTimecodeIsFollowedFromTheOriginAndItsBreakListed(boolean tenBit) throws IOException {
        Sketch sketch = Sketch.with(s -> {
            s.origin = 4;
            s.timecodes = List.of(62 * 60 * 25 + 4L);
            s.ancillary = frame -> ltc(frame / 25 + (frame >= 30 ? 10 : 0), frame % 25, tenBit);
        });
        try (MediaSource source = Media.open(sketch.write(folder.resolve("atc.mxf")))) {
            TimecodeSources sources = TimecodeSources.of(source).orElseThrow();
            Timeline timeline = source.file().timeline();
            List<TimecodeSources.Reading> unscanned = sources.at(timeline.frame(26));
            assertThat(sources.at(timeline.frame(25))).hasSize(2).allMatch(TimecodeSources.Reading::agrees);
            assertThat(unscanned)
                    .extracting(
                            TimecodeSources.Reading::source,
                            each -> each.value().toString(),
                            TimecodeSources.Reading::agrees)
                    .containsExactly(
                            tuple("Material package", "01:02:01:05", true),
                            tuple("Ancillary LTC", "01:02:11:05", false));
            assertThat(sources.breaks(Progress.NONE))
                    .extracting(TimecodeSources.Break::at, each -> each.before() + " " + each.after())
                    .containsExactly(tuple(timeline.frame(26), "01:02:01:04 01:02:11:05"));
            assertThat(sources.at(timeline.frame(26))).isEqualTo(unscanned);

            MxfExplorer explorer = MxfExplorer.of(source).orElseThrow();
            PacketList packets = new PacketList(explorer);
            packets.fill(Progress.NONE);
            long found = packets.find("01:02:11:06", -1, 1, EnumSet.allOf(Klv.Role.class), Progress.NONE)
                    .orElseThrow();
            assertThat(explorer.explain(packets.get(packets.indexAt(found))).text())
                    .contains("10\t60/60\tAncillary timecode (ST 12-2)\t01:02:11:06");
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPatchedCopyHasTheNewStartInItsAncillaryTimecode(boolean tenBit) throws Exception {
        Sketch sketch = Sketch.with(s -> {
            s.origin = 4;
            s.timecodes = List.of(62 * 60 * 25 + 4L);
            s.ancillary = frame -> ltc(frame / 25, frame % 25, tenBit);
        });
        try (MediaSource source = Media.open(sketch.write(folder.resolve("atc.mxf")))) {
            MxfPatch patch = MxfPatch.of(source);
            patch.timecode(Timecode.parse("19:59:59:20", EditRate.of(25), false));
            patch.write(folder.resolve("copy.mxf"), Progress.NONE);
        }
        try (MediaSource copy = Media.open(folder.resolve("copy.mxf"))) {
            TimecodeSources sources = TimecodeSources.of(copy).orElseThrow();
            assertThat(sources.at(copy.file().timeline().frame(26)))
                    .extracting(each -> each.value().toString())
                    .containsExactly("20:00:00:21", "20:00:00:21");
            assertThat(sources.breaks(Progress.NONE)).isEmpty();
        }
    }

    @Test
    void oneValueInEveryFrameIsNoBreak() throws IOException {
        try (MediaSource source = Media.open(
                Sketch.with(s -> s.ancillary = frame -> ltc(0, 0, false)).write(folder.resolve("still.mxf")))) {
            TimecodeSources sources = TimecodeSources.of(source).orElseThrow();
            assertThat(sources.breaks(Progress.NONE)).isEmpty();
            assertThat(sources.at(Position.START).get(1).still()).isTrue();
        }
    }

    @Test
    void aTrackOfTwoComponentsBreaksWhereTheyDoNotJoin() throws IOException {
        try (MediaSource source = Media.open(
                Sketch.with(s -> s.timecodes = List.of(900_000L, 990_000L)).write(folder.resolve("two.mxf")))) {
            assertThat(source.scan(Progress.NONE))
                    .extracting(Warning::message)
                    .containsExactly("Material package timecode jumps from 10:00:00:24 to 11:00:00:00.");
        }
        try (MediaSource source = Media.open(
                Sketch.with(s -> s.timecodes = List.of(900_000L, 900_025L)).write(folder.resolve("two.mxf")))) {
            assertThat(source.scan(Progress.NONE)).isEmpty();
        }
    }

    @Test
    void aDropFlagAt25IsAWarningAndIsIgnored() throws IOException {
        try (MediaSource source =
                Media.open(Sketch.with(s -> s.dropFrame = true).write(folder.resolve("drop.mxf")))) {
            assertThat(source.file().startTimecode()).hasToString("10:00:00:00");
            assertThat(source.file().warnings()).extracting(Warning::code).containsExactly("drop-frame");
        }
    }
}
