package org.stemscope.qc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemscope.media.Range;
import org.stemscope.media.RequestException;
import org.stemscope.media.Timeline;
import org.stemscope.qc.report.Report;
import org.stemscope.qc.report.ReportFormat;
import org.stemscope.store.UserFolders;
import org.stemscope.testing.Master;

class ReportTest {
    private static final String NAME = "=1+1 <img src=x onerror=alert(1)> \"Ünï\", Привет 日本語 مرحبا.wav";

    @TempDir
    Path folder;

    /** Two dropouts, in sound that no earlier run has left notes on. */
    private Path faulty() throws IOException {
        IntToDoubleFunction sound = Sample.noise(folder.hashCode());
        return Files.move(
                Sample.wav(
                        folder,
                        2,
                        Sample.patched(Sample.patched(sound, 0.4, 0.48, Sample.SILENCE), 1, 1.2, Sample.SILENCE)),
                folder.resolve(NAME));
    }

    private Path write(QcResult result, String name) throws IOException {
        Path target = folder.resolve(name);
        new Report(List.of(ReportFormat.of(target))).add(result).write(target);
        return target;
    }

    private static QcResult annotated(Path file) throws IOException {
        QcResult result = Checked.qc(file);
        Timeline timeline = result.file().timeline();
        NotesFile.update(result.file(), notes -> notes.waiving(result.findings().get(0), "@client <b>agreed</b>"));
        NotesFile.update(
                result.file(),
                notes -> notes.with(
                        new Notes.Marker(new Range(timeline.frame(7), timeline.frame(7)), "-door, \"slam\"\nagain")));
        return Checked.qc(file);
    }

    @Test
    void waiversAndMarkersFollowTheFileAndDecideTheVerdict() throws IOException {
        Path file = faulty();
        byte[] before = Files.readAllBytes(file);
        QcResult result = annotated(file);
        assertThat(result.summary()).isEqualTo("1 error, 1 waived");
        NotesFile.update(result.file(), notes -> notes.waiving(result.findings().get(1), "As shot"));
        Path moved = Files.move(file, folder.resolve("moved.wav"));
        QcResult again = Checked.qc(moved);
        assertThat(again.passed()).isTrue();
        assertThat(again.notes().markers()).hasSize(1);
        assertThat(again.with(again.notes().restoring(again.findings().get(0))).passed())
                .isFalse();
        assertThat(moved).hasBinaryContent(before);
        assertThatThrownBy(() -> again.notes().waiving(again.findings().get(0), " "))
                .hasMessage("A waiver needs a reason.");
    }

    @Test
    void damagedNotesAreNamedAndNotWrittenOver() throws IOException {
        Path file = faulty();
        Path stored =
                UserFolders.data().resolve("notes").resolve(annotated(file).fingerprint() + ".json");
        String cut = Files.readString(stored).substring(0, 200);
        Files.writeString(stored, cut);
        QcResult result = Checked.qc(file);
        assertThat(result.summary()).isEqualTo("2 errors");
        assertThat(result.remarks()).anyMatch(remark -> remark.contains(stored.toString()));
        assertThatThrownBy(() -> NotesFile.update(result.file(), notes -> notes))
                .isInstanceOf(RequestException.class);
        assertThat(stored).hasContent(cut);
    }

    @Test
    void theHtmlIsOnePageInWhichTextStaysText() throws IOException {
        String html = Files.readString(write(annotated(faulty()), "report.html"));
        assertThat(html)
                .contains(
                        "&lt;img src=x onerror=alert(1)&gt; &quot;Ünï&quot;, Привет 日本語 مرحبا.wav",
                        "Failed",
                        "00:00:01:00",
                        "00:00:01:05",
                        "&lt;b&gt;agreed",
                        "00:00:00:07",
                        "no certification");
        assertThat(html.split("<img ")).hasSize(3);
        assertThat(html.split("src=\"data:image/png")).hasSize(3);
    }

