package org.stemscope.identify;

import java.util.List;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Speaker;

/** An order in which the channels of a 5.1 or 7.1 are met on tracks. */
enum SurroundOrder {
    SMPTE("SMPTE order (L R C LFE Ls Rs)", "L R C LFE Ls Rs", 0.7),
    FILM("film order (L C R Ls Rs LFE)", "L C R Ls Rs LFE", 0.2),
    PAIRS_FIRST("the order L R Ls Rs C LFE", "L R Ls Rs C LFE", 0),
    LFE_THIRD("the order L R LFE C Ls Rs", "L R LFE C Ls Rs", -2),
    CENTRE_SECOND("the order L C R LFE Ls Rs", "L C R LFE Ls Rs", -1.5),
    CENTRE_FIRST("the order C L R Ls Rs LFE", "C L R Ls Rs LFE", -2),
    SMPTE_7_1("SMPTE order (L R C LFE Lss Rss Lrs Rrs)", "L R C LFE Ls Rs Lrs Rrs", 0.7),
    WAV_7_1("WAV order (L R C LFE Lrs Rrs Lss Rss)", "L R C LFE Lrs Rrs Ls Rs", 0.7),
    FILM_7_1("film order (L C R Lss Rss Lrs Rrs LFE)", "L C R Ls Rs Lrs Rrs LFE", 0.2),
    PAIRS_FIRST_7_1("the order L R Lss Rss C LFE Lrs Rrs", "L R Ls Rs C LFE Lrs Rrs", -0.5);

    final String title;
    /** How much likelier than the others it is, before anything is heard. */
    final double prior;

    private final String speakers;

    SurroundOrder(String title, String speakers, double prior) {
        this.title = title;
        this.speakers = speakers;
        this.prior = prior;
    }

    int width() {
        return symbols().size();
    }

    /** Sound cannot tell the sides of a 7.1 from its rears, so the custom of the container decides. */
    boolean suits(AudioTrack track) {
        return this != (track.sidesFirst() ? WAV_7_1 : SMPTE_7_1);
    }

    /** Channels that are stored in this order, in WAV's. */
    List<ChannelRef> arrange(List<ChannelRef> stored) {
        List<String> symbols = symbols();
        return Speaker.usualFor(stored.size()).stream()
                .map(speaker -> stored.get(symbols.indexOf(speaker.symbol())))
                .toList();
    }

    private List<String> symbols() {
        return List.of(speakers.split(" "));
    }
}
