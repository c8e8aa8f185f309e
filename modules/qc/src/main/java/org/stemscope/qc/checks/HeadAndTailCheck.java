package org.stemscope.qc.checks;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.audio.Decibels;
import org.stemscope.audio.Span;
import org.stemscope.identify.bounds.Region;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Position;
import org.stemscope.media.Range;
import org.stemscope.media.Stem;
import org.stemscope.media.Timecode;
import org.stemscope.media.Timeline;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Programme;
import org.stemscope.qc.spi.Remedy;
import org.stemscope.qc.spi.Setting;
import org.stemscope.qc.spi.Severity;

/**
 * Holds the ends of a file to a delivery's layout: where tone, silence, black and the first frame of programme must be.
 */
@ServiceProvider(service = Check.class, position = 510)
public final class HeadAndTailCheck extends Check {
    private static final String TIMECODE = "\\d\\d:[0-5]\\d:[0-5]\\d[:;]\\d{2,3}";
    private static final Setting.Choices LINE_UP =
            new Setting.Choices("lineUp", "Line-up tone", "required|forbidden", "required");
    private static final Setting.Choices TONE_START =
            new Setting.Choices("toneStart", "Tone starts at", TIMECODE, "09:59:30:00");
    private static final Setting.Choices TONE_END =
            new Setting.Choices("toneEnd", "Tone ends at", TIMECODE, "09:59:50:00");
    private static final Setting.Choices START =
            new Setting.Choices("programmeStart", "Programme starts at", TIMECODE, "10:00:00:00");
    private static final Setting.Limit SILENT_HEAD = seconds("silentHeadSeconds", "Silence before the programme (s)");
    private static final Setting.Limit SILENT_TAIL = seconds("silentTailSeconds", "Silence at the end (s)");
    private static final Setting.Limit BLACK_HEAD = seconds("blackHeadSeconds", "Black before the programme (s)");
    private static final Setting.Limit BLACK_TAIL = seconds("blackTailSeconds", "Black at the end (s)");

    /** The edges of a tone are known no better, in seconds. */
    private static final double SLACK = 0.25;
    /** A programme may open on silence, but not on more than this. */
    private static final double LATEST_SOUND = 5;

    private static final double SILENCE = Decibels.toAmplitude(-60);

    public HeadAndTailCheck() {
        super(
                "head-and-tail",
                "Head and tail",
                Severity.WARNING,
                LINE_UP,
                TONE_START,
                TONE_END,
                START,
                SILENT_HEAD,
                SILENT_TAIL,
                BLACK_HEAD,
                BLACK_TAIL);
    }

    private static Setting.Limit seconds(String key, String label) {
        return new Setting.Limit(key, label, Double.NaN, 0.01, 600);
    }

    @Override
    public void run(Inspection inspection) throws IOException {
        Timeline timeline = inspection.file().timeline();
        if (Stream.of(LINE_UP, TONE_START, TONE_END, START)
                        .allMatch(setting -> inspection.values(setting).isEmpty())
                && Stream.of(SILENT_HEAD, SILENT_TAIL, BLACK_HEAD, BLACK_TAIL)
                        .allMatch(setting -> Double.isNaN(inspection.value(setting)))) {
            inspection.measured("No layout in this profile", Words.NOTHING_TO_JUDGE);
            return;
        }
        tone(inspection);
        OptionalDouble start = place(inspection, START);
        double end = timeline.end().seconds();
        if (start.isPresent()) {
            programme(inspection, start.getAsDouble());
        }
        if (start.isEmpty() || (start.getAsDouble() >= 0 && start.getAsDouble() < end)) {
            ToDoubleFunction<Setting.Limit> head =
                    limit -> start.isPresent() ? start.getAsDouble() - inspection.value(limit) : 0;
            String where = start.isPresent() ? "before the programme" : "at the start";
            silence(inspection, head.applyAsDouble(SILENT_HEAD), inspection.value(SILENT_HEAD), where);
            black(inspection, head.applyAsDouble(BLACK_HEAD), inspection.value(BLACK_HEAD), where);
        }
        silence(inspection, end - inspection.value(SILENT_TAIL), inspection.value(SILENT_TAIL), "at the end");
        black(inspection, end - inspection.value(BLACK_TAIL), inspection.value(BLACK_TAIL), "at the end");
    }

    private static void tone(Inspection inspection) {
        Timeline timeline = inspection.file().timeline();
        Optional<Range> tone = Region.of(
                        inspection.file(),
                        inspection.analysis(),
                        inspection.programmes().stream().map(Programme::stem).toList())
                .stream()
                .filter(region -> region.type() == Region.Type.LINE_UP)
                .map(Region::range)
                .findFirst();
        Predicate<String> asked = word -> inspection.values(LINE_UP).stream().anyMatch(word::equalsIgnoreCase);
        if (tone.isEmpty()) {
            if (asked.test("required") || !inspection.values(TONE_START).isEmpty()) {
                inspection.report(Finding.of("There is no line-up tone at −18 or −20 dBFS before the programme.")
                        .about("no tone"));
            }
            return;
        }
        if (asked.test("forbidden")) {
            inspection.report(Finding.of("There is line-up tone, and the profile allows none.")
                    .during(tone.get())
                    .about("tone"));
        }
        for (Setting.Choices edge : List.of(TONE_START, TONE_END)) {
            Position found =
                    edge.equals(TONE_START) ? tone.get().from() : tone.get().to();
            if (Math.abs(place(inspection, edge).orElse(found.seconds()) - found.seconds()) > SLACK) {
                inspection.report(Finding.of("The line-up tone " + (edge.equals(TONE_START) ? "starts" : "ends")
                                + " at " + timeline.timecodeAt(found) + "; the profile asks for "
                                + inspection.values(edge).get(0) + ".")
                        .during(tone.get())
                        .about(edge.key()));
            }
        }
    }

