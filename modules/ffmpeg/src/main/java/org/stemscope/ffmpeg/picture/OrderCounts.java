package org.stemscope.ffmpeg.picture;

import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVCodecParserContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.IntPointer;
import org.jspecify.annotations.Nullable;

/** Reads the picture order count from the headers of H.264 pictures. */
final class OrderCounts implements AutoCloseable {
    private final @Nullable AVCodecParserContext parser;
    private final AVCodecContext context = avcodec.avcodec_alloc_context3(null);
    private final BytePointer parsed = new BytePointer();
    private final IntPointer size = new IntPointer(1);

    OrderCounts(AVStream stream) {
        avcodec.avcodec_parameters_to_context(context, stream.codecpar());
        parser = context.codec_id() == avcodec.AV_CODEC_ID_H264 ? avcodec.av_parser_init(context.codec_id()) : null;
        if (parser != null) {
            parser.flags(parser.flags() | AVCodecParserContext.PARSER_FLAG_COMPLETE_FRAMES);
        }
    }

    /** Is given every packet, in order. Other codecs count 0. */
    int of(AVPacket packet) {
        if (parser == null) {
            return 0;
        }
        long none = avutil.AV_NOPTS_VALUE;
        avcodec.av_parser_parse2(parser, context, parsed, size, packet.data(), packet.size(), none, none, 0);
        return parser.output_picture_number();
    }

    @Override
    public void close() {
        if (parser != null) {
            avcodec.av_parser_close(parser);
        }
        avcodec.avcodec_free_context(context);
        size.close();
    }
}
