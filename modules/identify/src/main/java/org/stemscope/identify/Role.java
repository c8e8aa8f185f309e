package org.stemscope.identify;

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
}
