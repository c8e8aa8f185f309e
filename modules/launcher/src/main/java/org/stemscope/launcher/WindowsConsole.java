package org.stemscope.launcher;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import com.sun.jna.ptr.IntByReference;
import java.util.List;
import org.stemscope.store.OperatingSystem;

/** Unicode in and out on Windows, where Java's launcher and the console both keep to a code page. */
public final class WindowsConsole {
    private static final int UTF_8 = 65_001;
    private static final Object[] NONE = {};

    private WindowsConsole() {}

    /**
     * Has the console show UTF-8 until the program ends, and returns the arguments as they were typed. Elsewhere it
     * does nothing.
     */
    public static String[] prepare(String[] narrowed) {
        if (!OperatingSystem.WINDOWS.isCurrent()) {
            return narrowed;
        }
        try {
            int before = kernel("GetConsoleOutputCP").invokeInt(NONE);
            if (before != 0 && before != UTF_8) {
                kernel("SetConsoleOutputCP").invokeInt(new Object[] {UTF_8});
                Runtime.getRuntime()
                        .addShutdownHook(
                                new Thread(() -> kernel("SetConsoleOutputCP").invokeInt(new Object[] {before})));
            }
            return WindowsArguments.of(commandLine()).toArray(String[]::new);
        } catch (LinkageError noNativeAccess) {
            // A locked-down machine may forbid loading a library from the temporary folder. Most names get through
            // without.
            return narrowed;
        }
    }

    private static List<String> commandLine() {
        String line = kernel("GetCommandLineW").invokePointer(NONE).getWideString(0);
        IntByReference count = new IntByReference();
        Pointer words = Function.getFunction("shell32", "CommandLineToArgvW")
                .invokePointer(new Object[] {new WString(WindowsArguments.withEscapedQuotes(line)), count});
        return List.of(words.getWideStringArray(0, count.getValue()));
    }

    private static Function kernel(String name) {
        return Function.getFunction("kernel32", name);
    }
}
