package org.stemscope.composition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.EditRate;
import org.stemscope.media.RequestException;
import org.stemscope.media.Timecode;
import org.stemscope.media.TrackKind;
import org.stemscope.media.UnreadableException;
import org.stemscope.store.Xml;

/**
 * Reads a composition playlist by local names alone, since each edition of each standard has a namespace of its own.
 */
final class PlaylistParser {
    static final String ROOT = "CompositionPlaylist";

    /** Each repeat counts as one. */
    private static final long MOST_RESOURCES = 250_000;

    private static final int MOST_TRACKS = 256;
    private static final double LONGEST_SECONDS = 24 * 3600;
    private static final Pattern RATE = Pattern.compile("0*([1-9]\\d{0,6})(?:[\\s/]+0*([1-9]\\d{0,6}))?");

    private final Xml root;
    private final Map<String, Playlist.Sequence> sequences = new LinkedHashMap<>();
    private final Map<String, Double> seconds = new HashMap<>();
    private final Map<String, Xml> descriptors = new HashMap<>();
    private long resources;

    private PlaylistParser(Xml root) {
        this.root = root;
    }

    /** @throws UnreadableException with the line, if it is no playlist or passes a limit */
    static Playlist parse(Xml root) throws UnreadableException {
        PlaylistParser parser = new PlaylistParser(root);
        return root.find("ReelList").isPresent() ? parser.dcp() : parser.imf();
    }

    static String titleOf(Xml root) {
        return (root.textOf("ContentTitle") + root.textOf("ContentTitleText")).replaceAll("\\s+", " ");
    }

    /** Ids are compared without their case or their prefix. */
    static String id(String text) {
        return text.strip().toLowerCase(Locale.ROOT).replace("urn:uuid:", "");
    }

    private Playlist imf() throws UnreadableException {
        EditRate rate = rate(root.get("EditRate"));
        for (Xml descriptor : root.all("EssenceDescriptorList", "EssenceDescriptor")) {
            descriptor.children().stream()
                    .filter(child -> !child.name().equals("Id"))
                    .findFirst()
                    .ifPresent(own -> descriptors.put(id(descriptor.textOf("Id")), own));
        }
        List<Xml> segments = root.get("SegmentList").all("Segment");
        for (int segment = 0; segment < segments.size(); segment++) {
            for (Xml sequence : segments.get(segment).get("SequenceList").children()) {
                for (Xml resource : sequence.name().equals("MarkerSequence")
                        ? List.<Xml>of()
                        : sequence.all("ResourceList", "Resource")) {
                    // A stereoscopic resource is played as its left eye.
                    Xml file = resource.find("LeftEye").orElse(resource);
                    add(
                            id(sequence.get("TrackId").text()),
                            sequence,
                            List.of(),
                            segment,
                            resource,
                            resource(resource, file, file.get("TrackFileId"), "SourceDuration", rate));
                }
            }
        }
        return playlist(true, rate, start(rate), segments.size());
    }

    private Playlist dcp() throws UnreadableException {
        List<Xml> reels = root.all("ReelList", "Reel");
        List<String> labels = root.descendants("MainSoundConfiguration")
                .findFirst()
                .map(text ->
                        List.of(text.text().strip().replaceFirst("^[^/]*/", "").split(",", -1)))
                .orElse(List.of());
        EditRate rate = null;
        for (int reel = 0; reel < reels.size(); reel++) {
            Map<String, Integer> met = new HashMap<>();
            for (Xml asset : reels.get(reel).get("AssetList").children()) {
                if (asset.name().matches(".*(Picture|Sound|Subtitle|Caption|AuxData)")) {
                    // A reel may have several closed captions, which are told apart by their language.
                    String track = kindOf(asset.name()) == TrackKind.DATA
                            ? asset.name() + asset.textOf("Language")
                            : kindOf(asset.name()).word();
                    Resource resource =
                            resource(asset, asset, asset.get("Id"), "Duration", rate(asset.get("EditRate")));
                    add(track + met.merge(track, 1, Integer::sum), asset, labels, reel, asset, resource);
                    rate = rate == null || (reel == 0 && kindOf(asset.name()) == TrackKind.VIDEO)
                            ? resource.rate()
                            : rate;
                }
            }
        }
        return playlist(false, Objects.requireNonNullElse(rate, EditRate.of(24)), null, reels.size());
    }

    private Playlist playlist(boolean imf, EditRate rate, @Nullable Timecode start, int segments)
            throws UnreadableException {
        if (sequences.isEmpty()) {
            throw root.wrong("has no picture, sound or text");
        }
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Title", titleOf(root));
        facts.put("Kind", root.textOf("ContentKind"));
        facts.put("Annotation", root.textOf("Annotation") + root.textOf("AnnotationText"));
        Stream.of("Id", "Issuer", "Creator").forEach(name -> facts.put(name, root.textOf(name)));
        facts.put("Issued", root.textOf("IssueDate"));
        facts.put("Application", root.textOf("ExtensionProperties", "ApplicationIdentification"));
        facts.put(imf ? "Segments" : "Reels", Integer.toString(segments));
        facts.values().removeIf(String::isEmpty);
        return new Playlist(imf, titleOf(root), rate, start, List.copyOf(sequences.values()), segments, facts);
    }

