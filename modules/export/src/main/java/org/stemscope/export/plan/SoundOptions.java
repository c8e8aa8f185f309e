package org.stemscope.export.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.export.Formats;
import org.stemscope.export.job.ExpectedOutput;
import org.stemscope.export.job.Feed;
import org.stemscope.export.spi.Filter;
import org.stemscope.export.spi.Option;
import org.stemscope.export.spi.Sound;
import org.stemscope.export.spi.SoundCodec;
import org.stemscope.ffmpeg.ProbedStream;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.Position;
import org.stemscope.media.RawPcm;
import org.stemscope.media.Stem;

/** Writes the part of a command that maps, filters, encodes and tags the audio streams of one output. */
final class SoundOptions {

    static final Sound SILENCE = new Sound(1, 48_000, 24, false);

    /** QuickTime has a table of languages, in which FFmpeg lists these under their other code of ISO 639-2. */
    private static final Map<String, String> IN_QUICKTIME = Map.ofEntries(
            Map.entry("deu", "ger"),
            Map.entry("nld", "dut"),
            Map.entry("ell", "gre"),
            Map.entry("isl", "ice"),
            Map.entry("zho", "chi"),
            Map.entry("fas", "per"),
            Map.entry("sqi", "alb"),
            Map.entry("hye", "arm"),
            Map.entry("kat", "geo"),
            Map.entry("cym", "wel"),
            Map.entry("eus", "baq"),
            Map.entry("slk", "slo"),
            Map.entry("fre", "fra"),
            Map.entry("cze", "ces"),
            Map.entry("rum", "ron"));

    private final PlanContext context;
    private final List<SoundStream> sounds;
    private final List<Option> options = new ArrayList<>();
    private final List<ExpectedOutput.Audio> expected = new ArrayList<>();
    private final boolean alone;
    private double bytes;
    private boolean rough;

    /** @param outputIndex tells this output's filter labels from those of the others */
    SoundOptions(
            PlanContext context,
            List<SoundStream> sounds,
            boolean withSilence,
            CommandInputs inputs,
            @Nullable Feed feed,
            int outputIndex)
            throws IOException {
        this.context = context;
        this.sounds = sounds;
        this.alone = sounds.size() == 1 && !withSilence;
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
            String stream = alone ? "" : ":" + encodings.size();
            SoundRoute route = SoundRoute.of(sound, feed, inputs);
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
            String copied = filters.isEmpty() ? copiedCodec(sound) : null;
            encodings.add(encoding(sound.codec(), copied != null));
            expected.add(sound.expected(copied));
            bytes += copied == null || sound.reader() == SoundReader.STEMSCOPE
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

    /** The codec that the sound arrives in, if its packets can go into the output as they are. */
    private @Nullable String copiedCodec(SoundStream sound) throws IOException {
        Stem stem = sound.excerpt().stem();
        AudioTrack track = stem.audioTracks().get(0);
        boolean wave = context.format().muxer().equals("wav");
        String encoder = sound.codec().encoder();
        if (sound.reader() == SoundReader.STEMSCOPE) {
            return wave
                            && encoder.equals(
                                    "pcm_" + RawPcm.holding(stem.channels()).id())
                    ? encoder
                    : null;
        }
        if (!sound.codec().copies() && (track.coding() != AudioTrack.Coding.PCM || !wave)) {
            return null;
        }
        return context.source().stream(track)
                .filter(stored ->
                        stored.codec().equals(encoder) || (sound.codec().copies() && SoundReader.isPortable(stored)))
                .map(ProbedStream::codec)
                .orElse(null);
    }

    /** Adds mono tracks of silence, in the codec that the others have. */
    void addSilence(int tracks, Position length, SoundCodec codec, int outputIndex) {
        long samples = length.samples(SILENCE.sampleRate());
        for (int track = 0; track < tracks; track++) {
            String label = "[silence" + outputIndex + "_" + track + "]";
            options.add(Option.of(
                            "-filter_complex",
                            "anullsrc=r=" + SILENCE.sampleRate() + ":cl=mono,atrim=end_sample=" + samples + label,
                            "-map",
                            label)
                    .because("A track of silence, as long as the picture."));
            ExpectedOutput.Audio like = expected.isEmpty() ? null : expected.get(0);
            long slack = like == null ? SILENCE.sampleRate() / 10 : like.more();
            expected.add(new ExpectedOutput.Audio(codec.codec(), SILENCE, samples, slack, slack, null, 0, 0));
            bytes += (double) samples * codec.depth() / Byte.SIZE;
        }
        if (sounds.isEmpty()) {
            options.addAll(encoding(codec, false));
        }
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
        AudioTrack track = stem.audioTracks().get(0);
        String title = stem.name() != null
                ? stem.title()
                : !context.source().isCounted() && stem.equals(Stem.of(track))
                        ? track.info().name()
                        : "";
        if (Formats.holdsPicture(context.format()) && !title.isBlank()) {
            options.add(Option.of(flag, Option.metadata("title", title).words().get(1))
                    .because("The track's name."));
        }
        boolean ofTrack = MuxerAbility.TRACK_LANGUAGE.isOf(context.format());
        if (ofTrack || MuxerAbility.FILE_LANGUAGE.isOf(context.format())) {
            language(stem)
                    .map(code -> context.format().muxer().equals("mov") ? IN_QUICKTIME.getOrDefault(code, code) : code)
                    .ifPresent(code -> options.add(Option.of(ofTrack ? flag : "-metadata", "language=" + code)
                            .because("The track's language.")));
        }
    }

    /** A stem's language in the three letters of ISO 639-2. */
    static Optional<String> language(Stem stem) {
        return stem.language().flatMap(SoundOptions::threeLetters);
    }

    private static Optional<String> threeLetters(String tag) {
        try {
            return Optional.of(Locale.forLanguageTag(tag).getISO3Language()).filter(code -> !code.isEmpty());
        } catch (MissingResourceException unknown) {
            return Optional.empty();
        }
    }
}
