package org.stemscope.captions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.stemscope.media.Cue;
import org.stemscope.media.EditRate;
import org.stemscope.media.Position;
import org.stemscope.media.Range;
import org.stemscope.media.Track;
import org.stemscope.media.UnreadableException;
import org.stemscope.store.Xml;

/** Reads a document of timed text: TTML, or the subtitles of a SMPTE (ST 428-7) or Interop DCP. */
final class TimedText {
    /** What stands for a subtitle that is a picture. */
    static final String IMAGE = "[image]";

    private static final EditRate MICROSECONDS = EditRate.of(1_000_000);
    private static final Pattern TIME = Pattern.compile("(\\d{1,2}):(\\d\\d):(\\d\\d)(?::(\\d{1,4})|(\\.\\d{1,6}))");
    private static final double INTEROP_TICKS = 250;
    private static final double USUAL_START = 3600;

    private TimedText() {}

    /** Empty if the document is of another kind. */
    static Optional<CaptionService> read(Xml root, Track track) throws UnreadableException {
        boolean ttml = root.name().equals("tt");
        if (!ttml && !root.name().matches("SubtitleReel|DCSubtitle")) {
            return Optional.empty();
        }
        List<Cue> cues = new ArrayList<>(ttml ? Ttml.cues(root, track.end()) : cinema(root));
        cues.sort(Comparator.comparingLong(cue -> cue.range().from().count()));
        String language = ttml ? root.attribute("lang").orElse("") : root.textOf("Language");
        return Optional.of(new CaptionService(
                track.id(),
                track.id(),
                ttml ? "TTML" : "DCP subtitles",
                language.isBlank() ? null : language,
                cues,
                List.of()));
    }

    /**
     * Times are in seconds. They are rounded up, so that one which names a frame does not fall into the frame before.
     */
    static void add(List<Cue> cues, double from, double to, String text, boolean top) {
        String lines = text.lines()
                .map(line -> line.strip().replaceAll(" {2,}", " "))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
        if (!lines.isEmpty() && Math.max(0, from) < to && to < 1e9) {
            cues.add(new Cue(new Range(position(Math.max(0, from)), position(to)), lines, top));
        }
    }

    private static Position position(double seconds) {
        return new Position((long) Math.ceil(seconds * 1e6 - 1e-3), MICROSECONDS);
    }

    private static List<Cue> cinema(Xml root) throws UnreadableException {
        boolean smpte = root.name().equals("SubtitleReel");
        double ticks = !smpte
                ? INTEROP_TICKS
                : root.textOf("TimeCodeRate").matches("[1-9]\\d{0,3}")
                        ? Double.parseDouble(root.textOf("TimeCodeRate"))
                        : 24;
        Matcher rate = Pattern.compile("([1-9]\\d{0,6})\\s+([1-9]\\d{0,6})").matcher(root.textOf("EditRate"));
        double pace =
                rate.matches() ? ticks * Double.parseDouble(rate.group(2)) / Double.parseDouble(rate.group(1)) : 1;
        // Only a 1001 rate makes the count of frames differ from the clock.
        pace = Math.abs(pace - 1) < 0.01 ? pace : 1;
        List<Xml> subtitles = root.descendants("Subtitle").toList();
        double start = 0;
        if (root.find("StartTime").isPresent()) {
            start = seconds(root.get("StartTime"), root.textOf("StartTime"), ticks);
        } else if (smpte
                && !subtitles.isEmpty()
                && seconds(
                                subtitles.get(0),
                                subtitles.get(0).attribute("TimeIn").orElse(""),
                                ticks)
                        >= USUAL_START) {
            start = USUAL_START;
        }
        List<Cue> cues = new ArrayList<>();
        for (Xml subtitle : subtitles) {
            List<Xml> lines = subtitle.descendants("Text")
                    .sorted(Comparator.comparingDouble(TimedText::height))
                    .toList();
            add(
                    cues,
                    pace * (seconds(subtitle, subtitle.attribute("TimeIn").orElse(""), ticks) - start),
                    pace * (seconds(subtitle, subtitle.attribute("TimeOut").orElse(""), ticks) - start),
                    subtitle.descendants("Image").findAny().isPresent() && lines.isEmpty()
                            ? IMAGE
                            : lines.stream()
                                    .map(line -> line.text().replaceAll("\\s+", " "))
                                    .collect(Collectors.joining("\n")),
                    !lines.isEmpty() && height(lines.get(lines.size() - 1)) < 50);
        }
        return cues;
    }

    /** In percent from the top. Interop and SMPTE spell the attributes differently. */
    private static double height(Xml line) {
        double offset = line.attribute("Vposition")
                .or(() -> line.attribute("VPosition"))
                .filter(text -> text.matches("-?\\d{1,3}(\\.\\d*)?"))
                .map(Double::valueOf)
                .orElse(0.0);
        return switch (line.attribute("Valign")
                .or(() -> line.attribute("VAlign"))
                .orElse("")) {
            case "top" -> offset;
            case "bottom" -> 100 - offset;
            default -> 50 + offset;
        };
    }

    private static double seconds(Xml element, String text, double ticks) throws UnreadableException {
        Matcher time = TIME.matcher(text.strip());
        if (!time.matches()) {
            throw element.wrong("has the time \"" + text + "\", which cannot be read");
        }
        return Double.parseDouble(time.group(1)) * 3600
                + Double.parseDouble(time.group(2)) * 60
                + Double.parseDouble(time.group(3))
                + (time.group(4) != null
                        ? Double.parseDouble(time.group(4)) / ticks
                        : Double.parseDouble(time.group(5)));
    }
}
