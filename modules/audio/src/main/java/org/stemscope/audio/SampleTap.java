package org.stemscope.audio;

/** Is shown one channel from its first sample to its last, in order, on any one thread at a time. */
@FunctionalInterface
public interface SampleTap {

    /** Takes {@code samples[0..count)}, scaled as a {@link PcmReader} gives them. The array is used again. */
    void take(int[] samples, int count);
}
