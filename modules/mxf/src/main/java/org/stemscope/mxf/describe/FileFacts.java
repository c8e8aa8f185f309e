package org.stemscope.mxf.describe;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.EditRate;
import org.stemscope.media.FileTraits;
import org.stemscope.media.Layout;
import org.stemscope.media.MediaPackage;
import org.stemscope.media.Position;
import org.stemscope.media.Property;
import org.stemscope.media.Range;
import org.stemscope.media.Timecode;
import org.stemscope.media.Track;
import org.stemscope.media.TrackKind;
import org.stemscope.media.Units;
import org.stemscope.media.Warning;
import org.stemscope.mxf.file.Programme;
import org.stemscope.mxf.header.HeaderMetadata;
import org.stemscope.mxf.header.MetadataSet;
import org.stemscope.mxf.header.MxfPackage;
import org.stemscope.mxf.header.PackageTimecode;
import org.stemscope.mxf.header.PackageTrack;
import org.stemscope.mxf.header.Partition;
import org.stemscope.mxf.header.PartitionMap;
import org.stemscope.mxf.header.Prop;
import org.stemscope.mxf.header.SetKind;
import org.stemscope.mxf.klv.KeyKind;
import org.stemscope.mxf.klv.LocalSet;
import org.stemscope.mxf.klv.Packet;
import org.stemscope.mxf.klv.PacketWalk;
import org.stemscope.mxf.klv.SourceBytes;
import org.stemscope.mxf.klv.Ul;
import org.stemscope.mxf.klv.Values;
import org.stemscope.mxf.names.Register;
import org.stemscope.mxf.names.ValueText;

/** What the header metadata says of the file as a whole: its writer, its packages and its descriptive metadata. */
final class FileFacts {
    private static final int MOST_LISTED = 64;
    private static final int LONGEST_TEXT = 64 * 1024;
    private static final long AS11_CORE = 0x0d0107010b0101L;
    private static final long UK_DPP = 0x0d0c0101010100L;

    /** Avid's private list of a package's attributes, which has the project's name under {@code _PJ}. */
    private static final Ul AVID_ATTRIBUTES = Ul.parse("a01c0004.ac969f50.60958183.47b111d4");

    private final Programme programme;
    private final HeaderMetadata header;

    FileFacts(Programme programme) {
        this.programme = programme;
        this.header = programme.file().packages().header();
    }

    List<Property> properties() throws IOException {
        PartitionMap partitions = programme.file().partitions();
        long runIn = partitions.header().offset();
        PropertyList facts = new PropertyList("MXF")
                .add("Metadata from", Partition.name(header.partition().key()).replace(" Partition Pack", " partition"))
                .add("Run-in", runIn == 0 ? "" : Units.count(runIn, "byte"))
                .add("Footer", partitions.footer() == null ? "None" : "")
                .add("Random index pack", partitions.randomIndex() == null ? "None" : "");
        writers(facts);
        clip(facts.under("Clip"));
        as11(facts);
        texts(facts);
        return facts.list();
    }

    @Nullable
    Layout declaredLayout() {
        return header.sets().stream()
                .filter(set -> set.has(Prop.AS11_LAYOUT))
                .findFirst()
                .flatMap(set -> Layout.forAs11((int) set.number(Prop.AS11_LAYOUT, -1)))
                .orElse(null);
    }

    FileTraits traits(List<Warning> warnings) {
        Long end = programme.file().source().size();
        boolean cut =
                warnings.stream().anyMatch(fault -> fault.code().equals("incomplete") && end.equals(fault.offset()));
        Set<FileTraits.Flag> flags = EnumSet.of(FileTraits.Flag.COUNTED);
        if (cut || programme.file().partitions().footer() == null) {
            flags.add(FileTraits.Flag.UNFINISHED);
        }
        if (header.sets().stream()
                .anyMatch(set -> set.packet().key().under(AS11_CORE, 7)
                        || set.packet().key().under(UK_DPP, 7))) {
            flags.add(FileTraits.Flag.AS11_METADATA);
        }
        if (programme.file().containers().stream().anyMatch(each -> each.plan().stereoscopic())) {
            flags.add(FileTraits.Flag.STEREOSCOPIC);
        }
        if (header.first(SetKind.ADM) != null) {
            flags.add(FileTraits.Flag.ADM_METADATA);
        }
        return new FileTraits(
                flags,
                null,
                0,
                Map.of(),
                parts().stream().map(Map.Entry::getValue).toList());
    }

