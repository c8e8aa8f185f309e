package org.stemscope.export.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.export.Formats;
import org.stemscope.export.job.ExpectedOutput;
import org.stemscope.export.job.Feed;
import org.stemscope.export.spi.Filter;
import org.stemscope.export.spi.Option;
import org.stemscope.export.spi.SoundCodec;
import org.stemscope.ffmpeg.ProbedStream;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.Stem;

/** Writes the part of a command that maps, filters, encodes and tags the audio streams of one output. */
final class SoundOptions {

    private final PlanContext context;
    private final List<SoundStream> sounds;
    private final List<Option> options = new ArrayList<>();
    private final List<ExpectedOutput.Audio> expected = new ArrayList<>();
    private double bytes;
    private boolean rough;

    /** @param outputIndex tells this output's filter labels from those of the others */
    SoundOptions(
            PlanContext context, List<SoundStream> sounds, CommandInputs inputs, @Nullable Feed feed, int outputIndex)
            throws IOException {
        this.context = context;
        this.sounds = sounds;
        addSounds(inputs, feed, outputIndex);
    }

    List<Option> options() {
        return options;
    }

    List<ExpectedOutput.Audio> expected() {
        return expected;
    }

    double bytes() {
        return bytes;
    }

    boolean isRough() {
        return rough;
    }

    private void addSounds(CommandInputs inputs, @Nullable Feed feed, int outputIndex) throws IOException {
        List<List<Option>> encodings = new ArrayList<>();
        for (SoundStream sound : sounds) {
            Stem stem = sound.excerpt().stem();
            String stream = sounds.size() == 1 ? "" : ":" + encodings.size();
            boolean piped = feed instanceof Feed.Samples && SoundRoute.needsOurReader(sound.excerpt(), context);
            SoundRoute route = piped && feed instanceof Feed.Samples samples
                    ? SoundRoute.piped(sound, samples, inputs)
                    : SoundRoute.direct(sound, inputs);
            List<Filter> filters = Stream.concat(route.filters().stream(), sound.processing().stream())
                    .toList();
            context.require(sound.codec().encoder(), filters);
            if (route.streams().size() > 1) {
                String name = "stem" + outputIndex + (sounds.size() == 1 ? "" : "_" + encodings.size());
                String label = "[" + name + "]";
                options.add(
                        FilterChains.option("-filter_complex", route.mergeInputs(stem, name + "a"), filters, label));
                options.add(Option.of("-map", label).because("The sound just joined."));
            } else {
                options.add(Option.of("-map", route.streams().get(0))
                        .because("The sound of " + stem.spec() + ". Without -map, FFmpeg keeps one track."));
                if (!filters.isEmpty()) {
                    options.add(FilterChains.option(stream.isEmpty() ? "-af" : "-filter:a" + stream, "", filters, ""));
                }
            }
            String copied = filters.isEmpty() && !piped ? copiedCodec(sound) : null;
            encodings.add(encoding(sound.codec(), copied != null));
            expected.add(sound.expected(copied));
            bytes += copied == null
                    ? sound.bytes()
                    : StoredSize.of(stem.audioTracks().get(0), context.file());
            rough |= sound.codec().rough() || (copied != null && !copied.startsWith("pcm_"));
            describe(stem, encodings.size() - 1);
        }
        if (encodings.stream().distinct().count() == 1) {
            options.addAll(encodings.get(0));
        } else {
            for (int index = 0; index < encodings.size(); index++) {
                for (Option option : encodings.get(index)) {
                    options.add(Option.of(
                                    option.words().get(0) + ":" + index,
                                    option.words().get(1))
                            .because(option.reason()));
                }
            }
        }
    }

    /** The source's codec, if its packets can go into the output as they are. */
    private @Nullable String copiedCodec(SoundStream sound) throws IOException {
        AudioTrack track = sound.excerpt().stem().audioTracks().get(0);
        if (!sound.codec().copies()
                && (track.coding() != AudioTrack.Coding.PCM
                        || !context.format().muxer().equals("wav"))) {
            return null;
        }
        String stored = context.source().stream(track).map(ProbedStream::codec).orElse("");
        boolean portable = stored.matches("aac|e?ac3|mp[23]|opus|vorbis|flac|alac|dts");
        return stored.equals(sound.codec().encoder()) || (sound.codec().copies() && portable) ? stored : null;
    }

    private static List<Option> encoding(SoundCodec codec, boolean copied) {
        if (copied) {
            return List.of(Option.of("-c:a", "copy").because("Copy the sound as it is stored."));
        }
        String reason = codec.encoder().startsWith("pcm_") && codec.depth() > 0
                ? codec.depth() + "-bit PCM. Left to itself, FFmpeg writes 16."
                : "The sound's encoder.";
        return Stream.concat(Stream.of(Option.of("-c:a", codec.encoder()).because(reason)), codec.options().stream())
                .toList();
    }

    private void describe(Stem stem, int index) {
        String flag = "-metadata:s:a:" + index;
        if (Formats.holdsPicture(context.format()) && stem.name() != null) {
            options.add(Option.of(
                            flag, Option.metadata("title", stem.title()).words().get(1))
                    .because("The track's name."));
        }
        if (Formats.holdsPicture(context.format())) {
            stem.language()
                    .flatMap(SoundOptions::threeLetters)
                    .ifPresent(code ->
                            options.add(Option.of(flag, "language=" + code).because("The track's language.")));
        }
    }

    private static Optional<String> threeLetters(String tag) {
        try {
            return Optional.of(Locale.forLanguageTag(tag).getISO3Language()).filter(code -> !code.isEmpty());
        } catch (MissingResourceException unknown) {
            return Optional.empty();
        }
    }
}
