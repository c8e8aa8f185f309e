package org.stemscope.carried;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openide.util.Lookup;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.Channel;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.EditRate;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.PcmReader;
import org.stemscope.media.Progress;
import org.stemscope.media.RawPcm;
import org.stemscope.media.Storage;
import org.stemscope.media.Track;
import org.stemscope.media.TrackInfo;
import org.stemscope.media.TrackKind;
import org.stemscope.media.spi.MediaReader;

/**
 * A 16-bit stereo WAV that starts with data bursts. FFmpeg would unwrap and decode it unasked, after which the pair
 * could not be exported as it is, and a lost burst would move all that follows. Here it stays PCM, as in any other
 * file.
 */
@ServiceProvider(service = MediaReader.class, position = 900)
public final class BurstWave implements MediaReader {
    private static final int BLOCK = 4;
    private static final int PROBED = 1 << 16;
    private static final int MOST_CHUNKS = 256;

    /** Pa and Pb as they lie in the file. */
    private static final int SYNC = 0x4e1f_f872;

    @Override
    public Optional<MediaSource> open(Path path) throws IOException {
        try (RandomAccessFile in = new RandomAccessFile(path.toFile(), "r")) {
            int rate = 0;
            long at = text(bytes(in, 0, 12)).matches("(?s)(RIFF|RF64|BW64)....WAVE") ? 12 : in.length();
            for (int chunk = 0; chunk < MOST_CHUNKS && at + 24 <= in.length(); chunk++) {
                ByteBuffer head = bytes(in, at, 24);
                long size = Integer.toUnsignedLong(head.getInt(4));
                if (text(head).startsWith("fmt ")) {
                    rate = (head.getChar(8) == 1 || head.getChar(8) == 0xfffe)
                                    && head.getChar(10) == 2
                                    && head.getChar(22) == 16
                            ? head.getInt(12)
                            : 0;
                } else if (text(head).startsWith("data")) {
                    IntBuffer pairs = bytes(in, at + 8, PROBED).asIntBuffer();
                    boolean bursts =
                            rate > 0 && IntStream.range(0, pairs.limit()).anyMatch(i -> pairs.get(i) == SYNC);
                    long stored = in.length() - at - 8;
                    return bursts
                            ? asPcm(
                                    path,
                                    rate,
                                    at + 8,
                                    (size == 0xffff_ffffL ? stored : Math.min(size, stored)) / BLOCK)
                            : Optional.empty();
                }
                at += 8 + size + size % 2;
            }
            return Optional.empty();
        }
    }

    /** All but the track is as the next reader describes it. */
    private static Optional<MediaSource> asPcm(Path path, int rate, long offset, long samples) throws IOException {
        TrackInfo info = new TrackInfo(
                "A1",
                "",
                "PCM",
                EditRate.of(rate),
                samples,
                new Storage(path, false, false, 0, 0, false, "pcm"),
                List.of());
        AudioTrack pair = new AudioTrack(
                info, AudioTrack.Coding.PCM, rate, 16, samples, List.of(Channel.UNLABELLED, Channel.UNLABELLED));
        for (MediaReader reader : Lookup.getDefault().lookupAll(MediaReader.class)) {
            Optional<MediaSource> other = reader instanceof BurstWave ? Optional.empty() : reader.open(path);
            if (other.isPresent()) {
                MediaFile file = other.get().file();
                other.get().close();
                return Optional.of(new Pair(
                        new MediaFile(
                                path,
                                file.size(),
                                "wav",
                                null,
                                EditRate.of(rate),
                                samples,
                                file.startTimecode(),
                                Stream.concat(
                                                Stream.of(pair),
                                                file.tracks().stream()
                                                        .filter(track -> track.kind() == TrackKind.TIMECODE))
                                        .toList(),
                                null,
                                List.of(),
                                file.properties(),
                                file.warnings().stream()
                                        .filter(warning -> warning.code().equals("incomplete"))
                                        .toList(),
                                file.traits()),
                        offset));
            }
        }
        return Optional.empty();
    }

    private static ByteBuffer bytes(RandomAccessFile in, long offset, int length) throws IOException {
        byte[] bytes = new byte[(int) Math.max(0, Math.min(length, in.length() - offset))];
        in.seek(offset);
        in.readFully(bytes);
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static String text(ByteBuffer bytes) {
        return StandardCharsets.ISO_8859_1.decode(bytes.duplicate()).toString();
    }

    private record Pair(MediaFile file, long offset) implements MediaSource {
        @Override
        public PcmReader pcm(List<ChannelRef> channels) throws IOException {
            RandomAccessFile in = new RandomAccessFile(file.path().toFile(), "r");
            return new PcmReader() {
                @Override
                public void read(long first, int count, int[][] into) throws IOException {
                    int early = (int) Math.max(0, Math.min(count, -first));
                    ByteBuffer stored = bytes(
                            in,
                            offset + Math.max(0, first) * BLOCK,
                            (int) Math.max(0, Math.min(count, file.duration() - first) - early) * BLOCK);
                    for (int row = 0; row < channels.size(); row++) {
                        Arrays.fill(into[row], 0, count, 0);
                        for (int i = 0; i < stored.limit() / BLOCK; i++) {
                            into[row][early + i] = stored.getShort(
                                            i * BLOCK + 2 * channels.get(row).index())
                                    << 16;
                        }
                    }
                }

                @Override
                public void close() throws IOException {
                    in.close();
                }
            };
        }

        @Override
        public void copyEssence(Track track, OutputStream out, Progress progress) throws IOException {
            RawPcm.S16LE.write(this, file.channels(), 0, file.duration(), out, progress);
        }

        @Override
        public void close() {
            // Each reader has the file open for itself.
        }
    }
}
