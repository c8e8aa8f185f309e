package org.stemscope.captions;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.Cue;
import org.stemscope.media.Position;

/**
 * One stream of captions or subtitles.
 *
 * @param id {@code CC1} to {@code CC4}, {@code S1} to {@code S63}, a teletext page such as {@code T801}, or a timed-text track's id
 * @param track the id of the track that carries it
 * @param standard such as "CEA-608"
 * @param cues in order of their starts
 * @param codes for CEA-608 its byte pairs, as channel 1 would have them
 */
public record CaptionService(
        String id, String track, String standard, @Nullable String language, List<Cue> cues, List<Code> codes) {
    /** Two bytes without their parity, the first of them higher. */
    public record Code(Position at, int pair) {}

    public CaptionService {
        cues = List.copyOf(cues);
        codes = List.copyOf(codes);
    }

    /** Such as "CC1, CEA-608 in D1, en". */
    public String title() {
        return id + ", " + standard + (track.equals(id) ? "" : " in " + track)
                + (language == null ? "" : ", " + language);
    }
}
