package org.stemscope.qc.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stemscope.media.Range;
import org.stemscope.media.Timeline;
import org.stemscope.qc.Qc;
import org.stemscope.qc.QcResult;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Severity;

/** A file's findings and markers as an editor imports them. Findings that are only information are left out. */
final class MarkerList {
    private final String name;
    private final Timeline timeline;
    private final List<Entry> entries;

    private record Entry(long frame, long frames, String colour, String text) {}

    MarkerList(QcResult result) {
        name = result.file().name();
        timeline = result.file().timeline();
        Stream<Entry> findings = result.findings().stream()
                .filter(finding -> finding.severity() != Severity.INFO)
                .map(finding -> entry(
                        finding,
                        result.notes().waiverOf(finding).isPresent()
                                ? "green"
                                : finding.severity() == Severity.ERROR ? "red" : "yellow",
                        Qc.titleOf(finding.check())
                                + (finding.stem() == null
                                        ? ""
                                        : ", " + finding.stem().title()) + ": " + finding.message()
                                + result.notes()
                                        .waiverOf(finding)
                                        .map(waiver -> " Waived: " + waiver.reason())
                                        .orElse("")));
        Stream<Entry> markers =
                result.notes().markers().stream().map(marker -> entry(marker.asFinding(), "blue", marker.text()));
        // Each editor keeps one marker on a frame, so those that share one are joined under the colour of the gravest.
        entries = List.copyOf(Stream.concat(findings, markers)
                .collect(Collectors.toMap(
                        Entry::frame,
                        entry -> entry,
                        (one, other) -> new Entry(
                                one.frame(),
                                Math.max(one.frames(), other.frames()),
                                one.colour(),
                                one.text() + " / " + other.text()),
                        TreeMap::new))
                .values());
    }

    /** Tab-separated user, timecode, track, colour and comment. */
    void writeAvid(OutputStream out) throws IOException {
        for (Entry entry : entries) {
            out.write((String.join(
                                    "\t",
                                    "Stemscope",
                                    timeline.start().plus(entry.frame()).toString(),
                                    "V1",
                                    entry.colour(),
                                    entry.text())
                            + "\r\n")
                    .getBytes(UTF_8));
        }
    }

    /** An event of one frame for each, with the marker on the line under it. */
    void writeResolve(OutputStream out) throws IOException {
        StringBuilder text = new StringBuilder("TITLE: " + oneLine(name) + "\r\nFCM: "
                + (timeline.start().dropFrame() ? "" : "NON-") + "DROP FRAME\r\n\r\n");
        int number = 0;
        for (Entry entry : entries) {
            String span = timeline.start().plus(entry.frame()) + " "
                    + timeline.start().plus(entry.frame() + 1);
            text.append(String.format(
                    Locale.ROOT,
                    "%03d  001      V     C        %s %s  \r\n |C:ResolveColor%s |M:%s |D:%d\r\n\r\n",
                    ++number,
                    span,
                    span,
                    entry.colour().substring(0, 1).toUpperCase(Locale.ROOT)
                            + entry.colour().substring(1),
                    entry.text().replace('|', '/'),
                    entry.frames()));
        }
        out.write(text.toString().getBytes(UTF_8));
    }

    /** One with no place goes on the first frame. */
    private Entry entry(Finding finding, String colour, String text) {
        Range range = finding.range();
        long frame = range == null ? 0 : range.from().frame(timeline.frameRate());
        return new Entry(
                frame,
                range == null ? 1 : timeline.timecodeAfter(range).framesSince(timeline.timecodeAt(range.from())),
                colour,
                oneLine(text));
    }

    private static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").replace('−', '-');
    }
}
