package org.stemscope.mxf.describe;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.stemscope.media.Position;
import org.stemscope.media.Timecode;
import org.stemscope.media.Timeline;
import org.stemscope.media.TrackKind;
import org.stemscope.media.Units;
import org.stemscope.media.Warning;
import org.stemscope.mxf.essence.Elements;
import org.stemscope.mxf.essence.EssenceContainer;
import org.stemscope.mxf.essence.Inventory;
import org.stemscope.mxf.essence.SoundTable;
import org.stemscope.mxf.essence.StoredSound;
import org.stemscope.mxf.file.MxfFile;
import org.stemscope.mxf.file.PlayedTrack;
import org.stemscope.mxf.file.Programme;
import org.stemscope.mxf.file.StoredTrack;
import org.stemscope.mxf.header.MetadataSet;
import org.stemscope.mxf.header.MxfPackage;
import org.stemscope.mxf.header.PackageTimecode;
import org.stemscope.mxf.header.Partition;
import org.stemscope.mxf.header.Prop;
import org.stemscope.mxf.klv.Damage;
import org.stemscope.mxf.klv.Faults;
import org.stemscope.mxf.klv.Packet;
import org.stemscope.mxf.klv.PacketWalk;

/** The faults that show in what has been read of a file so far. */
public final class Findings {
    /** A key and its length, which is the most that a cut can leave without leaving a packet. */
    private static final int PART_OF_A_HEADER = 25;

    private final Programme programme;
    private final Timeline timeline;
    private final MxfFile file;
    private final Faults faults = new Faults();

    private Findings(Programme programme, Timeline timeline) {
        this.programme = programme;
        this.timeline = timeline;
        this.file = programme.file();
    }

    /** Faults of the structure, after which no other reader can be trusted with the essence. */
    public static List<Warning> structural(Programme programme, Timeline timeline) throws IOException {
        Findings findings = new Findings(programme, timeline);
        List<PlayedTrack> tracks = new ArrayList<>();
        for (PlayedTrack track : programme.tracks()) {
            tracks.add(track.remeasured());
        }
        boolean incomplete = findings.truncation(tracks);
        findings.partitions();
        findings.faults.addAll(programme.file().metadataWarnings());
        findings.damage();
        findings.tracks(tracks, incomplete);
        return findings.faults.list();
    }

    /** What is wrong in the metadata without harming the essence. */
    static List<Warning> harmless(Programme programme) {
        Faults faults = new Faults();
        for (PackageTimecode timecode : programme.timecodes()) {
            Timecode start = timecode.at(Position.START);
            for (MetadataSet component : timecode.track().components()) {
                if (start != null
                        && component.number(Prop.DROP_FRAME, 0) != 0
                        && !start.rate().canDropFrames()) {
                    faults.add(
                            component.packet().offset(),
                            "drop-frame",
                            "A timecode track at %s fps is flagged as drop-frame, which that rate does not have. The"
                                    + " flag is ignored.",
                            start.rate().label());
                }
            }
        }
        if (programme.file().pattern() == null && programme.played() != null) {
            Partition header = programme.file().packages().header().partition();
            faults.add(
                    header.offset(),
                    "unknown-pattern",
                    "The operational pattern, %s, is no known label. The file is read as its metadata describes it.",
                    header.pattern());
        }
        long materials = programme.file().packages().all().stream()
                .filter(MxfPackage::isMaterial)
                .count();
        if (materials > 1 && String.valueOf(programme.file().pattern()).endsWith("c")) {
            faults.add(Warning.of(
                    "alternate-packages",
                    "The file has " + materials + " material packages. The tracks are those of the primary one."));
        }
        return faults.list();
    }

