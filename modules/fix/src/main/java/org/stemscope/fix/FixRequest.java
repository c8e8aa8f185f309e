package org.stemscope.fix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.RequestException;

/**
 * The changes that a copy is to have.
 *
 * @param from and {@code to} limit the changes to sound that have no range of their own
 * @param crossfade whether changed sound is faded into the rest at the edges of its range
 */
public record FixRequest(
        List<Change> changes,
        @Nullable String from,
        @Nullable String to,
        boolean crossfade) {
    public static final FixRequest NONE = new FixRequest(List.of(), null, null, false);

    public FixRequest {
        changes = List.copyOf(changes);
    }

    /**
     * Reads the options of {@code stemscope fix} that say what to change.
     *
     * @throws RequestException if one is unknown or lacks its value
     */
    public static FixRequest parse(List<String> arguments) {
        List<Change> changes = new ArrayList<>();
        List<String> places = new ArrayList<>();
        Map<String, String> limits = new HashMap<>();
        boolean crossfade = false;
        for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
            String option = rest.next();
            if (option.equals("--crossfade")) {
                crossfade = true;
            } else if (!rest.hasNext()) {
                throw new RequestException(option + " needs a value.");
            } else if (option.equals("--from") || option.equals("--to")) {
                limits.put(option, rest.next());
            } else if (option.equals("--at")) {
                places.add(rest.next());
            } else {
                changes.add(new Change(
                        Stream.of(Change.Kind.values())
                                .filter(kind -> kind.option().equals(option))
                                .findFirst()
                                .orElseThrow(() -> new RequestException(option + " is not a change.")),
                        rest.next()));
            }
            place(changes, places);
        }
        if (!places.isEmpty()) {
            throw new RequestException("--at " + places.get(0) + " has no --insert to place.");
        }
        return new FixRequest(changes, limits.get("--from"), limits.get("--to"), crossfade);
    }

    /** Each {@code --at} belongs to the nearest insert before it that has none, or else to the next. */
    private static void place(List<Change> changes, List<String> places) {
        for (int i = changes.size() - 1; i >= 0 && !places.isEmpty(); i--) {
            Change change = changes.get(i);
            if (change.kind() == Change.Kind.INSERT && change.at() == null) {
                changes.set(i, new Change(change.kind(), change.value(), places.remove(0)));
            }
        }
    }

    /** As {@link #parse} reads them. */
    public List<String> arguments() {
        List<String> words = new ArrayList<>();
        for (Change change : changes) {
            words.addAll(List.of(change.kind().option(), change.value()));
            Optional.ofNullable(change.at()).ifPresent(at -> words.addAll(List.of("--at", at)));
        }
        Optional.ofNullable(from).ifPresent(position -> words.addAll(List.of("--from", position)));
        Optional.ofNullable(to).ifPresent(position -> words.addAll(List.of("--to", position)));
        if (crossfade) {
            words.add("--crossfade");
        }
        return words;
    }

    /** The changes, each with the range as its own, so that they can join others. */
    public List<Change> limited() {
        return from == null && to == null
                ? changes
                : changes.stream()
                        .map(change -> change.limitedTo(Objects.toString(from, ""), Objects.toString(to, "")))
                        .toList();
    }
}
