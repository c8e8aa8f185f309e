package org.stemscope.export.plan;

import java.io.IOException;
import java.util.List;
import org.stemscope.export.source.Excerpt;
import org.stemscope.export.spi.Choices;
import org.stemscope.export.spi.ExportFormat;
import org.stemscope.export.spi.Setting;
import org.stemscope.ffmpeg.ProbedStream;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.Stem;

/** Who reads the source's sound for one audio stream. */
enum SoundReader {
    /** FFmpeg decodes it, and counts its samples. */
    FFMPEG,
    /** Ours, which feeds FFmpeg through a pipe. */
    STEMSCOPE,
    /** Nobody: FFmpeg copies its packets with their timestamps. */
    NOBODY;

    static final Setting SETTING = Setting.of("reader", "Sound read by")
            .choice("auto", "Auto")
            .choice("ffmpeg", "FFmpeg (plain command)")
            .choice("stemscope", "Stemscope (pipe)");

    /** FFmpeg reads everything before an in point, picture included; our reader goes straight to it. */
    private static final double FARTHEST_BYTES = 4e9;

    /** Below this the pipe saves less than a second, and a plain command is the easier to reuse. */
    private static final long LARGE_BYTES = 200_000_000;

    /** @param pictureInStep there is no picture, or it starts with the file by FFmpeg's clock as by ours */
    static SoundReader of(Excerpt excerpt, boolean pictureInStep, PlanContext context, Choices choices) {
        boolean plain = choices.is(SETTING.key(), "ffmpeg");
        if (isMisread(excerpt, pictureInStep, context)) {
            if (plain) {
                context.warn(
                        "pipe-needed",
                        "FFmpeg alone would not read " + excerpt.stem().spec()
                                + " exactly, so it comes through a pipe all the same.");
            }
            return STEMSCOPE;
        }
        return choices.is(SETTING.key(), "stemscope") || (!plain && isSlow(excerpt, context)) ? STEMSCOPE : FFMPEG;
    }

    /** Whether a stream can be copied as it is coded, and stay in sync by its timestamps alone. */
    static boolean canCopy(SoundStream sound, PlanContext context, Choices choices) throws IOException {
        Stem stem = sound.excerpt().stem();
        AudioTrack track = stem.audioTracks().get(0);
        return sound.codec().copies()
                && sound.processing().isEmpty()
                && stem.channels().equals(track.channelRefs())
                && track.coding() == AudioTrack.Coding.LOSSY
                && !context.source().isCounted()
                && !context.isCut()
                && !context.distrustFfmpeg()
                && context.file().warnings().isEmpty()
                && !choices.is(SETTING.key(), "stemscope")
                && context.source().stream(track)
                        .filter(SoundReader::isPortable)
                        .isPresent();
    }

    /** Whether any container that takes copies takes this one. */
    static boolean isPortable(ProbedStream stream) {
        return stream.codec().matches("aac|e?ac3|mp[23]|opus|vorbis|flac|alac|dts");
    }

    private static boolean isMisread(Excerpt excerpt, boolean pictureInStep, PlanContext context) {
        List<AudioTrack> tracks = excerpt.stem().audioTracks();
        AudioTrack first = tracks.get(0);
        boolean alike = tracks.stream()
                .allMatch(track -> track.storage().regular()
                        && track.samples() == first.samples()
                        && track.storage().lead() == first.storage().lead());
        return !alike
                || !pictureInStep
                || context.distrustFfmpeg()
                || tracks.stream().mapToInt(track -> track.channels().size()).sum() > Long.SIZE;
    }

    /** Our reader holds floating-point sound in 32-bit integers, which is no price to pay for speed. */
    private static boolean isSlow(Excerpt excerpt, PlanContext context) {
        long size = context.file().size();
        boolean far = (double) size * excerpt.first() / excerpt.stem().samples() > FARTHEST_BYTES;
        boolean large = size >= LARGE_BYTES && context.format().kind() == ExportFormat.Kind.AUDIO;
        return context.source().isCounted()
                && (far || large)
                && excerpt.stem().audioTracks().stream().noneMatch(track -> track.coding() == AudioTrack.Coding.FLOAT);
    }
}
