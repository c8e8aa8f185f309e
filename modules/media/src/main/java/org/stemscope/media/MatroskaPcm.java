package org.stemscope.media;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Several stems as one Matroska stream, a PCM track for each. FFmpeg takes these apart without touching a sample,
 * several times faster than it splits raw channels. All tracks run to the end of the longest stem, since a reader of a
 * pipe cannot tell that one has ended early.
 */
public record MatroskaPcm(List<Stem> stems, Range range) {
    private static final int BLOCK_MILLIS = 500;

    /** Sees the bytes of each track as they are written. */
    @FunctionalInterface
    public interface Tap {
        Tap NONE = (track, bytes, length) -> {};

        /** @param track the stem's place, from 0 */
        void saw(int track, byte[] bytes, int length);
    }

    public MatroskaPcm {
        stems = List.copyOf(stems);
    }

    /** The stems between two positions as {@link Timeline#range} reads them, ending where their sound does. */
    public static MatroskaPcm of(MediaFile file, List<Stem> stems, @Nullable String from, @Nullable String to) {
        Range asked = file.timeline().range(from, to);
        Position longest = stems.stream()
                .map(stem -> Position.ofSamples(stem.samples(), stem.sampleRate()))
                .max(Position::compareTo)
                .orElseThrow();
        Position end = to != null && asked.to().compareTo(longest) < 0 ? asked.to() : longest;
        return new MatroskaPcm(stems, new Range(asked.from(), end.compareTo(asked.from()) < 0 ? asked.from() : end));
    }

    /** Returns the gaps and other faults that reading met. */
    public List<Warning> write(MediaSource source, OutputStream out, Tap tap) throws IOException {
        out.write(MatroskaFrames.header(IntStream.range(0, stems.size())
                .mapToObj(index -> {
                    Stem stem = stems.get(index);
                    return MatroskaFrames.track(
                            index + 1,
                            RawPcm.holding(stem.channels()),
                            stem.sampleRate(),
                            stem.channels().size());
                })
                .toList()));
        List<OneRate> rates = new ArrayList<>();
        try {
            for (int rate : stems.stream().map(Stem::sampleRate).distinct().toList()) {
                rates.add(new OneRate(source, rate));
            }
            boolean more = true;
            while (more) {
                more = false;
                for (OneRate rate : rates) {
                    more |= rate.writeBlock(out, tap);
                }
            }
            return rates.stream()
                    .flatMap(rate -> rate.reader.warnings().stream())
                    .distinct()
                    .toList();
        } finally {
            for (OneRate rate : rates) {
                rate.reader.close();
            }
        }
    }

    /** The stems of one sample rate, which one reader serves in one pass. */
    private final class OneRate {
        private final int rate;
        private final int[] tracks;
        private final List<RawPcm> packings;
        private final int[][] block;
        private final byte[][] packed;
        private final PcmReader reader;
        private boolean asStored;
        private long done;

        OneRate(MediaSource source, int rate) throws IOException {
            this.rate = rate;
            tracks = IntStream.range(0, stems.size())
                    .filter(index -> stems.get(index).sampleRate() == rate)
                    .toArray();
            List<ChannelRef> channels = IntStream.of(tracks)
                    .boxed()
                    .flatMap(index -> stems.get(index).channels().stream())
                    .toList();
            block = new int[channels.size()][Math.max(1, rate / (1000 / BLOCK_MILLIS))];
            packings = IntStream.of(tracks)
                    .mapToObj(index -> RawPcm.holding(stems.get(index).channels()))
                    .toList();
            packed = IntStream.of(tracks)
                    .mapToObj(index -> new byte[stems.get(index).channels().size() * block[0].length * Integer.BYTES])
                    .toArray(byte[][]::new);
            asStored = channels.size() == tracks.length && Set.copyOf(packings).size() == 1;
            reader = source.pcm(channels);
        }

        /** False once all is written. */
        boolean writeBlock(OutputStream out, Tap tap) throws IOException {
            int length = (int) Math.min(block[0].length, range.samples(rate) - done);
            if (length <= 0) {
                return false;
            }
            long first = range.from().samples(rate) + done;
            long nanoseconds = Position.ofSamples(done, rate).samples(1_000_000_000);
            asStored = asStored && reader.readStored(first, length, packings.get(0), packed);
            if (!asStored) {
                reader.read(first, length, block);
                pack(length);
            }
            for (int stem = 0; stem < tracks.length; stem++) {
                int bytes = length
                        * stems.get(tracks[stem]).channels().size()
                        * packings.get(stem).bytes();
                tap.saw(tracks[stem], packed[stem], bytes);
                out.write(MatroskaFrames.cluster(tracks[stem] + 1, nanoseconds, bytes));
                out.write(packed[stem], 0, bytes);
            }
            done += length;
            return true;
        }

        private void pack(int length) {
            int slot = 0;
            for (int stem = 0; stem < tracks.length; stem++) {
                List<ChannelRef> own = stems.get(tracks[stem]).channels();
                RawPcm packing = packings.get(stem);
                int[][] view = Arrays.copyOfRange(block, slot, slot + own.size());
                for (int channel = 0; channel < view.length; channel++) {
                    packing.rescale(view[channel], length, own.get(channel).track());
                }
                packing.pack(view, length, packed[stem]);
                slot += own.size();
            }
        }
    }
}
