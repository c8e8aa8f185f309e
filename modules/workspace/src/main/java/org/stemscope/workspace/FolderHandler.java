package org.stemscope.workspace;

import java.nio.file.Path;

/**
 * Takes a folder that is opened or dropped and is not itself a programme. Register it with {@code @ServiceProvider}.
 */
public interface FolderHandler {

    /** On the event thread. */
    void open(Path folder);
}
