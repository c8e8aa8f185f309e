package org.stemscope.mxf.file;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.EditRate;
import org.stemscope.media.Warning;
import org.stemscope.mxf.essence.ContainerPlan;
import org.stemscope.mxf.essence.EssenceContainer;
import org.stemscope.mxf.header.Clip;
import org.stemscope.mxf.header.HeaderMetadata;
import org.stemscope.mxf.header.MetadataSet;
import org.stemscope.mxf.header.MxfPackage;
import org.stemscope.mxf.header.Packages;
import org.stemscope.mxf.header.Partition;
import org.stemscope.mxf.header.PartitionMap;
import org.stemscope.mxf.header.Prop;
import org.stemscope.mxf.header.SetKind;
import org.stemscope.mxf.klv.Faults;
import org.stemscope.mxf.klv.SourceBytes;

/** An MXF file on its own, without the files that it may refer to. */
public final class MxfFile implements Closeable {
    private static final int MOST_COPIES_TRIED = 4;
    private static final int MOST_CONTAINERS = 256;

    private final SourceBytes source;
    private final PartitionMap partitions;
    private final Faults faults = new Faults();
    private final Packages packages;
    private final List<EssenceContainer> containers = new ArrayList<>();
    private final List<StoredTrack> stored = new ArrayList<>();

    private MxfFile(SourceBytes source, PartitionMap partitions) throws IOException {
        this.source = source;
        this.partitions = partitions;
        this.packages = chooseMetadata(source, partitions, faults);
    }

    /** Null if it is not MXF. */
    public static @Nullable MxfFile open(Path path) throws IOException {
        SourceBytes source = new SourceBytes(path);
        MxfFile opened = null;
        try {
            PartitionMap partitions = PartitionMap.find(source);
            if (partitions != null) {
                MxfFile file = new MxfFile(source, partitions);
                file.bindEssence();
                opened = file;
            }
            return opened;
        } finally {
            if (opened == null) {
                source.close();
            }
        }
    }

    /** The last closed copy that is intact, since an open one may hold stale durations; else the best that there is. */
    private static Packages chooseMetadata(SourceBytes source, PartitionMap partitions, Faults faults)
            throws IOException {
        Partition header = partitions.header();
        Partition footer = partitions.footer();
        Map<Long, Partition> copies = new LinkedHashMap<>();
        if (footer != null && footer.headerBytes() > 0) {
            copies.put(footer.offset(), footer);
        } else if (!header.isClosed() || !header.isComplete()) {
            partitions.all().descendingMap().values().stream()
                    .filter(each -> each.headerBytes() > 0)
                    .sorted(Comparator.comparing(each -> !each.isClosed()))
                    .limit(MOST_COPIES_TRIED)
                    .forEach(each -> copies.put(each.offset(), each));
        }
        copies.put(header.offset(), header);
        Packages best = null;
        for (Partition copy : copies.values()) {
            Packages packages = new Packages(HeaderMetadata.read(source, copy));
            faults.addAll(packages.header().warnings());
            faults.addAll(packages.warnings());
            if (best == null || worth(packages) > worth(best)) {
                best = packages;
            }
            if (packages.played() != null && isIntact(packages)) {
                break;
            }
        }
        return Objects.requireNonNull(best);
    }

    private static boolean isIntact(Packages packages) {
        return packages.header().isIntact() && packages.warnings().isEmpty();
    }

    private static int worth(Packages packages) {
        return packages.played() == null ? 0 : isIntact(packages) ? 2 : 1;
    }

    private void bindEssence() throws IOException {
        Map<Integer, MxfPackage> owners = new LinkedHashMap<>();
        HeaderMetadata header = packages.header();
        for (MetadataSet link : header.all(SetKind.ESSENCE_DATA)) {
            MxfPackage owner = packages.source(link.umid(Prop.LINKED_PACKAGE));
            int sid = (int) link.number(Prop.BODY_SID, 0);
            if (owner != null && sid != 0 && owners.size() < MOST_CONTAINERS && !owners.containsValue(owner)) {
                owners.putIfAbsent(sid, owner);
            }
        }
        List<MxfPackage> files =
                packages.all().stream().filter(MxfPackage::isFile).toList();
        if (owners.isEmpty() && files.size() == 1 && locators(files.get(0)).isEmpty()) {
            owners.put(0, files.get(0));
        }
        Partition footer = partitions.footer();
        MxfPackage played = packages.played();
        boolean trusted = footer != null
                && footer.shift() == partitions.header().offset()
                && header.partition().isClosed()
                && played != null
                && played.tracks().stream()
                        .noneMatch(track -> track.kind() != null && track.rate() != null && track.duration() < 0);
        boolean encrypted =
                header.sets().stream().anyMatch(set -> set.packet().key().under(0x0d0104010202L, 6));
        for (Map.Entry<Integer, MxfPackage> owner : owners.entrySet()) {
            TrackBinding binding = new TrackBinding(owner.getValue());
            EssenceContainer container =
                    new EssenceContainer(source, partitions, binding.plan(owner.getKey(), owners.size() == 1, header));
            containers.add(container);
            stored.addAll(binding.bind(container, trusted, encrypted));
        }
        if (containers.isEmpty()) {
            // No track says so, but the body can still be damaged or cut short.
            containers.add(new EssenceContainer(
                    source, partitions, new ContainerPlan(0, true, EditRate.FPS_25, Set.of(), false, false)));
            containers.get(0).survey(trusted ? 0 : Long.MAX_VALUE);
        }
    }

    /** The addresses at which a file package says its essence can be found. */
    public List<String> locators(MxfPackage owner) {
        return Stream.concat(Stream.ofNullable(owner.descriptor()), owner.descriptors().stream())
                .flatMap(descriptor -> packages.header().children(descriptor, Prop.LOCATORS).stream())
                .map(locator -> locator.text(Prop.URL))
                .filter(url -> !url.isEmpty())
                .distinct()
                .limit(16)
                .toList();
    }

    public SourceBytes source() {
        return source;
    }

    public PartitionMap partitions() {
        return partitions;
    }

    public Packages packages() {
        return packages;
    }

    public List<EssenceContainer> containers() {
        return Collections.unmodifiableList(containers);
    }

    public List<StoredTrack> storedTracks() {
        return Collections.unmodifiableList(stored);
    }

    /** Null if the clip's essence does not belong in this file. */
    public @Nullable StoredTrack stored(Clip clip) {
        return stored.stream()
                .filter(each -> each.owner().umid().equals(clip.umid())
                        && each.track().id() == clip.trackId()
                        && each.track().kind() == clip.kind())
                .findFirst()
                .orElse(null);
    }

    /** The partition pack's label is the one that readers act on, and the preface's stands in for it. */
    public @Nullable String pattern() {
        MetadataSet preface = packages.header().first(SetKind.PREFACE);
        String stated = Partition.patternName(packages.header().partition().pattern());
        return stated != null || preface == null
                ? stated
                : Partition.patternName(preface.label(Prop.OPERATIONAL_PATTERN));
    }

    /** The faults of every copy of the header metadata that was read. */
    public List<Warning> metadataWarnings() {
        return faults.list();
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
