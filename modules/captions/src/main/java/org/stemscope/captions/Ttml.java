package org.stemscope.captions;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stemscope.media.Cue;
import org.stemscope.media.Position;
import org.stemscope.media.UnreadableException;
import org.stemscope.store.Xml;

/** Reads the cues of a TTML document, such as IMSC or EBU-TT. Styles are left out. */
final class Ttml {
    private static final Pattern CLOCK =
            Pattern.compile("(\\d{1,6}):(\\d\\d):(\\d\\d(?:\\.\\d{1,12})?)(?::(\\d{1,4})(?:\\.\\d+)?)?");
    private static final Pattern OFFSET = Pattern.compile("(\\d{1,15}(?:\\.\\d{1,12})?)(h|ms|m|s|f|t)");

    private final double frameRate;
    private final double tickRate;
    private final double end;
    private final Set<String> topRegions = new HashSet<>();
    private final List<Cue> cues = new ArrayList<>();

    private Ttml(Xml root, Position end) {
        double[] multiplier = numbers(root.attribute("frameRateMultiplier").orElse(""), 1, 1);
        frameRate = numbers(root.attribute("frameRate").orElse(""), 30)[0] * multiplier[0] / multiplier[1];
        tickRate = numbers(
                root.attribute("tickRate").orElse(""),
                root.attribute("frameRate").isPresent() ? frameRate : 1)[0];
        this.end = end.seconds();
        root.descendants("region")
                .filter(Ttml::isAtTop)
                .forEach(region -> region.attribute("id").ifPresent(topRegions::add));
    }

    /** @param end of its track, for text that has none of its own */
    static List<Cue> cues(Xml root, Position end) throws UnreadableException {
        Ttml document = new Ttml(root, end);
        for (Xml body : root.all("body")) {
            document.walk(body, 0, Double.POSITIVE_INFINITY, "");
        }
        return document.cues;
    }

    private static boolean isAtTop(Xml region) {
        Matcher origin = Pattern.compile("\\S+\\s+(\\d{1,3}(\\.\\d*)?)%")
                .matcher(region.attribute("origin").orElse("").strip());
        return origin.matches()
                && Double.parseDouble(origin.group(1)) < 30
                && region.attribute("displayAlign")
                        .filter(align -> !align.equals("before"))
                        .isEmpty();
    }

    private static double[] numbers(String text, double... otherwise) {
        double[] given = Stream.of(text.strip().split("\\s+"))
                .filter(word -> word.matches("0*[1-9]\\d{0,11}"))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return given.length == otherwise.length ? given : otherwise;
    }

    /** Returns when the element ends. Its times count from {@code origin}, and it cannot outlast {@code limit}. */
    private double walk(Xml element, double origin, double limit, String inheritedRegion) throws UnreadableException {
        double from = origin + time(element, "begin", 0);
        double to = Math.min(limit, Math.min(origin + time(element, "end", limit), from + time(element, "dur", limit)));
        String region = element.attribute("region").orElse(inheritedRegion);
        boolean image = element.attribute("backgroundImage").isPresent()
                || element.find("image").isPresent();
        boolean timedInside = element.all("span").stream()
                        .anyMatch(span -> span.attribute("begin").isPresent())
                && to == Double.POSITIVE_INFINITY;
        if (image || (element.name().matches("p|span") && !timedInside)) {
            TimedText.add(
                    cues,
                    from,
                    Double.isFinite(to) ? to : end,
                    image ? TimedText.IMAGE : text(element, false),
                    topRegions.contains(region));
            return to;
        }
        boolean sequence =
                element.attribute("timeContainer").filter("seq"::equals).isPresent();
        double last = from;
        for (Xml child : element.children()) {
            if (child.name().matches("div|p|span")) {
                last = Math.max(last, walk(child, sequence ? last : from, to, region));
            }
        }
        return Double.isFinite(to) ? to : last;
    }

    private static String text(Xml element, boolean inherited) {
        boolean preserve = element.attribute("space").map("preserve"::equals).orElse(inherited);
        return element.content().stream()
                .map(part -> switch (part.name()) {
                    case "" -> preserve ? part.text() : part.text().replaceAll("[ \\t\\r\\n]+", " ");
                    case "br" -> "\n";
                    case "span" -> text(part, preserve);
                    default -> "";
                })
                .collect(Collectors.joining());
    }

    private double time(Xml element, String attribute, double otherwise) throws UnreadableException {
        String text = element.attribute(attribute).orElse("").strip();
        Matcher clock = CLOCK.matcher(text);
        Matcher offset = OFFSET.matcher(text);
        if (clock.matches()) {
            return Double.parseDouble(clock.group(1)) * 3600
                    + Double.parseDouble(clock.group(2)) * 60
                    + Double.parseDouble(clock.group(3))
                    + (clock.group(4) == null ? 0 : Double.parseDouble(clock.group(4)) / frameRate);
        }
        if (offset.matches()) {
            return Double.parseDouble(offset.group(1))
                    * switch (offset.group(2)) {
                        case "h" -> 3600;
                        case "m" -> 60;
                        case "s" -> 1;
                        case "ms" -> 0.001;
                        case "f" -> 1 / frameRate;
                        default -> 1 / tickRate;
                    };
        }
        if (!text.isEmpty()) {
            throw element.wrong("has " + attribute + "=\"" + text + "\", which is not a time");
        }
        return otherwise;
    }
}
