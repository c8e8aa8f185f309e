package org.stemscope.as11;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Range;
import org.stemscope.media.Timeline;
import org.stemscope.media.Units;

/** The rules for the values of the AS-11 core, UK DPP and segmentation metadata. */
final class Fields {
    private static final int LONGEST_TEXT = 127;
    private static final int LONGEST_SYNOPSIS = 250;
    private static final String CORE = "AS-11";
    private static final String DPP = "UK DPP";
    private static final Map<String, List<String>> NEEDED = Map.of(
            CORE,
                    List.of(
                            "Series Title",
                            "Programme Title",
                            "Episode Title/Episode No.",
                            "Shim Name",
                            "Shim Version",
                            "Audio Track Layout",
                            "Primary Audio Language",
                            "Closed Captions Present"),
            DPP,
                    List.of(
                            "Production Number",
                            "Synopsis",
                            "Originator",
                            "Copyright Year",
                            "PSE Pass",
                            "Secondary Audio Language",
                            "Tertiary Audio Language",
                            "Audio Loudness Standard",
                            "Line Up Start",
                            "Ident Clock Start",
                            "Total Number Of Parts",
                            "Total Programme Duration",
                            "Audio Description Present",
                            "Open Captions Present",
                            "Signing Present",
                            "Completion Date",
                            "Contact Email",
                            "Contact Telephone No."));

    private final Map<String, String> values = new LinkedHashMap<>();
    private final Set<String> groups = new HashSet<>();
    private final List<Range> parts;
    private final Timeline timeline;

    Fields(MediaFile file) {
        file.properties().stream()
                .filter(property -> NEEDED.containsKey(property.group()))
                .forEach(property -> {
                    values.put(property.name(), property.value());
                    groups.add(property.group());
                });
        parts = file.traits().parts();
        timeline = file.timeline();
    }

    boolean claimsHd() {
        return text("Shim Name").equals("UK DPP HD");
    }

    void check(Rules rules) {
        for (String group : List.of(CORE, DPP)) {
            List<String> absent = Objects.requireNonNull(NEEDED.get(group)).stream()
                    .filter(name -> text(name).isBlank())
                    .toList();
            // That a whole framework is absent is said once, by the rules of structure.
            rules.require(
                    absent.isEmpty() || !groups.contains(group),
                    group + " fields",
                    "The " + group + " metadata lacks " + String.join(", ", absent) + ".");
        }
        rules.require(
                claimsHd() || text("Shim Name").isEmpty(),
                "shim",
                "The shim must be UK DPP HD, and is " + text("Shim Name") + ".");
        values.forEach((name, value) -> {
            int longest = name.equals("Synopsis") ? LONGEST_SYNOPSIS : LONGEST_TEXT;
            int length = value.codePointCount(0, value.length());
            rules.require(
                    length <= longest, name, name + " has " + length + " characters, and may have " + longest + ".");
        });
        needs(rules, "PSE Pass", "(Yes|No) .*", "PSE Manufacturer", "PSE Version");
        needs(rules, "Audio Description Present", "Yes", "Audio Description Type");
        needs(rules, "Closed Captions Present", "Yes", "Closed Captions Type", "Closed Captions Language");
        needs(rules, "Open Captions Present", "Yes", "Open Captions Type", "Open Captions Language");
        needs(rules, "Signing Present", "(Yes|Signer only) .*", "Sign Language");
        long duration = parts.stream()
                .mapToLong(part -> part.to().count() - part.from().count())
                .sum();
        number("Total Number Of Parts")
                .ifPresent(stated -> rules.require(
                        stated == parts.size(),
                        "parts",
                        "Total Number Of Parts is " + stated + ", and there are " + parts.size() + "."));
        number("Total Programme Duration")
                .ifPresent(stated -> rules.require(
                        stated == duration,
                        "duration",
                        "Total Programme Duration is " + Units.count(stated, "frame") + ", and the parts add up to "
                                + duration + "."));
        rules.require(
                parts.stream().allMatch(part -> part.to().compareTo(timeline.end()) <= 0),
                "end",
                "A part runs past the end of the file.");
        long lineUp = number("Line Up Start").orElse(0);
        number("Ident Clock Start")
                .ifPresent(clock -> rules.require(
                        lineUp <= clock
                                && (parts.isEmpty()
                                        || clock <= parts.get(0).from().count()),
                        "order",
                        "The line-up, the clock and the first part must start in that order."));
    }

    private void needs(Rules rules, String flag, String when, String... names) {
        List<String> absent =
                Stream.of(names).filter(name -> text(name).isBlank()).toList();
        rules.require(
                absent.isEmpty() || !text(flag).matches(when),
                flag,
                flag + " is " + text(flag).replaceFirst(" \\(\\d+\\)$", "") + ", so it needs "
                        + String.join(" and ", absent) + ".");
    }

    private String text(String name) {
        return values.getOrDefault(name, "");
    }

    private OptionalLong number(String name) {
        return Structure.number(text(name));
    }
}
