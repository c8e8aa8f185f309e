package org.stemscope.filesview;

import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.Units;
import org.stemscope.workspace.Messages;
import org.stemscope.workspace.Value;
import org.stemscope.workspace.Work;

/** The list of files, and the one job that runs over it at a time. Event thread only. */
final class FileList {
    final Value<List<FileRow>> rows = new Value<>(List.of());
    /** What is being done, such as "Checking 3 of 30"; empty when nothing is. */
    final Value<String> activity = new Value<>("");
    /** Whether that is something the user asked for, and not the measuring that any other job may replace. */
    final Value<Boolean> busy = new Value<>(false);

    private @Nullable Work work;

    /** Each file has its row as soon as it has been opened. They are then measured, unless a job is running. */
    void add(List<Path> paths) {
        Work.start(
                "Listing files",
                progress -> {
                    List<Path> files = FileJobs.list(paths);
                    for (int i = 0; i < files.size(); i++) {
                        progress.at((double) i / files.size());
                        FileJobs.open(files.get(i)).ifPresent(row -> EventQueue.invokeLater(() -> put(row, true)));
                    }
                    return files;
                },
                files -> {
                    if (files.isEmpty()) {
                        Messages.status("There are no files there.");
                    }
                    measure();
                });
    }

    void remove(List<FileRow> gone) {
        rows.set(rows.get().stream().filter(row -> !gone.contains(row)).toList());
        if (rows.get().isEmpty()) {
            cancel();
        }
    }

    /** Runs a job on every row, one after the other. */
    void run(String verb, FileJobs.Job job) {
        start(verb, row -> true, job);
        busy.set(true);
    }

    void cancel() {
        if (work != null) {
            work.cancel();
        }
    }

    /** Such as "30 files: 27 passed, 2 failed, 1 unreadable". */
    String summary() {
        String counts = rows.get().stream()
                .filter(row -> row.verdict() != FileRow.Verdict.NONE)
                .collect(Collectors.groupingBy(FileRow::verdict, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(count -> count.getValue() + " " + count.getKey().toString().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
        return Units.count(rows.get().size(), "file") + (counts.isEmpty() ? "" : ": " + counts);
    }

    private void measure() {
        if (!busy.get()) {
            start(
                    "Measuring",
                    row -> row.layout().isEmpty() && row.verdict() != FileRow.Verdict.UNREADABLE,
                    FileJobs::measure);
        }
    }

    private void start(String verb, Predicate<FileRow> wanted, FileJobs.Job job) {
        cancel();
        List<FileRow> todo = rows.get().stream().filter(wanted).toList();
        Work[] started = new Work[1];
        Consumer<Runnable> tell = news -> EventQueue.invokeLater(() -> {
            if (started[0].equals(work)) {
                news.run();
            }
        });
        started[0] = Work.start(
                verb + " " + Units.count(todo.size(), "file"),
                progress -> {
                    for (int i = 0; i < todo.size(); i++) {
                        int before = i;
                        progress.at((double) i / todo.size());
                        tell.accept(() -> activity.set(verb + " " + (before + 1) + " of " + todo.size() + ": "
                                + todo.get(before).name()));
                        FileRow done = job.run(todo.get(i), fraction -> progress.at((before + fraction) / todo.size()));
                        tell.accept(() -> put(done, false));
                    }
                    return todo;
                },
                done -> {},
                Messages::failed,
                () -> tell.accept(() -> {
                    activity.set("");
                    busy.set(false);
                }));
        work = started[0];
    }

    private void put(FileRow row, boolean add) {
        List<FileRow> next = new ArrayList<>(rows.get());
        int place = next.stream().map(FileRow::path).toList().indexOf(row.path());
        if (place >= 0) {
            next.set(place, row);
        } else if (add) {
            next.add(row);
        }
        rows.set(List.copyOf(next));
    }
}
