package org.stemscope.qc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.stemscope.media.Range;
import org.stemscope.media.Stem;
import org.stemscope.qc.spi.Finding;

/**
 * Findings that read as one row: three or more of one check on one stem that are alike in severity and in being waived.
 * Any other finding is a group of its own.
 *
 * @param findings in order of time
 */
public record FindingGroup(List<Finding> findings) {
    private static final int FEWEST = 3;

    public FindingGroup {
        findings = List.copyOf(findings);
    }

    /** In the order of the first finding of each. */
    public static List<FindingGroup> of(List<Finding> findings, Notes notes) {
        Map<List<Object>, List<Finding>> alike = new HashMap<>();
        Function<Finding, List<Object>> key = finding -> List.of(
                finding.check(),
                finding.severity(),
                String.valueOf(finding.stem()),
                finding.range() == null,
                notes.waiverOf(finding).map(Notes.Waiver::reason));
        findings.forEach(finding -> alike.computeIfAbsent(key.apply(finding), any -> new ArrayList<>())
                .add(finding));
        List<FindingGroup> groups = new ArrayList<>();
        for (Finding finding : findings) {
            List<Finding> same = Objects.requireNonNull(alike.get(key.apply(finding)));
            if (same.size() < FEWEST || finding.range() == null) {
                groups.add(new FindingGroup(List.of(finding)));
            } else if (same.get(0).equals(finding)) {
                groups.add(new FindingGroup(same));
            }
        }
        return groups;
    }

    public boolean isFolded() {
        return findings.size() > 1;
    }

    /** The finding itself, or one such as "79 dropouts on A7" from the start of the first to the end of the last. */
    public Finding summary() {
        Finding first = findings.get(0);
        if (!isFolded()) {
            return first;
        }
        String title = Qc.titleOf(first.check()).toLowerCase(Locale.ROOT);
        Stem stem = first.stem();
        List<Range> ranges = findings.stream()
                .map(finding -> Objects.requireNonNull(finding.range()))
                .toList();
        Range whole = new Range(
                ranges.stream().map(Range::from).min(Comparator.naturalOrder()).orElseThrow(),
                ranges.stream().map(Range::to).max(Comparator.naturalOrder()).orElseThrow());
        boolean oneRemedy = findings.stream().map(Finding::remedy).distinct().count() == 1;
        return new Finding(
                first.check(),
                first.severity(),
                stem,
                whole,
                null,
                findings.size() + " " + title + (title.endsWith("s") ? "" : " findings")
                        + (stem == null ? "" : " on " + stem.title()) + ".",
                "",
                oneRemedy ? first.remedy() : null);
    }
}