    private void writers(PropertyList facts) {
        MetadataSet preface = header.first(SetKind.PREFACE);
        List<MetadataSet> writers = preface == null ? List.of() : header.children(preface, Prop.IDENTIFICATIONS);
        for (int i = 0; i < Math.min(MOST_LISTED, writers.size()); i++) {
            MetadataSet writer = writers.get(i);
            facts.under(i == 0 ? "Written by" : i == 1 ? "Changed by" : "Changed by (" + i + ")")
                    .add("Company", writer.text(Prop.COMPANY))
                    .add("Product", writer.text(Prop.PRODUCT))
                    .add("Version", writer.text(Prop.PRODUCT_VERSION))
                    .add("Platform", writer.text(Prop.PLATFORM))
                    .add("Date", writer, Prop.MODIFIED, "time");
        }
    }

    private void clip(PropertyList facts) {
        MxfPackage played = programme.played();
        if (played == null) {
            return;
        }
        facts.add("Clip name", played.name());
        programme.file().packages().all().stream()
                .filter(each -> each.descriptor() != null && each.descriptor().kind() == SetKind.TAPE)
                .findFirst()
                .ifPresent(tape -> facts.add("Tape name", tape.name()));
        for (LocalSet.Item item : played.set().items()) {
            if (AVID_ATTRIBUTES.equals(played.set().labelOf(item))) {
                Values.batch(played.set().valueOf(item), Ul.SIZE).stream()
                        .flatMap(id -> Stream.ofNullable(header.byId(Ul.read(id, 0))))
                        .filter(tagged -> tagged.text(Prop.TAG_NAME).equals("_PJ"))
                        .findFirst()
                        .ifPresent(project -> facts.add("Project", project, Prop.TAG_VALUE, "indirect"));
            }
        }
        header.children(played.set(), Prop.USER_COMMENTS).stream()
                .limit(MOST_LISTED)
                .forEach(comment -> facts.add(comment.text(Prop.TAG_NAME), comment, Prop.TAG_VALUE, "indirect"));
    }

    private void as11(PropertyList facts) {
        framework(facts.under("AS-11"), AS11_CORE);
        framework(facts.under("UK DPP"), UK_DPP);
        Timecode start = programme.start();
        facts.under("AS-11 segmentation");
        for (Map.Entry<MetadataSet, Range> part : parts()) {
            Range range = part.getValue();
            Timecode zero = start != null ? start : new Timecode(0, range.from().rate(), false);
            facts.add(
                    "Part " + part.getKey().number(Prop.AS11_PART, 0) + " of "
                            + part.getKey().number(Prop.AS11_PARTS, 0),
                    zero.plus(range.from().frame(zero.rate())) + " to "
                            + zero.plus(range.to().frame(zero.rate())) + " ("
                            + Units.count(range.to().count() - range.from().count(), "frame") + ")");
        }
    }

    /** Each AS-11 segmentation framework, with the stretch that its segment covers. */
    private List<Map.Entry<MetadataSet, Range>> parts() {
        MxfPackage played = programme.played();
        List<Map.Entry<MetadataSet, Range>> parts = new ArrayList<>();
        for (PackageTrack track : played == null ? List.<PackageTrack>of() : played.tracks()) {
            EditRate rate = Objects.requireNonNullElse(track.rate(), programme.editRate());
            long at = 0;
            for (MetadataSet segment : track.components()) {
                long end = Math.max(at, at + PackageTrack.length(segment, Prop.DURATION, 0));
                MetadataSet part = header.child(segment, Prop.FRAMEWORK);
                if (part != null && part.has(Prop.AS11_PART)) {
                    parts.add(Map.entry(part, new Range(new Position(at, rate), new Position(end, rate))));
                }
                at = end;
            }
        }
        return parts;
    }

