package org.stemscope.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stemscope.media.RequestException;
import org.stemscope.testing.Reference;

/** Seeded sources of every kind through every video format. {@code -Dstemscope.matrix=N} tries more of them. */
class LossMatrixTest {
    private static final List<String> REQUESTS = List.of(
            "mp4 preset=ultrafast",
            "mov profile=proxy",
            "mov codec=copy",
            "mkv codec=copy",
            "mkv codec=ffv1",
            "mxf codec=mpeg2",
            "mxf codec=copy",
            "mxf codec=dnxhr",
            "mxf-compressed preset=ultrafast",
            "mts preset=ultrafast",
            "webm crf=25",
            "rm audio=ac3",
            "mxf codec=xdcam");

    @TempDir
    Path scratch;

    static IntStream seeds() {
        return IntStream.range(
                Integer.getInteger("stemscope.matrix.from", 0),
                Integer.getInteger("stemscope.matrix", 2 * REQUESTS.size()));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void whatIsLostWasWarnedOf(int seed) throws IOException {
        Random random = new Random(new Random(seed).nextLong());
        MarkedSource marked = MarkedSource.random(random);
        String[] words = REQUESTS.get(seed % REQUESTS.size()).split(" ");
        ExportRequest request = Exports.request(words[0], scratch.resolve("out"), words[1]);
        boolean copy = words[1].endsWith("copy");
        if (!copy && random.nextInt(3) == 0) {
            request = request.withRange("3f", random.nextBoolean() ? null : "1.25s");
        }
        String what =
                marked + " as " + request.arguments().subList(0, 4) + " from " + request.from() + " to " + request.to();
        ExportPlan plan;
        try {
            plan = Exports.plan(marked.write(scratch), request);
        } catch (RequestException refused) {
            assertThat(copy).as("%s: %s", what, refused.getMessage()).isTrue();
            return;
        }
        Path output = assertDoesNotThrow(() -> Exports.run(plan), what).get(0);
        Marks found = Marks.of(output, scratch);
        List<String> warned = Exports.codes(plan);

        // The flash is on the first frame at or after one second, which at 29.97 is a thirtieth of a frame late.
        double leeway = warned.contains("frame-rate") ? 0.045 : words[0].equals("rm") ? 0.03 : 0.008;
        assertThat(found.beep()).as("sync of %s", what).isCloseTo(found.flash(), within(leeway));
        assertThat(found.square()).as("shape of %s", what).isCloseTo(1, within(0.04));
        for (int primary = 0; primary < 3; primary++) {
            assertThat(found.green()[primary])
                    .as("colour of %s", what)
                    .isCloseTo(MarkedSource.GREEN[primary], within(6));
        }
        if (!marked.scan().equals("prog") && !warned.contains("deinterlaced")) {
            assertThat(found.fieldOrder()).as("fields of %s", what).isEqualTo(found.barStep() > 0 ? "T" : "B");
            assertThat(Math.abs(found.barStep())).as("fields of %s", what).isGreaterThan(0.005);
        }
        JsonNode sound = Exports.streams(Reference.probe(output), "audio").get(0);
        if (marked.layout().equals("5.1")
                && !marked.container().equals("mxf")
                && !sound.path("channel_layout").asText().startsWith("5.1")) {
            assertThat(warned).as("labels of %s", what).containsAnyOf("labels-lost", "downmix");
        }
        if (marked.timing() == MarkedSource.Timing.HOLE) {
            assertThat(warned).as(what).contains("gap");
        }
    }
}
