package org.stemscope.mxf.header;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.TrackKind;
import org.stemscope.media.Warning;
import org.stemscope.mxf.klv.Faults;
import org.stemscope.mxf.klv.Ul;

/** The packages of one copy of the header metadata, with their tracks. */
public final class Packages {
    private static final int MOST_PACKAGES = 4096;
    private static final int MOST_TRACKS = 512;
    private static final int DEEPEST = 8;
    private static final int MOST_REFERENCES = 200_000;

    /** The data definitions that AAF had before SMPTE's, as Avid's files store them. */
    private static final Map<Ul, TrackKind> LEGACY_KINDS = Map.of(
            Ul.parse("807d0060.08143e6f.6f3c8ce1.6cef11d2"), TrackKind.VIDEO,
            Ul.parse("807d0060.08143e6f.78e1ebe1.6cef11d2"), TrackKind.AUDIO,
            Ul.parse("807f0060.08143e6f.7f275e81.77e511d2"), TrackKind.TIMECODE);

    private final HeaderMetadata header;
    private final List<MxfPackage> all = new ArrayList<>();
    private final Map<String, MxfPackage> sources = new HashMap<>();
    private final Faults faults = new Faults();

    /** Early writers of SMPTE ST 429-5 defined their timed text as picture. */
    private final boolean onlyTimedText;

    private int references = MOST_REFERENCES;

    public Packages(HeaderMetadata header) {
        this.header = header;
        onlyTimedText = header.first(SetKind.TIMED_TEXT) != null
                && header.sets().stream().noneMatch(set -> set.has(Prop.STORED_WIDTH));
        // The content storage gives the order, but a package that it fails to name is still there.
        MetadataSet storage = header.first(SetKind.CONTENT_STORAGE);
        Set<MetadataSet> sets =
                new LinkedHashSet<>(storage == null ? List.of() : header.children(storage, Prop.PACKAGES));
        sets.addAll(header.sets());
        for (MetadataSet set : sets) {
            boolean isPackage = set.kind() == SetKind.MATERIAL_PACKAGE || set.kind() == SetKind.SOURCE_PACKAGE;
            if (isPackage && withinLimit(all.size() < MOST_PACKAGES, set)) {
                MxfPackage read = read(set);
                all.add(read);
                if (!read.isMaterial()) {
                    sources.putIfAbsent(read.umid(), read);
                }
            }
        }
    }

    public HeaderMetadata header() {
        return header;
    }

    public List<MxfPackage> all() {
        return Collections.unmodifiableList(all);
    }

    public List<Warning> warnings() {
        return faults.list();
    }

    public @Nullable MxfPackage source(String umid) {
        return umid.isEmpty() ? null : sources.get(umid);
    }

    /** What the file plays: its primary material package, else its first, else the essence as it is stored. */
    public @Nullable MxfPackage played() {
        MetadataSet preface = header.first(SetKind.PREFACE);
        Ul primary = preface == null ? new Ul(0, 0) : preface.id(Prop.PRIMARY_PACKAGE);
        return all.stream()
                .filter(each ->
                        (each.isMaterial() || each.isFile()) && !each.tracks().isEmpty())
                .min(Comparator.comparing((MxfPackage each) -> !each.isMaterial())
                        .thenComparing(each -> !each.set().id(Prop.INSTANCE_ID).equals(primary)))
                .orElse(null);
    }

    private MxfPackage read(MetadataSet set) {
        List<PackageTrack> tracks = new ArrayList<>();
        for (MetadataSet track : children(set, Prop.TRACKS)) {
            if (withinLimit(tracks.size() < MOST_TRACKS, set)) {
                tracks.add(track(track));
            }
        }
        MetadataSet descriptor = child(set, Prop.DESCRIPTOR);
        List<MetadataSet> descriptors = descriptor == null
                ? List.of()
                : descriptor.has(Prop.FILE_DESCRIPTORS)
                        ? children(descriptor, Prop.FILE_DESCRIPTORS)
                        : List.of(descriptor);
        return new MxfPackage(set, set.umid(Prop.PACKAGE_ID), tracks, descriptor, descriptors);
    }

