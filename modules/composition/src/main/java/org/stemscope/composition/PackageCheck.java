package org.stemscope.composition;

import java.io.IOException;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.media.EditRate;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Range;
import org.stemscope.media.Stem;
import org.stemscope.media.Timecode;
import org.stemscope.media.Timeline;
import org.stemscope.media.Track;
import org.stemscope.media.TrackKind;
import org.stemscope.media.Units;
import org.stemscope.media.UnreadableException;
import org.stemscope.media.Warning;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Severity;

/** Holds an IMF or DCP package to its packing list, and its playlist to its track files. */
@ServiceProvider(service = Check.class, position = 580)
public final class PackageCheck extends Check {
    public PackageCheck() {
        super("package", "Package", Severity.ERROR);
    }

    @Override
    public boolean isSlow(MediaFile file) {
        return file.files().size() > 1
                && file.tracks().stream()
                        .anyMatch(track -> !track.storage().cuts().isEmpty());
    }

    @Override
    public void run(Inspection inspection) throws IOException {
        if (!(inspection.source().stored() instanceof Composition composition)) {
            return;
        }
        Timeline timeline = composition.file().timeline();
        for (Warning warning : composition.file().warnings()) {
            Finding finding = Finding.of(warning.message())
                    .about(warning.code())
                    .atMost(warning.code().equals("package-encrypted") ? Severity.WARNING : Severity.ERROR);
            Timecode at = warning.timecode();
            long frame = at == null ? 0 : at.framesSince(timeline.start());
            inspection.report(
                    at == null ? finding : finding.during(new Range(timeline.frame(frame), timeline.frame(frame + 1))));
        }
        for (Map.Entry<String, Playlist.Sequence> sequence :
                composition.assembly.sequences().entrySet()) {
            Track track = composition.file().track(sequence.getKey());
            new ResourceFaults(composition, inspection, track).check(sequence.getValue());
            lengths(composition, inspection, track, sequence.getValue());
        }
        files(composition, inspection);
        inspection.remark(
                "The package check is not a full validation such as Photon's: schemas, application constraints and"
                        + " signatures are not checked.");
    }

    /** Text may end before its reel does, or sit one out. */
    private static void lengths(
            Composition composition, Inspection inspection, Track track, Playlist.Sequence sequence) {
        Playlist playlist = composition.playlist;
        EditRate rate = sequence.all().findFirst().orElseThrow().rate();
        for (int segment = 0; segment < playlist.segments() && !inspection.isFull(); segment++) {
            Range range = new Range(composition.assembly.startOf(segment), composition.assembly.startOf(segment + 1));
            long units = range.to().count() - range.from().count();
            long own = Assembly.lengthOf(sequence.resources().getOrDefault(segment, List.of()), rate);
            boolean tooShort = own < playlist.rate().convert(units, rate, RoundingMode.FLOOR)
                    && (playlist.imf() || track.kind() != TrackKind.DATA);
            if (tooShort || own > playlist.rate().convert(units, rate, RoundingMode.CEILING)) {
                inspection.report(Finding.of("In " + playlist.segmentWord() + " " + (segment + 1) + ", " + track.id()
                                + " has " + Units.count(own, rate.isFrameRate() ? "frame" : "sample") + " where "
                                + composition.file().tracks().get(0).id() + " makes it "
                                + playlist.rate().convert(units, rate, RoundingMode.HALF_UP)
                                + ". The tracks are of unequal length.")
                        .on(Stem.of(track))
                        .during(range)
                        .about("length"));
            }
        }
    }

    /** All that the package lists, and of an original what the playlist uses. */
    private static void files(Composition composition, Inspection inspection) throws IOException {
        Map<String, Resource> used = new LinkedHashMap<>();
        composition.playlist.sequences().stream()
                .flatMap(Playlist.Sequence::all)
                .forEach(resource -> used.putIfAbsent(resource.asset(), resource));
        Map<String, PackingList.Entry> entries = new LinkedHashMap<>();
        AssetMap own = composition.assets.own();
        try {
            for (AssetMap original : composition.assets.originals()) {
                PackingList.of(original).stream()
                        .filter(entry -> used.containsKey(entry.id()))
                        .forEach(entry -> entries.put(entry.id(), entry));
            }
            for (PackingList.Entry entry : own == null ? List.<PackingList.Entry>of() : PackingList.of(own)) {
                entries.merge(entry.id(), entry, (original, listed) -> fileOf(listed) == null ? original : listed);
            }
        } catch (UnreadableException e) {
            inspection.report(Finding.of("A packing list cannot be read. " + e.getMessage()));
            return;
        }
        if (own != null) {
            own.assets().forEach((id, asset) -> {
                if (asset.file() == null && !used.containsKey(id)) {
                    inspection.report(Finding.of(asset.absence() + ".").about(id));
                }
            });
        }
        used.forEach((id, resource) -> {
            PackingList.Entry entry = entries.get(id);
            if (composition.assets.fileOf(id) != null
                    && (entry == null
                            || !(resource.hash().isEmpty() || resource.hash().equals(entry.hash())))) {
                inspection.report(Finding.of(composition.assets.nameOf(id)
                                + (entry == null
                                        ? " is in no packing list, so it cannot be checked."
                                        : " has one hash in the playlist and another in the packing list."))
                        .about(id));
            }
        });
        hashes(
                entries.values().stream()
                        .filter(entry -> fileOf(entry) != null || !used.containsKey(entry.id()))
                        .toList(),
                inspection);
    }

    private static void hashes(List<PackingList.Entry> entries, Inspection inspection) throws IOException {
        Map<Path, PackingList.Entry> sized = new LinkedHashMap<>();
        for (PackingList.Entry entry : entries) {
            Path file = fileOf(entry);
            if (entry.asset() == null) {
                inspection.report(Finding.of("The packing list has urn:uuid:" + entry.id()
                                + ", which is missing from the asset map.")
                        .about(entry.id()));
            } else if (file != null && Files.size(file) != entry.size()) {
                inspection.report(Finding.of(file.getFileName() + " has a size of "
                                + Units.count(Files.size(file), "byte") + ", and the packing list says "
                                + (entry.size() < 0 ? "none" : Units.count(entry.size(), "byte")) + ".")
                        .about(entry.id()));
            } else if (file != null) {
                sized.put(file, entry);
            }
        }
        Map<Path, String> hashes = Hashes.of(
                sized.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, each -> each.getValue().algorithm())),
                inspection.progress());
        sized.forEach((file, entry) -> {
            if (!entry.hash().equals(hashes.get(file))) {
                inspection.report(Finding.of(file.getFileName() + " does not have the " + entry.algorithm()
                                + " hash that the packing list gives it: it has changed or is damaged.")
                        .about(entry.id()));
            }
        });
        inspection.remark("The sizes and hashes of " + Units.count(sized.size(), "file")
                + " were compared with the packing list.");
    }

    private static @Nullable Path fileOf(PackingList.Entry entry) {
        return entry.asset() == null ? null : entry.asset().file();
    }
}
