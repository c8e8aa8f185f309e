package org.stemscope.export.plan;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.stemscope.export.spi.Filter;
import org.stemscope.export.spi.Option;

/** Turns filters into the option that runs them, with their reasons as its own. */
final class FilterChains {

    private FilterChains() {}

    static Option option(String flag, String inputLabels, List<Filter> filters, String outputLabel) {
        String chain = filters.stream().map(Filter::text).collect(Collectors.joining(","));
        String reasons = filters.stream().map(Filter::reason).collect(Collectors.joining("; "));
        return Option.of(flag, inputLabels + chain + outputLabel)
                .because(reasons.substring(0, 1).toUpperCase(Locale.ROOT) + reasons.substring(1) + ".");
    }
}
