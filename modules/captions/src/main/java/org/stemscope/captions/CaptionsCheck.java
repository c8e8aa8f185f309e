package org.stemscope.captions;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.media.Position;
import org.stemscope.media.Range;
import org.stemscope.media.Timecode;
import org.stemscope.media.Timeline;
import org.stemscope.media.Units;
import org.stemscope.media.Warning;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Setting;
import org.stemscope.qc.spi.Severity;

/** Finds faults in the data that carries captions, and a required service that is missing or stops early. */
@ServiceProvider(service = Check.class, position = 560)
public final class CaptionsCheck extends Check {
    private static final Setting.Choices REQUIRED = new Setting.Choices(
            "required", "Required services", "(?i)any|CC[1-4]|S[1-9]\\d?|T[1-8]\\d\\d|D[1-9]\\d?", "CC1");
    private static final Setting.Limit REACH = new Setting.Limit(
            "minReachPercent", "A required service's last cue ends after (% of the file)", 80, 0, 100);

    public CaptionsCheck() {
        super("captions", "Captions", Severity.WARNING, REQUIRED, REACH);
    }

    @Override
    public void run(Inspection inspection) throws IOException {
        List<String> required = inspection.values(REQUIRED);
        // The pictures' user data has no checksums or counters, so it is worth reading only for a service.
        Captions captions = required.isEmpty()
                ? Captions.inDataTracks(inspection.source(), inspection.progress())
                : Captions.read(inspection.source(), inspection.progress());
        Timeline timeline = inspection.file().timeline();
        for (Warning fault : captions.faults()) {
            Timecode at = fault.timecode();
            long frame = at == null ? 0 : at.framesSince(timeline.start());
            Finding finding = Finding.of(fault.message()).about(fault.code());
            inspection.report(
                    at == null ? finding : finding.during(new Range(timeline.frame(frame), timeline.frame(frame + 1))));
        }
        captions.notes().forEach(inspection::remark);
        captions.services()
                .forEach(service -> inspection.remark("Captions " + service.title() + ": "
                        + Units.count(service.cues().size(), "cue") + "."));
        for (String id : required) {
            boolean any = id.equalsIgnoreCase("any");
            Optional<Position> last = captions.services().stream()
                    .filter(service -> any || service.id().equalsIgnoreCase(id))
                    .flatMap(service -> service.cues().stream())
                    .map(cue -> cue.range().to())
                    .max(Comparator.naturalOrder());
            if (last.isEmpty()) {
                inspection.report(Finding.of(
                                (any
                                        ? "Captions are required, and the file has none."
                                        : "The required service " + id + " has no captions."))
                        .about(id));
            } else if (100 * last.get().seconds()
                    < inspection.value(REACH) * timeline.end().seconds()) {
                inspection.report(Finding.of((any ? "The captions stop" : id + " stops") + " early, "
                                + Math.round(100
                                        * last.get().seconds()
                                        / timeline.end().seconds()) + "% of the way through the file.")
                        .during(new Range(last.get(), timeline.end()))
                        .about(id));
            }
        }
    }
}
