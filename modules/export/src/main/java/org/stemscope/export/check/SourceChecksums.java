package org.stemscope.export.check;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.stemscope.export.job.ExpectedOutput;
import org.stemscope.export.job.Feed;
import org.stemscope.export.job.PlannedJob;
import org.stemscope.export.job.PlannedOutput;
import org.stemscope.export.source.Excerpt;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Failures;
import org.stemscope.media.MatroskaPcm;
import org.stemscope.media.MediaSource;
import org.stemscope.media.PcmReader;
import org.stemscope.media.RawPcm;
import org.stemscope.media.Warning;

/** Checksums of what our own reader finds in the source: taken on the way to FFmpeg, or in a pass while it works. */
public final class SourceChecksums implements AutoCloseable {

    private static final int BLOCK = 1 << 13;

    /** So many samples of an excerpt's channels, the last {@code silence} of them zeros. */
    private record Span(List<ChannelRef> channels, long first, long count, long silence, RawPcm packing) {

        static Span of(ExpectedOutput.Audio audio, long samples) {
            ExpectedOutput.Exact exact = Objects.requireNonNull(audio.exactAs());
            Excerpt excerpt = exact.excerpt();
            long real = excerpt.toTheEnd() ? samples : Math.min(samples, Math.min(audio.samples(), excerpt.count()));
            return new Span(excerpt.stem().channels(), excerpt.first(), real, samples - real, exact.packing());
        }

        static List<Span> of(MatroskaPcm fed) {
            return fed.stems().stream()
                    .map(stem -> new Span(
                            stem.channels(),
                            fed.range().from().samples(stem.sampleRate()),
                            fed.range().samples(stem.sampleRate()),
                            0,
                            RawPcm.holding(stem.channels())))
                    .toList();
        }
    }

    private final MediaSource source;
    private final Map<Span, Long> checksums = new ConcurrentHashMap<>();
    private final Set<Warning> warnings = new CopyOnWriteArraySet<>();
    private final FutureTask<Boolean> pass;
    private final Thread thread;
    private volatile boolean stopped;

    public SourceChecksums(MediaSource source, PlannedJob job) {
        this.source = source;
        List<Span> fed = job.feed() instanceof Feed.Samples samples ? Span.of(samples.sound()) : List.of();
        Map<List<Long>, List<Span>> passes = new LinkedHashMap<>();
        for (PlannedOutput output : job.outputs()) {
            for (ExpectedOutput.Audio audio : output.expected().audio()) {
                ExpectedOutput.Exact exact = audio.exactAs();
                if (exact != null && !fed.contains(Span.of(audio, audio.samples()))) {
                    List<Long> key = List.of(
                            (long) exact.excerpt().rate(), exact.excerpt().first());
                    passes.computeIfAbsent(key, same -> new ArrayList<>()).add(Span.of(audio, audio.samples()));
                }
            }
        }
        pass = new FutureTask<>(() -> {
            for (List<Span> spans : passes.values()) {
                read(spans);
            }
            return true;
        });
        thread = new Thread(pass, "Source checksums");
        thread.setDaemon(true);
        thread.start();
    }

    /** Writes the sound for FFmpeg, and keeps the checksums of it. */
    public void feed(MatroskaPcm sound, OutputStream out) throws IOException {
        List<Span> spans = Span.of(sound);
        List<CRC32> sums = Stream.generate(CRC32::new).limit(spans.size()).toList();
        warnings.addAll(sound.write(
                source, out, (track, bytes, length) -> sums.get(track).update(bytes, 0, length)));
        keep(spans, sums);
    }

    private void keep(List<Span> spans, List<CRC32> sums) {
        for (int index = 0; index < spans.size(); index++) {
            checksums.put(spans.get(index), sums.get(index).getValue());
        }
    }

    /** The CRC-32 that a stream must have if it holds this many samples. */
    long of(ExpectedOutput.Audio audio, long samples) throws IOException {
        try {
            pass.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Cancelled.");
        } catch (ExecutionException e) {
            throw new IOException("The source cannot be read to check the export: " + Failures.sentence(e), e);
        }
        Span span = Span.of(audio, samples);
        if (!checksums.containsKey(span)) {
            read(List.of(span));
        }
        return Objects.requireNonNull(checksums.get(span));
    }

    /** The gaps that reading the source met. */
    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    private void read(List<Span> spans) throws IOException {
        List<ChannelRef> channels = spans.stream()
                .flatMap(span -> span.channels().stream())
                .distinct()
                .toList();
        long longest = spans.stream()
                .mapToLong(span -> span.count() + span.silence())
                .max()
                .orElse(0);
        int[][] block = new int[channels.size()][BLOCK];
        List<int[][]> views = spans.stream()
                .map(span -> span.channels().stream()
                        .map(channel -> block[channels.indexOf(channel)])
                        .toArray(int[][]::new))
                .toList();
        List<CRC32> sums = Stream.generate(CRC32::new).limit(spans.size()).toList();
        byte[] packed =
                new byte[views.stream().mapToInt(view -> view.length).max().orElse(0) * BLOCK * Integer.BYTES];
        try (PcmReader reader = source.pcm(channels)) {
            for (long done = 0; done < longest; done += BLOCK) {
                if (stopped || Thread.currentThread().isInterrupted()) {
                    throw new InterruptedIOException("Cancelled.");
                }
                reader.read(spans.get(0).first() + done, (int) Math.min(BLOCK, longest - done), block);
                for (int index = 0; index < spans.size(); index++) {
                    Span span = spans.get(index);
                    int real = (int) Math.max(0, Math.min(BLOCK, span.count() - done));
                    int all = (int) Math.max(0, Math.min(BLOCK, span.count() + span.silence() - done));
                    int length = span.packing().pack(views.get(index), real, packed);
                    int padded = all * span.channels().size() * span.packing().bytes();
                    Arrays.fill(packed, length, padded, (byte) 0);
                    sums.get(index).update(packed, 0, padded);
                }
            }
            warnings.addAll(reader.warnings());
        }
        keep(spans, sums);
    }

    /** Waits for the pass to stop, since the source is closed next. */
    @Override
    public void close() {
        stopped = true;
        boolean interrupted = Thread.interrupted();
        try {
            thread.join(TimeUnit.SECONDS.toMillis(2));
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
