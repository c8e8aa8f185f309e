package org.stemscope.identify;

import org.stemscope.media.Layout;
import org.stemscope.media.MediaFile;

/** Who says that some channels are a stem. */
public enum Origin {
    LABELS("labels", "From the file's labels"),
    AS11("AS-11", "From the AS-11 metadata"),
    HEARD("heard", "As heard"),
    PAIRS("assumed", "Stereo pairs"),
    USER("set by you", "Your own");

    private final String word;
    private final String title;

    Origin(String word, String title) {
        this.word = word;
        this.title = title;
    }

    /** Of the stems that {@link Layout#declared} gives. */
    public static Origin declaredBy(MediaFile file) {
        Layout stated = file.declaredLayout();
        return stated != null && stated.fits(file) && stated.stems(file).equals(Layout.declared(file)) ? AS11 : LABELS;
    }

    /** After a stem's name, as in "5.1 Mix, heard". */
    public String word() {
        return word;
    }

    /** In a list of layouts. */
    public String title() {
        return title;
    }

    public boolean isDeclared() {
        return this == LABELS || this == AS11;
    }
}
