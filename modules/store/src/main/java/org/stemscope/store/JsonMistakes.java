package org.stemscope.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/**
 * Says what is wrong with a JSON file to the person who edited it. Jackson's own messages are advice to programmers.
 */
final class JsonMistakes {
    /** A part of Jackson's message, and what it means. The first that matches counts. */
    private static final List<Map.Entry<String, String>> MEANINGS = List.of(
            Map.entry("end-of-input", "it ends before every quote and bracket is closed"),
            Map.entry("close marker", "a closing bracket does not match the one that is open"),
            Map.entry("character escape", "a backslash in text must be written twice"),
            Map.entry("CTRL-CHAR", "text must close its quotes on the line where it starts"),
            Map.entry("expecting comma", "a comma is missing, or a quote in text has no backslash before it"),
            Map.entry("colon", "a colon must follow each key"),
            Map.entry("field name", "a key in double quotes must come here; decimals take a point"),
            Map.entry("numeric value", "a number is written as -23 or 0.5"),
            Map.entry("exceeds the maximum", "it is nested too deeply, or a value is too long"));

    private JsonMistakes() {}

    /** As a clause. */
    static String describe(JsonProcessingException mistake, byte[] document) {
        String message = mistake.getOriginalMessage();
        // Jackson says the same of any letter outside ASCII where no text has begun, such as a curly quote.
        if (message.contains("UTF-8") && new String(document, StandardCharsets.UTF_8).contains("\uFFFD")) {
            return "the text is not Unicode. Save it as UTF-8";
        }
        return "not valid JSON: "
                + MEANINGS.stream()
                        .filter(meaning -> message.contains(meaning.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse("a value must be text in straight double quotes, a number, true, false, null, a list"
                                + " or an object");
    }
}
