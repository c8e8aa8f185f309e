package org.stemscope.captions;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.stemscope.media.Cue;
import org.stemscope.media.Cut;
import org.stemscope.media.EditRate;
import org.stemscope.media.Failures;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Position;
import org.stemscope.media.Progress;
import org.stemscope.media.Range;
import org.stemscope.media.Track;
import org.stemscope.media.UnreadableException;
import org.stemscope.media.Warning;
import org.stemscope.store.Xml;

/** The captions of an edited track: those of each part, cut and moved to where the track plays them. */
final class EditedCaptions {
    private static final int MICROSECONDS = 1_000_000;
    private static final int LARGEST_DOCUMENT = 64 << 20;

    private EditedCaptions() {}

    static Captions read(MediaSource source, Track track, Progress progress) throws IOException {
        Map<Integer, Captions> parts = new LinkedHashMap<>();
        Map<String, CaptionService> services = new LinkedHashMap<>();
        Map<String, List<Cue>> cues = new HashMap<>();
        Map<String, List<CaptionService.Code>> codes = new HashMap<>();
        List<Warning> faults = new ArrayList<>();
        EditRate rate = track.cutRate();
        for (Cut cut : track.storage().cuts()) {
            progress.at((double) cut.at() / Math.max(1, track.info().duration()));
            if (cut.storage().file() != null && !parts.containsKey(cut.part())) {
                Captions part = part(source, track, cut);
                parts.put(cut.part(), part);
                part.faults()
                        .forEach(fault -> faults.add(Warning.of(fault.code(), cut.name() + ": " + fault.message())));
            }
            Range used = new Range(new Position(cut.entry(), rate), new Position(cut.entry() + cut.length(), rate));
            for (CaptionService service :
                    parts.containsKey(cut.part()) ? parts.get(cut.part()).services() : List.<CaptionService>of()) {
                String id = service.id().equals(service.track()) ? track.id() : service.id();
                services.putIfAbsent(id, service);
                service.cues().subList(0, Cue.latest(service.cues(), used.to()) + 1).stream()
                        .filter(cue -> cue.range().to().compareTo(used.from()) > 0
                                && cue.range().from().compareTo(used.to()) < 0)
                        .map(cue -> new Cue(
                                new Range(
                                        moved(cue.range().from(), cut, rate),
                                        moved(cue.range().to(), cut, rate)),
                                cue.text(),
                                cue.top()))
                        .filter(cue -> cue.range().seconds() > 0.001)
                        .forEach(cues.computeIfAbsent(id, key -> new ArrayList<>())::add);
                service.codes().stream()
                        .filter(code -> code.at().compareTo(used.from()) >= 0
                                && code.at().compareTo(used.to()) < 0)
                        .map(code -> new CaptionService.Code(moved(code.at(), cut, rate), code.pair()))
                        .forEach(codes.computeIfAbsent(id, key -> new ArrayList<>())::add);
            }
        }
        List<CaptionService> found = services.entrySet().stream()
                .map(each -> new CaptionService(
                        each.getKey(),
                        track.id(),
                        each.getValue().standard(),
                        each.getValue().language(),
                        cues.getOrDefault(each.getKey(), List.of()),
                        codes.getOrDefault(each.getKey(), List.of())))
                .filter(service -> !service.cues().isEmpty())
                .toList();
        return new Captions(found, faults, found.isEmpty() ? List.of(track.id() + " has no captions.") : List.of());
    }

    /** An Interop DCP's subtitles are a bare XML file. */
    private static Captions part(MediaSource source, Track track, Cut cut) throws IOException {
        try (InputStream in = new BufferedInputStream(
                Files.newInputStream(Objects.requireNonNull(cut.storage().file())))) {
            in.mark(LARGEST_DOCUMENT);
            if (!Xml.rootName(in.readNBytes(1 << 14)).isEmpty()) {
                in.reset();
                return Captions.inDocument(in.readNBytes(LARGEST_DOCUMENT + 1), cut.name(), track);
            }
        }
        try (MediaSource part = source.part(cut)) {
            return Captions.inDataTracks(part, Progress.NONE);
        } catch (UnreadableException e) {
            return new Captions(List.of(), List.of(Warning.of("timed-text", Failures.sentence(e))), List.of());
        }
    }

    /** A time in a part, as one in the track, held inside the cut. */
    private static Position moved(Position time, Cut cut, EditRate rate) {
        if (time.compareTo(new Position(cut.entry(), rate)) <= 0
                || time.compareTo(new Position(cut.entry() + cut.length(), rate)) >= 0) {
            return new Position(time.compareTo(new Position(cut.entry(), rate)) <= 0 ? cut.at() : cut.end(), rate);
        }
        long shift = cut.at() - cut.entry();
        return time.rate().equals(rate)
                ? new Position(time.count() + shift, rate)
                : Position.ofSamples(
                        time.samples(MICROSECONDS)
                                + rate.convert(shift, EditRate.of(MICROSECONDS), RoundingMode.CEILING),
                        MICROSECONDS);
    }
}
