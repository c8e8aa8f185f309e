package org.stemscope.waveformview;

import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.Failures;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.Messages;
import org.stemscope.workspace.Work;

/**
 * Reads for the screen, one at a time: while one runs, only the newest of the requests after it is kept. Event thread.
 */
final class Latest<K, V> {
    private final Function<K, Work.Task<V>> reading;
    private final BiConsumer<K, V> arrived;
    private @Nullable K wanted;
    private boolean busy;
    private boolean closed;

    Latest(Document document, Function<K, Work.Task<V>> reading, BiConsumer<K, V> arrived) {
        this.reading = reading;
        this.arrived = arrived;
        document.onClose(() -> closed = true);
    }

    void want(K request) {
        if (!request.equals(wanted)) {
            wanted = request;
            if (!busy) {
                start(request);
            }
        }
    }

    private void start(K request) {
        busy = true;
        Work.quietly(
                reading.apply(request),
                result -> {
                    arrived.accept(request, result);
                    finished(request);
                },
                failure -> {
                    if (!closed) {
                        Messages.status(Failures.sentence(failure));
                    }
                    finished(request);
                });
    }

    private void finished(K request) {
        busy = false;
        if (!closed && wanted != null && !wanted.equals(request)) {
            start(wanted);
        }
    }
}
