package org.stemscope.audio;

/** Makes a {@link Waveform} of sound that is computed and is in no file, such as the residual of a stem sum. */
public final class WaveformRecorder {
    private final Waveform waveform;
    private final long length;
    private long at;
    private int hop;
    private double low;
    private double high;
    private double squares;
    private long count;

    public WaveformRecorder(int sampleRate, long length) {
        this.length = length;
        waveform = new Waveform(sampleRate, (int) Hops.covering(length, sampleRate), 0x1p31);
    }

    /** Adds the next samples, as {@code [channel][sample]} where full scale is 1. The channels share the one lane. */
    public void add(double[][] channels) {
        for (int from = 0; from < channels[0].length && at < length; ) {
            long end = Math.min(length, Hops.start(hop + 1L, waveform.sampleRate()));
            int to = (int) Math.min(channels[0].length, from + end - at);
            for (double[] channel : channels) {
                for (int i = from; i < to; i++) {
                    low = channel[i] < low ? channel[i] : low;
                    high = channel[i] > high ? channel[i] : high;
                    squares += channel[i] * channel[i];
                }
            }
            at += to - from;
            count += (long) (to - from) * channels.length;
            from = to;
            if (at == end) {
                waveform.set(hop++, (int) (low * 0x1p31), (int) (high * 0x1p31), (float) (squares / count));
                squares = 0;
                count = 0;
                waveform.publish(hop);
                low = 0;
                high = 0;
            }
        }
    }

    public Waveform waveform() {
        return waveform;
    }
}
