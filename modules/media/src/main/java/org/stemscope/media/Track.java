package org.stemscope.media;

import java.util.List;

/** One playable track of a file. */
public sealed interface Track permits VideoTrack, AudioTrack, DataTrack, TimecodeTrack {
    TrackInfo info();

    TrackKind kind();

    /** One line for a list, such as "PCM, 24-bit, 48 kHz, stereo". */
    String summary();

    default String id() {
        return info().id();
    }

    default Storage storage() {
        return info().storage();
    }

    /** The position after the last played unit. */
    default Position end() {
        return new Position(info().duration(), info().editRate());
    }

    /** The rate at which its {@linkplain Storage#cuts cuts} are counted. */
    default EditRate cutRate() {
        return this instanceof AudioTrack audio && audio.sampleRate() > 0
                ? EditRate.of(audio.sampleRate())
                : info().editRate();
    }

    /** Whether it has a join or a gap, so that no one stream of one file is all of it. */
    default boolean isEdited() {
        List<Cut> cuts = storage().cuts();
        return !cuts.isEmpty()
                && (cuts.size() > 1
                        || cuts.get(0).at() > 0
                        || cuts.get(0).end()
                                < (this instanceof AudioTrack audio ? audio.samples() : info().duration()));
    }
}
