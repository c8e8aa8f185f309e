package org.stemscope.fix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stemscope.fix.Fixes.fix;
import static org.stemscope.fix.Fixes.mono;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemscope.media.RequestException;
import org.stemscope.testing.Master;
import org.stemscope.testing.Reference;

class SoundChangesTest {
    private static final Path MASTER =
            Master.eightTracks().rate("30000/1001", "10:00:00;00").shared();

    @TempDir
    Path folder;

    @Test
    void eachChangeReadsTheSourceAndLeavesTheRestAlone() throws Exception {
        Path copy = fix(
                MASTER,
                folder,
                "--map",
                "A1=A2",
                "--map",
                "A2=A1",
                "--invert",
                "A3",
                "--mute",
                "A4",
                "--shift",
                "A5=-3840",
                "--shift",
                "A6=7");
        assertThat(mono(copy, 0)).isEqualTo(mono(MASTER, 1));
        assertThat(mono(copy, 1)).isEqualTo(mono(MASTER, 0));
        assertThat(mono(copy, 2))
                .isEqualTo(IntStream.of(mono(MASTER, 2)).map(sample -> -sample).toArray());
        assertThat(mono(copy, 3)).containsOnly(0);
        int[] fifth = mono(MASTER, 4);
        assertThat(mono(copy, 4)).isEqualTo(Arrays.copyOfRange(fifth, 3840, fifth.length + 3840));
        assertThat(Arrays.copyOfRange(mono(copy, 5), 7, fifth.length))
                .isEqualTo(Arrays.copyOf(mono(MASTER, 5), fifth.length - 7));
        assertThat(mono(copy, 7)).isEqualTo(mono(MASTER, 7));
        assertThat(Fixes.pictureBytes(copy)).isEqualTo(Fixes.pictureBytes(MASTER));
    }

    @Test
    void aRangeHasHardEdgesUnlessACrossfadeIsAsked() throws Exception {
        int[] expected = mono(MASTER, 0);
        Arrays.fill(expected, 4805, 16016, 0);
        assertThat(mono(fix(MASTER, folder, "--mute", "A1", "--from", "3f", "--to", "10:00:00;10"), 0))
                .isEqualTo(expected);
        int[] faded = mono(fix(MASTER, folder, "--mute", "A1@3f..10f", "--crossfade"), 0);
        assertThat(faded[4805 + 240]).isCloseTo(mono(MASTER, 0)[4805 + 240] / 2, within(1 << 19));
        Arrays.fill(faded, 4805, 4805 + 480, 0);
        Arrays.fill(faded, 16016 - 480, 16016, 0);
        assertThat(faded).isEqualTo(expected);
    }

    @Test
    void gainIsDitheredWithTriangularNoise() throws Exception {
        Path master = new Master().monoTones(997).bitDepth(16).shared();
        int[] before = mono(master, 0);
        int[] after = mono(fix(master, folder, "--gain", "A1=-1.5"), 0);
        double[] errors = IntStream.range(0, before.length)
                .mapToDouble(i -> (after[i] - before[i] * Math.pow(10, -1.5 / 20)) / 65536)
                .toArray();
        assertThat(DoubleStream.of(errors).average().orElseThrow()).isCloseTo(0, within(0.01));
        // A twelfth from rounding, and two from the dither.
        assertThat(DoubleStream.of(errors).map(error -> error * error).average().orElseThrow())
                .isCloseTo(0.25, within(0.01));
    }

    @Test
    void loudnessReachesItsTargetAsFfmpegMeasuresIt() throws Exception {
        Path copy = fix(new Master().toneTrack(500, 900).seconds(3).shared(), folder, "--loudness", "A1=-23");
        assertThat(Reference.ffmpeg("-v", "info", "-i", copy, "-vn", "-af", "ebur128=framelog=quiet", "-f", "null", "-")
                        .err())
                .containsPattern("I: +-23.0 LUFS");
    }

