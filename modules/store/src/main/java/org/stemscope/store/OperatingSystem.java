package org.stemscope.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The system that the program runs on, where that makes a difference. */
public enum OperatingSystem {
    WINDOWS,
    MAC,
    /** And any other Unix. */
    LINUX;

    public static OperatingSystem current() {
        String name = System.getProperty("os.name", "");
        return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MAC : LINUX;
    }

    public boolean isCurrent() {
        return this == current();
    }

    /**
     * Hides a folder whose name begins with a dot, which on Windows hides nothing. A share that cannot leaves it
     * showing.
     */
    public static Path hide(Path folder) {
        try {
            return WINDOWS.isCurrent() ? Files.setAttribute(folder, "dos:hidden", true) : folder;
        } catch (IOException | UnsupportedOperationException cannot) {
            return folder;
        }
    }
}
