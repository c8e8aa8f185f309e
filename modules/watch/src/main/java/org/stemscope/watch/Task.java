package org.stemscope.watch;

import java.io.IOException;
import java.nio.file.Path;

/** Something to do to each file. */
public interface Task {
    /** Tells its work from that of other tasks and settings. A file is done once for each. */
    String identity();

    /** Its identity in version 1 of the record, by which work that was done then is still known. */
    default String identityInVersion1() {
        return identity();
    }

    /**
     * Does the work, and says in a few words what came of it.
     *
     * @param claim to be asked for the name under which to write
     * @throws UnreadableException or {@link RequestException} if the fault is the file's, which is then not tried again
     * @throws IOException if it may work later
     */
    String run(Path file, Claim claim) throws IOException;

    /** Keeps a redelivery from replacing earlier results, and a restart from writing the same results twice. */
    interface Claim {
        /**
         * The ending for the outputs' names, such as "" or "_2": the one claimed before a crash, whose files may be
         * replaced, or else the first that is free.
         */
        String suffix(Names names) throws IOException;
    }

    /** Whether a task's outputs can have this ending. */
    interface Names {
        boolean areFree(String suffix) throws IOException;
    }
}
