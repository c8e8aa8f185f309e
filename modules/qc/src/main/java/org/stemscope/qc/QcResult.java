package org.stemscope.qc;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stemscope.audio.Analysis;
import org.stemscope.audio.Waveform;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Units;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Programme;
import org.stemscope.qc.spi.Severity;

/**
 * What QC found in one file.
 *
 * @param fingerprint of its size and its two ends, under which its notes are kept
 * @param findings the worst first, then in order of time
 * @param remarks what was assumed, and what was measured and found right
 * @param lanes waveforms that checks derived, by title
 * @param readings by the ids of the checks that state one
 */
public record QcResult(
        MediaFile file,
        String fingerprint,
        ZonedDateTime checked,
        Profile profile,
        Analysis analysis,
        List<Programme> programmes,
        List<Finding> findings,
        List<String> remarks,
        Map<String, Waveform> lanes,
        Notes notes,
        Map<String, Reading> readings) {

    /** A check's limit and what it measured, in a few words each. */
    public record Reading(String limit, String value) {
        /** The value of a check that found none of what it looks at. */
        public static final String NOTHING_TO_JUDGE = "Nothing to judge";
    }

    /** With no readings. */
    public QcResult(
            MediaFile file,
            String fingerprint,
            ZonedDateTime checked,
            Profile profile,
            Analysis analysis,
            List<Programme> programmes,
            List<Finding> findings,
            List<String> remarks,
            Map<String, Waveform> lanes,
            Notes notes) {
        this(file, fingerprint, checked, profile, analysis, programmes, findings, remarks, lanes, notes, Map.of());
    }

    /** No error is left that has not been waived. */
    public boolean passed() {
        return open(Severity.ERROR) == 0;
    }

    /** Such as "2 errors, 1 warning, 1 waived". */
    public String summary() {
        List<String> parts = new ArrayList<>();
        for (Severity severity : List.of(Severity.ERROR, Severity.WARNING)) {
            if (open(severity) > 0) {
                parts.add(Units.count(open(severity), severity.word()));
            }
        }
        if (parts.isEmpty()) {
            parts.add("no errors or warnings");
        }
        long waived = findings.stream()
                .filter(finding -> notes.waiverOf(finding).isPresent())
                .count();
        if (waived > 0) {
            parts.add(waived + " waived");
        }
        return String.join(", ", parts);
    }

    /** What the profile says that it leaves out, and the checks that it has off. */
    public List<String> notChecked() {
        String off = Qc.checks().stream()
                .filter(check -> profile.rule(check).severity() == Severity.OFF)
                .map(check -> check.title().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
        return Stream.concat(
                        profile.notChecked().stream(),
                        off.isEmpty() ? Stream.empty() : Stream.of("Off in this profile: " + off + "."))
                .toList();
    }

    /** The findings, with repeats folded. */
    public List<FindingGroup> groups() {
        return FindingGroup.of(findings, notes);
    }

    public QcResult with(Notes newNotes) {
        return new QcResult(
                file,
                fingerprint,
                checked,
                profile,
                analysis,
                programmes,
                findings,
                remarks,
                lanes,
                newNotes,
                readings);
    }

    private long open(Severity severity) {
        return findings.stream()
                .filter(finding -> finding.severity() == severity
                        && notes.waiverOf(finding).isEmpty())
                .count();
    }
}
