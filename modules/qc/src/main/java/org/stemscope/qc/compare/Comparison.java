package org.stemscope.qc.compare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.media.Units;

/**
 * How a second file differs from a first.
 *
 * @param metadata the facts that differ, ids and dates aside
 * @param identifiers the ids and dates that differ, as they do between any two files that were written apart
 * @param matches for each picture and data track and each channel, those of the first file first
 */
public record Comparison(
        MediaFile first,
        MediaFile second,
        List<Difference> metadata,
        List<Difference> identifiers,
        List<Match> matches) {

    /** A fact and its value in each file; null where a file does not have it. */
    public record Difference(
            String name, @Nullable String first, @Nullable String second) {}

    /** Reads both files to the end: not for the event thread. */
    public static Comparison of(MediaSource first, MediaSource second, Progress progress) throws IOException {
        ComparedFacts one = new ComparedFacts(first.file());
        ComparedFacts other = new ComparedFacts(second.file());
        List<Match> matches =
                new ArrayList<>(StoredTracks.compare(first, second, fraction -> progress.at(0.4 * fraction)));
        matches.addAll(Channels.compare(first, second, fraction -> progress.at(0.4 + 0.6 * fraction)));
        return new Comparison(
                first.file(),
                second.file(),
                differences(one.metadata, other.metadata),
                differences(one.identifiers, other.identifiers),
                List.copyOf(matches));
    }

    /** Whether nothing differs but ids and dates. */
    public boolean isSame() {
        return metadata.isEmpty() && matches.stream().allMatch(match -> match.status() == Match.Status.IDENTICAL);
    }

    /** One sentence. */
    public String summary() {
        if (isSame()) {
            return identifiers.isEmpty()
                    ? "The files are the same."
                    : "The files are the same but for their ids and dates.";
        }
        long changed = matches.stream()
                .filter(match -> match.status() != Match.Status.IDENTICAL)
                .count();
        String facts = Units.count(metadata.size(), "fact") + " of the metadata";
        return changed == 0
                ? "The essence is identical. The files differ in " + facts + "."
                : "The files differ in " + changed + " of " + matches.size() + " tracks and channels"
                        + (metadata.isEmpty() ? "." : ", and in " + facts + ".");
    }

    private static List<Difference> differences(Map<String, String> first, Map<String, String> second) {
        return Stream.concat(first.keySet().stream(), second.keySet().stream())
                .distinct()
                .map(name -> new Difference(name, first.get(name), second.get(name)))
                .filter(difference -> !Objects.equals(difference.first(), difference.second()))
                .toList();
    }
}
