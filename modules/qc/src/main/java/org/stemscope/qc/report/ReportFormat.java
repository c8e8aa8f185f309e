package org.stemscope.qc.report;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.stemscope.media.RequestException;

/** The kinds of report, told by a file's extension. */
public enum ReportFormat {
    HTML,
    PDF,
    CSV,
    JSON,
    /** Markers for Avid Media Composer. */
    TXT,
    /** Markers for DaVinci Resolve. */
    EDL;

    /** Whether it holds the places of one file, for an editor. */
    public boolean isMarkers() {
        return this == TXT || this == EDL;
    }

    /** As a list of file types has it. */
    public String title() {
        return this == TXT ? "Avid markers" : this == EDL ? "Resolve markers (EDL)" : name() + " report";
    }

    /** @throws RequestException if the name has none of their extensions */
    public static ReportFormat of(Path file) {
        String name =
                String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.htm$", ".html");
        return Stream.of(values())
                .filter(format -> name.endsWith("." + format.extension()))
                .findFirst()
                .orElseThrow(() -> new RequestException(
                        "A report's name ends in .html, .pdf, .csv or .json, or for markers in .txt or .edl, and "
                                + file + " does not."));
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }
}
