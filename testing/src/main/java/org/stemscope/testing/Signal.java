package org.stemscope.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One channel at 48 kHz, where full scale is 1, and what a mixer does to it. Immutable. */
public final class Signal {
    public static final int RATE = 48_000;

    private final float[] samples;

    private Signal(float[] samples) {
        this.samples = samples;
    }

    public static Signal of(int length, IntToDoubleFunction sample) {
        float[] samples = new float[length];
        for (int n = 0; n < length; n++) {
            samples[n] = (float) sample.applyAsDouble(n);
        }
        return new Signal(samples);
    }

    public static Signal silence(double seconds) {
        return new Signal(new float[count(seconds)]);
    }

    public static Signal tone(double hertz, double dbfs, double seconds) {
        double peak = Math.pow(10, dbfs / 20);
        return of(count(seconds), n -> peak * Math.sin(2 * Math.PI * hertz * n / RATE));
    }

    public static int count(double seconds) {
        return (int) Math.round(seconds * RATE);
    }

    /** Silence outside it. */
    public double at(int n) {
        return n < 0 || n >= samples.length ? 0 : samples[n];
    }

    public int length() {
        return samples.length;
    }

    public double seconds() {
        return (double) samples.length / RATE;
    }

    public double power() {
        return power(0, samples.length);
    }

    public double power(int from, int to) {
        double sum = 0;
        for (int n = from; n < to; n++) {
            sum += at(n) * at(n);
        }
        return sum / (to - from);
    }

    public Signal map(IntToDoubleFunction sample) {
        return of(samples.length, sample);
    }

    public Signal times(double gain) {
        float[] out = samples.clone();
        for (int n = 0; n < out.length; n++) {
            out[n] *= (float) gain;
        }
        return new Signal(out);
    }

    public Signal plus(Signal other) {
        float[] out = samples.clone();
        for (int n = 0; n < Math.min(out.length, other.length()); n++) {
            out[n] += other.samples[n];
        }
        return new Signal(out);
    }

    public Signal later(int count) {
        return map(n -> at(n - count));
    }

    /** Cut or padded to this length. */
    public Signal fitted(double seconds) {
        return new Signal(Arrays.copyOf(samples, count(seconds)));
    }

    /** Starting at a time in a signal of this length. */
    public Signal placed(double at, double seconds) {
        return fitted(seconds).later(count(at));
    }

    public Signal faded(double seconds) {
        return map(n -> at(n) * Math.min(1, Math.min(n, samples.length - 1 - n) / (seconds * RATE)));
    }

    /** With something else between two times. */
    public Signal patched(double from, double to, IntToDoubleFunction patch) {
        float[] out = samples.clone();
        for (int n = count(from); n < Math.min(out.length, count(to)); n++) {
            out[n] = (float) patch.applyAsDouble(n);
        }
        return new Signal(out);
    }

    /** Through so many one-pole low-pass filters. */
    public Signal below(double hertz, int poles) {
        float[] out = samples.clone();
        double share = 1 - Math.exp(-2 * Math.PI * hertz / RATE);
        for (int pole = 0; pole < poles; pole++) {
            double state = 0;
            for (int n = 0; n < out.length; n++) {
                state += share * (out[n] - state);
                out[n] = (float) state;
            }
        }
        return new Signal(out);
    }

    /** A few reflections of it without the direct sound, at about its own level. */
    public Signal reflected(Random random) {
        Signal sum = silence(seconds());
        for (int i = 0; i < 4; i++) {
            sum = sum.plus(later(count(0.01 + 0.05 * random.nextDouble())).times(random.nextBoolean() ? 0.5 : -0.5));
        }
        return sum;
    }

    /** Writes a 24-bit WAV that says nothing of its channels. */
    public static Path write(Path file, List<Signal> channels) throws IOException {
        int block = 3 * channels.size();
        int length = channels.get(0).length();
        ByteBuffer wav = ByteBuffer.allocate(44 + length * block).order(ByteOrder.LITTLE_ENDIAN);
        wav.put("RIFF".getBytes(UTF_8))
                .putInt(wav.capacity() - 8)
                .put("WAVEfmt ".getBytes(UTF_8))
                .putInt(16);
        wav.putShort((short) 1).putShort((short) channels.size()).putInt(RATE).putInt(RATE * block);
        wav.putShort((short) block)
                .putShort((short) 24)
                .put("data".getBytes(UTF_8))
                .putInt(length * block);
        for (int n = 0; n < length; n++) {
            for (Signal channel : channels) {
                int value = (int) Math.max(-0x800000, Math.min(0x7FFFFF, Math.round(channel.at(n) * 0x800000)));
                wav.putShort((short) value).put((byte) (value >> 16));
            }
        }
        return Files.write(file, wav.array());
    }

    /** Through a noise gate with no ramps, which shuts for every 10 ms whose RMS is under this level. */
    public Signal gated(double dbfs) {
        int frame = RATE / 100;
        float[] out = samples.clone();
        for (int from = 0; from < out.length; from += frame) {
            if (power(from, from + frame) < Math.pow(10, dbfs / 10)) {
                Arrays.fill(out, from, Math.min(out.length, from + frame), 0);
            }
        }
        return new Signal(out);
    }

    public double peak() {
        return IntStream.range(0, samples.length)
                .mapToDouble(n -> Math.abs(samples[n]))
                .max()
                .orElse(0);
    }
}
