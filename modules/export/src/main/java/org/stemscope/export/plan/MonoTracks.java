package org.stemscope.export.plan;

import java.util.List;
import java.util.Map;
import org.stemscope.export.ExportRequest;
import org.stemscope.export.select.OutputTracks;
import org.stemscope.export.spi.Choices;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;

/**
 * The sound tracks of an output, in a format that may take only certain numbers of mono ones.
 *
 * @param programmes each track's stem, with the stem that it was split from or itself
 * @param silent how many tracks of silence follow them
 */
record MonoTracks(List<Map.Entry<Stem, Stem>> programmes, int silent) {
    static MonoTracks of(PlanContext context, OutputTracks content, Choices choices) {
        List<Integer> allowed = context.format().monoTracks(choices);
        boolean split = !allowed.isEmpty() && !choices.is("downmix", "mono");
        List<Map.Entry<Stem, Stem>> tracks = content.sounds().stream()
                .flatMap(stem -> (split && stem.channels().size() > 1 ? ExportRequest.channelsOf(stem) : List.of(stem))
                        .stream()
                                .map(part ->
                                        Map.entry(part, content.programmes().getOrDefault(stem, stem))))
                .toList();
        if (allowed.isEmpty()) {
            return new MonoTracks(tracks, 0);
        }
        if (choices.is("downmix", "stereo")
                && content.sounds().stream().anyMatch(stem -> stem.channels().size() > 2)) {
            throw new RequestException(
                    "downmix=stereo cannot be used: this codec takes only mono tracks. Export the downmix by itself.");
        }
        int total = allowed.stream()
                .filter(count -> count >= tracks.size())
                .findFirst()
                .orElseThrow(() -> new RequestException("This codec takes at most " + allowed.get(allowed.size() - 1)
                        + " mono tracks, and " + tracks.size() + " channels were chosen. Choose fewer."));
        if (tracks.size() > content.sounds().size()) {
            context.warn("split", "This codec takes only mono tracks, so each channel gets one.");
        }
        if (total > tracks.size()) {
            context.warn("padded", "Silence is added to make " + total + " sound tracks, as this codec needs.");
        }
        return new MonoTracks(tracks, total - tracks.size());
    }
}
