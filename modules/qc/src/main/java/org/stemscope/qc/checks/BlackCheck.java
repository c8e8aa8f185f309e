package org.stemscope.qc.checks;

import org.openide.util.lookup.ServiceProvider;
import org.stemscope.audio.Span;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Setting;
import org.stemscope.qc.spi.Severity;

/** Finds black picture. */
@ServiceProvider(service = Check.class, position = 600)
public final class BlackCheck extends PictureCheck {
    static final double USUAL_SHARE = 99.9;
    private static final Setting.Limit SHORTEST = new Setting.Limit("minSeconds", "Shortest (s)", 1, 0, 3600);
    private static final Setting.Limit SHARE =
            new Setting.Limit("minPercent", "Dark share of the picture (%)", USUAL_SHARE, 50, 100);

    public BlackCheck() {
        super("black", "Black", SHORTEST, SHARE);
    }

    @Override
    void judge(Inspection inspection, Frames frames) {
        Runs runs = new Runs(0);
        for (int frame = 0; frame < frames.count(); frame++) {
            if (frames.darkPercent(frame) >= inspection.value(SHARE)) {
                runs.add(frame, frame + 1L, 0);
            }
        }
        for (Runs.Run run : runs.list()) {
            Span span = run.span();
            boolean head = span.from() == 0;
            boolean tail = span.to() == frames.count();
            if (frames.seconds(span) >= inspection.value(SHORTEST) || (head && tail)) {
                String message = head && tail
                        ? "Black throughout."
                        : "Black for " + Words.duration(frames.seconds(span))
                                + (head ? " at the start." : tail ? " at the end." : ".");
                inspection.report(frames.finding(message, span)
                        .atMost(
                                head && tail
                                        ? Severity.ERROR
                                        : head || tail ? Severity.INFO : worstAt(inspection, frames, span)));
            }
        }
    }
}
