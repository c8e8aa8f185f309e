package org.stemscope.audio;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Stem;
import org.stemscope.media.Timecode;
import org.stemscope.media.Warning;

/** The bytes of a cache entry. */
final class AnalysisCodec {
    private AnalysisCodec() {}

    private interface Writer<T> {
        void write(T item) throws IOException;
    }

    private interface Reader<T> {
        T read() throws IOException;
    }

    static void write(DataOutputStream out, Analysis analysis) throws IOException {
        writeAll(out, analysis.channels.entrySet(), channel -> {
            out.writeUTF(channel.getKey());
            write(out, channel.getValue().figures);
            write(out, channel.getValue().energy);
            write(out, channel.getValue().waveform.storedSquares());
            ByteBuffer peaks = ByteBuffer.allocate(channel.getValue().energy.length * 2 * Short.BYTES);
            peaks.asShortBuffer().put(channel.getValue().waveform.stored(), 0, channel.getValue().energy.length * 2);
            out.write(peaks.array());
        });
        writeAll(out, analysis.correlations.entrySet(), pair -> {
            out.writeUTF(pair.getKey());
            write(out, pair.getValue().sums);
        });
        writeAll(out, analysis.warnings(), warning -> {
            out.writeUTF(warning.code());
            out.writeUTF(warning.message());
            out.writeLong(warning.offset() == null ? -1 : warning.offset());
            out.writeLong(warning.timecode() == null ? -1 : warning.timecode().frames());
        });
    }

    static Analysis read(DataInputStream in, MediaFile file) throws IOException {
        Map<String, ChannelRecord> channels = new LinkedHashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            String id = in.readUTF();
            AudioTrack track = Stem.parse(id, file).channels().get(0).track();
            ChannelFigures figures = figures(in);
            float[] energy = floats(in);
            float[] squares = floats(in);
            Waveform waveform = new Waveform(track.sampleRate(), energy.length, track.fullScale());
            ShortBuffer peaks = ByteBuffer.wrap(in.readNBytes(energy.length * 2 * Short.BYTES))
                    .asShortBuffer();
            for (int hop = 0; hop < energy.length; hop++) {
                waveform.set(hop, peaks.get() << 16, peaks.get() << 16, squares[hop]);
            }
            waveform.publish(energy.length);
            channels.put(id, new ChannelRecord(figures, waveform, energy));
        }
        Map<String, Correlation> correlations = new LinkedHashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            correlations.put(in.readUTF(), new Correlation(floats(in)));
        }
        Timecode start = file.timeline().start();
        return new Analysis(channels, correlations, readAll(in, () -> {
            String code = in.readUTF();
            String message = in.readUTF();
            long offset = in.readLong();
            long frames = in.readLong();
            return new Warning(
                    code,
                    message,
                    offset < 0 ? null : offset,
                    frames < 0 ? null : new Timecode(frames, start.rate(), start.dropFrame()));
        }));
    }

    private static void write(DataOutputStream out, ChannelFigures figures) throws IOException {
        out.writeLong(figures.samples());
        out.writeDouble(figures.samplePeakDbfs());
        out.writeDouble(figures.truePeakDbtp());
        out.writeLong(figures.truePeakAt());
        out.writeDouble(figures.rmsDbfs());
        out.writeDouble(figures.dcOffset());
        out.writeInt(figures.bitsInUse());
        writeAll(out, figures.clips(), clip -> {
            write(out, clip.span());
            out.writeLong(clip.longestRun());
        });
        writeAll(out, figures.silences(), silence -> write(out, silence));
        writeAll(out, figures.tones(), tone -> {
            write(out, tone.span());
            out.writeDouble(tone.hertz());
            out.writeDouble(tone.peakDbfs());
        });
        writeAll(out, Stream.ofNullable(figures.nonPcm()).toList(), data -> {
            write(out, data.span());
            out.writeInt(data.dataType());
        });
    }

    private static ChannelFigures figures(DataInputStream in) throws IOException {
        return new ChannelFigures(
                in.readLong(),
                in.readDouble(),
                in.readDouble(),
                in.readLong(),
                in.readDouble(),
                in.readDouble(),
                in.readInt(),
                readAll(in, () -> new Clip(span(in), in.readLong())),
                readAll(in, () -> span(in)),
                readAll(in, () -> new Tone(span(in), in.readDouble(), in.readDouble())),
                readAll(in, () -> new NonPcm(span(in), in.readInt())).stream()
                        .findFirst()
                        .orElse(null));
    }

    private static void write(DataOutputStream out, Span span) throws IOException {
        out.writeLong(span.from());
        out.writeLong(span.to());
    }

    private static Span span(DataInputStream in) throws IOException {
        return new Span(in.readLong(), in.readLong());
    }

    private static void write(DataOutputStream out, float[] values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Float.BYTES);
        bytes.asFloatBuffer().put(values);
        out.writeInt(values.length);
        out.write(bytes.array());
    }

    private static float[] floats(DataInputStream in) throws IOException {
        float[] values = new float[in.readInt()];
        ByteBuffer.wrap(in.readNBytes(values.length * Float.BYTES))
                .asFloatBuffer()
                .get(values);
        return values;
    }

    private static <T> void writeAll(DataOutputStream out, Collection<T> items, Writer<T> writer) throws IOException {
        out.writeInt(items.size());
        for (T item : items) {
            writer.write(item);
        }
    }

    private static <T> List<T> readAll(DataInputStream in, Reader<T> reader) throws IOException {
        List<T> items = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            items.add(reader.read());
        }
        return items;
    }
}
