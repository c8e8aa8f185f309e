package org.stemscope.ffmpeg.decode;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import org.bytedeco.ffmpeg.avcodec.AVPacket;

/**
 * What decoding one stream has learnt so far: where its packets lie, and its faults. Cursors on any thread share it.
 */
final class SoundMap {
    private static final int MOST_FAULTS = 200;

    /**
     * A packet, known again by its timestamp and content.
     *
     * @param shift what the jumps before it add to the sample that its timestamp names
     */
    record Landmark(long timestamp, int content, long shift) {
        boolean is(AVPacket packet) {
            return packet.pts() == timestamp && Demuxer.bytes(packet).hashCode() == content;
        }
    }

    /** By the number of samples before them. */
    final NavigableMap<Long, Landmark> landmarks = new ConcurrentSkipListMap<>();

    private final NavigableSet<SoundFault> faults =
            new TreeSet<>(Comparator.comparingLong(SoundFault::sample).thenComparing(SoundFault::kind));

    synchronized void add(SoundFault fault) {
        if (faults.size() < MOST_FAULTS || faults.stream().noneMatch(known -> known.kind() == fault.kind())) {
            faults.add(fault);
        }
    }

    synchronized List<SoundFault> faults() {
        return List.copyOf(faults);
    }
}
