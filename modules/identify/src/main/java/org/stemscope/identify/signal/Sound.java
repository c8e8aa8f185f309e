package org.stemscope.identify.signal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemscope.audio.Decibels;

/** One channel's excerpts, or a sum of several, where full scale is 1. For one thread. */
public final class Sound {
    final float[] samples;
    private final double rate;
    private double energy = Double.NaN;
    private @Nullable Texture texture;

    /** @param samples are kept, and must not change */
    public Sound(float[] samples, double rate) {
        this.samples = samples;
        this.rate = rate;
    }

    /** The sum of sounds of one length, each at its gain. */
    public static Sound mix(List<Sound> parts, double... gains) {
        float[] sum = new float[parts.get(0).length()];
        for (int i = 0; i < gains.length; i++) {
            addTo(sum, parts.get(i).samples, (float) gains[i], 0, sum.length);
        }
        return new Sound(sum, parts.get(0).rate);
    }

    public int length() {
        return samples.length;
    }

    public double rate() {
        return rate;
    }

    public double[] slice(int from, int to) {
        double[] part = new double[to - from];
        Arrays.setAll(part, i -> samples[from + i]);
        return part;
    }

    public double energy() {
        if (Double.isNaN(energy)) {
            energy = dot(this);
        }
        return energy;
    }

    /** RMS in dBFS; never minus infinity. */
    public double level() {
        return Decibels.ofPower(energy() / Math.max(1, samples.length) + 1e-14);
    }

    public double dot(Sound other) {
        double sum = 0;
        for (int at = 0; at < samples.length; at += 1024) {
            sum += dot(other, at, Math.min(samples.length, at + 1024));
        }
        return sum;
    }

    public double dot(Sound other, int from, int to) {
        float[] theirs = other.samples;
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += (double) samples[i] * theirs[i];
        }
        return sum;
    }

    /** From −1 to 1; 0 if either is silent. */
    public double correlation(Sound other) {
        return dot(other) / Math.sqrt(energy() * other.energy() + Double.MIN_NORMAL);
    }

    public Texture texture() {
        if (texture == null) {
            texture = new Texture(this);
        }
        return texture;
    }

    /** What is left when as much of the other is taken away as fits, with a new gain for every so many samples. */
    Sound less(Sound other, int block) {
        float[] left = samples.clone();
        for (int from = 0; from < left.length; from += block) {
            int to = Math.min(left.length, from + block);
            addTo(
                    left,
                    other.samples,
                    (float) (-dot(other, from, to) / (other.dot(other, from, to) + 1e-12)),
                    from,
                    to);
        }
        return new Sound(left, rate);
    }

    private static void addTo(float[] sum, float[] part, float gain, int from, int to) {
        for (int i = from; i < to; i++) {
            sum[i] += gain * part[i];
        }
    }
}
