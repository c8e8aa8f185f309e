package org.stemscope.export.job;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.export.spi.Option;
import org.stemscope.media.EditRate;
import org.stemscope.media.MatroskaPcm;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Originals;
import org.stemscope.media.Position;
import org.stemscope.media.Progress;
import org.stemscope.media.Range;
import org.stemscope.media.Stem;
import org.stemscope.media.Timeline;
import org.stemscope.media.Track;

/** What our own reader writes to FFmpeg's standard input, and the command that writes the same bytes. */
public sealed interface Feed {

    /** The arguments of {@code stemscope}. */
    List<String> arguments(MediaFile file);

    /** FFmpeg's options for reading it. */
    List<Option> input();

    /** The whole command, which for a playlist names the originals that this process was given. */
    default List<String> command(MediaFile file) {
        boolean composed =
                file.tracks().stream().anyMatch(track -> !track.storage().cuts().isEmpty());
        Stream<String> originals = Originals.folders().stream()
                .filter(folder -> composed)
                .flatMap(folder -> Stream.of("--original", folder.toString()));
        return Stream.of(Stream.of(launcher()), arguments(file).stream(), originals)
                .flatMap(words -> words)
                .toList();
    }

    /** The full path of the running launcher. */
    static String launcher() {
        return System.getProperty("stemscope.launcher", "stemscope");
    }

    /**
     * The stems that a job needs, each a track of one Matroska stream. The positions are as the command line has them.
     */
    record Samples(
            MatroskaPcm sound,
            @Nullable String from,
            @Nullable String to) implements Feed {
        public static Samples of(MediaFile file, List<Stem> stems, Range range) {
            Timeline timeline = file.timeline();
            String from = range.from().count() == 0 ? null : word(range.from(), timeline);
            String to = range.to().compareTo(timeline.end()) >= 0 ? null : word(range.to(), timeline);
            return new Samples(
                    MatroskaPcm.of(
                            file,
                            stems.stream()
                                    .map(stem -> stem.named(null))
                                    .distinct()
                                    .toList(),
                            from,
                            to),
                    from,
                    to);
        }

        /** The stem's place among the stream's tracks, from 0. */
        public int trackOf(Stem stem) {
            return sound.stems().indexOf(stem.named(null));
        }

        @Override
        public List<String> arguments(MediaFile file) {
            List<String> words = new ArrayList<>(List.of("pcm", file.path().toString(), "--matroska"));
            sound.stems().forEach(stem -> Collections.addAll(words, "--stem", stem.spec()));
            if (from != null) {
                Collections.addAll(words, "--from", from);
            }
            if (to != null) {
                Collections.addAll(words, "--to", to);
            }
            return words;
        }

        @Override
        public List<Option> input() {
            return List.of(
                    Option.of("-f", "matroska").because("What the pipe carries: a PCM track for each stem."),
                    Option.of("-i", "pipe:0")
                            .because("The sound comes from Stemscope's own reader, as FFmpeg alone would be slower or"
                                    + " get it wrong."));
        }

        /** Nine decimals, rounded up, name the same sample at any rate. */
        private static String word(Position position, Timeline timeline) {
            if (position.rate().equals(timeline.frameRate())) {
                return position.count() + "f";
            }
            long nanoseconds =
                    position.rate().convert(position.count(), EditRate.of(1_000_000_000), RoundingMode.CEILING);
            return BigDecimal.valueOf(nanoseconds, 9).stripTrailingZeros().toPlainString() + "s";
        }
    }

    /** Bytes that FFmpeg passes on untouched. */
    sealed interface Data extends Feed {
        void write(MediaSource source, OutputStream out, Progress progress) throws IOException;

        @Override
        default List<Option> input() {
            return List.of(
                    Option.of("-f", "data", "-raw_packet_size", "65536")
                            .because("What the pipe carries: bytes, not to be interpreted."),
                    Option.of("-i", "pipe:0")
                            .because("They come from Stemscope's own reader, which finds what FFmpeg does not."));
        }
    }

    /** Text that planning has worked out. */
    record Text(String text, List<String> words) implements Data {
        @Override
        public List<String> arguments(MediaFile file) {
            return Stream.of(words.subList(0, 1), List.of(file.path().toString()), words.subList(1, words.size()))
                    .flatMap(List::stream)
                    .toList();
        }

        @Override
        public void write(MediaSource source, OutputStream out, Progress progress) throws IOException {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    /** One track's bytes as stored. */
    record Bytes(Track track) implements Data {

        @Override
        public List<String> arguments(MediaFile file) {
            return List.of("essence", file.path().toString(), "--track", track.id());
        }

        @Override
        public void write(MediaSource source, OutputStream out, Progress progress) throws IOException {
            source.copyEssence(source.file().track(track.id()), out, progress);
        }
    }
}
