package org.stemscope.identify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemscope.identify.signal.Fit;
import org.stemscope.identify.signal.Kinship;
import org.stemscope.identify.signal.Speech;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Stem;

/** Gives stems their roles, from how each is made of the others. */
final class RoleFinder {
    private final Evidence evidence;
    private final Map<List<ChannelRef>, KnownStem> stems = new LinkedHashMap<>();
    private final List<List<ChannelRef>> heard = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();

    RoleFinder(Evidence evidence, List<KnownStem> grouped) {
        this.evidence = evidence;
        for (KnownStem known : grouped) {
            stems.put(known.channels(), known);
            if (known.kind().isSound()
                    && known.origin() != Origin.PAIRS
                    && known.channels().stream()
                            .anyMatch(channel -> !evidence.isSilent(channel)
                                    && evidence.whyMute(channel).isEmpty())) {
                heard.add(known.channels());
            }
        }
    }

    Identification find() {
        for (int i = 0; i < heard.size(); i++) {
            for (int k = 0; k < i; k++) {
                relate(heard.get(k), heard.get(i));
            }
        }
        heard.forEach(this::listenAlone);
        heard.forEach(this::sum);
        for (Link link : List.copyOf(links)) {
            if (link.type() == Link.Type.FOLD_DOWN_SOURCE || link.type() == Link.Type.COPY) {
                share(link.whole(), link.part());
                share(link.part(), link.whole());
            }
        }
        return new Identification(List.copyOf(stems.values()), links);
    }

    private void relate(List<ChannelRef> one, List<ChannelRef> other) {
        if (foldsDown(one, other) || foldsDown(other, one)) {
            return;
        }
        if (one.size() == other.size()
                && IntStream.range(0, one.size())
                        .allMatch(i -> evidence.isSilent(one.get(i))
                                ? evidence.isSilent(other.get(i))
                                : evidence.correlation(one.get(i), other.get(i)) > 0.9995)) {
            link(other, Link.Type.COPY, one, "It is a copy of %s.", "%s is a copy of it.");
            return;
        }
        switch (evidence.kinship(one, other)) {
            case ADDS_SPEECH -> addsSpeech(one, other);
            case LACKS_SPEECH -> addsSpeech(other, one);
            case HOLDS_VOICE -> holdsVoice(one, other);
            case VOICE_IN -> holdsVoice(other, one);
            case OTHER_SPEECH -> {
                String reason = "It has the music and effects of %s, with other speech.";
                link(one, Link.Type.SAME_BED, other, reason, reason);
                cast(one, Role.MIX);
                cast(other, Role.MIX);
            }
            default -> {
                if (!lacksCentre(one, other)) {
                    lacksCentre(other, one);
                }
            }
        }
    }

    private boolean foldsDown(List<ChannelRef> stereo, List<ChannelRef> surround) {
        boolean folds =
                stereo.size() == 2 && known(surround).kind().isSurround() && evidence.isFoldDown(stereo, surround);
        if (folds) {
            link(stereo, Link.Type.FOLD_DOWN_SOURCE, surround, "It is the fold-down of %s.", "%s is its fold-down.");
        }
        return folds;
    }

    /** An M&E need not be folded down as its mix is, but it has the front pair's sound and not the centre's voice. */
    private boolean lacksCentre(List<ChannelRef> mix, List<ChannelRef> bed) {
        if (!known(mix).kind().isSurround()
                || !speaks(mix.subList(2, 3))
                || speaks(bed)
                || evidence.kinship(mix.subList(2, 3), bed).differsInSpeech()) {
            return false;
        }
        Fit fit = evidence.fit(bed.get(0), mix);
        boolean lacks = fit.residual() < 0.05 && fit.uses(0) && fit.shares().get(2) < 0.02;
        if (lacks) {
            addsSpeech(mix, bed);
        }
        return lacks;
    }

    private void addsSpeech(List<ChannelRef> mix, List<ChannelRef> bed) {
        link(mix, Link.Type.MUSIC_AND_EFFECTS, bed, "It is %s with speech added.", "%s is this with speech added.");
        cast(mix, Role.MIX);
        cast(bed, Role.MUSIC_AND_EFFECTS);
    }

    private void holdsVoice(List<ChannelRef> mix, List<ChannelRef> voice) {
        link(mix, Link.Type.DIALOGUE, voice, "It has the speech of %s, among other sound.", "It is the speech in %s.");
        cast(mix, Role.MIX);
        cast(voice, Role.DIALOGUE);
    }

