package org.stemscope.export.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.stemscope.export.job.ExpectedOutput;
import org.stemscope.export.job.Feed;
import org.stemscope.export.job.PlannedOutput;
import org.stemscope.export.select.NameFields;
import org.stemscope.export.select.OutputTracks;
import org.stemscope.export.source.Excerpt;
import org.stemscope.export.spi.Choices;
import org.stemscope.export.spi.Delivery;
import org.stemscope.export.spi.ExportFormat;
import org.stemscope.export.spi.Option;
import org.stemscope.export.spi.Sound;
import org.stemscope.export.spi.Subject;
import org.stemscope.export.spi.Wrapping;
import org.stemscope.media.EditRate;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Position;
import org.stemscope.media.Range;
import org.stemscope.media.Stem;
import org.stemscope.media.VideoTrack;

/** Lines up the streams of one output, and then joins their parts of the command. */
final class OutputDraft {

    private final PlanContext context;
    private final OutputTracks content;
    private final Range range;
    private final Subject subject;
    private final @Nullable PictureStream picture;

    private final List<SoundStream> sounds = new ArrayList<>();
    private final int silentTracks;

    OutputDraft(PlanContext context, OutputTracks content, Range asked) throws IOException {
        this.context = context;
        this.content = content;
        VideoTrack track = content.picture();
        picture = track == null ? null : new PictureStream(context, track, asked);
        range = picture == null ? asked : picture.cut().range(asked);
        subject = picture == null ? new Subject(context.ffmpeg().capabilities(), null, false) : picture.subject();
        if (picture != null) {
            picture.encode();
        }
        MonoTracks tracks = MonoTracks.of(context, content, choices());
        silentTracks = tracks.silent();
        for (Map.Entry<Stem, Stem> stem : tracks.programmes()) {
            SoundStream sound = new SoundStream(
                    context, Excerpt.of(stem.getKey(), range, context.source()), stem.getValue(), subject);
            if (context.has(ExportFormat.Trait.WHOLE_FRAMES)) {
                sound.fillFrames(new EditRate(24_000, 1001));
                if (picture != null) {
                    sound.fitTo(
                            picture.length(),
                            new Position(picture.slack(), picture.codec().rate()));
                }
            }
            sounds.add(sound);
        }
        chooseReaders();
    }

    /** Sound is copied with its timestamps only if all of it can be, since the picture has one clock to follow. */
    private void chooseReaders() throws IOException {
        boolean copied = picture != null && picture.codec().isCopy();
        for (SoundStream sound : sounds) {
            copied = copied && SoundReader.canCopy(sound, context, choices());
        }
        for (SoundStream sound : sounds) {
            sound.readBy(
                    copied
                            ? SoundReader.NOBODY
                            : SoundReader.of(
                                    sound.excerpt(),
                                    picture == null || picture.cut().isInStep(),
                                    context,
                                    choices()));
        }
    }

    Range range() {
        return range;
    }

    OutputTracks content() {
        return content;
    }

    Choices choices() {
        return context.choices(subject);
    }

    /** The stems that come through the pipe. */
    List<Stem> piped() {
        return sounds.stream()
                .filter(sound -> sound.reader() == SoundReader.STEMSCOPE)
                .map(sound -> sound.excerpt().stem())
                .toList();
    }

    double seconds() {
        return picture != null ? picture.length().seconds() : range.seconds();
    }

    Map<String, String> nameFields() {
        return NameFields.of(context.file(), content, range.from(), context.format());
    }

    String extension() {
        return context.format().kind() == ExportFormat.Kind.DATA
                ? content.stored().get(0).storage().extension()
                : context.format().extension();
    }

    /** Writes this file's part of the command. The file is one of {@code total}, which make a family. */
    PlannedOutput finish(Path path, int index, int total, UUID family, CommandInputs inputs, @Nullable Feed feed)
            throws IOException {
        List<Option> options = new ArrayList<>();
        double bytes = 0;
        boolean rough = false;
        if (feed instanceof Feed.Bytes stored) {
            options.add(Option.of("-map", String.valueOf(inputs.add(stored.input())), "-c", "copy")
                    .because("Pass the bytes on untouched."));
            bytes = StoredSize.of(stored.track(), context.file());
            rough = !StoredSize.isKnown(stored.track());
        } else if (picture != null) {
            options.addAll(
                    picture.options(inputs, sounds.stream().anyMatch(sound -> sound.reader() == SoundReader.NOBODY)));
            bytes = picture.bytes();
            rough = picture.codec().rough();
        } else if (!context.source().isCounted()
                && !context.isCut()
                && Files.isRegularFile(context.file().path())) {
            // The first input gives the output its tags and chapters, even if the sound comes through the pipe.
            inputs.file(context.file().path(), List.of());
        }
        SoundOptions sound = new SoundOptions(context, sounds, silentTracks > 0, inputs, feed, index);
        if (picture != null && silentTracks > 0) {
            sound.addSilence(
                    silentTracks,
                    picture.length(),
                    context.format().sound(SoundOptions.SILENCE, choices(), subject),
                    index);
        }
        options.addAll(sound.options());
        if (picture != null) {
            // The MXF writer takes data only as its last stream.
            options.addAll(DataOptions.of(context, content.stored(), picture, inputs));
        }
        Delivery delivery = delivery(index, total, family);
        Wrapping wrapping = context.format().wrap(delivery, choices());
        options.addAll(WrappingOptions.of(context, wrapping, inputs));
        MetadataLosses.warn(context, sounds, range, wrapping);
        String name = String.valueOf(path.getFileName());
        options.add(Option.of("-f", wrapping.muxer()).because("The container, whatever the name suggests."));
        options.add(Option.of(name.startsWith("-") ? "./" + name : name).because("The output."));
        ExpectedOutput.Video video = picture == null ? null : picture.expected();
        return new PlannedOutput(
                path,
                content.stem(),
                Math.round(bytes + sound.bytes()) + wrapping.overhead(),
                rough || sound.isRough(),
                options,
                wrapping,
                new ExpectedOutput(video, sound.expected(), WrappingOptions.stamp(wrapping, delivery)));
    }

    private Delivery delivery(int index, int total, UUID family) throws IOException {
        MediaFile file = context.file();
        Sound sound = sounds.isEmpty() ? null : sounds.get(0).written();
        Optional<LinearStamp> stamp = LinearStamp.of(file, choices(), range.from());
        long reference = sound == null
                ? 0
                : stamp.isPresent()
                        ? stamp.get().sinceMidnight().samples(sound.sampleRate())
                        : MetadataLosses.timeReference(file, range.from(), sound.sampleRate());
        return new Delivery(
                file,
                content.stem(),
                range,
                stamp.isPresent()
                        ? stamp.get().start()
                        : file.startTimecode() == null ? null : file.timeline().timecodeAt(range.from()),
                reference,
                sound,
                sounds.isEmpty() ? 0 : sounds.get(0).samples(),
                picture == null ? null : picture.codec(),
                index,
                total,
                family);
    }
}
