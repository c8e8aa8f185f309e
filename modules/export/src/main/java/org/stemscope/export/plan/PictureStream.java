package org.stemscope.export.plan;

import java.io.IOException;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.export.job.ExpectedOutput;
import org.stemscope.export.spi.ExportFormat;
import org.stemscope.export.spi.Filter;
import org.stemscope.export.spi.Option;
import org.stemscope.export.spi.Picture;
import org.stemscope.export.spi.PictureCodec;
import org.stemscope.export.spi.Subject;
import org.stemscope.media.FileTraits;
import org.stemscope.media.Position;
import org.stemscope.media.Range;
import org.stemscope.media.RequestException;
import org.stemscope.media.Units;
import org.stemscope.media.VideoTrack;

/** The picture of an output: how it is encoded, its part of the command, and what must come out. */
final class PictureStream {
    private static final int LONGEST_GOP = 30;
    private final PlanContext context;
    private final SourcePicture source;
    private final PictureCut cut;
    private final Picture picture;
    private PictureCodec.@Nullable Result encoded;

    PictureStream(PlanContext context, VideoTrack track, Range asked) throws IOException {
        this.context = context;
        source = SourcePicture.of(track, context.source());
        cut = new PictureCut(context, source, asked);
        picture = source.describe(context.file().timeline().timecodeAt(cut.start()));
    }

    Subject subject() {
        return new Subject(context.ffmpeg().capabilities(), picture, cut.isCut());
    }

    PictureCut cut() {
        return cut;
    }

    /** Asks the format for its codec, which may refuse. All that follows needs it. */
    void encode() {
        PictureCodec.Result codec = context.format()
                .picture(picture, context.choices(subject()), subject())
                .result();
        context.warnings().addAll(codec.warnings());
        if (!codec.isCopy() && picture.colour().transfer().matches("smpte2084|arib-std-b67")) {
            context.warn("hdr", "The picture is HDR and is not tone-mapped, so it will look flat on an SDR screen.");
        }
        if (codec.isCopy() && source.track().isEdited()) {
            throw new RequestException(source.track().id()
                    + " is edited from several parts, which cannot be joined without decoding them. Choose a codec.");
        }
        if (codec.isCopy()
                && cut.late() > 0
                && (context.has(ExportFormat.Trait.WHOLE_FRAMES) || cut.late() >= cut.frames())) {
            throw new RequestException("The picture starts " + Units.count(cut.late(), "frame")
                    + " after the sound, and a copy in " + context.format()
                    + " cannot. Choose a codec, or an in point where the picture has begun.");
        }
        if (source.isHeldFrame() && cut.frames() > 1) {
            throw new RequestException(
                    "FFmpeg finds one frame of " + source.track().id() + ", where the file has "
                            + source.track().info().duration() + ". Export it as a picture, or as essence.");
        }
        if (context.file().traits().has(FileTraits.Flag.STEREOSCOPIC)
                && (cut.frames() > 1 || cut.start().count() > 0)) {
            throw new RequestException(
                    "The picture is stereoscopic, and FFmpeg would take its two eyes for frames in a row. Only its"
                            + " first frame, or its essence, can be exported.");
        }
        encoded = codec;
    }

    PictureCodec.Result codec() {
        return Objects.requireNonNull(encoded);
    }

    /** @param ownClock the sound is copied beside it, and both keep the source's timestamps */
    List<Option> options(CommandInputs inputs, boolean ownClock) {
        PictureCodec.Result codec = codec();
        VideoTrack track = source.track();
        List<Option> before = new ArrayList<>(ownClock ? List.of() : cut.seek(codec.isCopy()));
        if (source.container().text("format_name").equals("image2")) {
            before.add(Option.of("-f", "image2", "-pattern_type", "none")
                    .because("The source is one picture, even if its name has %d in it."));
        }
        if (codec.isCopy() && source.lacksTimes()) {
            before.add(Option.of("-fflags", "+genpts")
                    .because("Work out the frames' times, which this container does not store."));
        }
        List<Filter> filters = codec.isCopy()
                ? codec.filters()
                : Stream.of(cut.filters(), source.filters(picture), codec.filters())
                        .flatMap(List::stream)
                        .toList();
        context.require(codec.encoder(), filters);
        List<Option> options = new ArrayList<>();
        if (track.isEdited()) {
            options.addAll(PictureJoin.options(source, cut, filters, inputs));
        } else {
            options.add(Option.of(
                            "-map",
                            inputs.file(Objects.requireNonNull(track.storage().file()), before) + ":v:"
                                    + track.storage().stream())
                    .because("The picture, " + track.id() + "."));
            if (!filters.isEmpty()) {
                options.add(FilterChains.option("-vf", "", filters, ""));
            }
        }
        options.add(Option.of("-c:v", codec.encoder())
                .because(codec.isCopy() ? "Copy the frames as they are stored." : "The picture's encoder."));
        options.addAll(codec.options());
        options.addAll(codec.isCopy() ? source.corrections() : List.of());
        if (context.format().kind() == ExportFormat.Kind.IMAGE && !context.has(ExportFormat.Trait.ANIMATED)) {
            options.add(Option.of("-frames:v", "1").because("One frame."));
        }
        return options;
    }

    Position length() {
        return new Position(
                Math.max(1, picture.rate().convert(cut.frames(), codec().rate(), RoundingMode.HALF_UP)),
                codec().rate());
    }

    /** The frames by which the output may differ from the plan. */
    long slack() {
        if (!source.counted()) {
            return cut.frames() == 1 ? 0 : 2 + length().count() / 100;
        }
        return !cut.isUndamaged()
                ? Math.min(LONGEST_GOP, cut.frames() - 1)
                : codec().rate().equals(picture.rate()) ? 0 : 1;
    }

    ExpectedOutput.Video expected() {
        PictureCodec.Result codec = codec();
        if (codec.isCopy()) {
            return new ExpectedOutput.Video(
                    codec.codec(),
                    source.storedWidth(),
                    source.storedHeight(),
                    codec.rate(),
                    length().count() - cut.late(),
                    slack(),
                    cut.late() / picture.rate().perSecond(),
                    source.storedLook(codec.warnings().stream()
                            .noneMatch(warning -> warning.code().equals("framing-lost"))));
        }
        return new ExpectedOutput.Video(
                codec.codec(),
                codec.width(),
                codec.height(),
                codec.rate(),
                length().count(),
                slack(),
                0,
                context.format().kind() == ExportFormat.Kind.IMAGE ? null : codec.look());
    }

    double bytes() {
        return codec().isCopy()
                ? StoredSize.of(source.track(), context.file())
                        * cut.frames()
                        / source.track().info().duration()
                : codec().bitRate() * length().seconds() / Byte.SIZE;
    }
}
