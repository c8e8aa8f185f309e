package org.stemscope.qc.checks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.stemscope.media.Range;
import org.stemscope.media.Timeline;
import org.stemscope.media.Warning;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Severity;

/** Reports some of the faults that a scan of the whole body finds. The scan is shared. */
abstract class ScanCheck extends Check {
    static final String INCOMPLETE = "incomplete";
    static final String FORMAT_CHANGE = "format-change";
    static final String TIMECODE_BREAK = "timecode-break";

    /** Oddities that leave the programme whole. */
    private static final Set<String> MILD = Set.of(
            "drop-frame", "alternate-packages", "bad-timecode", "edit-list", "unknown-pattern", "timestamp-jump");

    private final Predicate<Warning> mine;

    private record Faults(List<Warning> list) {}

    ScanCheck(String id, String title, Predicate<Warning> mine) {
        super(id, title, Severity.ERROR);
        this.mine = mine;
    }

    /** Sound that is missing by its timestamps. A gap that has a byte offset is damage to the structure. */
    static boolean isHole(Warning fault) {
        return fault.code().equals("gap") && fault.offset() == null;
    }

    @Override
    public final void run(Inspection inspection) throws IOException {
        Timeline timeline = inspection.file().timeline();
        for (Warning fault :
                inspection.shared(Faults.class, () -> scan(inspection)).list()) {
            if (mine.test(fault)) {
                Finding finding = Finding.of(fault.message())
                        .atMost(MILD.contains(fault.code()) ? Severity.WARNING : Severity.ERROR);
                if (fault.timecode() != null) {
                    long frame = fault.timecode().framesSince(timeline.start());
                    finding = finding.during(new Range(timeline.frame(frame), timeline.frame(frame + 1)));
                }
                inspection.report(fault.offset() == null ? finding : finding.atByte(fault.offset()));
            }
        }
    }

    private static Faults scan(Inspection inspection) throws IOException {
        List<Warning> faults = new ArrayList<>(inspection.source().scan(inspection.progress()));
        // Compressed sound shows its damage only when it is decoded.
        Set<String> known = faults.stream().map(Warning::code).collect(Collectors.toSet());
        inspection.analysis().warnings().stream()
                .filter(fault -> !known.contains(fault.code()))
                .forEach(faults::add);
        return new Faults(faults);
    }
}
