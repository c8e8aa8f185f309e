package org.stemscope.qc;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stemscope.media.Range;
import org.stemscope.media.RequestException;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Severity;

/** What an operator has added to a file: markers, and findings that were waived. See {@link NotesFile}. */
public record Notes(List<Marker> markers, List<Waiver> waivers) {
    public static final Notes NONE = new Notes(List.of(), List.of());

    /** The operator's words about a place in the programme. */
    public record Marker(Range range, String text) {
        /** As a row among the findings, under the check id {@code marker}. */
        public Finding asFinding() {
            return new Finding("marker", Severity.INFO, null, range, null, text);
        }
    }

    /**
     * A finding that the operator accepts.
     *
     * @param finding its check, channels, place and figures, so that a finding with other figures is not covered
     */
    public record Waiver(String finding, String reason, LocalDate date) {
        private boolean covers(WaiverKey key) {
            return finding.startsWith(key.check()) && WaiverKey.parse(finding).covers(key);
        }
    }

    public Notes {
        markers = List.copyOf(markers);
        waivers = List.copyOf(waivers);
    }

    public Optional<Waiver> waiverOf(Finding finding) {
        if (waivers.isEmpty()) {
            return Optional.empty();
        }
        WaiverKey key = WaiverKey.of(finding);
        return waivers.stream().filter(waiver -> waiver.covers(key)).findFirst();
    }

    public Notes with(Marker marker) {
        return new Notes(
                Stream.concat(markers.stream(), Stream.of(marker))
                        .distinct()
                        .sorted(Comparator.comparing(each -> each.range().from()))
                        .toList(),
                waivers);
    }

    public Notes without(Marker marker) {
        return new Notes(markers.stream().filter(other -> !other.equals(marker)).toList(), waivers);
    }

    /** @throws RequestException if there is no reason */
    public Notes waiving(Finding finding, String reason) {
        if (reason.isBlank()) {
            throw new RequestException("A waiver needs a reason.");
        }
        Waiver waiver =
                new Waiver(WaiverKey.of(finding).toString(), reason.strip(), LocalDate.now(ZoneId.systemDefault()));
        return new Notes(
                markers,
                Stream.concat(restoring(finding).waivers.stream(), Stream.of(waiver))
                        .toList());
    }

    public Notes restoring(Finding finding) {
        WaiverKey key = WaiverKey.of(finding);
        return new Notes(
                markers, waivers.stream().filter(waiver -> !waiver.covers(key)).toList());
    }
}
