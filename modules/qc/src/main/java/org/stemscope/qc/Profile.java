package org.stemscope.qc;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stemscope.charts.LoudnessTarget;
import org.stemscope.qc.checks.LoudnessCheck;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Severity;

/**
 * Which checks run, how much their findings matter, and their thresholds.
 *
 * @param id what {@code --profile} takes for it: a word, or the path that it was read from
 * @param notChecked what the delivery also asks for, which somebody else must check
 * @param rules by check id
 */
public record Profile(String id, String name, String description, List<String> notChecked, Map<String, Rule> rules) {
    public Profile {
        notChecked = List.copyOf(notChecked);
        rules = Map.copyOf(rules);
    }

    public Rule rule(Check check) {
        Rule standard = Rule.standard(check);
        return rules.getOrDefault(
                check.id(),
                check.partOf()
                        .map(rules::get)
                        .map(whole -> standard.with(whole.severity()))
                        .orElse(standard));
    }

    /** The band that a loudness graph shades, if the profile has a target. */
    public Optional<LoudnessTarget> loudnessTarget() {
        return Optional.ofNullable(rules.get(LoudnessCheck.ID))
                .filter(rule -> rule.severity() != Severity.OFF && !Double.isNaN(rule.value(LoudnessCheck.TARGET)))
                .map(rule -> new LoudnessTarget(rule.value(LoudnessCheck.TARGET), rule.value(LoudnessCheck.TOLERANCE)));
    }
}
