package org.stemscope.qc.checks;

import org.openide.util.lookup.ServiceProvider;
import org.stemscope.audio.Span;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Setting;

/** Finds picture that stands still, black aside. */
@ServiceProvider(service = Check.class, position = 610)
public final class FreezeCheck extends PictureCheck {
    private static final Setting.Limit SHORTEST = new Setting.Limit("minSeconds", "Shortest (s)", 2, 0.04, 3600);

    public FreezeCheck() {
        super("freeze", "Freeze", SHORTEST);
    }

    @Override
    void judge(Inspection inspection, Frames frames) {
        int from = 0;
        for (int frame = 1; frame <= frames.count(); frame++) {
            if (frame == frames.count()
                    || !frames.isStill(frame)
                    || frames.darkPercent(frame) >= BlackCheck.USUAL_SHARE) {
                Span span = new Span(from, frame);
                if (span.length() > 1 && frames.seconds(span) >= inspection.value(SHORTEST)) {
                    inspection.report(frames.finding(
                                    "The picture stands still for " + Words.duration(frames.seconds(span)) + ".", span)
                            .atMost(worstAt(inspection, frames, span)));
                }
                from = frame;
            }
        }
    }
}
