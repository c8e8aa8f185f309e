package org.stemscope.workspace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stemscope.identify.Identification;
import org.stemscope.identify.Kind;
import org.stemscope.identify.KnownStem;
import org.stemscope.identify.Origin;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Layout;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Stem;

/**
 * A file's one list of stems, which every window shows and edits. Until the user chooses, it is what the file declares,
 * then what is heard for sure, then pairs. Event thread only.
 */
public final class StemList {
    /** The id of the offer that leaves the choice to the file and its sound. */
    public static final String AUTOMATIC = "auto";

    private final MediaFile file;
    private final Value<Optional<Identification>> heard = new Value<>(Optional.empty());
    private final Value<Optional<List<KnownStem>>> chosen = new Value<>(Optional.empty());
    private final Value<List<KnownStem>> all = new Value<>(List.of());
    private final Value<List<Stem>> stems = new Value<>(List.of());
    private final Identification unheard;
    private List<Offer> offers = List.of();
    private List<KnownStem> listed = List.of();

    /** One way to group the channels, under the name of its true origin. */
    public record Offer(String id, String title, List<KnownStem> stems) {}

    StemList(MediaFile file) {
        this.file = file;
        unheard = Identification.unheard(file);
        heard.watch(any -> {
            offers = findOffers();
            update();
        });
        chosen.watch(any -> update());
        stems.watch(now -> {
            if (!now.equals(plain(listed))) {
                set(now);
            }
        });
    }

    /** The stems of the layout, then pairs of the channels that it leaves out. */
    public Value<List<KnownStem>> all() {
        return all;
    }

    /** What the user chose; empty while the list is automatic. */
    public Value<Optional<List<KnownStem>>> chosen() {
        return chosen;
    }

    /** Present once the file has been measured and listened to. */
    public Value<Optional<Identification>> heard() {
        return heard;
    }

    public boolean isOutside(KnownStem stem) {
        return !listed.contains(stem);
    }

    /** The automatic one first. */
    public List<Offer> offers() {
        return offers;
    }

    private List<Offer> findOffers() {
        Map<String, Offer> byTitle = new LinkedHashMap<>();
        Consumer<Offer> add = offer -> byTitle.putIfAbsent(offer.title(), offer);
        List<KnownStem> automatic = automatic();
        add.accept(new Offer(AUTOMATIC, titleOf(automatic), automatic));
        heard.get()
                .filter(found -> found.stems().stream()
                        .anyMatch(known -> known.origin() == Origin.HEARD && known.kind() != Kind.SILENT))
                .ifPresent(found -> add.accept(new Offer(Layout.HEARD.id(), Origin.HEARD.title(), found.stems())));
        for (Layout layout : Layout.values()) {
            if (layout != Layout.AUTO && layout != Layout.HEARD && layout.fits(file)) {
                add.accept(new Offer(
                        layout.id(),
                        layout.title(),
                        described(layout.stems(file), layout == Layout.PAIRS ? Origin.PAIRS : Origin.USER)));
            }
        }
        return List.copyOf(byTitle.values());
    }

    /** The offer that the list is; empty for one of the user's own. */
    public Optional<Offer> current() {
        return offers().stream()
                .filter(offer -> chosen.get().isEmpty()
                        || (!offer.id().equals(AUTOMATIC)
                                && plain(offer.stems()).equals(stems.get())))
                .findFirst()
                .or(() -> offers().stream()
                        .filter(offer -> plain(offer.stems()).equals(stems.get()))
                        .findFirst());
    }

    public void choose(Offer offer) {
        chosen.set(offer.id().equals(AUTOMATIC) ? Optional.empty() : Optional.of(offer.stems()));
    }

    /**
     * Makes these the stems. One whose channels are as they were keeps its origin.
     *
     * @throws RequestException if one has no sound that can be measured
     */
    public void set(List<Stem> wanted) {
        wanted.forEach(Stem::sampleRate);
        chosen.set(Optional.of(wanted.stream()
                .map(stem -> all.get().stream()
                        .filter(known -> known.channels().equals(stem.channels()))
                        .findFirst()
                        .map(known -> known.with(stem))
                        .orElseGet(() -> known().describe(stem, Origin.USER)))
                .toList()));
    }

    public void rename(Stem stem, String name) {
        replace(stem, List.of(stem.named(name.isBlank() ? null : name.strip())));
    }

    /** Puts stems in the place of one. Other stems lose the channels that these take. */
    public void replace(Stem old, List<Stem> added) {
        Set<ChannelRef> taken =
                added.stream().flatMap(stem -> stem.channels().stream()).collect(Collectors.toSet());
        old.channels().forEach(taken::remove);
        List<Stem> next = new ArrayList<>();
        for (Stem stem : withOutside(old)) {
            List<ChannelRef> left = stem.channels().stream()
                    .filter(channel -> !taken.contains(channel))
                    .toList();
            if (stem.equals(old)) {
                next.addAll(added);
            } else if (!left.isEmpty()) {
                next.add(left.size() == stem.channels().size() ? stem : Stem.of(left));
            }
        }
        set(next);
    }

    /** Earlier or later by so many places. The first is the main programme. */
    public void move(Stem stem, int places) {
        List<Stem> next = withOutside(stem);
        int from = next.indexOf(stem);
        if (from >= 0) {
            next.remove(from);
            next.add(Math.max(0, Math.min(next.size(), from + places)), stem);
            set(next);
        }
    }

    Value<List<Stem>> stems() {
        return stems;
    }

    private List<Stem> withOutside(Stem wanted) {
        return all.get().stream()
                .filter(known -> !isOutside(known) || known.stem().equals(wanted))
                .map(KnownStem::stem)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private void update() {
        listed = chosen.get()
                .map(own -> own.stream()
                        .map(known ->
                                known.origin() == Origin.HEARD ? known : known().describe(known.stem(), known.origin()))
                        .toList())
                .orElse(offers.get(0).stems());
        Stream<KnownStem> outside = Identification.completed(file, listed).stream()
                .filter(this::isOutside)
                .map(known -> known().describe(known.stem(), Origin.PAIRS));
        List<KnownStem> whole = Stream.concat(listed.stream(), outside).toList();
        stems.set(plain(listed));
        all.set(whole);
    }

    /** An AS-11 layout speaks for all the tracks. */
    private List<KnownStem> automatic() {
        boolean complete = Origin.declaredBy(file) == Origin.AS11;
        return known().trusted(file).stream()
                .filter(known -> !complete || known.origin() == Origin.AS11)
                .toList();
    }

    private Identification known() {
        return heard.get().orElse(unheard);
    }

    private List<KnownStem> described(List<Stem> some, Origin origin) {
        Identification known = known();
        return some.stream().map(stem -> known.describe(stem, origin)).toList();
    }

    private static String titleOf(List<KnownStem> some) {
        List<Origin> origins = some.stream()
                .filter(known -> known.kind() != Kind.SILENT || known.origin().isDeclared())
                .map(KnownStem::origin)
                .distinct()
                .sorted()
                .toList();
        if (origins.size() < 2) {
            return (origins.isEmpty() ? Origin.PAIRS : origins.get(0)).title();
        }
        return origins.get(0).title()
                + (origins.get(0) == Origin.HEARD
                        ? " where sure"
                        : origins.get(1) == Origin.HEARD ? ", and heard" : ", and pairs");
    }

    private static List<Stem> plain(List<KnownStem> some) {
        return some.stream().map(KnownStem::stem).toList();
    }
}
