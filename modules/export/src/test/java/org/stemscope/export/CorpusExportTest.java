package org.stemscope.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stemscope.export.Exports.one;
import static org.stemscope.export.Exports.plan;
import static org.stemscope.export.Exports.request;
import static org.stemscope.export.Exports.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.stemscope.media.RequestException;
import org.stemscope.testing.Corpus;
import org.stemscope.testing.Reference;

class CorpusExportTest {
    @TempDir
    Path out;

    @TestFactory
    Stream<DynamicTest> everyRowGivesItsStemsByBothRoutesOrAReason() {
        return Corpus.rows().stream()
                .map(row -> DynamicTest.dynamicTest(row.toString(), () -> {
                    ExportRequest request = request("wav", out.resolve(row.toString()));
                    JsonNode audio = row.expected().path("audio");
                    if (!audio.isEmpty()) {
                        for (String reader : List.of("ffmpeg", "stemscope")) {
                            ExportPlan plan = plan(
                                    row.file(),
                                    request.withSetting("reader", reader).withName(reader + "_{stem}"));
                            assertThat(run(plan))
                                    .as("%s read by %s", row, reader)
                                    .map(Reference::md5)
                                    .isEqualTo(audio.findValuesAsText("md5"));
                            assertThat(plan.jobs().get(0).input().isEmpty())
                                    .isEqualTo(reader.equals("ffmpeg")
                                            && !Exports.codes(plan).contains("pipe-needed"));
                        }
                    } else if (row.expected().has("encrypted") || row.expected().has("audio")) {
                        assertThatThrownBy(() -> plan(row.file(), request), "%s", row)
                                .isInstanceOf(RequestException.class);
                    }
                }));
    }

    @Test
    void labelsDecideTheOrderOnlyUnderTheAutoLayout() throws IOException {
        Path source = Corpus.file("op1a-mca-51-stereo.mxf");
        int[][] stored = Reference.samples(source, 0);
        List<String> labels = Survey.of(source).file().audioTracks().get(0).channels().stream()
                .map(org.stemscope.media.Channel::label)
                .toList();
        int[][] auto = Reference.samples(
                run(plan(source, request("wav", out).withStems("auto", List.of())))
                        .get(0),
                0);
        assertThat(auto)
                .isEqualTo(Stream.of("L", "R", "C", "LFE", "Ls", "Rs")
                        .map(label -> stored[labels.indexOf(label)])
                        .toArray(int[][]::new));
    }

    @Test
    void aRewrapKeepsTheAncillaryData() throws IOException {
        Path source = Corpus.file("op1a-anc-st436.mxf");
        Path file = one(source, request("mxf", out, "codec=copy"));

        assertThat(Reference.ffmpeg("-i", file, "-map", "0:d", "-c", "copy", "-f", "data", "-")
                        .bytes())
                .isNotEmpty()
                .isEqualTo(Reference.ffmpeg("-i", source, "-map", "0:d", "-c", "copy", "-f", "data", "-")
                        .bytes());
    }

    @Test
    void preChargeIsLeftOutOfThePictureToo() throws IOException {
        Path source = Corpus.file("op1a-precharge.mxf");
        Path file = one(source, request("mov", out, "profile=proxy"));
        assertThat(Reference.probe(file).at("/streams/0/nb_frames").asLong())
                .isEqualTo(Survey.of(source).file().duration());
    }
}
