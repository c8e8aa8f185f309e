package org.stemscope.qc.spi;

import org.jspecify.annotations.Nullable;
import org.stemscope.audio.Span;
import org.stemscope.audio.StemFigures;
import org.stemscope.identify.DialogueLoudness;
import org.stemscope.identify.KnownStem;
import org.stemscope.identify.Origin;
import org.stemscope.identify.Role;
import org.stemscope.media.Stem;

/**
 * A stem that is checked as a whole.
 *
 * @param figures with the loudness of {@code measured} alone
 * @param measured its samples after any line-up tone, or from the start of the file's first part to the end of its last
 * @param isMix whether a loudness target applies to it
 * @param dialogue its loudness while someone speaks, where another stem tells when that is
 */
public record Programme(
        StemFigures figures,
        Span measured,
        boolean isMix,
        KnownStem known,
        @Nullable DialogueLoudness dialogue) {

    /** For one of which nothing more is known. */
    public Programme(StemFigures figures, Span measured, boolean isMix) {
        this(figures, measured, isMix, KnownStem.unheard(figures.stem(), Origin.USER), null);
    }

    public Stem stem() {
        return figures.stem();
    }

    /** As it is named, or failing that as it was heard. */
    public @Nullable Role role() {
        return Role.named(stem()).orElse(known.role());
    }
}
