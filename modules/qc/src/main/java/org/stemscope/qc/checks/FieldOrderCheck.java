package org.stemscope.qc.checks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.audio.Span;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Inspection;

/** Finds picture whose motion has another field order than its flag says. */
@ServiceProvider(service = Check.class, position = 626)
public final class FieldOrderCheck extends PictureCheck {
    private static final int FEWEST_FRAMES = 8;

    public FieldOrderCheck() {
        super("field-order", "Field order");
    }

    @Override
    void judge(Inspection inspection, Frames frames) {
        boolean top =
                frames.flag.startsWith("t") || (!frames.flag.matches("b.|progressive") && frames.track.interlaced());
        boolean bottom = frames.flag.startsWith("b");
        String flagged = top ? "top field first" : bottom ? "bottom field first" : "progressive";
        FieldMotion motion = frames.fields;
        List<String> moves = new ArrayList<>();
        for (boolean isTop : List.of(true, false)) {
            BitSet order = isTop ? motion.topFirst : motion.bottomFirst;
            String title = isTop ? "top field first" : "bottom field first";
            Runs runs = new Runs(2L * frames.track.info().editRate().nominal());
            order.stream().forEach(frame -> runs.add(frame, frame + 1L, 0));
            for (Runs.Run run : runs.list()) {
                int from = (int) run.span().from();
                int to = (int) run.span().to();
                // Only one clear order counts: some progressive pictures look like each in turn.
                long against = (isTop ? motion.bottomFirst : motion.topFirst)
                        .get(from, to)
                        .cardinality();
                if (run.covered() >= FEWEST_FRAMES
                        && run.covered() > 9 * against
                        && 2 * run.covered() > motion.moving.get(from, to).cardinality()) {
                    moves.add(title);
                    if (isTop ? !top : !bottom) {
                        inspection.report(frames.finding(
                                "The picture is flagged " + flagged + ", but it moves " + title + ".",
                                new Span(from - 1L, to)));
                    }
                }
            }
        }
        inspection.measured(
                "As flagged: " + flagged,
                moves.isEmpty()
                        ? "No interlaced motion"
                        : "Moves " + Words.list(moves.stream().distinct().toList(), "and"));
    }
}
