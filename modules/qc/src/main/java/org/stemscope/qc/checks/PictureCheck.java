package org.stemscope.qc.checks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.stemscope.audio.Span;
import org.stemscope.identify.bounds.Region;
import org.stemscope.media.Position;
import org.stemscope.media.Stem;
import org.stemscope.media.Units;
import org.stemscope.media.VideoTrack;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Setting;
import org.stemscope.qc.spi.Severity;

/** A check of every picture track that can be decoded. The decode is shared, and runs only if a profile asks. */
abstract class PictureCheck extends Check {
    private record Decoded(List<Frames> tracks) {}

    PictureCheck(String id, String title, Setting... settings) {
        super(id, title, Severity.OFF, settings);
    }

    abstract void judge(Inspection inspection, Frames frames);

    /** Bars, a clock and the black between parts are no faults. */
    static Severity worstAt(Inspection inspection, Frames frames, Span span) {
        return Region.isInParts(
                        inspection.file(),
                        new Position(
                                span.from() + span.length() / 2,
                                frames.track.info().editRate()))
                ? Severity.ERROR
                : Severity.INFO;
    }

    @Override
    public final boolean isSlow() {
        return true;
    }

    @Override
    public final void run(Inspection inspection) throws IOException {
        frames(inspection).forEach(frames -> judge(inspection, frames));
    }

    static List<Frames> frames(Inspection inspection) throws IOException {
        return inspection.shared(Decoded.class, () -> decode(inspection)).tracks();
    }

    private static Decoded decode(Inspection inspection) throws IOException {
        List<Frames> tracks = new ArrayList<>();
        for (VideoTrack track : inspection.file().videoTracks()) {
            if (track.storage().file() == null
                    || track.storage().encrypted()
                    || track.info().duration() == 0) {
                inspection.report(Finding.of("The picture of " + track.id() + " was not checked: "
                                + (track.storage().encrypted() ? "it is encrypted." : "no frame of it was found."))
                        .on(Stem.of(track))
                        .atMost(Severity.WARNING));
            } else {
                Frames frames = PictureDecode.of(track, inspection.progress());
                frames.failure()
                        .ifPresent(reason -> inspection.remark("The picture checks cover only "
                                + Units.count(frames.count(), "frame") + " of " + track.id() + ". " + reason));
                tracks.add(frames);
            }
        }
        return new Decoded(tracks);
    }

    /** Reports the frames in which more than a percentage of the picture is outside the range of EBU R 103. */
    static void judgeShare(
            Inspection inspection, Frames frames, IntToDoubleFunction percent, double limit, String what) {
        Runs runs = new Runs(frames.track.info().editRate().nominal());
        double highest = 0;
        for (int frame = 0; frame < frames.count(); frame++) {
            highest = Math.max(highest, percent.applyAsDouble(frame));
            if (percent.applyAsDouble(frame) > limit) {
                runs.add(frame, frame + 1L, percent.applyAsDouble(frame));
            }
        }
        runs.list()
                .forEach(run -> inspection.report(frames.finding(
                        String.format(
                                Locale.ROOT,
                                "%s is below −5%% or above 105%% in up to %.1f%% of the picture.",
                                what,
                                run.highest()),
                        run.span())));
        inspection.measured(
                String.format(Locale.ROOT, "%.1f%% of the picture", limit),
                String.format(Locale.ROOT, "%.1f%%", highest));
    }
}
