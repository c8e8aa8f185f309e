package org.stemscope.identify;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.stemscope.media.Stem;

/** What a stem is for. */
public enum Role {
    MIX("mix", "Mix"),
    MUSIC_AND_EFFECTS("music-and-effects", "M&E"),
    DIALOGUE("dialogue", "Dialogue");

    private final String word;
    private final String title;

    Role(String word, String title) {
        this.word = word;
        this.title = title;
    }

    /** As JSON has it. */
    public String word() {
        return word;
    }

    /** As a stem's name has it. */
    public String title() {
        return title;
    }

    /** The role that a stem's name states, as "5.1 M&E" does. */
    public static Optional<Role> named(Stem stem) {
        String name = Objects.requireNonNullElse(stem.name(), "").toLowerCase(Locale.ROOT);
        return Optional.ofNullable(
                name.matches(".*(m ?[&+] ?e\\b|music and effects).*")
                        ? MUSIC_AND_EFFECTS
                        : name.matches(".*\\b(dialogue|dialog|dx)\\b.*")
                                ? DIALOGUE
                                : name.matches(".*\\bmix\\b.*") ? MIX : null);
    }
}
