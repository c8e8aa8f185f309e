package org.stemscope.mxf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;
import org.stemscope.media.PcmReader;
import org.stemscope.media.RawPcm;
import org.stemscope.testing.Master;
import org.stemscope.testing.Reference;

/** Samples that are handed over packed as they are stored. */
class StoredBytesTest {
    @ParameterizedTest
    @CsvSource({"16, 25, 10:00:00:00", "24, 30000/1001, 01:00:00;00"})
    void monoTracksAreFfmpegsSamplesAndThenSilence(int bits, String rate, String start) throws IOException {
        Path file = new Master()
                .monoTones(311, 433)
                .bitDepth(bits)
                .rate(rate, start)
                .shared();
        RawPcm packing = RawPcm.ofDepth(bits);
        int first = 1234;
        int count = Reference.samples(file, 0)[0].length;
        byte[][] found = new byte[2][count * packing.bytes()];
        Arrays.fill(found[1], (byte) 1);
        try (MediaSource source = Media.open(file);
                PcmReader reader = source.pcm(source.file().channels())) {
            assertThat(reader.readStored(first, count, packing, found)).isTrue();
        }
        for (int track = 0; track < found.length; track++) {
            int[] samples = Arrays.copyOfRange(Reference.samples(file, track)[0], first, first + count);
            byte[] expected = new byte[count * Integer.BYTES];
            int length = packing.pack(new int[][] {samples}, count, expected);
            assertThat(found[track]).isEqualTo(Arrays.copyOf(expected, length));
        }
    }

    @Test
    void anotherDepthOrAnInterleavedTrackIsDeclined() throws IOException {
        assertThat(isStoredAs(new Master().monoTones(311).bitDepth(16), RawPcm.S24LE))
                .isFalse();
        assertThat(isStoredAs(new Master().toneTrack(311, 433).bitDepth(16), RawPcm.S32LE))
                .isFalse();
    }

    private static boolean isStoredAs(Master master, RawPcm packing) throws IOException {
        try (MediaSource source = Media.open(master.shared());
                PcmReader reader = source.pcm(source.file().channels().subList(0, 1))) {
            return reader.readStored(0, 10, packing, new byte[1][40]);
        }
    }
}
