package org.stemscope.launcher;

import java.io.File;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Picks the program's arguments from a process's command line, and expands wildcards, which no Windows shell does. */
final class WindowsArguments {
    private WindowsArguments() {}

    /** @param words the executable first: Java with its options and our jar, or an installed launcher */
    static List<String> of(List<String> words) {
        boolean java = words.get(0).matches("(?i)(.*[\\\\/])?javaw?(\\.exe)?");
        return words.stream()
                .skip(java ? words.indexOf("-jar") + 2 : 1)
                .flatMap(word -> expanded(word).stream())
                .toList();
    }

    /** Inside quotes {@code ""} is a quote to cmd's users, but to Windows' own splitter it also ends the quoting. */
    static String withEscapedQuotes(String line) {
        StringBuilder escaped = new StringBuilder();
        boolean inside = false;
        for (int at = 0; at < line.length(); at++) {
            if (line.startsWith("\\\\", at) || line.startsWith("\\\"", at)) {
                escaped.append(line, at, ++at + 1);
            } else if (inside && line.startsWith("\"\"", at)) {
                escaped.append("\\\"");
                at++;
            } else {
                inside ^= line.charAt(at) == '"';
                escaped.append(line.charAt(at));
            }
        }
        return escaped.toString();
    }

    /** The files that a last part such as {@code *.mxf} matches; the word itself if there are none. */
    private static List<String> expanded(String word) {
        int split = Math.max(word.lastIndexOf('\\'), word.lastIndexOf('/')) + 1;
        String wild = word.substring(split);
        if (!wild.contains("*") && !wild.contains("?")) {
            return List.of(word);
        }
        String pattern = "(?iu)" + Pattern.quote(wild).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
        String[] names =
                new File(split == 0 ? "." : word.substring(0, split)).list((folder, name) -> name.matches(pattern));
        return names == null || names.length == 0
                ? List.of(word)
                : Stream.of(names)
                        .sorted()
                        .map(name -> word.substring(0, split) + name)
                        .toList();
    }
}
