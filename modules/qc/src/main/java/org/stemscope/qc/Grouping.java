package org.stemscope.qc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.identify.Identification;
import org.stemscope.identify.Kind;
import org.stemscope.identify.KnownStem;
import org.stemscope.identify.Origin;
import org.stemscope.identify.Role;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Layout;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Stem;
import org.stemscope.qc.spi.StemSum;

/** Decides which stems are checked and which of them are mixes, and says what it assumed. */
final class Grouping {
    /** The stems that are not heard alone. */
    private static final Pattern NO_MIX =
            Pattern.compile("(?i).*(M&E|Dialogue)( \\d+)?|Audio description|HI|VI-?N|DBOX2?|FSKSync|SLVS");

    private final Map<List<ChannelRef>, KnownStem> stems = new LinkedHashMap<>();
    private final Set<List<ChannelRef>> mixes = new HashSet<>();
    private final List<String> remarks = new ArrayList<>();
    private final Identification heard;
    private final List<ChannelRef> timecodes;

    /**
     * @param listening whether what is heard for sure is taken where there is no layout and the file declares nothing
     */
    Grouping(
            MediaFile file,
            List<Stem> layout,
            List<Stem> named,
            @Nullable StemSum sum,
            Identification heard,
            boolean listening) {
        this.heard = heard;
        this.timecodes = file.timecodeChannels();
        timecodes.forEach(channel -> remarks.add(
                channel + " carries linear timecode, so it is left out of the programmes and the sound checks."));
        named.stream()
                .filter(stem -> !stem.channels().isEmpty() || !isPicture(stem))
                .forEach(stem -> add(stem, true));
        if (sum != null) {
            add(sum.mix(), true);
            sum.parts().forEach(part -> add(part, false));
            sum.parts().forEach(part -> mixes.remove(part.channels()));
        }
        if (!layout.isEmpty()) {
            group(
                    layout.stream()
                            .map(stem -> heard.stems().stream()
                                    .filter(known -> known.stem().equals(stem))
                                    .findFirst()
                                    .orElse(heard.describe(stem, Origin.USER)))
                            .toList(),
                    file);
        } else if (named.isEmpty()) {
            group(usual(file, listening ? heard : Identification.unheard(file)), file);
            sayWhatWasAssumed();
        }
        Set<ChannelRef> checked = covered();
        List<ChannelRef> leftOut = file.channels().stream()
                .filter(channel -> !checked.contains(channel))
                .toList();
        if (!leftOut.isEmpty()) {
            remarks.add("Only the stems that were named were checked, and not "
                    + Stem.of(leftOut).spec().replace("+", ", ") + ".");
        }
    }

    List<KnownStem> stems() {
        return List.copyOf(stems.values());
    }

    boolean isMix(Stem stem) {
        return mixes.contains(stem.channels());
    }

    List<String> remarks() {
        return remarks;
    }

    /** A track that is a stem by itself goes by its id, unless it was heard to have a role. */
    private static List<KnownStem> usual(MediaFile file, Identification found) {
        List<Stem> declared = Layout.declared(file);
        boolean complete = Origin.declaredBy(file) == Origin.AS11;
        return found.trusted(file).stream()
                .filter(known -> !complete || known.origin() == Origin.AS11)
                .map(known -> known.role() != null || declared.contains(known.stem())
                        ? known
                        : known.with(known.stem().named(null)))
                .toList();
    }

    private void group(List<KnownStem> grouped, MediaFile file) {
        Set<ChannelRef> taken = covered();
        // The main programme is the first, unless the sound shows that to be a part of another.
        boolean mixHeard = grouped.stream().anyMatch(known -> known.role() == Role.MIX);
        for (KnownStem whole : grouped) {
            List<ChannelRef> sound = whole.channels().stream()
                    .filter(channel -> !timecodes.contains(channel))
                    .toList();
            KnownStem known = sound.isEmpty() || sound.equals(whole.channels())
                    ? whole
                    : heard.describe(Stem.of(sound), Origin.PAIRS);
            Stem stem = known.stem();
            if (!taken.containsAll(stem.channels())) {
                boolean isHeard = known.origin() == Origin.HEARD;
                boolean part = mixHeard && isHeard && known.role() != null && known.role() != Role.MIX;
                boolean mix = isHeard
                        ? known.role() == Role.MIX
                        : stem.name() != null && !NO_MIX.matcher(stem.title()).matches();
                add(known, mix || (stems.isEmpty() && !part));
            }
        }
        // What a layout leaves out may still hold a fault, or sound where there should be none.
        Set<ChannelRef> placed = covered();
        Layout.pairs(
                        file.channels().stream()
                                .filter(channel -> !placed.contains(channel))
                                .toList(),
                        file)
                .forEach(rest -> add(heard.describe(rest, Origin.PAIRS), false));
    }

    private void sayWhatWasAssumed() {
        List<String> listened = stems.values().stream()
                .filter(known -> known.origin() == Origin.HEARD
                        && known.kind().isSound()
                        && (known.role() != null || !isWholeTrack(known.stem())))
                .map(known -> known.stem().spec() + " as "
                        + Objects.requireNonNullElse(
                                known.stem().name(), known.kind().word()))
                .toList();
        if (!listened.isEmpty()) {
            remarks.add("The file does not say what its channels are, so they were taken as heard: "
                    + String.join(", ", listened) + ".");
        }
        if (stems.values().stream()
                .anyMatch(known -> known.origin() == Origin.PAIRS
                        && (listened.isEmpty() || known.kind() != Kind.SILENT)
                        && known.channels().size() == 2
                        && !isWholeTrack(known.stem()))) {
            remarks.add(
                    listened.isEmpty()
                            ? "The file does not say how its channels are grouped, so they were taken as pairs."
                            : "The other channels were taken as pairs.");
        }
    }

    private void add(Stem stem, boolean mix) {
        stem.sampleRate();
        add(heard.describe(stem, Origin.USER), mix);
    }

    private void add(KnownStem known, boolean mix) {
        known.stem().sampleRate();
        if (stems.putIfAbsent(
                                known.channels(),
                                known.with(Stem.of(known.channels())
                                        .named(known.stem().name())))
                        == null
                && mix) {
            mixes.add(known.channels());
        }
    }

    private Set<ChannelRef> covered() {
        return Stream.concat(timecodes.stream(), stems.keySet().stream().flatMap(List::stream))
                .collect(Collectors.toSet());
    }

    private static boolean isPicture(Stem stem) {
        return stem.others().stream().noneMatch(AudioTrack.class::isInstance);
    }

    private static boolean isWholeTrack(Stem stem) {
        return stem.channels().equals(stem.channels().get(0).track().channelRefs());
    }
}
