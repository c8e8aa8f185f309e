package org.stemscope.waveformview;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stemscope.identify.Identification;
import org.stemscope.identify.KnownStem;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;
import org.stemscope.testing.Master;

class LaneRowsTest {
    @Test
    void lanesShareTheRoomThatTheHeadingsAndTheFoldedOnesLeave() throws IOException {
        try (MediaSource source = Media.open(Master.eightTracks().shared())) {
            List<KnownStem> pairs = Identification.unheard(source.file()).stems();
            List<ChannelRef> channels = source.file().channels();

            LaneRows rows = new LaneRows(pairs, channels.subList(5, 8)::contains, 0, 18, 580, 0);

            assertThat(rows.channels()).isEqualTo(channels.subList(0, 5));
            assertThat(rows.laneHeight).isEqualTo(100);
            assertThat(rows.at(5).orElseThrow().channels()).isEqualTo(channels.subList(0, 2));
            assertThat(rows.at(245).orElseThrow().channel()).isEqualTo(channels.get(2));
            assertThat(new LaneRows(pairs, channel -> false, 1, 18, 580, 200).height)
                    .isEqualTo(4 * 20 + 9 * 200);
        }
    }
}
