package org.stemscope.arrangementsview;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * How the desk is laid out.
 *
 * @param open the ids of the windows, in the order of their tabs
 * @param front those that show
 * @param tabs the titles of a file's tabs, of which the first that it has is shown
 * @param edges by the platform's name for each area
 */
record Arrangement(List<String> open, List<String> front, List<String> tabs, Map<String, Edges> edges) {
    private static final String VERSION = "1";
    private static final String SHARE = "(0(\\.\\d+)?|1(\\.0+)?)";

    /** Empty if the text is damaged, or of a later version. */
    static Optional<Arrangement> parse(String text) {
        String[] lines = text.split("\n", -1);
        if (lines.length != 5
                || !lines[0].equals(VERSION)
                || !words(lines[4]).stream().allMatch(edge -> edge.matches("[^=]+=" + SHARE + "=" + SHARE))) {
            return Optional.empty();
        }
        Map<String, Edges> edges = new HashMap<>();
        for (String edge : words(lines[4])) {
            String[] parts = edge.split("=", -1);
            edges.put(parts[0], new Edges(Double.parseDouble(parts[1]), Double.parseDouble(parts[2])));
        }
        return Optional.of(new Arrangement(words(lines[1]), words(lines[2]), words(lines[3]), edges));
    }

    /** As {@link #parse} reads it. */
    String text() {
        return String.join(
                "\n",
                VERSION,
                String.join("\t", open),
                String.join("\t", front),
                String.join("\t", tabs),
                edges.entrySet().stream()
                        .map(area -> String.format(
                                Locale.ROOT,
                                "%s=%.4f=%.4f",
                                area.getKey(),
                                area.getValue().right(),
                                area.getValue().bottom()))
                        .collect(Collectors.joining("\t")));
    }

    private static List<String> words(String line) {
        return line.isEmpty() ? List.of() : List.of(line.split("\t", -1));
    }
}