    @Test
    void clippingIsRefusedWithTheGainThatFits() throws Exception {
        assertThatThrownBy(() -> fix(MASTER, folder, "--gain", "A1+A2=21"))
                .isInstanceOf(RequestException.class)
                .hasMessageMatching(".*would clip by 1.00 dB.*A gain of \\+(19.9|20.0) dB would fit.");
        assertThat(IntStream.of(mono(fix(MASTER, folder, "--gain", "A1=19.9"), 0))
                        .max()
                        .orElseThrow())
                .isGreaterThan(2_100_000_000);
    }

    @Test
    void dataIsMovedAndNeverProcessed() throws Exception {
        Path master = new Master()
                .track("if(eq(mod(n,1536),0),-1934,if(eq(mod(n,1536),1),1,0))/32768")
                .track("if(eq(mod(n,1536),0),19999,0)/32768")
                .monoTones(300, 400)
                .shared();
        for (String[] change : new String[][] {
            {"--gain", "A1+A2=-1"},
            {"--invert", "A2"},
            {"--loudness", "A1+A2=-23"},
            {"--map", "A3+A4=A1+A2", "--gain", "A3=-1"},
            {"--map", "A3+A4@5f..20f=A1+A2", "--crossfade"}
        }) {
            assertThatThrownBy(() -> fix(master, folder, change)).hasMessageContaining("ST 337");
        }
        assertThat(mono(fix(master, folder, "--map", "A1+A2+A3+A4=A3+A4+A1+A2", "--gain", "A1+A2=-1"), 2))
                .isEqualTo(mono(master, 0));
    }

    @Test
    void anInsertLandsOnItsTimeReferenceToTheSample() throws Exception {
        Path wav = folder.resolve("drop in.wav");
        // 10:00:00;00 is sample 1,727,998,272.
        Reference.ffmpeg(
                "-f",
                "lavfi",
                "-i",
                "aevalsrc=0.25|-0.5:s=48000",
                "-af",
                "atrim=end_sample=1000",
                "-c:a",
                "pcm_s24le",
                "-write_bext",
                1,
                "-metadata",
                "time_reference=" + (1_727_998_272 + 12_345),
                wav);
        Path copy = fix(MASTER, folder, "--insert", "A3+A4=" + wav, "--insert", "A5+A6=" + wav, "--at", "1f");
        int[] expected = mono(MASTER, 3);
        Arrays.fill(expected, 12_345, 13_345, -1 << 30);
        assertThat(mono(copy, 3)).isEqualTo(expected);
        expected = mono(MASTER, 4);
        Arrays.fill(expected, 1602, 2602, 1 << 29);
        assertThat(mono(copy, 4)).isEqualTo(expected);
    }

    @Test
    void d10AndClipWrappedSoundAreChangedInPlace() throws Exception {
        Path d10 = folder.resolve("d10.mxf");
        Reference.ffmpeg(
                "-f",
                "lavfi",
                "-i",
                "color=s=720x608:r=25",
                "-f",
                "lavfi",
                "-i",
                "aevalsrc=sin(n)/2|sin(n/3)/2|0|0:s=48000",
                "-t",
                0.2,
                "-c:v",
                "mpeg2video",
                "-g",
                0,
                "-pix_fmt",
                "yuv422p",
                "-b:v",
                "30M",
                "-minrate",
                "30M",
                "-maxrate",
                "30M",
                "-bufsize",
                1_200_000,
                "-rc_init_occupancy",
                1_200_000,
                "-c:a",
                "pcm_s24le",
                "-f",
                "mxf_d10",
                d10);
        int[][] before = Reference.samples(d10, 0);
        int[][] after = Reference.samples(fix(d10, folder, "--map", "A1.1+A1.4=A1.2+A1.1"), 0);
        assertThat(Arrays.copyOf(after, 4)).isDeepEqualTo(new int[][] {before[1], before[1], before[2], before[0]});
        Path atom = folder.resolve("atom.mxf");
        Reference.ffmpeg("-i", MASTER, "-map", "0:a:0", "-map_metadata", -1, "-c", "copy", "-f", "mxf_opatom", atom);
        assertThat(mono(fix(atom, folder, "--invert", "A1"), 0))
                .isEqualTo(IntStream.of(mono(atom, 0)).map(sample -> -sample).toArray());
    }
}