    private boolean truncation(List<PlayedTrack> tracks) throws IOException {
        long size = file.source().size();
        Partition header = file.partitions().header();
        Partition footer = file.partitions().footer();
        String name = String.valueOf(file.source().path().getFileName());
        if (footer != null) {
            if (file.partitions().randomIndex() == null && endsInsideAPacket(footer.offset())) {
                faults.add(
                        size,
                        "incomplete",
                        "%s ends inside its footer (byte %,d): the copy may be unfinished. All of the essence is"
                                + " there.",
                        name,
                        size);
            }
            return false;
        }
        Inventory body = file.containers().get(0).known();
        boolean cut = file.containers().stream().anyMatch(each -> each.known().cut() != null)
                || body.damage().stream().anyMatch(this::isCutHeader);
        boolean lacking = header.offset() + header.footer() > size
                || !file.packages().header().partition().isClosed()
                || programme.played() == null
                || tracks.stream().anyMatch(track -> programme.isOwn(track) && track.missing() > 0);
        if (!cut && !lacking && !(body.units() == 0 && endsInsideAPacket(header.offset()))) {
            return false;
        }
        double seconds = tracks.stream()
                .filter(programme::isOwn)
                .mapToDouble(track -> {
                    StoredSound sound = track.sound();
                    return sound == null
                            ? 0
                            : (double) track.samples() / sound.format().sampleRate();
                })
                .max()
                .orElse(0);
        String place = body.units() == 0
                ? "before its essence"
                : body.units() == 1 && body.elements().size() == 1
                        ? "inside its essence"
                        : String.format(
                                Locale.ROOT, "%s frame %,d", cut ? "inside" : "with no footer, at", body.units());
        String message =
                String.format(Locale.ROOT, "%s ends %s (byte %,d): the copy may be unfinished.", name, place, size)
                        + (seconds > 0 ? String.format(Locale.ROOT, " %.1f s of audio can be exported.", seconds) : "");
        faults.add(new Warning(
                "incomplete", message, size, body.units() == 0 ? null : timeline.timecodeAt(programme.end())));
        return true;
    }

    private boolean isCutHeader(Damage damage) {
        return damage.end() == file.source().size() && damage.end() - damage.offset() < PART_OF_A_HEADER;
    }

    private boolean endsInsideAPacket(long from) throws IOException {
        PacketWalk walk = new PacketWalk(file.source(), from);
        Packet packet = walk.next();
        while (packet != null && packet.end() <= file.source().size()) {
            packet = walk.next();
        }
        Damage last = walk.damage();
        return packet != null || (last != null && isCutHeader(last));
    }

    private void partitions() {
        Partition header = file.partitions().header();
        Partition footer = file.partitions().footer();
        if (file.partitions().isHeaderLost()) {
            faults.add(0, "damage", "The header partition pack at the start of the file is missing or damaged.");
        }
        if (footer != null) {
            checkFooterLink(header, footer, header.offset(), faults);
            checkPlace(footer, header.offset(), faults);
        }
        if (programme.played() == null) {
            faults.add(
                    header.offset(),
                    "no-metadata",
                    "No header metadata that lists tracks can be read, so only the packets are shown.");
        }
    }

    /** Zero is allowed: a writer that cannot go back does not know where the footer will be. */
    public static void checkFooterLink(Partition partition, Partition footer, long runIn, Faults faults) {
        boolean agrees = partition.footer() == footer.offset() - runIn || partition.footer() == footer.declaredOffset();
        if (partition.footer() != 0 && !agrees) {
            faults.add(
                    partition.offset(),
                    "partition-link",
                    "The partition at byte %,d puts the footer at %,d, but it is at %,d.",
                    partition.offset(),
                    partition.footer(),
                    footer.offset() - runIn);
        }
    }

    public static void checkPlace(Partition partition, long runIn, Faults faults) {
        if (partition.shift() != runIn) {
            faults.add(
                    partition.offset(),
                    "partition-link",
                    "The partition at byte %,d says that it is at %,d: bytes may have been lost or added before it.",
                    partition.offset(),
                    partition.declaredOffset() + runIn);
        }
    }

