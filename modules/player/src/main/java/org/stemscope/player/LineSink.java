package org.stemscope.player;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;

/** A Java Sound line. */
final class LineSink implements Sink {
    /** Long enough to ride out a busy moment, short enough for solo and mute to feel immediate. */
    private static final double BUFFER_SECONDS = 0.2;

    private final SourceDataLine line;
    private final String remark;
    private final int width;

    LineSink(SourceDataLine line, String remark) {
        this.line = line;
        this.remark = remark;
        width = line.getFormat().getSampleSizeInBits() / Byte.SIZE;
    }

    /** The names of the devices that can play. Asks the system: not for the event thread. */
    static List<String> devices() {
        return Stream.of(AudioSystem.getMixerInfo())
                .filter(info -> AudioSystem.getMixer(info).isLineSupported(new Line.Info(SourceDataLine.class)))
                .map(Mixer.Info::getName)
                .toList();
    }

    /** The named device (empty for the system's own); failing that the system's own, and failing that a timer. */
    static Sink open(String device, int sampleRate) {
        Optional<SourceDataLine> chosen = Stream.of(AudioSystem.getMixerInfo())
                .filter(info -> info.getName().equals(device))
                .findFirst()
                .flatMap(info -> line(format -> AudioSystem.getSourceDataLine(format, info), sampleRate));
        String remark =
                chosen.isPresent() || device.isEmpty() ? "" : device + " is not available: using the default device.";
        return chosen.or(() -> line(AudioSystem::getSourceDataLine, sampleRate))
                .<Sink>map(line -> new LineSink(line, remark))
                .orElseGet(() -> new TimerSink(sampleRate));
    }

    /** Gives a line for a format, or refuses it. */
    interface Device {
        SourceDataLine lineFor(AudioFormat format) throws LineUnavailableException;
    }

    /** The deepest format that the device takes: Java Sound on Windows has 16 bits at most. */
    static Optional<SourceDataLine> line(Device device, int sampleRate) {
        for (int rate : new int[] {sampleRate, 48_000, 44_100}) {
            for (int bits : new int[] {24, 32, 16}) {
                AudioFormat format = new AudioFormat(rate, bits, 2, true, false);
                try {
                    SourceDataLine line = device.lineFor(format);
                    line.open(format, Math.toIntExact(Math.round(rate * BUFFER_SECONDS)) * format.getFrameSize());
                    line.start();
                    return Optional.of(line);
                } catch (LineUnavailableException | IllegalArgumentException refused) {
                    // The next format may suit it.
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public int sampleRate() {
        return Math.round(line.getFormat().getSampleRate());
    }

    @Override
    public void write(int[] left, int[] right, int count) throws IOException {
        byte[] bytes = new byte[count * 2 * width];
        int at = 0;
        for (int i = 0; i < count * 2; i++) {
            int sample = (i % 2 == 0 ? left : right)[i / 2];
            for (int shift = Integer.SIZE - width * Byte.SIZE; shift < Integer.SIZE; shift += Byte.SIZE) {
                bytes[at++] = (byte) (sample >> shift);
            }
        }
        if (line.write(bytes, 0, bytes.length) < bytes.length) {
            throw new IOException("The sound device has gone");
        }
    }

    @Override
    public long played() {
        return line.getLongFramePosition();
    }

    @Override
    public String remark() {
        return remark;
    }

    @Override
    public void close() {
        line.stop();
        line.flush();
        line.close();
    }
}