    private static void programme(Inspection inspection, double start) {
        Timeline timeline = inspection.file().timeline();
        String wanted = inspection.values(START).get(0);
        Optional<Position> part =
                inspection.file().traits().parts().stream().map(Range::from).findFirst();
        if (part.isPresent() && Math.abs(part.get().seconds() - start) > 1e-3) {
            inspection.report(Finding.of("The first part starts at " + timeline.timecodeAt(part.get())
                            + "; the profile asks for " + wanted + ".")
                    .about("start")
                    .mendedBy(restamp(
                            timeline,
                            Math.round((start - part.get().seconds())
                                    * timeline.frameRate().perSecond()))));
        } else if (start < 0 || start >= timeline.end().seconds()) {
            boolean bare = inspection.programmes().stream()
                    .allMatch(programme -> programme.measured().from() == 0);
            inspection.report(Finding.of("The programme must start at " + wanted + ", but the file runs from "
                            + timeline.start() + " to " + timeline.start().plus(timeline.frames()) + ".")
                    .about("start")
                    .mendedBy(
                            bare
                                    ? restamp(
                                            timeline,
                                            Math.round(
                                                    start * timeline.frameRate().perSecond()))
                                    : null));
        } else if (part.isEmpty()
                && !inspection.soundChannels().isEmpty()
                && firstSounding(inspection, start, LATEST_SOUND).isEmpty()) {
            inspection.report(Finding.of("The programme must start at " + wanted + ", but there is no sound in the "
                            + Words.duration(LATEST_SOUND) + " after it.")
                    .during(range(timeline, start, LATEST_SOUND))
                    .about("start"));
        }
    }

    private static Remedy restamp(Timeline timeline, long frames) {
        Timecode start = timeline.start().plus(frames);
        return Remedy.of("Start the file at " + start, "--timecode", start.toString());
    }

    private static void silence(Inspection inspection, double from, double length, String where) {
        if (!Double.isNaN(length) && fits(inspection, from, length, "silence", where)) {
            firstSounding(inspection, from, length)
                    .ifPresent(stem -> inspection.report(Finding.of("There must be " + Words.duration(length)
                                    + " of silence " + where + ", but there is sound.")
                            .on(stem)
                            .during(range(inspection.file().timeline(), from, length))
                            .about("silence " + where)));
        }
    }

    private static void black(Inspection inspection, double from, double length, String where) throws IOException {
        if (Double.isNaN(length)
                || inspection.file().videoTracks().isEmpty()
                || !fits(inspection, from, length, "black", where)) {
            return;
        }
        for (Frames frames : PictureCheck.frames(inspection)) {
            double rate = frames.track.info().editRate().perSecond();
            int end = (int) Math.min(frames.count(), Math.round((from + length) * rate));
            IntStream.range((int) Math.round(from * rate), end)
                    .filter(frame -> frames.darkPercent(frame) < BlackCheck.USUAL_SHARE)
                    .findFirst()
                    .ifPresent(frame -> inspection.report(frames.finding(
                                    "There must be " + Words.duration(length) + " of black " + where
                                            + ", but there is picture.",
                                    new Span(frame, end))
                            .about("black " + where)));
        }
    }

    private static boolean fits(Inspection inspection, double from, double length, String what, String where) {
        if (from < -1e-6) {
            inspection.report(
                    Finding.of("There is no room for " + Words.duration(length) + " of " + what + " " + where + ".")
                            .about(what + " " + where));
        }
        return from >= -1e-6;
    }

    /** The waveform's steps are 10 ms, so one is left out at each edge. */
    private static Optional<Stem> firstSounding(Inspection inspection, double from, double length) {
        List<ChannelRef> sound = Scanned.channels(inspection);
        return inspection.programmes().stream()
                .map(Programme::stem)
                .filter(stem -> stem.channels().stream()
                        .filter(sound::contains)
                        .anyMatch(channel -> inspection
                                        .analysis()
                                        .waveform(channel)
                                        .peak((long) ((from + 0.01) * stem.sampleRate()), (long)
                                                ((from + length - 0.01) * stem.sampleRate()))
                                > SILENCE))
                .findFirst();
    }

    /** In seconds from the file's start, and negative up to twelve hours before it. */
    private static OptionalDouble place(Inspection inspection, Setting.Choices setting) {
        Timecode start = inspection.file().timeline().start();
        return inspection.values(setting).stream()
                .mapToDouble(text -> {
                    long frames = Timecode.parse(text, start.rate(), start.dropFrame())
                            .framesSince(start);
                    return (frames > start.framesPerDay() / 2 ? frames - start.framesPerDay() : frames)
                            / start.rate().perSecond();
                })
                .findFirst();
    }

    private static Range range(Timeline timeline, double from, double length) {
        double rate = timeline.frameRate().perSecond();
        return new Range(
                timeline.frame(Math.round(from * rate)),
                timeline.frame(Math.min(timeline.frames(), Math.round((from + length) * rate))));
    }
}
