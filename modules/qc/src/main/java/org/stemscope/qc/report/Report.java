package org.stemscope.qc.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.stemscope.media.RequestException;
import org.stemscope.media.Units;
import org.stemscope.qc.QcResult;
import org.stemscope.store.AtomicFile;
import org.stemscope.store.Json;

/** The results of one file or many. It keeps what it will print and lets each analysis go, so a batch stays small. */
public final class Report {
    private final boolean illustrated;
    private final List<Json> json = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();
    private final List<List<Block>> sections = new ArrayList<>();
    private final List<List<String>> contents = new ArrayList<>();
    private final List<MarkerList> markers = new ArrayList<>();
    private final Set<Path> sources = new HashSet<>();

    /** @param formats those that it will be written in; pictures are drawn only for HTML and PDF */
    public Report(Collection<ReportFormat> formats) {
        illustrated = formats.contains(ReportFormat.HTML) || formats.contains(ReportFormat.PDF);
    }

    /** Draws the pictures: not for the event thread. */
    public Report add(QcResult result) throws IOException {
        sources.addAll(result.file().files());
        json.add(ResultJson.of(result));
        rows.addAll(Csv.rows(result));
        markers.add(new MarkerList(result));
        contents.add(List.of(
                result.passed() ? Block.PASSED : Block.FAILED, result.file().name(), result.summary()));
        if (illustrated) {
            sections.add(new Section(result).blocks());
        }
        return this;
    }

    /** Adds a file that could not be checked, so that it is not taken to have passed. */
    public Report addUnchecked(Path file, String reason) {
        String name = String.valueOf(file.getFileName());
        sources.add(file);
        json.add(ResultJson.unchecked(file, reason));
        rows.add(Csv.unchecked(name, reason));
        contents.add(List.of(Block.FAILED, name, reason));
        sections.add(
                List.of(new Block.Title(name, false, "It could not be checked"), new Block.Sentences(List.of(reason))));
        return this;
    }

    /** As {@code stemscope qc --json} prints it. */
    public Json json() {
        return Json.document().put("files", json);
    }

    /**
     * Writes it in the format that the name says, replacing any file there.
     *
     * @throws RequestException if that file is one of those that were checked
     */
    public void write(Path target) throws IOException {
        for (Path source : sources) {
            if (Files.exists(target) && Files.exists(source) && Files.isSameFile(source, target)) {
                throw new RequestException(target + " is a source, so it will not be replaced.");
            }
        }
        String title =
                "QC report: " + (contents.size() == 1 ? contents.get(0).get(1) : Units.count(contents.size(), "file"));
        AtomicFile.write(
                target,
                switch (ReportFormat.of(target)) {
                    case HTML -> out -> Html.write(title, pages(), out);
                    case PDF -> out -> Pdf.write(title, pages(), out);
                    case CSV -> out -> Csv.write(rows, out);
                    case JSON -> json()::writeTo;
                    case TXT -> onlyMarkers()::writeAvid;
                    case EDL -> onlyMarkers()::writeResolve;
                });
    }

    private List<List<Block>> pages() {
        if (contents.size() == 1) {
            return sections;
        }
        long failed =
                contents.stream().filter(row -> row.get(0).equals(Block.FAILED)).count();
        List<Block> front = List.of(
                new Block.Title(
                        Units.count(contents.size(), "file"),
                        failed == 0,
                        (contents.size() - failed) + " passed, " + failed + " failed"),
                new Block.Table(List.of("Verdict", "File", "Findings"), List.of(10, 45, 45), contents));
        return Stream.concat(Stream.of(front), sections.stream()).toList();
    }

    private MarkerList onlyMarkers() {
        if (contents.size() != 1 || markers.size() != 1) {
            throw new RequestException("Markers lie on one file's timeline, and this report has "
                    + Units.count(contents.size(), "file") + ".");
        }
        return markers.get(0);
    }

    /** Adds all that another has, which was made for the same formats. */
    public Report addAll(Report other) {
        json.addAll(other.json);
        rows.addAll(other.rows);
        sections.addAll(other.sections);
        contents.addAll(other.contents);
        markers.addAll(other.markers);
        sources.addAll(other.sources);
        return this;
    }
}
