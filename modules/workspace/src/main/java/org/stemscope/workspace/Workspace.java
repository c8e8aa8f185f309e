package org.stemscope.workspace;

import java.awt.EventQueue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;
import org.stemscope.identify.KnownStem;
import org.stemscope.identify.StemsFile;
import org.stemscope.media.Failures;
import org.stemscope.media.Media;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.RequestException;
import org.stemscope.media.SeveralPlaylists;

/** The open files. Event thread only. */
public final class Workspace {
    private static final Workspace INSTANCE = new Workspace();

    /** One at a time, so that files open in the order given. */
    private final RequestProcessor opener = new RequestProcessor("Opening files");

    private final Value<List<Document>> documents = new Value<>(List.of());
    private final Value<Optional<Document>> active = new Value<>(Optional.empty());

    private Workspace() {}

    public static Workspace get() {
        return INSTANCE;
    }

    /** In the order opened. Changed by {@link #open} and {@link #close} only. */
    public Value<List<Document>> documents() {
        return documents;
    }

    /** The file that the other windows show. Changed by {@link #show} only. */
    public Value<Optional<Document>> active() {
        return active;
    }

    /** Opens files in the background, or brings them to the front. Those that cannot be read get one message. */
    public void open(List<Path> paths) {
        List<String> failures = new ArrayList<>();
        for (Path given : paths) {
            Path path = given.toAbsolutePath();
            opener.post(() -> {
                try (ProgressHandle handle = ProgressHandle.createHandle(Plain.text("Opening " + path.getFileName()))) {
                    handle.start();
                    MediaSource source = Media.reveal(Media.open(path));
                    Optional<List<KnownStem>> stems = storedStems(source.file());
                    EventQueue.invokeLater(() -> add(remembering(new Document(source), stems)));
                } catch (SeveralPlaylists several) {
                    EventQueue.invokeLater(
                            () -> PlaylistChoice.ask(several.titles()).ifPresent(chosen -> open(List.of(chosen))));
                } catch (IOException | RuntimeException | LinkageError e) {
                    FolderHandler folders =
                            Files.isDirectory(path) ? Lookup.getDefault().lookup(FolderHandler.class) : null;
                    if (folders == null) {
                        failures.add(Failures.sentence(e));
                    } else {
                        EventQueue.invokeLater(() -> folders.open(path));
                    }
                }
            });
        }
        opener.post(() -> {
            if (!failures.isEmpty()) {
                Messages.error("Cannot open", String.join("\n\n", failures));
            }
        });
    }

    /** Brings a file to the front without moving the keyboard focus. */
    public void show(Document document) {
        document.window().requestVisible();
        activate(document);
    }

    public void close(Document document) {
        document.window().close();
    }

    void activate(Document document) {
        if (documents.get().contains(document)) {
            active.set(Optional.of(document));
        }
    }

    void closed(Document document) {
        List<Document> rest =
                documents.get().stream().filter(other -> other != document).toList();
        documents.set(rest);
        if (active.get().equals(Optional.of(document))) {
            active.set(rest.stream().reduce((first, second) -> second));
        }
        document.closed();
    }

    private void add(Document document) {
        RecentFiles.add(document.file().path());
        Optional<Document> twin = documents.get().stream()
                .filter(other -> other.file()
                        .path()
                        .normalize()
                        .equals(document.file().path().normalize()))
                .findFirst();
        if (twin.isPresent() && twin.get().file().equals(document.file())) {
            document.closed();
            twin.get().window().requestActive();
            return;
        }
        documents.set(
                Stream.concat(documents.get().stream(), Stream.of(document)).toList());
        document.window().open();
        document.window().requestActive();
        activate(document);
        // The file has changed since it was opened, as one that is still being copied does.
        twin.ifPresent(this::close);
    }

    private static Optional<List<KnownStem>> storedStems(MediaFile file) {
        try {
            return StemsFile.load(file);
        } catch (IOException | RequestException e) {
            Messages.status("The stored stems were not used. " + Failures.sentence(e));
            return Optional.empty();
        }
    }

    /**
     * Starts from the stored stems, and stores each change. On the opener's thread, so that a reopened file has the
     * last.
     */
    private Document remembering(Document document, Optional<List<KnownStem>> stored) {
        document.stemList().chosen().set(stored);
        AtomicReference<Optional<List<KnownStem>>> last = new AtomicReference<>(stored);
        document.stemList().chosen().watch(stems -> {
            if (!stems.equals(last.getAndSet(stems))) {
                opener.post(() -> {
                    try {
                        StemsFile.save(document.file(), stems);
                    } catch (IOException e) {
                        Messages.error("The stems were not saved", Failures.sentence(e));
                    }
                });
            }
        });
        return document;
    }
}
