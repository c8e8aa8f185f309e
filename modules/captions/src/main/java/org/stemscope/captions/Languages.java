package org.stemscope.captions;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Language codes as RFC 5646 wants them. */
final class Languages {
    private static final Map<String, String> BIBLIOGRAPHIC = Map.of(
            "fre", "fr", "ger", "de", "chi", "zh", "dut", "nl", "gre", "el", "per", "fa", "cze", "cs", "rum", "ro",
            "wel", "cy", "ice", "is");

    private Languages() {}

    /** Two letters where a code of three has them. */
    static String shortest(String code) {
        String lower = code.toLowerCase(Locale.ROOT);
        return Stream.of(Locale.getISOLanguages())
                .filter(two -> Locale.forLanguageTag(two).getISO3Language().equals(lower))
                .findFirst()
                .map(two -> Locale.forLanguageTag(two).toLanguageTag())
                .orElse(BIBLIOGRAPHIC.getOrDefault(lower, lower));
    }
}
