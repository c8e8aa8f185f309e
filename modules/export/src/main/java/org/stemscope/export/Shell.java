package org.stemscope.export;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A command interpreter, and how to quote for it. */
public enum Shell {
    POSIX("POSIX shell", "sh"),
    CMD("cmd", "cmd"),
    POWERSHELL("PowerShell", "ps1");

    private static final Pattern POSIX_PLAIN = Pattern.compile("[\\w@%+:,./-][\\w@%+=:,./-]*");
    private static final Pattern CMD_PLAIN = Pattern.compile("[\\w+:.\\\\-]+");
    private static final Pattern CMD_VARIABLE = Pattern.compile("%.*[%:]|\\^%", Pattern.DOTALL);

    /** PowerShell splits a bare {@code -c:a} at the colon, and reads {@code 50M} or {@code 1.10} as numbers. */
    private static final Pattern POWERSHELL_PLAIN = Pattern.compile("-{0,2}[A-Za-z][\\w-]*|0|[1-9]\\d{0,8}");

    private final String title;
    private final String extension;

    Shell(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    /** The usual one on this system. */
    public static Shell local() {
        return File.separatorChar == '\\' ? CMD : POSIX;
    }

    /** Of a script, without a dot. */
    public String extension() {
        return extension;
    }

    /** One line that the shell ignores. cmd expands percent signs even in a remark, so they are left out there. */
    public String comment(String text) {
        String line = text.replaceAll("\\p{Cntrl}", " ");
        return (this == CMD ? "rem " + line.replaceAll("[%^]", "_") : "# " + line).stripTrailing();
    }

    /** Makes any text one argument. */
    public String quote(String word) {
        return switch (this) {
            case POSIX -> POSIX_PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
            case POWERSHELL ->
                POWERSHELL_PLAIN.matcher(word).matches()
                        ? word
                        : "'" + word.replaceAll("['\\u2018-\\u201B]", "$0$0") + "'";
            case CMD -> CMD_PLAIN.matcher(word).matches() ? word : quoteForCmd(word);
        };
    }

    /**
     * Whether one line of this shell holds a pipe of these commands, run in that folder. cmd takes 8,191 characters.
     */
    public boolean holds(Path folder, List<String> input, List<String> command) {
        int words = Stream.concat(input.stream(), command.stream())
                .mapToInt(word -> quote(word).length() + 1)
                .sum();
        return this != CMD || 2 * quote(folder.toAbsolutePath().toString()).length() + words < 8000;
    }

    /**
     * Backslashes count double before a quote. Nothing escapes a percent sign inside quotes, so one that could begin
     * {@code %NAME%} or {@code %NAME:a=b%} stands outside.
     */
    private static String quoteForCmd(String word) {
        if (!CMD_VARIABLE.matcher(word).find()) {
            return "\"" + word.replaceAll("(\\\\+)(?=\"|$)", "$1$1").replace("\"", "\"\"") + "\"";
        }
        String inner = word.replaceAll("(\\\\+)(?=[\"%]|$)", "$1$1").replace("\"", "\"\"");
        return ("\"" + inner + "\"").replaceAll("%+", "\"$0\"").replace("%", "^%");
    }

    @Override
    public String toString() {
        return title;
    }
}
