package org.stemscope.qc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stemscope.audio.Analysis;
import org.stemscope.audio.Waveform;
import org.stemscope.identify.Identification;
import org.stemscope.media.MediaSource;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Programme;
import org.stemscope.qc.spi.StemSum;

/** What the checks of one run share and add to. */
final class Gathered {
    final MediaSource source;
    final Analysis analysis;
    final List<Programme> programmes;
    final @Nullable StemSum sum;
    final Set<String> remarks;
    final Identification heard;
    final Map<String, QcResult.Reading> readings = new HashMap<>();
    final List<Finding> findings = new ArrayList<>();
    final Map<String, Waveform> lanes = new LinkedHashMap<>();
    final Map<Class<?>, Object> shared = new HashMap<>();

    Gathered(
            MediaSource source,
            Analysis analysis,
            List<Programme> programmes,
            @Nullable StemSum sum,
            Set<String> remarks,
            Identification heard) {
        this.heard = heard;
        this.source = source;
        this.analysis = analysis;
        this.programmes = programmes;
        this.sum = sum;
        this.remarks = remarks;
    }
}
