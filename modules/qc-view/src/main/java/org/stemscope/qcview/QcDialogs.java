package org.stemscope.qcview;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.openide.windows.WindowManager;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Range;
import org.stemscope.media.Timeline;
import org.stemscope.media.Units;
import org.stemscope.qc.Notes;
import org.stemscope.qc.report.Report;
import org.stemscope.qc.report.ReportFormat;
import org.stemscope.qc.spi.Finding;
import org.stemscope.workspace.Messages;
import org.stemscope.workspace.Work;

/** The short questions of QC: a marker's note, a waiver's reason, a report's name. */
final class QcDialogs {
    private static final String REPORT_FOLDER = "reportFolder";
    private static final String WAIVE = "Waive…";

    private QcDialogs() {}

    /** Between the in and out points if they are set, otherwise on the frame at the playhead. */
    static void addMarker(Review review) {
        Timeline timeline = review.document.timeline();
        long frame = review.document.playhead().get().frame(timeline.frameRate());
        Optional<Range> marked = review.document.range().get();
        Range range = marked.orElse(new Range(timeline.frame(frame), timeline.frame(frame + 1)));
        String place =
                timeline.timecodeAt(range.from()) + (marked.isPresent() ? " to " + timeline.timecodeAfter(range) : "");
        Messages.ask("Add marker", "A note for " + place + ". It will be in the report.", "")
                .ifPresent(text -> review.change(
                        notes -> notes.with(new Notes.Marker(range, text.isBlank() ? "Marker" : text.strip()))));
    }

    /** What {@link #waiveOrUndo} would do to these rows; empty if nothing. */
    static Optional<String> waiveLabel(List<Row> rows) {
        if (rows.stream().anyMatch(Row::canBeWaived)) {
            return Optional.of(WAIVE);
        }
        if (rows.stream().anyMatch(entry -> entry.waiver() != null)) {
            return Optional.of("Restore");
        }
        return rows.stream().anyMatch(entry -> entry.marker() != null) ? Optional.of("Delete…") : Optional.empty();
    }

    /** Waives the selected findings; or, if none can be, restores those that are waived; or deletes the markers. */
    static void waiveOrUndo(Review review) {
        List<Row> selected = review.selected.get();
        List<Finding> open = selected.stream()
                .filter(Row::canBeWaived)
                .flatMap(row -> row.findings().stream())
                .distinct()
                .toList();
        List<Finding> waived = selected.stream()
                .filter(entry -> entry.waiver() != null)
                .flatMap(row -> row.findings().stream())
                .toList();
        List<Notes.Marker> markers = selected.stream()
                .flatMap(entry -> Stream.ofNullable(entry.marker()))
                .toList();
        if (!open.isEmpty()) {
            String question = open.size() == 1
                    ? open.get(0).message() + "\n\nWhy is this acceptable?"
                    : "Why are these " + open.size() + " findings acceptable?";
            Optional<String> reason = Messages.ask("Waive", question, "");
            while (reason.isPresent() && reason.get().isBlank()) {
                reason = Messages.ask("Waive", question + " A reason is needed for the report.", "");
            }
            reason.ifPresent(text -> changeEach(review, open, (notes, finding) -> notes.waiving(finding, text)));
        } else if (!waived.isEmpty()) {
            changeEach(review, waived, Notes::restoring);
        } else if (!markers.isEmpty()
                && Messages.confirm(
                        "Delete markers", "Delete " + Units.count(markers.size(), "marker") + "?", "Delete")) {
            changeEach(review, markers, Notes::without);
        }
    }

    static void saveReport(Review review) {
        review.result
                .get()
                .ifPresent(result -> chooseReport(result.file())
                        .ifPresent(target -> Work.quietly(
                                progress -> Files.exists(target),
                                exists -> {
                                    if (!exists
                                            || Messages.confirm(
                                                    "Save report",
                                                    target.getFileName() + " exists. Replace it?",
                                                    "Replace")) {
                                        Work.start(
                                                "Writing the report",
                                                progress -> {
                                                    new Report(List.of(ReportFormat.of(target)))
                                                            .add(result)
                                                            .write(target);
                                                    return target;
                                                },
                                                written -> Messages.status("Saved " + written));
                                    }
                                },
                                Messages::failed)));
    }

    private static Optional<Path> chooseReport(MediaFile file) {
        File folder = new File(Review.preferences()
                .get(REPORT_FOLDER, String.valueOf(file.path().getParent())));
        JFileChooser chooser = Controls.chooser(
                "Save the QC report", new File(folder, file.name().replaceFirst("\\.[^.]*$", "") + " QC"));
        chooser.setAcceptAllFileFilterUsed(false);
        Stream.of(
                        ReportFormat.PDF,
                        ReportFormat.HTML,
                        ReportFormat.CSV,
                        ReportFormat.JSON,
                        ReportFormat.TXT,
                        ReportFormat.EDL)
                .forEach(format -> chooser.addChoosableFileFilter(
                        new FileNameExtensionFilter(format.title(), format.extension())));
        if (chooser.showSaveDialog(WindowManager.getDefault().getMainWindow()) != JFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        File chosen = chooser.getSelectedFile();
        Review.preferences().put(REPORT_FOLDER, chosen.getAbsoluteFile().getParent());
        boolean named = Stream.of(ReportFormat.values())
                .anyMatch(format -> chosen.getName().toLowerCase(Locale.ROOT).endsWith("." + format.extension()));
        return Optional.of(Path.of(
                chosen + (named ? "" : "." + ((FileNameExtensionFilter) chooser.getFileFilter()).getExtensions()[0])));
    }

    private static <T> void changeEach(Review review, List<T> items, BiFunction<Notes, T, Notes> change) {
        review.change(stored -> {
            Notes notes = stored;
            for (T item : items) {
                notes = change.apply(notes, item);
            }
            return notes;
        });
    }
}
