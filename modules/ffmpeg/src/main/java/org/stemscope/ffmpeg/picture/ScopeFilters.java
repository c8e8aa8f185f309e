package org.stemscope.ffmpeg.picture;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.ffmpeg.global.swscale;
import org.bytedeco.javacv.FFmpegFrameFilter;
import org.bytedeco.javacv.Frame;
import org.bytedeco.javacv.Java2DFrameConverter;
import org.jspecify.annotations.Nullable;

/** Has FFmpeg's {@code waveform} and {@code vectorscope} filters plot frames, through JavaCV. */
final class ScopeFilters implements AutoCloseable {
    private static final int WIDTH = 768;
    private static final int HEIGHT = 270;
    /** Lifts a faint trace, and tints it. The conversion leaves black at 1. */
    private static final String GREEN =
            "format=bgr24,lutrgb=r='sqrt(max(0,val-1)*92)':g='sqrt(max(0,val-1)*255)':b='sqrt(max(0,val-1)*125)'";

    /** Points, and not means, so that a peak stays a peak. */
    private final FrameScaler scaler;

    private final Map<String, FFmpegFrameFilter> filters = new HashMap<>();
    private final Java2DFrameConverter converter = new Java2DFrameConverter();
    private @Nullable ByteBuffer planes;

    ScopeFilters(int displayedHeight) {
        scaler = new FrameScaler(displayedHeight, avutil.AV_PIX_FMT_YUV444P, swscale.SWS_POINT);
    }

    Map<Scope, Scope.Trace> draw(AVFrame frame, Set<Scope> wanted) throws IOException {
        AVFrame small = scaler.scale(frame, WIDTH, HEIGHT, Fields.BOTH);
        ByteBuffer packed = planes == null ? ByteBuffer.allocateDirect(3 * WIDTH * HEIGHT) : planes;
        planes = packed;
        for (int plane = 0; plane < 3; plane++) {
            ByteBuffer rows = small.data(plane)
                    .capacity((long) small.linesize(plane) * HEIGHT)
                    .asByteBuffer();
            for (int y = 0; y < HEIGHT; y++) {
                packed.put((plane * HEIGHT + y) * WIDTH, rows, y * small.linesize(plane), WIDTH);
            }
        }
        boolean wide = scaler.matrix() == avutil.AVCOL_SPC_BT2020_NCL || scaler.matrix() == avutil.AVCOL_SPC_BT2020_CL;
        boolean hd = scaler.matrix() == avutil.AVCOL_SPC_BT709;
        Map<Scope, Scope.Trace> traces = new EnumMap<>(Scope.class);
        for (Scope scope : wanted) {
            FFmpegFrameFilter filter = filter(graph(scope, wide ? "bt2020" : hd ? "bt709" : "bt601"));
            filter.pushImage(0, WIDTH, HEIGHT, Frame.DEPTH_UBYTE, 1, WIDTH, avutil.AV_PIX_FMT_YUV444P, packed);
            BufferedImage image = converter.convert(filter.pullImage());
            if (image == null) {
                throw new IOException("FFmpeg drew no " + scope.title());
            }
            // The converter uses its image again.
            traces.put(
                    scope,
                    new Scope.Trace(
                            Java2DFrameConverter.cloneBufferedImage(image),
                            wide ? 0.2627 : hd ? 0.2126 : 0.299,
                            wide ? 0.0593 : hd ? 0.0722 : 0.114));
        }
        return traces;
    }

    private static String graph(Scope scope, String matrix) {
        // Taken as full range, with its chroma brought to luma's scale, YUV turns into RGB with its headroom kept.
        String chroma = "'(val-128)*219/224+128.5'";
        return switch (scope) {
            case WAVEFORM -> "extractplanes=y,setrange=pc,waveform=i=0.08," + GREEN;
            case PARADE ->
                "lutyuv=y=val:u=" + chroma + ":v=" + chroma
                        + ",setrange=pc,scale=256:ih:flags=neighbor+full_chroma_int+accurate_rnd:in_range=pc:out_range=pc:in_color_matrix="
                        + matrix
                        + ",format=gbrp,waveform=c=7:d=parade:i=0.2,format=bgr24,lutrgb=r='sqrt(val*255)':g='sqrt(val*255)':b='sqrt(val*255)',"
                        + "colorchannelmixer=rb=0.45:gb=0.65:gr=0.4:br=0.4:rg=0.4:bg=0.45";
            case VECTORSCOPE -> "vectorscope=m=gray:i=0.03,extractplanes=y,setrange=pc,dilation," + GREEN;
        };
    }

    private FFmpegFrameFilter filter(String graph) throws IOException {
        FFmpegFrameFilter filter = filters.get(graph);
        if (filter == null) {
            filter = new FFmpegFrameFilter(graph, WIDTH, HEIGHT);
            filter.setPixelFormat(avutil.AV_PIX_FMT_YUV444P);
            filter.setFrameRate(25);
            filter.start();
            filters.put(graph, filter);
        }
        return filter;
    }

    @Override
    public void close() {
        for (FFmpegFrameFilter filter : filters.values()) {
            try {
                filter.release();
            } catch (FFmpegFrameFilter.Exception e) {
                throw new UncheckedIOException(e);
            }
        }
        converter.close();
        scaler.close();
    }
}
