package org.stemscope.qc.report;

import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.stemscope.audio.Loudness;
import org.stemscope.identify.DialogueLoudness;
import org.stemscope.media.EditRate;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Position;
import org.stemscope.media.Timecode;
import org.stemscope.media.Timeline;
import org.stemscope.qc.Notes;
import org.stemscope.qc.QcResult;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Programme;
import org.stemscope.qc.spi.Remedy;
import org.stemscope.qc.spi.Severity;
import org.stemscope.store.Json;

/** One entry of a report's {@code files}. */
final class ResultJson {
    private ResultJson() {}

    static Json of(QcResult result) {
        MediaFile file = result.file();
        Timeline timeline = file.timeline();
        return new Json()
                .put("file", file.name())
                .put("passed", result.passed())
                .put(
                        "findings",
                        result.findings().stream()
                                .map(finding -> finding(finding, result.notes(), timeline))
                                .toList())
                .put(
                        "markers",
                        result.notes().markers().stream()
                                .map(Notes.Marker::asFinding)
                                .map(marker -> new Json()
                                        .put("from", marker.from(timeline))
                                        .put("to", marker.to(timeline))
                                        .put("text", marker.message()))
                                .toList())
                .put("path", file.path())
                .put("bytes", file.size())
                .put("fingerprint", result.fingerprint())
                .put("checked", result.checked().format(DateTimeFormatter.ISO_OFFSET_DATE_TIME))
                .put("profile", result.profile().id())
                .put(
                        "tracks",
                        file.tracks().stream()
                                .map(track -> new Json()
                                        .put("id", track.id())
                                        .put("kind", track.kind().word())
                                        .put("summary", track.summary()))
                                .toList())
                .put("stems", result.programmes().stream().map(ResultJson::stem).toList())
                .put("remarks", result.remarks())
                .put("notChecked", result.notChecked());
    }

    static Json unchecked(Path file, String reason) {
        Finding finding = new Finding(Csv.UNCHECKED, Severity.ERROR, null, null, null, reason);
        Timeline none = new Timeline(new Timecode(0, EditRate.FPS_25, false), Position.START);
        return new Json()
                .put("file", file.getFileName())
                .put("passed", false)
                .put("findings", List.of(finding(finding, Notes.NONE, none)))
                .put("path", file.toAbsolutePath());
    }

    /** A waived finding is {@code info}, so that {@code error} always means that the file fails. */
    private static Json finding(Finding finding, Notes notes, Timeline timeline) {
        Optional<Notes.Waiver> waiver = notes.waiverOf(finding);
        Remedy remedy = finding.remedy();
        return new Json()
                .put("check", finding.check())
                .put("severity", (waiver.isPresent() ? Severity.INFO : finding.severity()).word())
                .put("stem", finding.stem())
                .put("from", finding.from(timeline))
                .put("to", finding.to(timeline))
                .put("message", finding.message())
                .put("offset", finding.offset())
                .put(
                        "remedy",
                        remedy == null
                                ? null
                                : new Json().put("title", remedy.title()).put("arguments", remedy.arguments()))
                .put(
                        "waiver",
                        waiver.map(each -> new Json()
                                        .put("severity", finding.severity().word())
                                        .put("reason", each.reason())
                                        .put("date", each.date()))
                                .orElse(null));
    }

    private static Json stem(Programme programme) {
        DialogueLoudness spoken = programme.dialogue();
        Loudness loudness = programme.figures().loudness();
        return new Json()
                .put("stem", programme.stem())
                .put("mix", programme.isMix())
                .put("origin", programme.known().origin().name().toLowerCase(Locale.ROOT))
                .put("dialogueLufs", spoken == null ? null : rounded(spoken.lufs()))
                .put("dialogueShare", spoken == null ? null : rounded(spoken.share()))
                .put("integratedLufs", rounded(loudness.integratedLufs()))
                .put("loudnessRangeLu", rounded(loudness.rangeLu()))
                .put("maxMomentaryLufs", rounded(loudness.maxMomentaryLufs()))
                .put("maxShortTermLufs", rounded(loudness.maxShortTermLufs()))
                .put("truePeakDbtp", rounded(programme.figures().truePeakDbtp()));
    }

    private static double rounded(double figure) {
        return Math.rint(figure * 100) / 100 + 0.0;
    }
}
