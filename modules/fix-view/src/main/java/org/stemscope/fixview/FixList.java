package org.stemscope.fixview;

import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.export.Shell;
import org.stemscope.fix.Change;
import org.stemscope.fix.Fix;
import org.stemscope.fix.FixRequest;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.EditRate;
import org.stemscope.media.Failures;
import org.stemscope.media.Position;
import org.stemscope.media.Range;
import org.stemscope.media.Stem;
import org.stemscope.media.Timeline;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.Messages;
import org.stemscope.workspace.Request;
import org.stemscope.workspace.Value;
import org.stemscope.workspace.Work;
import org.stemscope.workspace.Workspace;

/** The changes gathered for one open file, their history and their plan. Event thread only. */
final class FixList {
    final Document document;
    final Value<FixRequest> request = new Value<>(FixRequest.NONE);

    /** Empty while the plan is being made, and when there is none. */
    final Value<Optional<Fix>> plan = new Value<>(Optional.empty());

    final Value<Optional<String>> problem = new Value<>(Optional.empty());
    final Value<Boolean> hearsChanges = new Value<>(false);
    final Value<Boolean> writing = new Value<>(false);

    private final Deque<FixRequest> undone = new ArrayDeque<>();
    private final Deque<FixRequest> done = new ArrayDeque<>();
    private @Nullable Work work;

    private FixList(Document document) {
        this.document = document;
        request.watch(changed -> replan());
        Stream.of(plan, hearsChanges)
                .forEach(value -> value.watch(changed -> document.heardInstead()
                        .set(plan.get().filter(fix -> hearsChanges.get()).map(Fix::preview))));
        document.onClose(this::discard);
    }

    static FixList of(Document document) {
        return document.attachment(FixList.class, FixList::new);
    }

    /** A change that is in the list already is not made twice. */
    void add(List<Change> changes) {
        edit(
                Stream.concat(request.get().changes().stream(), changes.stream())
                        .distinct()
                        .toList(),
                request.get().crossfade());
    }

    void remove(List<Change> changes) {
        edit(
                request.get().changes().stream()
                        .filter(change -> !changes.contains(change))
                        .toList(),
                request.get().crossfade());
    }

    void crossfade(boolean on) {
        edit(request.get().changes(), on);
    }

    boolean canUndo() {
        return !done.isEmpty() && !writing.get();
    }

    boolean canRedo() {
        return !undone.isEmpty() && !writing.get();
    }

    void undo() {
        undone.push(request.get());
        request.set(done.pop());
    }

    void redo() {
        done.push(request.get());
        request.set(undone.pop());
    }

    /** In the plan's words once there is one. */
    String title(Change change) {
        List<Change> ordered = request.get().changes().stream()
                .sorted(Comparator.comparing(Change::kind))
                .toList();
        return plan.get()
                .map(fix -> fix.steps().get(ordered.indexOf(change)))
                .orElse(change.kind().option() + " " + change.value());
    }

    String commandLine(String target) {
        return Stream.concat(
                        Stream.of("stemscope", "fix", document.file().path().toString(), "--out", target),
                        request.get().arguments().stream())
                .map(Shell.local()::quote)
                .collect(Collectors.joining(" "));
    }

    /** Plays the changed stretch from a second before it, or from the playhead if that lies inside. */
    void play() {
        plan.get()
                .ifPresent(fix -> fix.range().ifPresent(range -> {
                    Timeline timeline = document.timeline();
                    EditRate rate = timeline.frameRate();
                    Position playhead = document.playhead().get();
                    Position from = playhead.compareTo(range.from()) > 0
                                    && playhead.frame(rate) + rate.nominal()
                                            < range.to().frame(rate)
                            ? playhead
                            : timeline.frame(Math.max(0, range.from().frame(rate) - rate.nominal()));
                    Position to = Collections.min(
                            List.of(timeline.end(), timeline.frame(range.to().frame(rate) + rate.nominal())));
                    List<ChannelRef> heard = document.stems().get().stream()
                            .map(Stem::channels)
                            .filter(channels -> !Collections.disjoint(channels, fix.channels()))
                            .findFirst()
                            .orElse(fix.channels());
                    document.send(new Request.Play(new Range(from, to), heard));
                }));
    }

    /** Writes the copy, opens it and has it checked. */
    void write(Path target, boolean overwrite) {
        Fix fix = plan.get().orElseThrow();
        writing.set(true);
        work = Work.start(
                "Writing " + target.getFileName(),
                progress -> {
                    fix.write(target, overwrite, progress);
                    return target;
                },
                FixList::openAndCheck,
                failure -> Messages.error("The copy was not written", Failures.sentence(failure)),
                () -> writing.set(false));
    }

    void cancel() {
        if (work != null) {
            work.cancel();
        }
    }

    private static void openAndCheck(Path copy) {
        Value<List<Document>> documents = Workspace.get().documents();
        List<Document> before = documents.get();
        Runnable[] unwatch = new Runnable[1];
        unwatch[0] = documents.watch(open -> open.stream()
                .filter(each -> !before.contains(each) && each.file().path().equals(copy.toAbsolutePath()))
                .findFirst()
                .ifPresent(opened -> {
                    unwatch[0].run();
                    EventQueue.invokeLater(() -> opened.send(new Request.RunQc()));
                }));
        Workspace.get().open(List.of(copy));
    }

    private void edit(List<Change> changes, boolean crossfade) {
        FixRequest edited = new FixRequest(changes, null, null, crossfade);
        if (writing.get()) {
            Messages.status("The changes stay as they are while the copy is being written.");
        } else if (!edited.equals(request.get())) {
            done.push(request.get());
            undone.clear();
            request.set(edited);
        }
    }

    private void replan() {
        discard();
        FixRequest asked = request.get();
        if (!asked.changes().isEmpty()) {
            work = Work.start(
                    "Planning the fix of " + document.file().name(),
                    progress -> Fix.plan(document.source(), asked, progress),
                    fix -> plan.set(Optional.of(fix)),
                    failure -> problem.set(Optional.of(Failures.sentence(failure))),
                    () -> {});
        }
    }

    private void discard() {
        cancel();
        Optional<Fix> old = plan.get();
        plan.set(Optional.empty());
        problem.set(Optional.empty());
        old.ifPresent(fix -> Work.quietly(
                progress -> {
                    fix.close();
                    return fix;
                },
                closed -> {},
                Messages::failed));
    }
}
