package org.stemscope.player;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stemscope.ffmpeg.picture.Fields;
import org.stemscope.ffmpeg.picture.PictureReader;
import org.stemscope.ffmpeg.picture.Scope;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;
import org.stemscope.testing.Master;

/** Scopes and single fields, of pictures whose values are known. */
class ScopesTest {
    private static <T> T read(String picture, Reading<T> reading) throws IOException {
        try (MediaSource source =
                        Media.open(new Master().picture(picture).seconds(0.2).shared());
                PictureReader reader =
                        PictureReader.open(source.file().videoTracks().get(0), () -> false)) {
            return reading.of(reader);
        }
    }

    private interface Reading<T> {
        T of(PictureReader reader) throws IOException;
    }

    /** The level of the brightest row in a column. */
    private static int level(BufferedImage image, int x) {
        return 255
                - IntStream.range(0, Scope.LEVELS)
                        .boxed()
                        .max(Comparator.comparingInt(y -> new Color(image.getRGB(x, y)).getGreen()))
                        .orElseThrow();
    }

    @Test
    void aFlatColourIsOneLevelOnEachScopeAndRedAboveWhiteIsNotClipped() throws IOException {
        // BT.709 in video levels: R = 180 + 1.5396 × 42 = 245, G = 180 − 0.4577 × 42 + 0.1831 × 28 = 166, B = 180 −
        // 1.8142 × 28 = 129.
        Map<Scope, Scope.Trace> traces = read(
                "color=s=1280x720,format=yuv422p,lutyuv=y=180:u=100:v=170",
                reader -> reader.scopes(1, EnumSet.allOf(Scope.class)));
        assertThat(level(traces.get(Scope.WAVEFORM).image(), 300)).isEqualTo(180);
        assertThat(traces.get(Scope.WAVEFORM).image().getRGB(300, 200) & 0xFFFFFF)
                .isZero();
        BufferedImage parade = traces.get(Scope.PARADE).image();
        assertThat(new double[] {level(parade, 128), level(parade, 384), level(parade, 640)})
                .containsExactly(new double[] {245, 166, 129}, within(1.5));
        assertThat(level(traces.get(Scope.VECTORSCOPE).image(), 100)).isBetween(169, 171);
        assertThat(traces.get(Scope.VECTORSCOPE).image().getRGB(128, 128) & 0xFFFFFF)
                .isZero();
    }

    @Test
    void eachFieldCanBeShownAlone() throws IOException {
        String stripes = "color=s=320x176,format=yuv422p,geq=lum='if(mod(Y,2),16,235)':cb=128:cr=128";
        assertThat(read(stripes, reader -> reader.read(1, 320, 176, Fields.TOP))[320 * 88 + 9] & 0xFF)
                .isGreaterThan(230);
        assertThat(read(stripes, reader -> reader.read(1, 320, 176, Fields.BOTTOM))[320 * 88 + 9] & 0xFF)
                .isLessThan(25);
    }
}
