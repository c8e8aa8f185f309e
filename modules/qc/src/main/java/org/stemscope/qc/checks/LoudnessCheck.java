package org.stemscope.qc.checks;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.audio.Loudness;
import org.stemscope.identify.DialogueLoudness;
import org.stemscope.identify.bounds.LineUp;
import org.stemscope.media.Position;
import org.stemscope.media.Range;
import org.stemscope.media.Timecode;
import org.stemscope.media.Timeline;
import org.stemscope.media.Units;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Programme;
import org.stemscope.qc.spi.Remedy;
import org.stemscope.qc.spi.Setting;
import org.stemscope.qc.spi.Severity;

/** Holds each mix to a target of integrated loudness, and to a highest short-term loudness. */
@ServiceProvider(service = Check.class, position = 100)
public final class LoudnessCheck extends Check {
    public static final String ID = "loudness";
    public static final Setting.Limit TARGET = new Setting.Limit("targetLufs", "Target (LUFS)", -23, -70, 0);
    public static final Setting.Limit TOLERANCE = new Setting.Limit("toleranceLu", "Tolerance (LU)", 0.5, 0, 20);
    private static final Setting.Limit SHORT_TERM =
            new Setting.Limit("maxShortTermLufs", "Highest short-term (LUFS)", Double.NaN, -70, 0);

    private static final Setting.Limit DIALOGUE =
            new Setting.Limit("dialogueLufs", "Target over dialogue (LUFS)", Double.NaN, -70, 0);

    /** With no more dialogue than this, the whole programme is held to the other target. */
    private static final double LITTLE_DIALOGUE = 0.15;

    public LoudnessCheck() {
        super(ID, "Loudness", Severity.OFF, TARGET, TOLERANCE, SHORT_TERM, DIALOGUE);
    }

    @Override
    public void run(Inspection inspection) {
        List<Programme> mixes =
                inspection.programmes().stream().filter(Programme::isMix).toList();
        if (mixes.isEmpty()) {
            inspection.report(Finding.of("There is no sound whose loudness can be measured."));
        } else if (mixes.size() < inspection.programmes().size()) {
            inspection.remark("The loudness target applies to "
                    + (mixes.size() == 1 ? "the main programme, " : "the mixes ")
                    + Words.list(
                            mixes.stream().map(mix -> mix.stem().toString()).toList(), "and")
                    + ", and not to the other stems.");
        }
        for (Programme mix : mixes) {
            if (isGated(inspection, mix)) {
                overDialogue(inspection, mix, Objects.requireNonNull(mix.dialogue()));
            } else {
                integrated(inspection, mix);
            }
            shortTerm(inspection, mix);
        }
        String tolerance = " LUFS ±" + Units.decibels(inspection.value(TOLERANCE));
        inspection.measured(
                (Double.isNaN(inspection.value(DIALOGUE))
                                ? ""
                                : Units.decibels(inspection.value(DIALOGUE)) + " over dialogue, or ")
                        + Units.decibels(inspection.value(TARGET))
                        + tolerance
                        + (Double.isNaN(inspection.value(SHORT_TERM))
                                ? ""
                                : "; short-term " + Units.decibels(inspection.value(SHORT_TERM))),
                Words.figures(
                        mixes,
                        mix -> isGated(inspection, mix)
                                ? Objects.requireNonNull(mix.dialogue()).lufs()
                                : mix.figures().loudness().integratedLufs(),
                        "LUFS"));
    }

