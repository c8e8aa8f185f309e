package org.stemscope.qc.checks;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.audio.Decibels;
import org.stemscope.audio.Span;
import org.stemscope.identify.Role;
import org.stemscope.media.Stem;
import org.stemscope.media.Units;
import org.stemscope.qc.signal.LeakFinder;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Programme;
import org.stemscope.qc.spi.Setting;
import org.stemscope.qc.spi.Severity;

/** Finds a line of the mix that was left in the M&E. */
@ServiceProvider(service = Check.class, position = 330)
public final class DialogueLeakCheck extends Check {
    private static final Setting.Limit QUIETEST =
            new Setting.Limit("minDb", "Quietest, against the dialogue (dB)", -30, -60, 0);

    public DialogueLeakCheck() {
        super("dialogue-leak", "Dialogue leaks", Severity.WARNING, QUIETEST);
    }

    @Override
    public void run(Inspection inspection) throws IOException {
        boolean judged = false;
        for (Programme bed : inspection.programmes()) {
            if (bed.known().kind().isSound() && bed.role() == Role.MUSIC_AND_EFFECTS) {
                judged |= judge(inspection, bed.stem());
            }
        }
        if (!judged) {
            inspection.measured("None allowed", Words.NOTHING_TO_JUDGE);
        }
    }

    private static boolean judge(Inspection inspection, Stem bed) throws IOException {
        List<Programme> others = inspection.programmes().stream()
                .filter(other -> other.known().kind().isSound()
                        && other.stem().sampleRate() == bed.sampleRate()
                        && Collections.disjoint(other.stem().channels(), bed.channels()))
                .toList();
        Optional<Programme> voice =
                others.stream().filter(other -> other.role() == Role.DIALOGUE).findFirst();
        if (voice.isPresent()) {
            report(
                    inspection,
                    bed,
                    voice.get().stem(),
                    new LeakFinder(inspection.source(), voice.get().stem(), bed, inspection.progress()).byVoice());
            return true;
        }
        Optional<Programme> mix = others.stream()
                .filter(other -> other.isMix() || other.role() == Role.MIX)
                .min(Comparator.comparingInt(other ->
                        Math.abs(other.stem().channels().size() - bed.channels().size())));
        if (mix.isEmpty()) {
            return false;
        }
        Optional<List<LeakFinder.Leak>> leaks =
                new LeakFinder(inspection.source(), mix.get().stem(), bed, inspection.progress()).byMix();
        leaks.ifPresent(found -> report(inspection, bed, mix.get().stem(), found));
        if (leaks.isEmpty()) {
            inspection.remark(bed.title()
                    + " was not searched for dialogue: there is no dialogue stem, and it does not cancel from "
                    + mix.get().stem().title() + ".");
        }
        return leaks.isPresent();
    }

    private static void report(Inspection inspection, Stem bed, Stem witness, List<LeakFinder.Leak> leaks) {
        long length = bed.sampleRate() / LeakFinder.FRAMES_PER_SECOND;
        for (LeakFinder.Leak leak : leaks) {
            double level = Decibels.ofAmplitude(leak.gain());
            if (level >= inspection.value(QUIETEST)) {
                inspection.report(Finding.of("Speech of " + witness.title() + " is in this M&E, at about "
                                + Units.decibels(Math.rint(level)) + " dB against its level there.")
                        .on(bed)
                        .during(new Span(leak.from() * length, leak.to() * length)));
            }
        }
    }
}
