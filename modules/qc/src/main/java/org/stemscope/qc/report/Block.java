package org.stemscope.qc.report;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** A part of a report's page, which HTML and PDF each draw in their own way. All its text is plain. */
sealed interface Block {
    String PASSED = "Passed";
    String FAILED = "Failed";
    String WAIVED = "Waived";

    /** The colour, as RGB, of a word that judges: in a title, or in a table's first column. */
    static OptionalInt colourOf(String word) {
        return switch (word) {
            case FAILED, "Error" -> OptionalInt.of(0xC4271C);
            case "Warning" -> OptionalInt.of(0x935F00);
            case PASSED, WAIVED -> OptionalInt.of(0x1B7A31);
            default -> OptionalInt.empty();
        };
    }

    /** A file's name and its verdict. */
    record Title(String name, boolean passed, String summary) implements Block {
        String verdict() {
            return passed ? PASSED : FAILED;
        }
    }

    record Heading(String text) implements Block {}

    record Sentences(List<String> items) implements Block {}

    /**
     * Rows of cells.
     *
     * @param headings empty for a list of facts, whose first column names them
     * @param widths in percent of the page's
     * @param folded the lines that open under a row's last cell, by the row's number
     * @param compact whether its rows lie close, to fit a page
     */
    record Table(
            List<String> headings,
            List<Integer> widths,
            List<List<String>> rows,
            Map<Integer, List<String>> folded,
            boolean compact)
            implements Block {
        Table(List<String> headings, List<Integer> widths, List<List<String>> rows) {
            this(headings, widths, rows, Map.of(), false);
        }
    }

    /** A PNG as wide as the page. */
    @SuppressWarnings("ArrayRecordComponent") // Pictures are never compared or changed.
    record Picture(String description, byte[] png) implements Block {}
}
