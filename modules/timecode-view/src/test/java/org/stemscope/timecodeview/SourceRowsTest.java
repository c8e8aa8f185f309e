package org.stemscope.timecodeview;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Position;
import org.stemscope.media.Progress;
import org.stemscope.testing.Ltc;
import org.stemscope.testing.Master;
import org.stemscope.testing.Reference;

class SourceRowsTest {
    @Test
    void linearTimecodeIsASourceWithItsOffsetAndItsBreaks(@TempDir Path folder) throws IOException {
        List<String> labels = new ArrayList<>(Ltc.labels("09:59", 58, 25, false, 25));
        labels.addAll(Ltc.labels("10:00", 1, 25, false, 25));
        Path master = folder.resolve("camera.mxf");
        Reference.ffmpeg(
                "-i",
                new Master().seconds(2).shared(),
                "-f",
                "s16le",
                "-ar",
                48_000,
                "-i",
                Ltc.write(Ltc.encode(labels, 25, 9000), folder.resolve("code.raw")),
                "-c:v",
                "copy",
                master);
        try (MediaSource source = Media.reveal(Media.open(master))) {
            SourceRows rows = new SourceRows(source);
            assertThat(rows.breaks(Progress.NONE))
                    .extracting(each -> each.at().count() + " " + each.before() + " " + each.after())
                    .containsExactly("25 09:59:58:24 10:00:01:00");
            assertThat(rows.at(Position.START))
                    .filteredOn(SourceRows.Row::flagged)
                    .extracting(SourceRows.Row::cells)
                    .containsExactly(List.of(
                            "LTC1 on A1",
                            "09:59:58:00",
                            "09:59:58:00",
                            "10:00:01:24",
                            "25",
                            "No",
                            "00:00:02:00 behind"));
            assertThat(rows.at(source.file().timeline().frame(30))).noneMatch(SourceRows.Row::flagged);
        }
    }
}
