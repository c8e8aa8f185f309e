package org.stemscope.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.swing.Action;
import org.stemscope.identify.KnownStem;
import org.stemscope.media.MediaFile;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;

/** The ways of editing a stem in place, which the tree and the lanes both offer. */
public final class StemActions {
    private StemActions() {}

    public static List<Action> of(Document document, Stem stem) {
        StemList list = document.stemList();
        List<Action> actions = new ArrayList<>(List.of(
                DocumentAction.of("Rename Stem…", active -> rename(document, stem)),
                DocumentAction.of("Channels and Order…", active -> regroup(list, stem, document.file()))));
        if (stem.channels().size() > 1) {
            actions.add(DocumentAction.of(
                    "Split into Channels",
                    active -> list.replace(
                            stem,
                            stem.channels().stream()
                                    .map(channel -> Stem.of(List.of(channel)))
                                    .toList())));
        }
        List<Stem> all = list.all().get().stream().map(KnownStem::stem).toList();
        int place = all.indexOf(stem);
        if (place >= 0 && place + 1 < all.size()) {
            Stem next = all.get(place + 1);
            actions.add(DocumentAction.of(
                    Plain.text("Join with " + next.title()), active -> join(list, List.of(stem, next))));
            actions.add(DocumentAction.of("Move Down", active -> list.move(stem, 1)));
        }
        if (place > 0) {
            actions.add(DocumentAction.of("Move Up", active -> list.move(stem, -1)));
        }
        if (list.chosen().get().isPresent()) {
            actions.add(
                    DocumentAction.of("Reset All Stems", active -> list.chosen().set(Optional.empty())));
        }
        return actions;
    }

    public static void rename(Document document, Stem stem) {
        Messages.ask(
                        "Rename stem",
                        "A name for " + stem.spec() + ". Exported files take it.",
                        Objects.requireNonNullElse(stem.name(), ""))
                .ifPresent(name -> document.stemList().rename(stem, name));
    }

    /** Makes one stem of these channels, in the place of the stem that has the first. */
    public static void join(StemList list, List<Stem> parts) {
        Stem joined = Stem.of(parts.stream()
                .flatMap(part -> part.channels().stream())
                .distinct()
                .toList());
        try {
            list.all().get().stream()
                    .filter(known -> known.channels().contains(joined.channels().get(0)))
                    .findFirst()
                    .ifPresent(known -> list.replace(known.stem(), List.of(joined)));
        } catch (RequestException e) {
            Messages.failed(e);
        }
    }

    private static void regroup(StemList list, Stem stem, MediaFile file) {
        String help = "The channels of this stem, such as A1+A2. Give a 5.1 in the order L R C LFE Ls Rs.";
        Optional<String> answer = Messages.ask("Channels and order", help, stem.spec());
        while (answer.isPresent()) {
            try {
                list.replace(
                        stem,
                        List.of(Stem.of(Stem.parse(answer.get(), file).channels())
                                .named(stem.name())));
                return;
            } catch (RequestException e) {
                answer = Messages.ask("Channels and order", e.getMessage() + "\n\n" + help, answer.get());
            }
        }
    }
}