    private Resource resource(Xml element, Xml file, Xml id, String durationName, EditRate usual)
            throws UnreadableException {
        long intrinsic = number(element.get("IntrinsicDuration"));
        long entry = number(file, "EntryPoint", number(element, "EntryPoint", 0));
        long duration = number(element, durationName, Math.max(0, intrinsic - entry));
        return new Resource(
                id(id.text()),
                element.find("EditRate").isPresent() ? rate(element.get("EditRate")) : usual,
                intrinsic,
                entry,
                duration,
                number(element, "RepeatCount", 1),
                file.find("KeyId").isPresent(),
                descriptors.get(id(file.textOf("SourceEncoding"))),
                file.textOf("Hash"));
    }

    private void add(String track, Xml sequence, List<String> labels, int segment, Xml element, Resource resource)
            throws UnreadableException {
        resources += Math.max(1, resource.repeats());
        if (resources > MOST_RESOURCES) {
            throw element.wrong(String.format(
                    Locale.ROOT,
                    "takes the playlist past the limit of %,d resources, repeats included",
                    MOST_RESOURCES));
        }
        double total = seconds.merge(
                track,
                (double) resource.duration()
                        * resource.repeats()
                        / resource.rate().perSecond(),
                Double::sum);
        if (Math.max(
                        total,
                        Math.max(resource.entry(), resource.intrinsic())
                                / resource.rate().perSecond())
                > LONGEST_SECONDS) {
            throw element.wrong("takes its track or its file past the limit of 24 hours");
        }
        sequences
                .computeIfAbsent(
                        track,
                        key -> new Playlist.Sequence(
                                sequence.name(),
                                kindOf(sequence.name()),
                                sequence.textOf("Language"),
                                labels,
                                new TreeMap<>()))
                .resources()
                .computeIfAbsent(segment, key -> new ArrayList<>())
                .add(resource);
        if (sequences.size() > MOST_TRACKS) {
            throw element.wrong("takes the playlist past the limit of " + MOST_TRACKS + " tracks");
        }
    }

    private static TrackKind kindOf(String name) {
        return name.matches(".*(Image|Picture).*")
                ? TrackKind.VIDEO
                : name.matches(".*(Audio|Sound|IAB|MGA).*") ? TrackKind.AUDIO : TrackKind.DATA;
    }

    /** Its labels may count at a rate of their own, such as 25 under a picture at 50. */
    private @Nullable Timecode start(EditRate rate) throws UnreadableException {
        Xml timecode = root.find("CompositionTimecode").orElse(null);
        if (timecode == null || !rate.isFrameRate()) {
            return null;
        }
        long base = number(timecode, "TimecodeRate", rate.nominal());
        boolean drop = timecode.textOf("TimecodeDropFrame").matches("true|1");
        EditRate counted = base > 0 && rate.nominal() % base == 0
                ? new EditRate(rate.numerator() * base, rate.denominator() * rate.nominal())
                : rate;
        Xml address = timecode.get("TimecodeStartAddress");
        try {
            return new Timecode(
                    Timecode.parse(address.text().replaceAll("[/,.+-]", ":"), counted, drop)
                                    .frames()
                            * rate.nominal()
                            / counted.nominal(),
                    rate,
                    drop);
        } catch (RequestException e) {
            throw (UnreadableException)
                    address.wrong("is wrong: " + String.valueOf(e.getMessage()).replaceFirst("\\.$", ""))
                            .initCause(e);
        }
    }

    private static EditRate rate(Xml element) throws UnreadableException {
        Matcher parts = RATE.matcher(element.text().strip());
        if (!parts.matches()) {
            throw element.wrong("is not a rate such as 24000 1001");
        }
        EditRate rate = new EditRate(
                Long.parseLong(parts.group(1)), parts.group(2) == null ? 1 : Long.parseLong(parts.group(2)));
        if (rate.perSecond() < 1) {
            throw element.wrong("is below one a second");
        }
        return rate;
    }

    private static long number(Xml parent, String name, long otherwise) throws UnreadableException {
        return parent.find(name).isPresent() ? number(parent.get(name)) : otherwise;
    }

    private static long number(Xml element) throws UnreadableException {
        if (!element.text().strip().matches("\\+?\\d{1,13}")) {
            throw element.wrong("is not a whole number from 0 to the limit of 13 digits");
        }
        return Long.parseLong(element.text().strip());
    }
}
