package org.stemscope.export.plan;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.stemscope.export.Formats;
import org.stemscope.export.source.SpeakerLayouts;
import org.stemscope.export.spi.ExportFormat;
import org.stemscope.export.spi.Wrapping;
import org.stemscope.media.FileTraits;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Position;
import org.stemscope.media.Range;
import org.stemscope.media.Speaker;
import org.stemscope.media.Stem;
import org.stemscope.media.Timecode;
import org.stemscope.media.Timeline;

/** Warns of what a source declares and an output will not. */
final class MetadataLosses {
    private MetadataLosses() {}

    static void warn(PlanContext context, List<SoundStream> sounds, Range range, Wrapping wrapping) {
        if (!Formats.holdsSound(context.format())) {
            return;
        }
        FileTraits traits = context.file().traits();
        timecode(context, range, wrapping);
        if (traits.has(FileTraits.Flag.AS11_METADATA)) {
            lose(context, "metadata-lost", "the AS-11 metadata");
        }
        if (traits.has(FileTraits.Flag.ADM_METADATA)) {
            lose(context, "metadata-lost", "the ADM metadata, which places the channels and objects");
        }
        boolean named = false;
        for (SoundStream sound : sounds) {
            Stem stem = sound.excerpt().stem();
            named |= stem.channels().stream()
                    .anyMatch(channel -> !channel.channel().name().isEmpty());
            if (losesLabels(sound, context)) {
                lose(
                        context,
                        "labels-lost",
                        "the channel labels of " + stem.spec() + " ("
                                + stem.channels().stream()
                                        .map(channel -> Objects.requireNonNullElse(
                                                channel.channel().label(), "?"))
                                        .collect(Collectors.joining(" "))
                                + ")" + (context.format().muxer().equals("wav") ? " except in the track names" : ""));
            }
            long languages = stem.channels().stream()
                    .map(channel -> channel.channel().language())
                    .filter(Objects::nonNull)
                    .distinct()
                    .count();
            boolean holds = MuxerAbility.TRACK_LANGUAGE.isOf(context.format())
                    || MuxerAbility.FILE_LANGUAGE.isOf(context.format());
            if (languages > 1
                    || (languages == 1 && (!holds || SoundOptions.language(stem).isEmpty()))) {
                lose(context, "language-lost", "the language of " + stem.spec());
            }
        }
        if ((named || !traits.slate().isEmpty()) && !MuxerAbility.NOTES.isOf(context.format())) {
            lose(context, "notes-lost", "the recorder's track names, scene and take");
        }
    }

    private static void timecode(PlanContext context, Range range, Wrapping wrapping) {
        MediaFile file = context.file();
        Timeline timeline = file.timeline();
        if (file.startTimecode() == null) {
            return;
        }
        Timecode start = timeline.timecodeAt(range.from());
        if (!wrapping.timecode()) {
            lose(context, "timecode-lost", "the start timecode, " + start);
        } else if (!MuxerAbility.TIME_REFERENCE.isOf(context.format())
                && Math.abs(timeReference(file, range.from(), 48_000) - start.samplesSinceMidnight(48_000)) > 1) {
            context.warn(
                    "timecode-rounded",
                    "The export starts inside the frame " + start + ", and is stamped with the start of that frame.");
        }
    }

    /** A position in samples from midnight, by the file's own count where it has one finer than its timecode. */
    static long timeReference(MediaFile file, Position position, int sampleRate) {
        Position own = file.traits().timeReference();
        return own == null
                ? file.timeline().samplesSinceMidnight(position, sampleRate)
                : own.samples(sampleRate) + position.samples(sampleRate);
    }

    private static boolean losesLabels(SoundStream sound, PlanContext context) {
        Stem stem = sound.excerpt().stem();
        if (!SpeakerLayouts.isLabelled(stem)
                || sound.written().channels() != stem.channels().size()) {
            return false;
        }
        if (stem.channels().size() <= 2
                && stem.speakers().equals(Speaker.usualFor(stem.channels().size()))) {
            // Mono and stereo are what any player takes them for, but a master is delivered by its labels.
            return context.source().isCounted() && context.has(ExportFormat.Trait.WHOLE_FRAMES);
        }
        if (stem.channels().size() <= 2) {
            return sound.layout().matches("mono|stereo")
                    && !context.format().muxer().equals("wav");
        }
        return sound.codec().layouts().isEmpty()
                && (!MuxerAbility.LAYOUT.isOf(context.format()) || SpeakerLayouts.mask(sound.layout()) == 0);
    }

    private static void lose(PlanContext context, String code, String what) {
        context.warn(code, "The format " + context.format() + " does not keep " + what + ".");
    }
}