    @Test
    void thePdfHasItsTextInEveryScriptAndItsPictures() throws IOException {
        try (PDDocument pdf =
                Loader.loadPDF(write(annotated(faulty()), "report.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("Failed", "00:00:01:05", "Привет", "日本語", "@client <b>agreed</b>", "Page 1 of");
            assertThat(pdf.getDocumentInformation().getTitle()).endsWith(NAME);
            assertThat(pdf.getPages())
                    .anySatisfy(page ->
                            assertThat(page.getResources().getXObjectNames()).isNotEmpty());
            PDFTextStripper first = new PDFTextStripper();
            first.setEndPage(1);
            assertThat(first.getText(pdf).replaceAll("\\s+", " "))
                    .contains(
                            "Failed",
                            "Range LU",
                            "1 found on A1 at 00:00:01:00",
                            "0.0 dBTP",
                            "Structure",
                            "Nothing to judge",
                            "Head and tail");
        }
    }

    @Test
    void noCellOfTheCsvIsAFormula() throws IOException {
        String name = "\"'" + NAME.replace("\"", "\"\"") + "\",failed,General,";
        assertThat(Files.readString(write(annotated(faulty()), "report.csv")).split("\r\n"))
                .containsExactly(
                        "\uFEFFfile,verdict,profile,check,severity,stem,from,to,offset,message,waiver",
                        name
                                + "dropout,info,A1,00:00:00:10,00:00:00:12,,80 ms of digital silence inside the"
                                + " programme.,'@client <b>agreed</b>",
                        name
                                + "dropout,error,A1,00:00:01:00,00:00:01:05,,200 ms of digital silence inside the"
                                + " programme.,",
                        name + "marker,info,,00:00:00:07,00:00:00:08,,\"'-door, \"\"slam\"\"\nagain\",");
    }

    @Test
    void aSourceIsNeverReplacedByItsReport() throws IOException {
        Path disguised = Files.move(faulty(), folder.resolve("sound.csv"));
        QcResult result = Checked.qc(disguised);
        assertThatThrownBy(() -> write(result, "sound.csv")).hasMessageContaining("is a source");
    }

    @Test
    void repeatsAreOneRowThatOpensAndJsonListsEach() throws IOException {
        IntToDoubleFunction sound = Sample.noise(7);
        QcResult result = Checked.qc(
                Sample.wav(folder, 6, n -> n % 48_000 >= 24_000 && n % 48_000 < 24_480 ? 0 : sound.applyAsDouble(n)));
        assertThat(result.groups())
                .extracting(group -> group.summary().message())
                .containsExactly("6 dropouts on A1.");
        assertThat(Files.readString(write(result, "folded.html")))
                .containsOnlyOnce("<details><summary>6 dropouts on A1.</summary>")
                .contains("00:00:05:12 10 ms");
        assertThat(Files.readAllLines(write(result, "folded.csv"))).hasSize(7);
    }

    @Test
    void markersAreWrittenForAvidAndResolve() throws IOException {
        QcResult result = annotated(faulty());
        assertThat(Files.readAllLines(write(result, "avid.txt")))
                .hasSize(3)
                .contains(
                        "Stemscope\t00:00:00:07\tV1\tblue\t-door, \"slam\" again",
                        "Stemscope\t00:00:01:00\tV1\tred\tDropouts, A1: 200 ms of digital silence inside the"
                                + " programme.");
        assertThat(Files.readAllLines(write(result, "resolve.edl")))
                .containsSequence(
                        "003  001      V     C        00:00:01:00 00:00:01:01 00:00:01:00 00:00:01:01  ",
                        " |C:ResolveColorRed |M:Dropouts, A1: 200 ms of digital silence inside the programme. |D:5");
    }

    @Test
    void aPictureFindingHasItsStill() throws IOException {
        Path master = new Master().seconds(3).picture("color=c=red:s=320x180").shared();
        String html = Files.readString(write(Checked.qc(master, Checked.profile("'freeze': {}")), "still.html"));
        String png = html.substring(html.indexOf("alt=\"Stills\"")).split("base64,|\">", 3)[1];
        Color middle = new Color(
                ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(png)))
                        .getRGB(240, 135));
        assertThat(middle.getRed() - middle.getGreen()).isGreaterThan(200);
    }
}