    private static void integrated(Inspection inspection, Programme mix) {
        double lufs = mix.figures().loudness().integratedLufs();
        double target = inspection.value(TARGET);
        double off = (Double.isFinite(lufs) ? Math.round(lufs * 10) / 10.0 : lufs) - target;
        String wanted =
                "the target of " + Units.decibels(target) + " LUFS ±" + Units.decibels(inspection.value(TOLERANCE));
        String message;
        if (Double.isNaN(lufs)) {
            message = "It is shorter than 400 ms, so its loudness cannot be held to " + wanted + ".";
        } else if (Double.isInfinite(lufs)) {
            message = "It has no sound above −70 LUFS to meet " + wanted + ".";
        } else if (Math.abs(off) > inspection.value(TOLERANCE) + 1e-9) {
            message = "Integrated loudness " + (mix.measured().from() > 0 ? "after the line-up is " : "is ")
                    + Units.decibels(lufs) + " LUFS, " + Units.decibels(Math.abs(off)) + " LU "
                    + (off > 0 ? "above " : "below ") + wanted + ".";
        } else {
            return;
        }
        boolean unknown = !Double.isNaN(inspection.value(DIALOGUE)) && mix.dialogue() == null;
        inspection.report(Finding.of(message
                        + (unknown
                                ? " No stem tells when someone speaks, so it may yet meet the target over dialogue."
                                : ""))
                .on(mix.stem())
                .during(mix.measured())
                .mendedBy(unknown ? null : levelling(inspection, mix, -off))
                .atMost(unknown ? Severity.WARNING : Severity.ERROR));
    }

    private static void shortTerm(Inspection inspection, Programme mix) {
        Loudness loudness = mix.figures().loudness();
        double limit = inspection.value(SHORT_TERM);
        if (!Words.exceeds(loudness.maxShortTermLufs(), limit)) {
            return;
        }
        // The highest window may end between two points of the curve.
        double level = Math.min(limit + 0.05, loudness.shortTermLufs(0, loudness.steps()));
        int rate = mix.stem().sampleRate();
        Runs over = new Runs(0);
        for (int step = 0; step < loudness.steps(); step++) {
            double lufs = loudness.shortTermLufs(step, step + 1);
            if (lufs >= level) {
                long end = (long) step * rate / Loudness.STEPS_PER_SECOND;
                over.add(end - 3L * rate, end, lufs);
            }
        }
        for (Runs.Run run : over.list()) {
            double highest = over.list().size() == 1 ? loudness.maxShortTermLufs() : run.highest();
            inspection.report(Finding.of("Short-term loudness reaches " + Units.decibels(highest)
                            + " LUFS; the limit is " + Units.decibels(limit) + ".")
                    .on(mix.stem())
                    .during(run.span()));
        }
    }

    private static boolean isGated(Inspection inspection, Programme mix) {
        return !Double.isNaN(inspection.value(DIALOGUE))
                && mix.dialogue() != null
                && mix.dialogue().share() > LITTLE_DIALOGUE;
    }

    private static void overDialogue(Inspection inspection, Programme mix, DialogueLoudness spoken) {
        double off = Math.round(spoken.lufs() * 10) / 10.0 - inspection.value(DIALOGUE);
        if (Math.abs(off) > inspection.value(TOLERANCE) + 1e-9) {
            inspection.report(Finding.of("Dialogue loudness is " + spoken.describe() + "; the target is "
                            + Units.decibels(inspection.value(DIALOGUE)) + " LUFS ±"
                            + Units.decibels(inspection.value(TOLERANCE)) + ".")
                    .on(mix.stem())
                    .during(mix.measured())
                    .mendedBy(levelling(inspection, mix, -off)));
        }
    }

    /** Line-up keeps its level. */
    static @Nullable Remedy levelling(Inspection inspection, Programme mix, double decibels) {
        long start = LineUp.of(inspection.analysis(), mix.stem())
                        .filter(LineUp::leadsProgramme)
                        .isPresent()
                ? mix.measured().from()
                : 0;
        Timeline timeline = inspection.file().timeline();
        Timecode from = timeline.timecodeAfter(
                new Range(Position.START, Position.ofSamples(start, mix.stem().sampleRate())));
        return Double.isFinite(decibels) ? Words.gain(mix.stem(), start == 0 ? "" : "@" + from + "..", decibels) : null;
    }
}
