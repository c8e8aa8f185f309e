package org.stemscope.ffmpeg.picture;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.ffmpeg.global.swscale;
import org.stemscope.ffmpeg.decode.Natives;
import org.stemscope.media.VideoTrack;

/** The frames of one picture track, in any order. Reading on is the fast case. For one thread, and never the event thread. */
public final class PictureReader implements Closeable {
    private final FrameCursor cursor;
    private final FrameScaler scaler;
    private final ScopeFilters scopes;
    private final long lead;

    private PictureReader(FrameCursor cursor, VideoTrack track) {
        this.cursor = cursor;
        scaler = new FrameScaler(
                track.height(), avutil.AV_PIX_FMT_BGRA, swscale.SWS_BILINEAR | swscale.SWS_FULL_CHR_H_INT);
        scopes = new ScopeFilters(track.height());
        lead = track.storage().lead();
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
        return new PictureReader(new FrameCursor(file, track, abandoned), track);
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
        return scaler.pixels(cursor.moveTo(frame + lead), width, height, fields);
    }

    /** Some scopes of the picture that shows at a frame. */
    public Map<Scope, Scope.Trace> scopes(long frame, Set<Scope> wanted) throws IOException {
        return scopes.draw(cursor.moveTo(frame + lead), wanted);
    }

    @Override
    public void close() {
        scaler.close();
        scopes.close();
        cursor.close();
    }
}
