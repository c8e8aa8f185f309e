package org.stemscope.qc.checks;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.audio.Span;
import org.stemscope.identify.Hearing;
import org.stemscope.identify.KnownStem;
import org.stemscope.identify.Origin;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Speaker;
import org.stemscope.media.Stem;
import org.stemscope.qc.signal.Hearings;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Programme;
import org.stemscope.qc.spi.Remedy;
import org.stemscope.qc.spi.Severity;

/** Finds a 5.1 or 7.1 that does not sound as it is declared, and sound of full range in an LFE. */
@ServiceProvider(service = Check.class, position = 246)
public final class ChannelOrderCheck extends Check {
    public ChannelOrderCheck() {
        super("channel-order", "Channel order", Severity.WARNING);
    }

    @Override
    public void run(Inspection inspection) throws IOException {
        int count = 0;
        for (Programme programme : inspection.programmes()) {
            Stem stem = programme.stem();
            if (programme.known().origin() == Origin.HEARD && stem.audioTracks().size() == 1) {
                // One track of six channels is played in WAV order, whatever it was heard to be.
                AudioTrack track = stem.audioTracks().get(0);
                stem = track.channels().size() == stem.channels().size() ? Stem.of(track) : stem;
            }
            if (stem.speakers().contains(Speaker.LFE) && stem.channels().size() > 2) {
                count++;
                judge(inspection, stem, programme.known().origin() == Origin.PAIRS);
            }
        }
        if (count == 0) {
            inspection.measured("As declared", Words.NOTHING_TO_JUDGE);
        }
    }

    private static void judge(Inspection inspection, Stem stem, boolean assumed) throws IOException {
        Hearing hearing = Hearings.of(inspection, stem);
        List<Speaker> speakers = stem.speakers();
        List<ChannelRef> given = stem.channels().stream()
                .sorted(Comparator.comparing(
                        channel -> speakers.get(stem.channels().indexOf(channel))))
                .toList();
        Optional<KnownStem> other = hearing.otherOrder(given);
        ChannelRef lfe = stem.channels().get(speakers.indexOf(Speaker.LFE));
        Span whole = new Span(0, stem.samples());
        if (other.isPresent()) {
            List<String> reasons = other.get().reasons();
            String heard = other.get().stem().spec();
            inspection.report(Finding.of("It does not sound as declared. " + reasons.get(reasons.size() - 1) + " "
                            + reasons.get(0) + " In WAV order it is " + heard + ".")
                    .on(stem)
                    .during(whole)
                    .about("order")
                    .mendedBy(Remedy.of(
                            "Put " + Stem.of(given).spec() + " in its declared order",
                            "--map",
                            Stem.of(given).spec() + "=" + heard)));
        } else if (hearing.isFullRange(lfe)) {
            inspection.report(Finding.of("The LFE of " + stem.title() + " has sound of full range"
                            + (assumed ? ", if these channels are a 5.1." : "."))
                    .on(lfe)
                    .during(whole)
                    .about("lfe"));
        }
    }
}
