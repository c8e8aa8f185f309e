package org.stemscope.qc.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.stemscope.audio.Loudness;
import org.stemscope.identify.DialogueLoudness;
import org.stemscope.identify.Origin;
import org.stemscope.media.Stem;
import org.stemscope.media.Timeline;
import org.stemscope.media.Units;
import org.stemscope.qc.Qc;
import org.stemscope.qc.QcResult;
import org.stemscope.qc.Rule;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Programme;
import org.stemscope.qc.spi.Setting;
import org.stemscope.qc.spi.Severity;

/** What is enough to act on: the verdict, the stems with their loudness, and a row for each check. */
final class FirstPage {
    private static final String NONE = "–";

    private FirstPage() {}

    static List<Block> of(QcResult result) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Title(
                result.file().name(), result.passed(), result.profile().name() + ": " + result.summary()));
        if (!result.programmes().isEmpty()) {
            blocks.add(new Block.Heading("Stems"));
            blocks.add(new Block.Table(
                    List.of("Stem", "From", "LUFS", "Range LU", "Max S", "Max M", "dBTP", "Dialogue, est."),
                    List.of(33, 10, 8, 10, 8, 8, 8, 15),
                    result.programmes().stream().map(FirstPage::stem).toList(),
                    Map.of(),
                    true));
        }
        blocks.add(new Block.Heading("Checks"));
        List<String> order = List.of(Severity.ERROR.title(), Severity.WARNING.title(), Block.WAIVED, Block.PASSED);
        List<List<String>> rows = Qc.checks().stream()
                .filter(check -> result.profile().rule(check).severity().compareTo(Severity.INFO) > 0)
                .map(check -> check(result, check))
                .toList();
        blocks.add(new Block.Table(
                List.of("Result", "Check", "Limit", "Measured"),
                List.of(9, 24, 35, 32),
                rows.stream()
                        .filter(row -> !row.get(0).equals(NONE))
                        .sorted(Comparator.comparingInt(row -> order.indexOf(row.get(0))))
                        .toList(),
                Map.of(),
                true));
        String idle = rows.stream()
                .filter(row -> row.get(0).equals(NONE))
                .map(row -> row.get(1))
                .collect(Collectors.joining("; "));
        blocks.add(new Block.Sentences(
                idle.isEmpty() ? List.of() : List.of("Nothing to judge in this file: " + idle + ".")));
        return blocks;
    }

    private static List<String> stem(Programme programme) {
        Loudness loudness = programme.figures().loudness();
        Stem stem = programme.stem();
        DialogueLoudness spoken = programme.dialogue();
        List<String> row = new ArrayList<>(List.of(
                stem.name() == null ? stem.spec() : stem.name() + " (" + stem.spec() + ")",
                programme.known().origin() == Origin.USER
                        ? "given"
                        : programme.known().origin().word()));
        DoubleStream.of(
                        loudness.integratedLufs(),
                        loudness.rangeLu(),
                        loudness.maxShortTermLufs(),
                        loudness.maxMomentaryLufs(),
                        programme.figures().truePeakDbtp())
                .forEach(figure -> row.add(Double.isNaN(figure) ? NONE : Units.decibels(figure)));
        row.add(spoken == null ? NONE : Units.decibels(spoken.lufs()) + " (" + Math.round(spoken.share() * 100) + "%)");
        return row;
    }

    private static List<String> check(QcResult result, Check check) {
        List<Finding> found = result.findings().stream()
                .filter(finding -> finding.check().equals(check.id()) && finding.severity() != Severity.INFO)
                .toList();
        List<Finding> open = found.stream()
                .filter(finding -> result.notes().waiverOf(finding).isEmpty())
                .toList();
        QcResult.Reading reading = result.readings().get(check.id());
        boolean idle = found.isEmpty() && reading != null && reading.value().equals(QcResult.Reading.NOTHING_TO_JUDGE);
        String verdict = !open.isEmpty()
                ? open.get(0).severity().title()
                : !found.isEmpty() ? Block.WAIVED : idle ? NONE : Block.PASSED;
        List<Finding> counted = open.isEmpty() ? found : open;
        String count = counted.isEmpty()
                ? "None found"
                : counted.size() + " found"
                        + place(
                                counted.get(0),
                                counted.size() > 1,
                                result.file().timeline());
        return List.of(
                verdict,
                check.title(),
                reading != null ? reading.limit() : limit(result.profile().rule(check), check),
                reading != null ? reading.value() : count);
    }

    private static String place(Finding finding, boolean first, Timeline timeline) {
        String place = (finding.stem() == null ? "" : " on " + finding.stem().title())
                + (finding.range() == null ? "" : " at " + finding.from(timeline));
        return first && !place.isEmpty() ? ", the first" + place : place;
    }

    /** A check's first setting is its main one. The profile's page has them all. */
    private static String limit(Rule rule, Check check) {
        return check.settings().stream()
                .filter(setting -> !rule.text(setting).isEmpty())
                .findFirst()
                .map(setting -> setting instanceof Setting.Limit
                        ? setting.label() + ": " + rule.text(setting).replaceFirst("^-", "−")
                        : "As the profile lists")
                .orElse("None allowed");
    }
}
