package org.stemscope.media;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Groups a file's channels by what it says of them: its soundfields, its AS-11 layout, or a label on each channel. */
final class LabelledStems {
    /** A DCP's channels for the hard of hearing and the blind, and those that drive seats or carry sign language. */
    private static final Pattern ASIDE = Pattern.compile("(?i)HI|VI-?N|DBOX2?|FSKSync|SLVS");

    private static final Pattern ALONE = Pattern.compile("(?i)M[12]?");
    private static final int WIDEST = 8;

    private final List<Stem> stems = new ArrayList<>();
    private final Map<String, Integer> uses = new HashMap<>();

    private LabelledStems() {}

    /** In the order of the file. The channels of which it says nothing are in none. */
    static List<Stem> of(MediaFile file) {
        Map<Channel.Soundfield, List<ChannelRef>> groups = new LinkedHashMap<>();
        List<ChannelRef> loose = new ArrayList<>();
        for (ChannelRef ref : file.channels()) {
            Channel.Soundfield group = ref.channel().group();
            (group == null || isAside(ref) ? loose : groups.computeIfAbsent(group, key -> new ArrayList<>())).add(ref);
        }
        Layout declared = file.declaredLayout();
        if (groups.isEmpty() && declared != null && declared.fits(file)) {
            return declared.stems(file);
        }
        LabelledStems found = new LabelledStems();
        groups.forEach((group, members) -> found.add(group.name(), members));
        for (int at = 0; at < loose.size(); ) {
            at += found.takeFrom(loose.subList(at, loose.size()));
        }
        return Layout.inFileOrder(found.stems, file);
    }

    /** Whether a channel is no part of the programme that is heard in the room. */
    static boolean isAside(ChannelRef ref) {
        return ASIDE.matcher(Objects.toString(ref.channel().label(), "")).matches();
    }

    /** Takes the stem that starts these channels, if their labels make one, and says how many it has dealt with. */
    private int takeFrom(List<ChannelRef> rest) {
        ChannelRef first = rest.get(0);
        if (isAside(first)) {
            add(first.channel().label(), List.of(first));
            return 1;
        }
        AudioTrack track = first.track();
        for (int width = Math.min(WIDEST, rest.size()); width > 1; width--) {
            List<ChannelRef> run = rest.subList(0, width);
            String name = soundfield(run);
            if (name != null) {
                // A track that is a stem by itself goes by its id.
                add(Set.copyOf(run).equals(Set.copyOf(track.channelRefs())) ? null : name, run);
                return width;
            }
        }
        List<ChannelRef> whole =
                track.channelRefs().stream().filter(ref -> !isAside(ref)).toList();
        if (whole.size() > 1
                && whole.stream().allMatch(ref -> ref.channel().label() != null)
                && Collections.indexOfSubList(rest, whole) == 0) {
            stems.add(Stem.of(whole));
            return whole.size();
        }
        return 1;
    }

    /** What these channels form, if it is a whole soundfield in one language. */
    private static @Nullable String soundfield(List<ChannelRef> run) {
        List<Speaker> speakers = speakers(run);
        ChannelRef first = run.get(0);
        boolean together = run.stream()
                .allMatch(ref -> ref.track().sampleRate() == first.track().sampleRate()
                        && Objects.equals(
                                ref.channel().language(), first.channel().language())
                        && !ALONE.matcher(Objects.toString(ref.channel().label(), ""))
                                .matches());
        boolean endsInsideTrack = Stem.of(run).audioTracks().stream()
                .flatMap(track -> track.channelRefs().stream())
                .anyMatch(ref -> !run.contains(ref)
                        && Speaker.of(ref.channel().label()) != Speaker.OTHER
                        && !speakers.contains(Speaker.of(ref.channel().label())));
        if (!together || (endsInsideTrack && first.index() == 0)) {
            return null;
        }
        return switch (speakers.stream().sorted().map(Speaker::symbol).collect(Collectors.joining(" "))) {
            case "L R" -> "Stereo";
            case "L R Ls Rs" -> "Quad";
            case "L R C Ls Rs" -> "5.0";
            case "L R C LFE Ls Rs", "L R C LFE Lrs Rrs" -> "5.1";
            case "L R C LFE Cs Ls Rs" -> "6.1";
            case "L R C LFE Lrs Rrs Ls Rs", "L R C LFE Lc Rc Ls Rs" -> "7.1";
            default -> null;
        };
    }

    private static List<Speaker> speakers(List<ChannelRef> channels) {
        return channels.stream().anyMatch(ref -> ref.channel().label() != null)
                ? Stem.of(channels).speakers()
                : Collections.nCopies(channels.size(), Speaker.OTHER);
    }

    private void add(@Nullable String kind, List<ChannelRef> members) {
        List<Speaker> speakers = speakers(members);
        Stem stem = Stem.of(members.stream()
                .sorted(Comparator.comparing(ref -> speakers.get(members.indexOf(ref))))
                .toList());
        if (kind == null) {
            stems.add(stem);
            return;
        }
        String name = kind + stem.language().map(language -> " " + language).orElse("");
        int use = uses.merge(name, 1, Integer::sum);
        stems.add(stem.named(use == 1 ? name : name + " " + use));
    }
}
