package org.stemscope.export.job;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.stemscope.export.source.Excerpt;
import org.stemscope.export.spi.Option;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.media.RawPcm;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;
import org.stemscope.media.Track;
import org.stemscope.media.Warning;

/** What our own reader writes to FFmpeg's standard input, and the command that writes the same bytes. */
public sealed interface Feed {

    /** The arguments of {@code stemscope}. */
    List<String> arguments(MediaFile file);

    /** FFmpeg's options for reading it. */
    List<Option> input();

    /** Returns the faults that reading met. */
    List<Warning> write(MediaSource source, OutputStream out, Progress progress) throws IOException;

    /** The full path of the running launcher. */
    static String launcher() {
        return System.getProperty("stemscope.launcher", "stemscope");
    }

    /** Every channel that a job's stems need, interleaved. */
    record Samples(List<ChannelRef> channels, long first, long count) implements Feed {

        /** The excerpts share a sample rate and an in point. */
        public static Samples of(List<Excerpt> excerpts) {
            long first = Math.max(0, excerpts.get(0).first());
            for (Excerpt excerpt : excerpts) {
                if (excerpt.rate() != excerpts.get(0).rate() || Math.max(0, excerpt.first()) != first) {
                    throw new RequestException(
                            excerpt.stem().spec() + " and "
                                    + excerpts.get(0).stem().spec()
                                    + " differ in sample rate or start, and FFmpeg cannot read them by itself. Export them separately.");
                }
            }
            return new Samples(
                    excerpts.stream()
                            .flatMap(excerpt -> excerpt.stem().channels().stream())
                            .distinct()
                            .toList(),
                    first,
                    excerpts.stream()
                                    .mapToLong(excerpt -> excerpt.first() + excerpt.count())
                                    .max()
                                    .orElseThrow()
                            - first);
        }

        @Override
        public List<String> arguments(MediaFile file) {
            Stem stem = Stem.of(channels);
            List<String> words = new ArrayList<>(List.of("pcm", file.path().toString(), "--stem", stem.spec()));
            if (first > 0) {
                Collections.addAll(words, "--from", seconds(first, stem.sampleRate()));
            }
            if (first + count < stem.samples()) {
                Collections.addAll(words, "--to", seconds(first + count, stem.sampleRate()));
            }
            return words;
        }

        @Override
        public List<Option> input() {
            return List.of(
                    Option.of(
                                    "-f",
                                    RawPcm.holding(channels).id(),
                                    "-ar",
                                    String.valueOf(Stem.of(channels).sampleRate()),
                                    "-ac",
                                    String.valueOf(channels.size()))
                            .because("What the pipe carries: raw samples, at this rate, of this many channels."),
                    Option.of("-i", "pipe:0")
                            .because(
                                    "The sound comes from Stemscope's own reader, as FFmpeg alone would get it wrong or be slow to find it."));
        }

        @Override
        public List<Warning> write(MediaSource source, OutputStream out, Progress progress) throws IOException {
            return RawPcm.holding(channels).write(source, channels, first, count, out, progress);
        }

        /** Nine decimals name one sample at any rate. */
        private static String seconds(long samples, int rate) {
            return BigDecimal.valueOf(samples)
                            .divide(BigDecimal.valueOf(rate), 9, RoundingMode.HALF_UP)
                            .stripTrailingZeros()
                            .toPlainString()
                    + "s";
        }
    }

    /** One track's bytes as stored. */
    record Bytes(Track track) implements Feed {

        @Override
        public List<String> arguments(MediaFile file) {
            return List.of("essence", file.path().toString(), "--track", track.id());
        }

        @Override
        public List<Option> input() {
            return List.of(
                    Option.of("-f", "data", "-raw_packet_size", "65536")
                            .because("What the pipe carries: bytes, not to be interpreted."),
                    Option.of("-i", "pipe:0")
                            .because(
                                    "They come from Stemscope's own reader, which finds tracks that FFmpeg does not."));
        }

        @Override
        public List<Warning> write(MediaSource source, OutputStream out, Progress progress) throws IOException {
            source.copyEssence(source.file().track(track.id()), out, progress);
            return List.of();
        }
    }
}
