package org.stemscope.qc.scan;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.stemscope.audio.Analyzer;
import org.stemscope.media.ChannelRef;
import org.stemscope.qc.spi.Inspection;

/** Looks at every sample of every channel for what the measurements do not show. It rides on the measuring pass. */
public final class FaultScan {
    /** Marks a check that needs the scan, which is left out if no such check is on. */
    public interface User {}

    private final Map<ChannelRef, ChannelScan> channels = new LinkedHashMap<>();

    public FaultScan(List<ChannelRef> wanted) {
        wanted.forEach(channel -> channels.put(channel, new ChannelScan(channel.track())));
    }

    /** The scan of a channel, for a check that is a {@link User}. */
    public static ChannelScan of(Inspection inspection, ChannelRef channel) throws IOException {
        FaultScan scan = inspection.shared(FaultScan.class, () -> {
            FaultScan own = new FaultScan(inspection.file().channels());
            new Analyzer(inspection.source())
                    .knowing(inspection.analysis())
                    .tapping(own.channels)
                    .whole(List.of(), inspection.progress());
            return own;
        });
        return Objects.requireNonNull(scan.channels.get(channel));
    }

    public Map<ChannelRef, ChannelScan> channels() {
        return Collections.unmodifiableMap(channels);
    }
}
