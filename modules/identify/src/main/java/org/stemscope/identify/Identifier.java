package org.stemscope.identify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stemscope.audio.Analysis;
import org.stemscope.audio.Analyzer;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;

/** Works out what is on each track of a file from its sound. Reads the file: not for the event thread. */
public final class Identifier {
    private final MediaSource source;
    private boolean cached = true;

    public Identifier(MediaSource source) {
        this.source = source;
    }

    /** Whether results are read from the cache and written to it, as they are by default. */
    public Identifier cached(boolean use) {
        cached = use;
        return this;
    }

    /** Measures the file first, unless the answer is in the cache. */
    public Identification identify(Progress progress) throws IOException {
        return remembered(() -> {
            Analysis analysis =
                    new Analyzer(source).cached(cached).whole(List.of(), fraction -> progress.at(0.9 * fraction));
            return Hearing.of(source, analysis, fraction -> progress.at(0.9 + 0.1 * fraction));
        });
    }

    /** @param analysis of the whole file */
    public Identification identify(Analysis analysis, Progress progress) throws IOException {
        return remembered(() -> Hearing.of(source, analysis, progress));
    }

    /** @param hearings of the whole file */
    public Identification identify(List<Hearing> hearings) throws IOException {
        return remembered(() -> hearings);
    }

    private interface Listening {
        List<Hearing> listen() throws IOException;
    }

    private Identification remembered(Listening listening) throws IOException {
        IdentificationCache cache = new IdentificationCache(source.file());
        Optional<Identification> known = cached ? cache.load() : Optional.empty();
        if (known.isPresent()) {
            return known.get();
        }
        List<Identification> parts =
                listening.listen().stream().map(Hearing::identify).toList();
        Identification whole = new Identification(
                named(Identification.completed(
                        source.file(),
                        parts.stream().flatMap(part -> part.stems().stream()).toList())),
                parts.stream().flatMap(part -> part.links().stream()).toList());
        if (cached) {
            cache.store(whole);
        }
        return whole;
    }

    /** The file's own names stay. */
    private static List<KnownStem> named(List<KnownStem> stems) {
        Set<String> taken =
                stems.stream().map(known -> known.stem().title()).collect(Collectors.toCollection(HashSet::new));
        List<KnownStem> named = new ArrayList<>();
        for (KnownStem known : stems) {
            String name = known.stem().name() == null ? nameOf(known) : null;
            if (name == null) {
                named.add(known);
                continue;
            }
            String free = name;
            for (int use = 2; !taken.add(free); use++) {
                free = name + " " + use;
            }
            named.add(known.with(known.stem().named(free)));
        }
        return named;
    }

    private static @Nullable String nameOf(KnownStem known) {
        Role role = known.role();
        Kind kind = known.kind();
        if (role != null) {
            return (kind.isSurround() ? kind.word() + " " : "") + role.title();
        }
        String recorded =
                known.channels().size() == 1 ? known.channels().get(0).channel().name() : "";
        if (!recorded.isBlank()) {
            return recorded;
        }
        return known.origin() != Origin.HEARD || kind == Kind.SILENT
                ? null
                : kind.word().substring(0, 1).toUpperCase(Locale.ROOT)
                        + kind.word().substring(1).replace('-', ' ');
    }
}
