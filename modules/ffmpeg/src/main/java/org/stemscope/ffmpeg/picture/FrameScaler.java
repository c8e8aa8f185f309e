package org.stemscope.ffmpeg.picture;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.List;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.ffmpeg.global.swscale;
import org.bytedeco.ffmpeg.swscale.SwsContext;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.jspecify.annotations.Nullable;
import org.stemscope.ffmpeg.decode.Natives;

/** Scales the displayed area of decoded frames to one pixel format, by their own matrix and range. */
final class FrameScaler implements AutoCloseable {
    private static final int UNITY = 1 << 16;

    private final int displayedHeight;
    private final int format;
    private final int flags;
    private final AVFrame view = avutil.av_frame_alloc();
    private final AVFrame scaled = avutil.av_frame_alloc();
    private @Nullable SwsContext context;
    private List<Integer> setUpFor = List.of();
    private int matrix;

    /**
     * @param displayedHeight 0 if unknown
     * @param format RGB comes in full range, and YUV in video range
     */
    FrameScaler(int displayedHeight, int format, int flags) {
        this.displayedHeight = displayedHeight;
        this.format = format;
        this.flags = flags;
    }

    /** That of the last frame, as FFmpeg numbers them. */
    int matrix() {
        return matrix;
    }

    /** Valid until the next call. */
    AVFrame scale(AVFrame frame, int width, int height, Fields fields) throws IOException {
        avutil.av_frame_unref(view);
        check(avutil.av_frame_ref(view, frame));
        // D-10 stores its blanking lines above the picture.
        if ((view.height() == 608 || view.height() == 512)
                && view.width() == 720
                && displayedHeight > 400
                && displayedHeight < view.height()) {
            view.crop_top(view.height() - displayedHeight);
            check(avutil.av_frame_apply_cropping(view, avutil.AV_FRAME_CROP_UNALIGNED));
        }
        matrix = view.colorspace() == avutil.AVCOL_SPC_UNSPECIFIED || view.colorspace() == avutil.AVCOL_SPC_RGB
                ? view.height() > 608 || view.width() > 1024 ? avutil.AVCOL_SPC_BT709 : avutil.AVCOL_SPC_BT470BG
                : view.colorspace();
        // One field has lines enough for a small picture, costs half, and does not comb.
        boolean small = (view.flags() & AVFrame.AV_FRAME_FLAG_INTERLACED) != 0 && height <= view.height() / 2;
        if ((small || fields != Fields.BOTH) && view.height() > 3) {
            // The second plane of a picture with a palette is that palette.
            for (int plane = 0;
                    plane < (view.format() == avutil.AV_PIX_FMT_PAL8 ? 1 : 4) && view.linesize(plane) != 0;
                    plane++) {
                if (fields == Fields.BOTTOM) {
                    view.data(plane, view.data(plane).getPointer(view.linesize(plane)));
                }
                view.linesize(plane, view.linesize(plane) * 2);
            }
            // An even number, so that halved chroma stays inside its plane.
            view.height(view.height() / 4 * 2);
        }
        swscale.sws_scale(
                setUp(width, height), view.data(), view.linesize(), 0, view.height(), scaled.data(), scaled.linesize());
        return scaled;
    }

    /** As {@code 0xRRGGBB}, row by row, for a scaler to BGRA. */
    int[] pixels(AVFrame frame, int width, int height, Fields fields) throws IOException {
        AVFrame rgb = scale(frame, width, height, fields);
        int stride = rgb.linesize(0) / Integer.BYTES;
        IntBuffer rows = rgb.data(0)
                .capacity((long) rgb.linesize(0) * height)
                .asByteBuffer()
                .order(ByteOrder.LITTLE_ENDIAN)
                .asIntBuffer();
        int[] pixels = new int[width * height];
        for (int y = 0; y < height; y++) {
            rows.get(y * stride, pixels, y * width, width);
        }
        return pixels;
    }

    private SwsContext setUp(int width, int height) throws IOException {
        List<Integer> needed =
                List.of(view.width(), view.height(), view.format(), view.color_range(), matrix, width, height);
        if (context != null && needed.equals(setUpFor)) {
            return context;
        }
        swscale.sws_freeContext(context);
        context = null;
        avutil.av_frame_unref(scaled);
        check(avutil.av_frame_get_buffer(scaled.format(format).width(width).height(height), 0));
        SwsContext made = swscale.sws_getContext(
                view.width(), view.height(), view.format(), width, height, format, flags, null, null, (DoublePointer)
                        null);
        if (made == null) {
            throw new IOException("FFmpeg cannot convert its pixels");
        }
        IntPointer coefficients = swscale.sws_getCoefficients(matrix);
        swscale.sws_setColorspaceDetails(
                made,
                coefficients,
                view.color_range() == avutil.AVCOL_RANGE_JPEG ? 1 : 0,
                coefficients,
                format == avutil.AV_PIX_FMT_BGRA ? 1 : 0,
                0,
                UNITY,
                UNITY);
        context = made;
        setUpFor = needed;
        return made;
    }

    private static void check(int status) throws IOException {
        if (status < 0) {
            throw new IOException(Natives.describe(status));
        }
    }

    @Override
    public void close() {
        swscale.sws_freeContext(context);
        context = null;
        avutil.av_frame_free(view);
        avutil.av_frame_free(scaled);
    }
}
