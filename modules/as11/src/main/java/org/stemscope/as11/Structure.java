package org.stemscope.as11;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Progress;
import org.stemscope.media.Track;
import org.stemscope.media.Units;
import org.stemscope.mxf.explore.Field;
import org.stemscope.mxf.explore.Klv;
import org.stemscope.mxf.explore.MxfExplorer;
import org.stemscope.mxf.explore.PacketStream;
import org.stemscope.mxf.explore.SetNode;
import org.stemscope.mxf.explore.Table;

/** The rules for an AS-11 file's partitions, index and header metadata. It reads the head and the random index only. */
final class Structure {
    private static final Set<Long> AFDS = Set.of(9L, 10L, 14L);

    private final MxfExplorer explorer;
    private final Progress progress;
    /** What comes before the first essence, by offset. */
    private final NavigableMap<Long, Klv> head = new TreeMap<>();

    Structure(MxfExplorer explorer, Progress progress) throws IOException {
        this.explorer = explorer;
        this.progress = progress;
        PacketStream stream = explorer.packets(0);
        for (Klv packet = stream.next();
                packet != null && packet.role() != Klv.Role.ESSENCE && packet.role() != Klv.Role.SYSTEM;
                packet = stream.next()) {
            progress.at(0);
            head.put(packet.offset(), packet);
        }
    }

    /** A whole number as a field shows it. */
    static OptionalLong number(String text) {
        String digits = text.replace(",", "");
        return digits.matches("-?\\d{1,18}") ? OptionalLong.of(Long.parseLong(digits)) : OptionalLong.empty();
    }

    void check(MediaFile file, Rules rules) throws IOException {
        partitions(rules);
        index(file, rules);
        String clips = file.tracks().stream()
                .filter(track -> track.info().properties().stream()
                        .anyMatch(fact -> fact.name().equals("Container")
                                && fact.value().matches("(?i).*(clip|custom).?wrapped.*")))
                .map(Track::id)
                .collect(Collectors.joining(", "));
        rules.require(clips.isEmpty(), "wrapping", "The essence must be frame-wrapped, unlike that of " + clips + ".");
        List<SetNode> roots = explorer.sets();
        // A header that is not the one in use has been reported as open.
        if (!roots.isEmpty() && head.containsKey(roots.get(0).offset())) {
            metadata(roots.get(0), rules);
        }
    }

    private void partitions(Rules rules) throws IOException {
        List<Klv> packs = head.values().stream()
                .filter(packet -> packet.role() == Klv.Role.PARTITION)
                .toList();
        if (!packs.isEmpty()) {
            Klv header = packs.get(0);
            rules.require(
                    header.name().endsWith("(closed, complete)"),
                    header.offset(),
                    "header",
                    "The header must be closed and complete, and is a " + header.name() + ".");
        }
        for (Klv pack : packs) {
            long kag = field(pack, "KAG Size").orElse(1);
            if (kag != 1) {
                rules.require(false, pack.offset(), "kag", "The KAG size must be 1, and is " + kag + ".");
                break;
            }
        }
        Optional<Klv> last = explorer.packetAt(explorer.size() - 1, progress)
                .filter(packet -> packet.name().equals("Random Index Pack"));
        rules.require(last.isPresent(), "random index", "The file must end with a random index pack.");
        if (last.isPresent()) {
            Table table = explorer.explain(last.get()).tables().get(0);
            Set<Long> streams = new HashSet<>();
            for (Klv pack : packs) {
                if (!pack.name().startsWith("Generic")) {
                    streams.add(field(pack, "Body SID").orElse(0));
                }
            }
            streams.remove(0L);
            long bodies = IntStream.range(0, table.size())
                    .filter(row -> streams.contains(
                            number(table.rows().apply(row).cells().get(0)).orElse(0)))
                    .count();
            rules.require(
                    bodies == 1,
                    last.get().offset(),
                    "partitions",
                    "The essence must be in one partition, and is in " + bodies + ".");
        }
    }

    private void index(MediaFile file, Rules rules) throws IOException {
        long covered = 0;
        for (Klv segment : head.values()) {
            if (segment.role() == Klv.Role.INDEX) {
                covered += field(segment, "Edit Unit Byte Count").orElse(0) > 0
                        ? file.duration()
                        : field(segment, "Index Duration").orElse(0);
            }
        }
        rules.require(
                covered >= file.duration(),
                "index",
                "The whole index must come before the essence, and that of " + Units.count(covered, "frame")
                        + " does.");
    }

    private void metadata(SetNode preface, Rules rules) throws IOException {
        for (Klv descriptor : named(preface, ".*(Video|CDCI|RGBA).*Descriptor").stream()
                .map(this::packet)
                .toList()) {
            OptionalLong afd = field(descriptor, "Active Format Descriptor");
            long code = (afd.orElse(0) >> 3) & 0xF;
            rules.require(
                    AFDS.contains(code),
                    descriptor.offset(),
                    "afd",
                    "The AFD must be 9, 10 or 14, and is " + (afd.isEmpty() ? "not stated" : code) + ".");
        }
        for (SetNode material :
                named(preface, "Material Package").stream().limit(1).toList()) {
            int timecodes = named(material, "Timecode").size();
            rules.require(
                    timecodes == 1,
                    material.offset(),
                    "timecode",
                    "There must be one timecode track with one component, and there are " + timecodes + " components.");
            for (String framework : List.of("Core", "UKDPP", "Segmentation")) {
                long tracks = material.children().stream()
                        .filter(track -> !named(track, "DM_AS_11_" + framework + "_Framework")
                                .isEmpty())
                        .count();
                rules.require(
                        tracks == 1,
                        material.offset(),
                        framework,
                        "There must be one track of AS-11 " + framework + " metadata, and there are " + tracks + ".");
            }
            List<Long> numbers = new ArrayList<>();
            for (SetNode track : material.children()) {
                if (isSound(track)) {
                    numbers.add(field(packet(track), "Track Number").orElse(0));
                }
            }
            rules.require(
                    numbers.stream()
                            .sorted()
                            .toList()
                            .equals(LongStream.rangeClosed(1, numbers.size())
                                    .boxed()
                                    .toList()),
                    material.offset(),
                    "numbers",
                    "The sound tracks must be numbered from 1, and are numbered "
                            + numbers.stream().map(String::valueOf).collect(Collectors.joining(", ")) + ".");
        }
    }

    private boolean isSound(SetNode track) throws IOException {
        for (SetNode component : track.children()) {
            if (head.containsKey(component.offset())
                    && explorer.explain(packet(component)).fields().stream()
                            .anyMatch(field -> field.name().contains("Data Definition")
                                    && field.value().contains("Sound"))) {
                return true;
            }
        }
        return false;
    }

    /** The sets at or under a node whose packets have such a name. */
    private List<SetNode> named(SetNode node, String pattern) {
        Klv packet = head.get(node.offset());
        return Stream.concat(
                        packet != null && packet.name().matches(pattern) ? Stream.of(node) : Stream.empty(),
                        node.children().stream().flatMap(child -> named(child, pattern).stream()))
                .toList();
    }

    private Klv packet(SetNode node) {
        return Objects.requireNonNull(head.get(node.offset()));
    }

    private OptionalLong field(Klv packet, String name) throws IOException {
        return number(explorer.explain(packet).fields().stream()
                .filter(field -> field.name().equals(name))
                .map(Field::value)
                .findFirst()
                .orElse(""));
    }
}
