package org.stemscope.export.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemscope.testing.Reference;

class WaveFileTest {
    /** FFmpeg stays with RIFF just below 4 GiB, and the iXML chunk then takes the file past it. The file is sparse. */
    @Test
    void aChunkThatPassesFourGibibytesMakesRf64(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("long.wav");
        Reference.ffmpeg("-f", "lavfi", "-i", "sine=r=48000:d=0.01", "-rf64", "auto", file);
        long samples = 2_147_483_000L;
        try (WaveFile wave = WaveFile.open(file);
                RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            long data = wave.chunk("data").offset();
            sparse.setLength(data + 2 * samples);
            wave.write(4, WaveFile.buffer(4).putInt((int) (sparse.length() - 8)).array());
            wave.write(data - 4, WaveFile.buffer(4).putInt((int) (2 * samples)).array());
        }
        try (WaveFile wave = WaveFile.open(file);
                InputStream in = Files.newInputStream(file)) {
            wave.append("iXML", new byte[2000]);
            assertThat(in.readNBytes(4)).asString(UTF_8).isEqualTo("RF64");
        }

        assertThat(Reference.probe(file).at("/streams/0/duration_ts").asLong()).isEqualTo(samples);
    }

    /** As FFmpeg leaves five channels of 24 bits past 4 GiB: RF64, an odd length of sound, and no pad byte. */
    @Test
    void anOddLengthInRf64GetsItsPadByte(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("odd.wav");
        Reference.ffmpeg(
                "-f",
                "lavfi",
                "-i",
                "aevalsrc=0.1:c=5.0:s=48000,atrim=end_sample=1001",
                "-c:a",
                "pcm_s24le",
                "-rf64",
                "always",
                file);
        try (RandomAccessFile unpadded = new RandomAccessFile(file.toFile(), "rw")) {
            unpadded.setLength(unpadded.length() - 1);
            unpadded.seek(20);
            unpadded.writeLong(Long.reverseBytes(unpadded.length() - 8));
        }
        try (WaveFile wave = WaveFile.open(file)) {
            wave.append("iXML", new byte[20]);
        }
        try (WaveFile wave = WaveFile.open(file)) {
            assertThat(wave.chunk("iXML").offset()).isEven();
        }
        assertThat(Reference.samples(file, 0)[4]).hasSize(1001);
    }
}