    private void framework(PropertyList facts, long key) {
        header.sets().stream()
                .filter(set -> set.packet().key().under(key, 7))
                .findFirst()
                .ifPresent(set -> {
                    for (LocalSet.Item item : set.items()) {
                        Register.Entry entry = Register.common().find(set.labelOf(item));
                        if (entry != null) {
                            facts.add(
                                    entry.name().replaceFirst("^(AS-11|UK ?DPP) ", ""),
                                    ValueText.of(entry.type(), set.valueOf(item), Register.common()));
                        }
                    }
                });
    }

    /** Documents embedded in the header or in a generic stream (SMPTE RP 2057). */
    private void texts(PropertyList facts) throws IOException {
        List<MetadataSet> texts = header.sets().stream()
                .filter(set -> set.has(Prop.TEXT_TYPE))
                .limit(MOST_LISTED)
                .toList();
        for (int i = 0; i < texts.size(); i++) {
            MetadataSet set = texts.get(i);
            facts.under(texts.size() == 1 ? "Embedded document" : "Embedded document " + (i + 1))
                    .add("Type", set.text(Prop.TEXT_TYPE))
                    .add("Text", set, Prop.UTF8_TEXT, "text")
                    .add("Text", set, Prop.UTF16_TEXT, "utf16");
            if (set.has(Prop.GENERIC_STREAM_SID)) {
                stream(facts, set.number(Prop.GENERIC_STREAM_SID, 0));
            }
        }
    }

    private void stream(PropertyList facts, long sid) throws IOException {
        SourceBytes source = programme.file().source();
        facts.add("Generic stream", Long.toString(sid));
        for (Partition partition : programme.file().partitions().ends()) {
            if (partition.isGenericStream() && partition.bodySid() == sid) {
                PacketWalk walk = new PacketWalk(source, partition.end());
                Packet packet = walk.next();
                packet = packet != null && packet.kind() == KeyKind.FILL ? walk.next() : packet;
                if (packet != null && packet.kind() == KeyKind.GENERIC_STREAM) {
                    facts.add("Size", Units.bytes(packet.length()));
                    String text = Values.narrowText(packet.value(source, LONGEST_TEXT));
                    facts.add("Text", packet.length() > LONGEST_TEXT ? text + "…" : text);
                }
                return;
            }
        }
    }

    List<MediaPackage> packages(List<Track> tracks) {
        List<MediaPackage> packages = new ArrayList<>();
        List<MxfPackage> all = new ArrayList<>(programme.file().packages().all());
        all.sort(Comparator.comparing((MxfPackage each) -> !isPlayed(each)).thenComparing(each -> !each.isFile()));
        for (MxfPackage each : all) {
            PropertyList facts = new PropertyList("Package")
                    .add("UMID", each.set(), Prop.PACKAGE_ID, "umid")
                    .add("Created", each.set(), Prop.CREATED, "time")
                    .add("Location", String.join(", ", programme.file().locators(each)));
            PropertyList rows = new PropertyList(each.role());
            for (PackageTrack track : each.tracks()) {
                if (!isPlayed(each) || track.kind() == null) {
                    rows.add(rowName(track), rowSummary(each, track));
                }
            }
            List<String> ids = isPlayed(each) ? tracks.stream().map(Track::id).toList() : List.of();
            packages.add(new MediaPackage(each.role(), each.name(), ids, rows.list(), facts.list()));
        }
        return packages;
    }

    private boolean isPlayed(MxfPackage each) {
        MxfPackage played = programme.played();
        return played != null && played.set().equals(each.set());
    }

    private static String rowName(PackageTrack track) {
        return "Track " + track.id() + (track.name().isEmpty() ? "" : " " + track.name());
    }

    private String rowSummary(MxfPackage owner, PackageTrack track) {
        TrackKind kind = track.kind();
        EditRate rate = track.rate();
        List<String> parts = new ArrayList<>(List.of(kind == null ? "descriptive" : kind.word()));
        Timecode start = new PackageTimecode(owner, track, Position.START, programme.frameRate()).at(Position.START);
        if (start != null) {
            parts.add("from " + start);
        }
        if (rate != null && track.duration() >= 0) {
            parts.add(Units.count(track.duration(), "edit unit") + " at " + rate.label());
        }
        if (track.origin() > 0) {
            parts.add("origin " + track.origin());
        }
        return String.join(", ", parts);
    }
}
