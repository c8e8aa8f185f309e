package org.stemscope.watch;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.stemscope.media.Failures;
import org.stemscope.media.RequestException;
import org.stemscope.media.Units;
import org.stemscope.media.UnreadableException;

/** Looks at a folder whenever it is asked to, since network shares send no events. It only ever reads that folder. */
public final class Watcher implements Closeable {
    private static final Duration RETRY = Duration.ofMinutes(1);

    /** With each wait twice the last, the last try comes about two hours after the first. */
    private static final int MOST_TRIES = 8;

    private final Path folder;
    private final List<Task> tasks;
    private final Duration settle;
    private final Consumer<String> log;
    private final Ledger ledger;
    /** When each file that is there may next be taken up. */
    private final Map<Arrival, Instant> due = new HashMap<>();

    /** Those that have been logged as waiting. */
    private final Set<Arrival> announced = new HashSet<>();

    private final Map<Arrival, Integer> failures = new HashMap<>();

    private boolean lost;

    /**
     * @param out where the record of finished work is kept
     * @param settle how long a file must stay unchanged
     * @throws RequestException if the folders cannot serve
     */
    public Watcher(Path folder, Path out, List<Task> tasks, Duration settle, Consumer<String> log) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new RequestException(folder + " is not a folder.");
        }
        if (Files.exists(out) && Files.isSameFile(folder, out)) {
            throw new RequestException(
                    "The output folder is the watched one, so each result would be taken for a new arrival.");
        }
        this.folder = folder;
        this.tasks = List.copyOf(tasks);
        this.settle = settle;
        this.log = log;
        try {
            ledger = new Ledger(out, folder);
        } catch (IOException e) {
            throw new RequestException("Nothing can be written to " + out + ": " + Failures.reason(e) + ".", e);
        }
    }

    /**
     * Takes one look, and does the work that is due.
     *
     * @throws CancellationException if the thread is interrupted or the program is quitting
     */
    public void look(Instant now) {
        List<Arrival> arrivals;
        try {
            arrivals = Arrival.in(folder);
            lost = false;
        } catch (IOException e) {
            if (!lost) {
                log.accept(folder + " cannot be read (" + Failures.reason(e) + "). Waiting for it.");
            }
            lost = true;
            return;
        }
        due.keySet().retainAll(Set.copyOf(arrivals));
        announced.retainAll(due.keySet());
        failures.keySet().retainAll(due.keySet());
        for (Arrival arrival : arrivals) {
            Instant time = due.putIfAbsent(arrival, now.plus(settle));
            // Work on the files before it may have taken a while.
            if (time != null && !now.isBefore(time) && arrival.equals(arrival.again())) {
                due.put(arrival, take(arrival) ? Instant.MAX : now.plus(pause(arrival)));
            }
        }
    }

    private Duration pause(Arrival arrival) {
        return RETRY.multipliedBy(1L << Math.max(0, failures.getOrDefault(arrival, 0) - 1));
    }

    /** False if it is worth another try as it is. */
    private boolean take(Arrival arrival) {
        List<Task> open = tasks.stream()
                .filter(task ->
                        ledger.find(task, arrival).map(Ledger.Entry::outcome).isEmpty())
                .toList();
        if (open.isEmpty()) {
            return true;
        }
        Optional<String> unfinished = arrival.unfinished();
        if (unfinished.isPresent()) {
            if (announced.add(arrival)) {
                log.accept(arrival.name() + ": waiting for the rest, as " + unfinished.get());
            }
            // A copy that set the size first can go on without changing it, or the time.
            return false;
        }
        List<String> outcomes = new ArrayList<>();
        List<String> reasons = new ArrayList<>();
        for (Task task : open) {
            try {
                outcomes.add(perform(task, arrival));
            } catch (IOException e) {
                reasons.add(Failures.sentence(e));
            }
        }
        boolean ended = reasons.isEmpty() || failures.merge(arrival, 1, Integer::sum) >= MOST_TRIES;
        String fate = ended
                ? "failed " + MOST_TRIES + " times, and is given up until it changes or the watch starts again: "
                : "failed, and will be tried again in "
                        + Units.count(pause(arrival).toMinutes(), "minute") + ": ";
        reasons.forEach(reason -> outcomes.add(fate + reason));
        log.accept(arrival.name() + ": " + String.join("; ", outcomes));
        return ended;
    }

    private String perform(Task task, Arrival arrival) throws IOException {
        String outcome;
        try {
            outcome = task.run(arrival.file(), names -> claim(task, arrival, names));
        } catch (CancellationException e) {
            throw e;
        } catch (UnreadableException | RuntimeException | OutOfMemoryError e) {
            if (!Files.isReadable(arrival.file())) {
                throw new IOException(arrival.name() + " went away", e);
            }
            outcome = "failed: " + Failures.sentence(e);
        }
        ledger.write(task, arrival, new Ledger.Entry("", outcome));
        return outcome;
    }

    private String claim(Task task, Arrival arrival, Task.Names names) throws IOException {
        Optional<Ledger.Entry> begun = ledger.find(task, arrival);
        if (begun.isPresent()) {
            return begun.get().suffix();
        }
        String suffix = "";
        for (int number = 2; !names.areFree(suffix); number++) {
            suffix = "_" + number;
        }
        ledger.write(task, arrival, new Ledger.Entry(suffix, null));
        return suffix;
    }

    @Override
    public void close() throws IOException {
        ledger.close();
    }
}
