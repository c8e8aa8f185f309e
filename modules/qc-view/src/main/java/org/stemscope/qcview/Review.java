package org.stemscope.qcview;

import java.awt.EventQueue;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.prefs.Preferences;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbPreferences;
import org.openide.util.RequestProcessor;
import org.stemscope.media.Failures;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;
import org.stemscope.qc.Notes;
import org.stemscope.qc.NotesFile;
import org.stemscope.qc.Profiles;
import org.stemscope.qc.Qc;
import org.stemscope.qc.QcResult;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.StemSum;
import org.stemscope.workspace.DerivedLane;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.Mark;
import org.stemscope.workspace.Measurements;
import org.stemscope.workspace.Messages;
import org.stemscope.workspace.Request;
import org.stemscope.workspace.Value;
import org.stemscope.workspace.Work;

/** One open file's QC: what was asked, what was found, and the operator's notes. Event thread only. */
final class Review {
    private static final String LAST_PROFILE = "profile";
    /** One at a time, so that the last answer is the newest. */
    private static final RequestProcessor NOTES = new RequestProcessor("QC notes");

    final Document document;
    final Value<String> profile = new Value<>(preferences().get(LAST_PROFILE, Profiles.DEFAULT));
    final Value<Optional<StemSum>> stemSum = new Value<>(Optional.empty());
    final Value<Optional<QcResult>> result = new Value<>(Optional.empty());
    final Value<Boolean> running = new Value<>(false);
    /** Why the last run gave no result. */
    final Value<Optional<String>> problem = new Value<>(Optional.empty());

    final Value<List<Row>> rows = new Value<>(List.of());
    final Value<List<Row>> selected = new Value<>(List.of());

    private final Set<Finding> open = new HashSet<>();
    private Notes notes = Notes.NONE;
    private @Nullable Work work;

    private Review(Document document) {
        this.document = document;
        document.onClose(this::cancel);
        // A verdict holds only for what was asked.
        Stream.of(profile, stemSum, document.stemList().chosen()).forEach(value -> value.watch(changed -> forget()));
        Work.quietly(
                progress -> NotesFile.load(document.file()),
                this::show,
                failure -> Messages.status("Markers and waivers: " + Failures.sentence(failure)));
    }

    static Review of(Document document) {
        return document.attachment(Review.class, Review::new);
    }

    /** Also for files that are opened later. */
    void choose(String id) {
        preferences().put(LAST_PROFILE, id);
        profile.set(id);
    }

    void run() {
        forget();
        String id = profile.get();
        List<Stem> stems = document.stems().get();
        boolean regrouped = document.stemList().chosen().get().isPresent();
        Optional<StemSum> sum = stemSum.get();
        Optional<Measurements.Result> measured =
                document.measurements().result().get();
        Work[] started = new Work[1];
        running.set(true);
        started[0] = Work.start(
                "QC of " + document.file().name(),
                progress -> {
                    Qc qc = new Qc(document.source(), Profiles.load(id)).layout(regrouped ? stems : List.of());
                    sum.ifPresent(qc::stemSum);
                    measured.ifPresent(known -> qc.knowing(known.analysis()));
                    return qc.run(progress);
                },
                found -> {
                    result.set(Optional.of(found));
                    document.derivedLanes()
                            .set(found.lanes().entrySet().stream()
                                    .map(lane -> new DerivedLane(lane.getKey(), lane.getValue()))
                                    .toList());
                    show(found.notes());
                },
                failure -> problem.set(Optional.of(Failures.sentence(failure))),
                () -> {
                    if (started[0].equals(work)) {
                        running.set(false);
                    }
                });
        work = started[0];
    }

    void cancel() {
        if (work != null) {
            work.cancel();
        }
        running.set(false);
    }

    /** Drops the result, and stops a run. */
    void forget() {
        cancel();
        problem.set(Optional.empty());
        result.set(Optional.empty());
        document.derivedLanes().set(List.of());
        show(notes);
    }

    /** Lists a row's repeats one by one, or folds them again. */
    void unfold(Row row, boolean unfolded) {
        if (row.hasRepeats() && (unfolded ? open.add(row.finding()) : open.remove(row.finding()))) {
            show(notes);
        }
    }

    /** What would play the first selected row. */
    Optional<Request.Play> audition() {
        return selected.get().stream()
                .findFirst()
                .flatMap(row ->
                        row.audition(document.timeline(), document.stems().get()))
                .filter(document::canSend);
    }

    /**
     * The changes that would mend the selected rows, or with none selected every open finding, where a copy can be
     * made.
     */
    List<Request.Fix> remedies() {
        List<Row> rowsToMend = selected.get().isEmpty()
                ? rows.get().stream().filter(Row::canBeWaived).toList()
                : selected.get();
        // One gain to a stem, since they would add up.
        Map<String, Request.Fix> remedies = new LinkedHashMap<>();
        rowsToMend.stream()
                .flatMap(row -> row.remedy().stream())
                .filter(document::canSend)
                .forEach(fix -> remedies.putIfAbsent(
                        String.join(" ", fix.arguments()).replaceFirst("^(--gain .*)=.*", "$1"), fix));
        return List.copyOf(remedies.values());
    }

    /** The change shows once it is on the disk. */
    void change(UnaryOperator<Notes> change) {
        NOTES.post(() -> {
            try {
                Notes stored = NotesFile.update(document.file(), change);
                EventQueue.invokeLater(() -> show(stored));
            } catch (IOException | RequestException e) {
                Messages.error("Not saved", Failures.sentence(e));
            }
        });
    }

    private void show(Notes now) {
        notes = now;
        result.set(result.get().map(found -> found.with(now)));
        rows.set(Row.of(result.get().map(QcResult::findings).orElse(List.of()), now, open));
        // The gravest last, so that they are drawn on top.
        document.marks()
                .set(rows.get().stream()
                        .flatMap(Row::marks)
                        .sorted(Comparator.comparing(Mark::kind).reversed())
                        .toList());
    }

    static Preferences preferences() {
        return NbPreferences.forModule(Review.class);
    }
}
