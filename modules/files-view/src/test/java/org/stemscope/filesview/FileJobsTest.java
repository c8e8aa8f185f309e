package org.stemscope.filesview;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemscope.export.ExportRequest;
import org.stemscope.export.Planner;
import org.stemscope.ffmpeg.Ffmpeg;
import org.stemscope.media.Progress;
import org.stemscope.qc.Profile;
import org.stemscope.qc.Profiles;
import org.stemscope.testing.Master;

class FileJobsTest {
    @TempDir
    Path folder;

    private List<FileRow> rows() throws IOException {
        // EBU Tech 3341 case 1: a stereo sine reads its own level, here −23 LUFS.
        String tone = "0.070795*sin(2*PI*1000*t)";
        new Master()
                .track(tone)
                .track(tone)
                .write(Files.createDirectories(folder.resolve("day 1")).resolve("good.mxf"));
        Master.eightTracks().write(folder.resolve("loud.mxf"));
        Files.writeString(folder.resolve("broken.mxf"), "no media");
        Files.writeString(folder.resolve("notes.txt"), "paperwork");
        Files.writeString(folder.resolve(".hidden.mxf"), "");
        return FileJobs.list(List.of(folder)).stream()
                .flatMap(path -> FileJobs.open(path).stream())
                .toList();
    }

    @Test
    void aFolderGivesARowForEachFileAndOneReportOfThemAll() throws IOException {
        List<FileRow> rows = rows();
        assertThat(rows).extracting(FileRow::name).containsExactly("broken.mxf", "good.mxf", "loud.mxf");
        assertThat(rows.get(0).detail()).contains("broken.mxf");
        FileRow good = FileJobs.measure(rows.get(1), Progress.NONE);
        assertThat(List.of(good.duration(), good.start(), good.layout(), good.loudness()))
                .containsExactly("00:00:01:00", "10:00:00:00", "pair", "−23.0");

        Profile profile = Profiles.load("ebu-r128");
        List<FileRow> checked = rows.stream()
                .map(row -> FileJobs.check(row, profile, Progress.NONE))
                .toList();
        assertThat(checked)
                .extracting(FileRow::verdict)
                .containsExactly(FileRow.Verdict.UNREADABLE, FileRow.Verdict.PASSED, FileRow.Verdict.FAILED);
        FileJobs.report(checked).write(folder.resolve("all.html"));
        assertThat(Files.readString(folder.resolve("all.html")))
                .contains("1 passed, 2 failed", "good.mxf", "broken.mxf");
    }

    @Test
    void anExportThatCannotBeMadeIsARowWithItsReason() throws IOException {
        List<FileRow> rows = rows();
        Planner planner = new Planner(Ffmpeg.bundled(), List.of());
        ExportRequest request =
                ExportRequest.of("wav").withStems("r123-4b", List.of()).withFolder(folder.resolve("out"));
        assertThat(FileJobs.export(rows.get(1), planner, request, Progress.NONE).detail())
                .contains("needs 4 channels");
        assertThat(FileJobs.export(rows.get(2), planner, request, Progress.NONE).verdict())
                .isEqualTo(FileRow.Verdict.EXPORTED);
        assertThat(folder.resolve("out/loud_Mix.wav")).exists();
    }
}
