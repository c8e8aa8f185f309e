package org.stemscope.identify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Layout;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Stem;

/**
 * What is on each track of a file.
 *
 * @param stems every channel in one, in the order of the file
 */
public record Identification(List<KnownStem> stems, List<Link> links) {
    public Identification {
        stems = List.copyOf(stems);
        links = List.copyOf(links);
    }

    /** What the file declares, and pairs for the rest, without listening. */
    public static Identification unheard(MediaFile file) {
        List<Stem> declared = Layout.declared(file);
        Origin origin = Origin.declaredBy(file);
        return new Identification(
                completed(
                        file,
                        declared.stream()
                                .map(stem -> KnownStem.unheard(stem, origin))
                                .toList()),
                List.of());
    }

    /** What can be relied on: the declared stems and the sure ones, with the other channels in pairs. */
    public List<KnownStem> trusted(MediaFile file) {
        List<KnownStem> kept = stems.stream()
                .filter(known -> known.origin().isDeclared()
                        || known.origin() == Origin.PAIRS
                        || (known.sure() && known.kind() != Kind.SILENT))
                .toList();
        return completed(file, kept).stream()
                .map(known -> kept.contains(known) ? known : assumed(known))
                .toList();
    }

    /** The stem of just these channels, in any order. */
    public Optional<KnownStem> find(Stem stem) {
        return stems.stream()
                .filter(known -> Set.copyOf(known.channels()).equals(Set.copyOf(stem.channels())))
                .findFirst();
    }

    /** The stems that have this link to a whole. */
    public List<Stem> parts(Stem whole, Link.Type type) {
        return links.stream()
                .filter(link -> link.type() == type && Set.copyOf(link.whole()).equals(Set.copyOf(whole.channels())))
                .map(link -> Stem.of(link.part()))
                .toList();
    }

    /** These stems and pairs of the channels that they leave out, in the order of the file. */
    public static List<KnownStem> completed(MediaFile file, List<KnownStem> known) {
        List<ChannelRef> order = file.channels();
        List<ChannelRef> loose = new ArrayList<>(order);
        known.forEach(stem -> loose.removeAll(stem.channels()));
        Stream<KnownStem> pairs = Layout.pairs(loose, file).stream().map(stem -> KnownStem.unheard(stem, Origin.PAIRS));
        return Stream.concat(known.stream(), pairs)
                .sorted(Comparator.comparingInt(stem ->
                        stem.channels().stream().mapToInt(order::indexOf).min().orElse(0)))
                .toList();
    }

    private boolean isSilent(List<ChannelRef> channels) {
        return channels.stream()
                .allMatch(channel -> stems.stream()
                        .anyMatch(known ->
                                known.kind() == Kind.SILENT && known.channels().contains(channel)));
    }

    /** What is known of any stem: what was heard of it if it has these channels in this order, under its own name. */
    public KnownStem describe(Stem stem, Origin origin) {
        Optional<KnownStem> same = stems.stream()
                .filter(known -> known.channels().equals(stem.channels()))
                .findFirst();
        Kind kind = isSilent(stem.channels())
                ? Kind.SILENT
                : same.map(KnownStem::kind).orElse(Kind.ofWidth(stem.channels().size()));
        return new KnownStem(
                stem,
                kind,
                same.map(KnownStem::role).orElse(null),
                origin,
                origin != Origin.PAIRS,
                same.map(KnownStem::reasons).orElse(List.of()));
    }

    /** A pair that is only assumed, with what was heard in it all the same. */
    private KnownStem assumed(KnownStem pair) {
        if (isSilent(pair.channels())) {
            return new KnownStem(
                    pair.stem(), Kind.SILENT, null, Origin.PAIRS, true, List.of("It has nothing above −80 dBFS."));
        }
        KnownStem described = pair;
        for (KnownStem known : stems) {
            if (known.kind() != Kind.SILENT && !Collections.disjoint(known.channels(), pair.channels())) {
                described = described.because("It sounds like " + known.kind().word() + " on "
                        + known.stem().spec() + ", but that is not sure.");
            }
        }
        return described;
    }
}
