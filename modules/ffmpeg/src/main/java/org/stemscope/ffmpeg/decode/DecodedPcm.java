package org.stemscope.ffmpeg.decode;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.AudioTrack;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.PcmReader;
import org.stemscope.media.Stem;
import org.stemscope.media.Timeline;
import org.stemscope.media.Warning;

/** Any channels of any tracks, decoded by FFmpeg's libraries with a cursor for each track. */
final class DecodedPcm implements PcmReader {

    private record OpenTrack(AudioTrack track, SoundSurvey survey, SoundCursor cursor) {}

    private final List<ChannelRef> channels;
    private final List<OpenTrack> tracks = new ArrayList<>();
    private final @Nullable Timeline timeline;
    private boolean closed;

    /**
     * @param timeline by which faults are placed; null where the sound is only counted, and the container finds its own
     */
    DecodedPcm(List<ChannelRef> channels, Function<AudioTrack, SoundSurvey> surveys, @Nullable Timeline timeline)
            throws IOException {
        this.channels = List.copyOf(channels);
        this.timeline = timeline;
        Stem stem = Stem.of(channels);
        stem.sampleRate();
        try {
            for (AudioTrack track : stem.audioTracks()) {
                SoundSurvey survey = surveys.apply(track);
                tracks.add(new OpenTrack(track, survey, survey.cursor(track)));
            }
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    /** Synchronized with {@link #close} because a read of freed native memory would end the whole program. */
    @Override
    public synchronized void read(long first, int count, int[][] into) throws IOException {
        if (closed) {
            throw new IOException("The file has been closed");
        }
        for (int slot = 0; slot < channels.size(); slot++) {
            Arrays.fill(into[slot], 0, count, 0);
        }
        for (OpenTrack open : tracks) {
            read(open.track(), open.cursor(), first, count, into);
        }
    }

    private void read(AudioTrack track, SoundCursor cursor, long first, int count, int[][] into) throws IOException {
        long start = first + track.storage().lead();
        int done = (int) Math.min(count, Math.max(0, Math.max(-first, -start)));
        while (done < count && cursor.moveTo(start + done)) {
            int part = (int) Math.min(count - done, cursor.available(start + done));
            for (int slot = 0; slot < channels.size(); slot++) {
                ChannelRef channel = channels.get(slot);
                if (channel.track().id().equals(track.id())) {
                    cursor.copy(channel.index(), start + done, part, track.headroomBits(), into[slot], done);
                }
            }
            done += part;
        }
    }

    @Override
    public synchronized List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        for (OpenTrack open : tracks) {
            if (timeline != null) {
                warnings.addAll(open.survey().warnings(open.track(), timeline));
            } else if (!open.survey().map().faults().isEmpty()) {
                warnings.add(Warning.of(
                        "damaged-sound", "Parts of " + open.track().id() + " cannot be decoded and were left out."));
            }
        }
        return warnings;
    }

    @Override
    public synchronized void close() {
        closed = true;
        tracks.forEach(open -> open.cursor().close());
    }
}
