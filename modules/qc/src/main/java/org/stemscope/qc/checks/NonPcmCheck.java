package org.stemscope.qc.checks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.audio.NonPcm;
import org.stemscope.media.Carried;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Stem;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Programme;
import org.stemscope.qc.spi.Severity;

/** Finds SMPTE ST 337 data, such as Dolby E, in tracks that claim to be PCM. */
@ServiceProvider(service = Check.class, position = 280)
public final class NonPcmCheck extends Check {
    public NonPcmCheck() {
        super("non-pcm", "Data in PCM", Severity.WARNING);
    }

    @Override
    public void run(Inspection inspection) {
        for (Programme programme : inspection.programmes()) {
            Map<NonPcm, List<ChannelRef>> carriers = new LinkedHashMap<>();
            for (ChannelRef channel : programme.stem().channels()) {
                NonPcm data = inspection.analysis().channel(channel).nonPcm();
                if (data != null) {
                    carriers.computeIfAbsent(data, each -> new ArrayList<>()).add(channel);
                }
            }
            carriers.forEach((data, channels) -> inspection.report(
                    Finding.of("It carries " + data.name() + " data (SMPTE ST 337), which plays as full-scale noise. "
                                    + inside(inspection.file(), channels))
                            .on(Stem.of(channels))
                            .during(data.span())));
        }
    }

    private static String inside(MediaFile file, List<ChannelRef> channels) {
        List<String> programmes = file.traits().carried().stream()
                .filter(each -> !Collections.disjoint(each.in(), channels))
                .map(Carried::id)
                .toList();
        return programmes.isEmpty()
                ? "The sound inside it was not checked."
                : "The sound inside it is " + String.join(", ", programmes) + ".";
    }
}
