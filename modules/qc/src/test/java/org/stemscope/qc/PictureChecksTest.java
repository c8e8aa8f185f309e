package org.stemscope.qc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemscope.testing.Reference;

/** Gamut, field order and the displayed area, on pictures that FFmpeg makes to order. */
class PictureChecksTest {
    @TempDir
    Path folder;

    private Path movie(String source, Object... options) {
        Path file = folder.resolve("picture.mov");
        Reference.ffmpeg(Stream.of(List.of("-f", "lavfi", "-i", source), List.of(options), List.of(file))
                .flatMap(List::stream)
                .toArray());
        return file;
    }

    /** BT.709: R is Y + 1.5396 (Cr − 512) in 10-bit video levels, and the limit is 984. */
    @ParameterizedTest
    @CsvSource({"800, 630, false", "800, 633, true", "500, 512, false", "100, 440, true"})
    void redIsHeldToItsRangeAtTenBits(int luma, int cr, boolean illegal) throws IOException {
        Path file = movie(
                "color=s=1280x720:r=25:d=0.12,format=yuv422p10le,lutyuv=y=" + luma + ":u=512:v=" + cr, "-c:v", "v210");
        assertThat(Checked.lines(Checked.qc(file, Checked.profile("'gamut': {}, 'levels': {}"))))
                .isEqualTo(illegal ? List.of("error gamut V1 00:00:00:00 00:00:00:03") : List.of());
    }

    @ParameterizedTest
    @ValueSource(strings = {"smptehdbars=s=1920x1080", "pal100bars=s=720x576", "rgbtestsrc=s=1280x720"})
    void barsAreLegal(String bars) throws IOException {
        assertThat(Checked.lines(Checked.qc(
                        movie(bars + ":r=25:d=0.08", "-c:v", bars.startsWith("rgb") ? "png" : "v210"),
                        Checked.profile("'gamut': {}"))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "interleave_top, tff, ''",
        "interleave_bottom, bff, ''",
        "interleave_top, bff, top",
        "interleave_bottom, tff, bottom",
        "interleave_top, prog, top",
        "drop_even, tff, ''"
    })
    void theFlagIsHeldToTheMotion(String weave, String flag, String moves) throws IOException {
        Path file = movie(
                "testsrc2=s=720x576:r=50:d=1,tinterlace=" + weave + ",setfield=" + flag,
                "-c:v",
                "mpeg2video",
                "-q:v",
                3,
                "-flags",
                flag.equals("prog") ? "-ildct" : "+ildct+ilme");
        assertThat(Checked.messages(Checked.qc(file, Checked.profile("'field-order': {}")), "field-order"))
                .hasSize(moves.isEmpty() ? 0 : 1)
                .allMatch(message -> message.endsWith("moves " + moves + " field first."));
    }

    @Test
    void theBlankingLinesOfD10DoNotHideBlack() throws IOException {
        Path file = folder.resolve("d10.mxf");
        Reference.ffmpeg(
                "-f",
                "lavfi",
                "-i",
                "color=c=black:s=720x608:r=25:d=0.4,format=yuv422p,drawbox=y=8:h=12:c=white:t=fill,setfield=tff",
                "-f",
                "lavfi",
                "-i",
                "sine=r=48000:d=0.4",
                "-c:v",
                "mpeg2video",
                "-g",
                1,
                "-flags",
                "+ildct+low_delay",
                "-intra_vlc",
                1,
                "-non_linear_quant",
                1,
                "-qmin",
                1,
                "-qmax",
                12,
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
                "pcm_s16le",
                "-f",
                "mxf_d10",
                file);
        assertThat(Checked.messages(Checked.qc(file, Checked.profile("'black': {}")), "black"))
                .containsExactly("Black throughout.");
    }
}
