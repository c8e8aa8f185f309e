package org.stemscope.ffmpeg.picture;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.ffmpeg.global.swscale;
import org.jspecify.annotations.Nullable;
import org.stemscope.ffmpeg.decode.Natives;
import org.stemscope.media.Cut;
import org.stemscope.media.VideoTrack;

/**
 * The frames of one picture track, in any order. Reading on is the fast case. For one thread, and never the event
 * thread.
 */
public final class PictureReader implements Closeable {
    private final VideoTrack track;
    private final BooleanSupplier abandoned;
    private final FrameScaler scaler;
    private final ScopeFilters scopes;
    private @Nullable FrameCursor cursor;
    private @Nullable Path open;

    private PictureReader(VideoTrack track, BooleanSupplier abandoned) {
        this.track = track;
        this.abandoned = abandoned;
        scaler = new FrameScaler(
                track.height(), avutil.AV_PIX_FMT_BGRA, swscale.SWS_BILINEAR | swscale.SWS_FULL_CHR_H_INT);
        scopes = new ScopeFilters(track.height());
    }

    /**
     * @param abandoned asked between packets; once true, a read ends early
     * @throws IOException with the reason why the picture cannot be decoded
     */
    public static PictureReader open(VideoTrack track, BooleanSupplier abandoned) throws IOException {
        Path file = track.storage().file();
        if (track.storage().encrypted()) {
            throw new IOException("it is encrypted");
        }
        if (file == null) {
            throw new IOException(
                    track.storage().external()
                            ? "it is in another file, which is not in this folder"
                            : "the file holds none of it");
        }
        Natives.load();
        PictureReader reader = new PictureReader(track, abandoned);
        try {
            reader.cursorIn(track);
            return reader;
        } catch (IOException e) {
            reader.close();
            throw e;
        }
    }

    /**
     * The picture that shows at a frame, scaled to fill {@code width × height} pixels of {@code 0xRRGGBB}, row by row.
     *
     * @param frame in the track's edit units, where 0 is the first played one
     */
    public int[] read(long frame, int width, int height) throws IOException {
        return read(frame, width, height, Fields.BOTH);
    }

    /** The same of one field alone, stretched to the whole height. */
    public int[] read(long frame, int width, int height, Fields fields) throws IOException {
        AVFrame picture = pictureAt(frame);
        return picture == null ? new int[width * height] : scaler.pixels(picture, width, height, fields);
    }

    /** Some scopes of the picture that shows at a frame. A gap in an edit has none. */
    public Map<Scope, Scope.Trace> scopes(long frame, Set<Scope> wanted) throws IOException {
        AVFrame picture = pictureAt(frame);
        return picture == null ? Map.of() : scopes.draw(picture, wanted);
    }

    /** Null in a gap of an edit, or in a part that is missing. */
    private @Nullable AVFrame pictureAt(long frame) throws IOException {
        if (!track.isEdited()) {
            return cursorIn(track).moveTo(frame + track.storage().lead());
        }
        Cut cut = Cut.at(track.storage().cuts(), frame).filter(Cut::isReachable).orElse(null);
        return cut == null
                ? null
                : cursorIn(track.part(cut))
                        .moveTo(frame - cut.at() + cut.storage().lead());
    }

    /** One file is open at a time. */
    private FrameCursor cursorIn(VideoTrack part) throws IOException {
        Path file = Objects.requireNonNull(part.storage().file());
        FrameCursor current = cursor;
        if (current == null || !file.equals(open)) {
            FrameCursor next = new FrameCursor(file, part, abandoned);
            if (current != null) {
                current.close();
            }
            current = next;
            cursor = next;
            open = file;
        }
        return current;
    }

    @Override
    public void close() {
        scaler.close();
        scopes.close();
        if (cursor != null) {
            cursor.close();
        }
    }
}