    private void damage() {
        for (EssenceContainer container : file.containers()) {
            Inventory body = container.known();
            body.damage().stream().filter(each -> !isCutHeader(each)).forEach(each -> faults.add(each.warning()));
            Packet cut = body.cut();
            Partition footer = file.partitions().footer();
            if (cut != null && footer != null && cut.offset() < footer.offset()) {
                faults.add(
                        cut.offset(),
                        "damage",
                        "The packet at byte %,d claims more bytes than the file has.",
                        cut.offset());
            }
            if (body.estimated()
                    && !container.plan().soundNumbers().isEmpty()
                    && !body.damage().isEmpty()) {
                faults.add(
                        body.damage().get(0).offset(),
                        "sync-estimated",
                        "No index or frame count covers the damage, so the time that it took is estimated. Check the"
                                + " sync after it.");
            }
        }
    }

    private void tracks(List<PlayedTrack> tracks, boolean incomplete) throws IOException {
        Map<StoredSound, Set<SoundTable.Gap>> gaps = new LinkedHashMap<>();
        for (PlayedTrack track : tracks) {
            long offset = track.track().set().packet().offset();
            StoredSound sound = track.sound();
            if (track.missing() > 0 && !(incomplete && programme.isOwn(track))) {
                faults.add(
                        offset,
                        "duration",
                        "%s declares %s, but %,d are stored.",
                        track.id(),
                        Units.count(track.duration() + track.missing(), "edit unit"),
                        track.duration());
            }
            missingPictures(track);
            if (sound != null && sound.container().known().whole()) {
                gaps.put(sound, new LinkedHashSet<>(sound.table().gaps()));
            }
        }
        faults.addAll(gaps(programme, timeline, gaps));
    }

    /** A picture whose key was changed is still a good packet, so nothing else reports it. */
    private void missingPictures(PlayedTrack track) {
        StoredTrack stored = track.kind() == TrackKind.VIDEO && programme.isOwn(track) ? track.stored() : null;
        Elements pictures = stored == null ? null : stored.elements();
        if (stored != null
                && pictures != null
                && pictures.units() > pictures.count()
                && stored.container().known().damage().isEmpty()) {
            Timecode at = timeline.timecodeAt(new Position(
                    Math.max(0, pictures.firstSkipped() - track.lead()),
                    stored.container().plan().rate()));
            faults.add(new Warning(
                    "damage",
                    track.id() + " has no picture in " + Units.count(pictures.units() - pictures.count(), "edit unit")
                            + ", the first at " + at + ".",
                    pictures.afterSkipped(),
                    at));
        }
    }

    /** One warning for each stretch of silence, naming all the tracks that it is in. */
    public static List<Warning> gaps(
            Programme programme, Timeline timeline, Map<StoredSound, Set<SoundTable.Gap>> gaps) {
        record Span(Position from, long samples) {}
        Map<Span, List<String>> ids = new LinkedHashMap<>();
        Map<Span, Long> offsets = new HashMap<>();
        for (PlayedTrack track : programme.tracks()) {
            StoredSound sound = track.sound();
            if (sound == null) {
                continue;
            }
            for (SoundTable.Gap gap : gaps.getOrDefault(sound, Set.of())) {
                long from = Math.max(0, gap.from() - track.lead());
                long to = Math.min(track.samples(), gap.to() - track.lead());
                if (to > from) {
                    Span span = new Span(Position.ofSamples(from, sound.format().sampleRate()), to - from);
                    ids.computeIfAbsent(span, each -> new ArrayList<>()).add(track.id());
                    offsets.merge(span, gap.offset(), Math::min);
                }
            }
        }
        Faults faults = new Faults();
        ids.forEach((span, tracks) -> {
            Timecode at = timeline.timecodeAt(span.from());
            String message = String.format(
                    Locale.ROOT,
                    "%s: %s (%.0f ms) from %s are lost, and are replaced by silence.",
                    String.join(", ", tracks),
                    Units.count(span.samples(), "sample"),
                    1000 * new Position(span.samples(), span.from().rate()).seconds(),
                    at);
            faults.add(new Warning("gap", message, offsets.get(span), at));
        });
        return faults.list();
    }
}