    private void listenAlone(List<ChannelRef> stem) {
        if (known(stem).kind().isSurround()
                && known(stem).role() == null
                && speaks(stem.subList(2, 3))
                && !speaks(stem.subList(0, 2))) {
            cast(stem, Role.MIX);
            explain(stem, stem.get(2) + ", its centre, has speech, and its sides have other sound.");
        } else if (known(stem).role() == null && Speech.of(evidence.mono(stem)).isSpeechAlone()) {
            cast(stem, Role.DIALOGUE);
            explain(stem, "It is speech, with nothing in its pauses.");
        }
    }

    /** Adds the stem that explains most of what is left, until nothing is. */
    private void sum(List<ChannelRef> whole) {
        List<List<ChannelRef>> rest = new ArrayList<>(heard.stream()
                .filter(part -> !part.equals(whole)
                        && known(part).role() != Role.MIX
                        && part.size() <= whole.size()
                        && evidence.kinship(whole, part) != Kinship.SAME)
                .toList());
        List<List<ChannelRef>> parts = new ArrayList<>();
        while (!rest.isEmpty()
                && parts.size() < 5
                && (parts.isEmpty() || fit(whole, parts).residual() > 0.002)) {
            List<ChannelRef> next = Collections.min(
                    rest,
                    Comparator.comparingDouble(part -> fit(
                                    whole,
                                    Stream.concat(parts.stream(), Stream.of(part))
                                            .toList())
                            .residual()));
            rest.remove(next);
            parts.add(next);
        }
        if (parts.size() < 2
                || fit(whole, parts).residual() > 0.002
                || !IntStream.range(0, parts.size()).allMatch(fit(whole, parts)::uses)) {
            return;
        }
        parts.sort(Comparator.comparingInt(heard::indexOf));
        explain(
                whole,
                parts.stream().map(part -> Stem.of(part).spec()).collect(Collectors.joining(" and "))
                        + " add up to it.");
        parts.forEach(part -> links.add(new Link(whole, Link.Type.SUMMAND, part)));
        List<List<ChannelRef>> beds = parts.stream()
                .filter(part -> known(part).role() != Role.DIALOGUE)
                .toList();
        if (beds.size() < parts.size() && !beds.isEmpty()) {
            cast(whole, Role.MIX);
        }
        for (List<ChannelRef> bed : beds) {
            explain(
                    bed,
                    "It is one of the parts that add up to " + Stem.of(whole).spec() + ".");
            if (beds.size() > 1) {
                // Music without the effects is no M&E, however like speech the difference is.
                stems.put(bed, known(bed).as(null));
                links.remove(new Link(whole, Link.Type.MUSIC_AND_EFFECTS, bed));
            } else {
                cast(bed, Role.MUSIC_AND_EFFECTS);
            }
        }
    }

    private Fit fit(List<ChannelRef> whole, List<List<ChannelRef>> parts) {
        return evidence.fit(
                evidence.mono(whole), parts.stream().map(evidence::mono).toList());
    }

    private boolean speaks(List<ChannelRef> channels) {
        return Speech.of(evidence.mono(channels)).isMostlySpeech();
    }

    private void share(List<ChannelRef> from, List<ChannelRef> to) {
        Role role = known(from).role();
        if (role != null && known(to).role() == null) {
            cast(to, role);
        }
    }

    /** What has speech over a bed is a mix, even if another stem adds more speech to it, as audio description does. */
    private void cast(List<ChannelRef> stem, Role role) {
        KnownStem known = known(stem);
        if (known.role() == null || role == Role.MIX) {
            stems.put(stem, known.as(role));
        }
    }

    private void link(List<ChannelRef> whole, Link.Type type, List<ChannelRef> part, String ofWhole, String ofPart) {
        links.add(new Link(whole, type, part));
        explain(whole, ofWhole.replace("%s", Stem.of(part).spec()));
        explain(part, ofPart.replace("%s", Stem.of(whole).spec()));
    }

    private void explain(List<ChannelRef> stem, String reason) {
        stems.put(stem, known(stem).because(reason));
    }

    private KnownStem known(List<ChannelRef> stem) {
        return Objects.requireNonNull(stems.get(stem));
    }
}