    private PackageTrack track(MetadataSet set) {
        MetadataSet segment = child(set, Prop.SEGMENT);
        List<MetadataSet> components = new ArrayList<>();
        if (segment == null) {
            return new PackageTrack(set, null, null, 0, -1, components);
        }
        flatten(segment, components, new ArrayList<>());
        long duration = PackageTrack.length(segment, Prop.DURATION, -1);
        if (duration < 0 && components.size() == 1) {
            duration = PackageTrack.length(components.get(0), Prop.DURATION, -1);
        }
        TrackKind kind = components.stream().anyMatch(each -> each.kind() == SetKind.TIMECODE)
                ? TrackKind.TIMECODE
                : kindOf(segment);
        return new PackageTrack(
                set, kind, set.rate(Prop.EDIT_RATE), PackageTrack.length(set, Prop.ORIGIN, 0), duration, components);
    }

    private void flatten(MetadataSet segment, List<MetadataSet> into, List<MetadataSet> path) {
        if (path.contains(segment)) {
            long offset = segment.packet().offset();
            faults.add(offset, "reference", "The sequence at byte %,d contains itself.", offset);
            return;
        }
        if (!withinLimit(path.size() < DEEPEST, segment)) {
            return;
        }
        List<MetadataSet> parts = switch (segment.kind()) {
            case SEQUENCE -> children(segment, Prop.COMPONENTS);
            case ESSENCE_GROUP -> firstOf(children(segment, Prop.CHOICES));
            case OPERATION_GROUP -> firstOf(children(segment, Prop.INPUT_SEGMENTS));
            default -> {
                into.add(segment);
                yield List.of();
            }
        };
        path.add(segment);
        parts.forEach(part -> flatten(part, into, path));
        path.remove(path.size() - 1);
    }

    private static List<MetadataSet> firstOf(List<MetadataSet> sets) {
        return sets.subList(0, Math.min(1, sets.size()));
    }

    private @Nullable TrackKind kindOf(MetadataSet segment) {
        MetadataSet defined = header.child(segment, Prop.DATA_DEFINITION);
        Ul definition = defined == null ? segment.label(Prop.DATA_DEFINITION) : defined.label(Prop.DEFINITION_ID);
        if (definition.under(0x01030202, 4)) {
            return definition.at(12) == 1 && !onlyTimedText
                    ? TrackKind.VIDEO
                    : definition.at(12) == 2 ? TrackKind.AUDIO : TrackKind.DATA;
        }
        return LEGACY_KINDS.get(definition);
    }

    private @Nullable MetadataSet child(MetadataSet set, Prop reference) {
        MetadataSet child = header.child(set, reference);
        if (child == null && set.has(reference)) {
            dangling(set, reference);
        }
        return child;
    }

    private List<MetadataSet> children(MetadataSet set, Prop list) {
        int named = set.bytes(list).limit() / Ul.SIZE;
        if (!withinLimit(named <= references, set)) {
            return List.of();
        }
        references -= named;
        List<MetadataSet> children = header.children(set, list);
        if (children.size() < named) {
            dangling(set, list);
        }
        return children;
    }

    private void dangling(MetadataSet set, Prop reference) {
        long offset = set.packet().offset();
        faults.add(
                offset,
                "reference",
                "The %s field of the set at byte %,d names a set that is missing or named twice.",
                reference.words(),
                offset);
    }

    private boolean withinLimit(boolean within, MetadataSet set) {
        if (!within) {
            long offset = set.packet().offset();
            faults.add(
                    offset,
                    "limit",
                    "The structure at byte %,d is larger or deeper than any real file's. Part of it is not read.",
                    offset);
        }
        return within;
    }
}
