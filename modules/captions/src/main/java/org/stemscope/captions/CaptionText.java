package org.stemscope.captions;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.stemscope.media.Cue;
import org.stemscope.media.EditRate;
import org.stemscope.media.Position;
import org.stemscope.media.Range;
import org.stemscope.media.RequestException;
import org.stemscope.media.Timecode;
import org.stemscope.media.Timeline;

/** The text formats that a service is written in. */
public enum CaptionText {
    SRT("SubRip"),
    VTT("WebVTT"),
    TTML("TTML (IMSC 1 text)"),
    /** CEA-608's own byte pairs, on the file's timecode. The others count from zero at the in point. */
    SCC("Scenarist SCC");

    private static final EditRate NTSC = new EditRate(30_000, 1001);
    private static final int ERASE = 0x142c;

    private final String title;

    CaptionText(String title) {
        this.title = title;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    /** @throws RequestException if the format cannot hold the service, or no cue lies in the range */
    public String write(CaptionService service, Timeline timeline, Range range) {
        long origin = range.from().samples(1000);
        long length = range.to().samples(1000) - origin;
        StringBuilder out = new StringBuilder();
        int number = 0;
        for (Cue cue : service.cues()) {
            long from = Math.max(0, cue.range().from().samples(1000) - origin);
            long to = Math.min(length, cue.range().to().samples(1000) - origin);
            if (from < to) {
                out.append(cue(++number, clock(from), clock(to), cue));
            }
        }
        if (number == 0) {
            throw new RequestException(service.id() + " has no cue between the in and out points.");
        }
        return switch (this) {
            case SRT -> out.toString();
            case VTT -> "WEBVTT\n\n" + out;
            case TTML -> ttml(service, out);
            case SCC -> scc(service, timeline, range);
        };
    }

    private String cue(int number, String from, String to, Cue cue) {
        return switch (this) {
            // SubRip has no escapes. A word joiner keeps text from being read as a tag or a time.
            case SRT ->
                number + "\n" + from + " --> " + to + "\n"
                        + cue.text().replaceAll("<(?=[/a-zA-Z])|\\{(?=\\\\)|--(?=>)", "$0\u2060") + "\n\n";
            case VTT -> from + " --> " + to + (cue.top() ? " line:10%" : "") + "\n" + escaped(cue.text()) + "\n\n";
            case TTML ->
                "      <p begin=\"" + from + "\" end=\"" + to + "\" region=\"" + (cue.top() ? "top" : "bottom") + "\">"
                        + escaped(cue.text()).replace("\n", "<br/>") + "</p>\n";
            case SCC -> "";
        };
    }

    private String clock(long millis) {
        return String.format(
                Locale.ROOT,
                "%02d:%02d:%02d%s%03d",
                millis / 3_600_000,
                millis / 60_000 % 60,
                millis / 1000 % 60,
                this == SRT ? "," : ".",
                millis % 1000);
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("[\\uFFFE\\uFFFF]", "");
    }

    private static String ttml(CaptionService service, CharSequence paragraphs) {
        return """
            <?xml version="1.0" encoding="UTF-8"?>
            <tt xmlns="http://www.w3.org/ns/ttml" xmlns:tts="http://www.w3.org/ns/ttml#styling"
                xmlns:ttp="http://www.w3.org/ns/ttml#parameter" ttp:profile="http://www.w3.org/ns/ttml/profile/imsc1/text"
                xml:lang="%s">
              <head>
                <layout>
                  <region xml:id="top" tts:origin="10%% 10%%" tts:extent="80%% 40%%" tts:displayAlign="before" tts:textAlign="center"/>
                  <region xml:id="bottom" tts:origin="10%% 50%%" tts:extent="80%% 40%%" tts:displayAlign="after" tts:textAlign="center"/>
                </layout>
              </head>
              <body>
                <div>
            %s    </div>
              </body>
            </tt>
            """.formatted(
                        Objects.requireNonNullElse(service.language(), "").replaceAll("[^A-Za-z0-9-]", ""), paragraphs);
    }

    /** A line holds one pair for each frame at 29.97, so a new one starts wherever a frame had none. */
    private static String scc(CaptionService service, Timeline timeline, Range range) {
        if (service.codes().isEmpty()) {
            throw new RequestException("SCC holds only CEA-608, and " + service.id() + " is " + service.standard()
                    + ". Choose CC1 to CC4, or srt, vtt or ttml.");
        }
        Timecode own = timeline.start();
        Timecode start = new Timecode(own.frames() * NTSC.nominal() / own.rate().nominal(), NTSC, own.dropFrame());
        // A caption that shows at the in point was loaded before it, while the one before that still showed.
        int showing = Cue.latest(service.cues(), range.from());
        int loaded = showing >= 0 && service.cues().get(showing).showsAt(range.from()) ? showing - 1 : showing;
        Position from =
                loaded < 0 ? Position.START : service.cues().get(loaded).range().from();
        List<CaptionService.Code> codes = new ArrayList<>(service.codes());
        codes.removeIf(code ->
                (loaded >= 0 && code.at().compareTo(from) < 0) || code.at().compareTo(range.to()) >= 0);
        if (service.cues().stream()
                .anyMatch(cue -> cue.range().from().compareTo(range.to()) < 0
                        && cue.range().to().compareTo(range.to()) >= 0)) {
            codes.addAll(Collections.nCopies(2, new CaptionService.Code(range.to(), ERASE)));
        }
        StringBuilder out = new StringBuilder("Scenarist_SCC V1.0");
        long next = -1;
        for (CaptionService.Code code : codes) {
            long frame = Math.max(
                    Math.max(0, next), code.at().rate().convert(code.at().count(), NTSC, RoundingMode.HALF_UP));
            out.append(frame == next ? " " : "\n\n" + start.plus(frame) + "\t")
                    .append(withParity(code.pair() >> 8))
                    .append(withParity(code.pair() & 0x7f));
            next = frame + 1;
        }
        return out + "\n\n";
    }

    private static String withParity(int value) {
        return HexFormat.of().toHexDigits((byte) (value | ((~Integer.bitCount(value) & 1) << 7)));
    }
}
