package org.stemscope.media;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Describes and reads a track that is put together from {@link Cut}s, for playlists and for edited MXF alike. */
public final class EditedTrack {
    private EditedTrack() {}

    /**
     * @param like a part's track, whose format the whole has
     * @param length counted as the cuts are, at {@code like}'s {@link Track#cutRate}
     */
    public static Track of(String id, Track like, List<Cut> cuts, long length) {
        Storage first = cuts.stream()
                .map(Cut::storage)
                .filter(each -> each.file() != null)
                .findFirst()
                .orElse(Storage.NONE);
        boolean encrypted = cuts.stream().anyMatch(cut -> cut.storage().encrypted());
        // A picture in one piece is left to FFmpeg as any other. Sound always comes through our reader.
        boolean plain = like.kind() == TrackKind.VIDEO
                && cuts.size() == 1
                && cuts.get(0).length() == length;
        Storage storage = new Storage(
                first.stream() < 0 ? null : first.file(),
                first.file() == null,
                encrypted,
                first.stream(),
                plain ? first.lead() : 0,
                plain ? first.tail() : 0,
                plain && first.regular(),
                like.storage().extension(),
                cuts);
        TrackInfo info = new TrackInfo(
                id,
                like.info().name(),
                like.info().codec(),
                like.cutRate(),
                length,
                storage,
                like.info().properties());
        if (like instanceof AudioTrack audio) {
            return new AudioTrack(
                    info,
                    audio.coding(),
                    audio.sampleRate(),
                    audio.bitDepth(),
                    length,
                    audio.channels(),
                    audio.sidesFirst());
        }
        return like instanceof VideoTrack video
                ? new VideoTrack(
                        info, video.codecId(), video.width(), video.height(), video.displayAspect(), video.interlaced())
                : new DataTrack(info);
    }

    /** The storage of a stretch of a part's track, all of which has {@code whole} and so many units. */
    public static Storage stretch(Storage whole, long units, long entry, long length) {
        return new Storage(
                whole.file(),
                false,
                whole.encrypted(),
                whole.stream(),
                whole.lead() + entry,
                whole.tail() + Math.max(0, units - entry - length),
                whole.regular(),
                whole.extension());
    }

    /** Reads channels of one such track of the source. It keeps one part open at a time. */
    public static PcmReader pcm(MediaSource source, List<ChannelRef> channels) {
        return new EditedSound(source, channels);
    }

    /**
     * Writes a track's bytes as stored.
     *
     * @throws RequestException unless it is all of one part, since bytes cannot be cut as frames and samples can
     */
    public static void copyEssence(MediaSource source, Track track, OutputStream out, Progress progress)
            throws IOException {
        if (track.isEdited()) {
            throw new RequestException(track.id() + " is edited from "
                    + Units.count(track.storage().cuts().size(), "part")
                    + ", so it is not stored as one. Export it in another format.");
        }
        try (MediaSource part = source.part(track.storage().cuts().get(0))) {
            part.copyEssence(
                    Cut.trackIn(part, track.kind())
                            .orElseThrow(() -> new RequestException(part.file().name() + " has no "
                                    + track.kind().word() + " track.")),
                    out,
                    progress);
        }
    }
}
