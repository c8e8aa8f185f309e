package org.stemscope.export.plan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

    OutputDraft(PlanContext context, OutputTracks content, Range asked) throws IOException {
        this.context = context;
        this.content = content;
        VideoTrack track = content.picture();
        picture = track == null ? null : new PictureStream(context, track, asked);
        range = picture == null ? asked : picture.range(asked);
        subject = picture == null ? new Subject(context.ffmpeg().capabilities(), null, false) : picture.subject();
        if (picture != null) {
            picture.encode();
        }
        for (Stem stem : content.sounds()) {
            Excerpt excerpt = Excerpt.of(stem, range, picture == null ? 0 : picture.lateness(stem), context.source());
            SoundStream sound =
                    new SoundStream(context, excerpt, content.programmes().getOrDefault(stem, stem), subject);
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
    }

    OutputTracks content() {
        return content;
    }

    Choices choices() {
        return context.choices(subject);
    }

    /** The excerpts that must come through the pipe. */
    List<Excerpt> piped() {
        return sounds.stream()
                .map(SoundStream::excerpt)
                .filter(excerpt -> SoundRoute.needsOurReader(excerpt, context))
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

    /** Writes this file's part of the command.  */
    PlannedOutput finish(Path path, int index, int total, CommandInputs inputs, @Nullable Feed feed)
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
            options.addAll(picture.options(inputs));
            bytes = picture.bytes();
            rough = picture.codec().rough();
        }
        SoundOptions sound = new SoundOptions(context, sounds, inputs, feed, index);
        options.addAll(sound.options());
        if (picture != null) {
            // The MXF writer takes data only as its last stream.
            options.addAll(DataOptions.of(context, content.stored(), picture, inputs));
        }
        Wrapping wrapping = context.format().wrap(delivery(index, total), choices());
        options.addAll(WrappingOptions.of(context, wrapping, range, inputs));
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
                new ExpectedOutput(video, sound.expected()));
    }

    private Delivery delivery(int index, int total) throws IOException {
        MediaFile file = context.file();
        Sound sound = sounds.isEmpty() ? null : sounds.get(0).written();
        long reference = sound == null ? 0 : file.timeline().samplesSinceMidnight(range.from(), sound.sampleRate());
        if (sound != null && file.container().equals("wav")) {
            // A Broadcast WAV has a time reference but no frame rate, and so no timecode.
            long own = (long) context.source().probe(file.path()).container().number("tags.time_reference");
            reference += Position.ofSamples(own, sounds.get(0).excerpt().rate()).samples(sound.sampleRate());
        }
        return new Delivery(
                file,
                content.stem(),
                range,
                file.startTimecode() == null ? null : file.timeline().timecodeAt(range.from()),
                reference,
                sound,
                sounds.isEmpty() ? 0 : sounds.get(0).samples(),
                picture == null ? null : picture.codec(),
                index,
                total);
    }
}
