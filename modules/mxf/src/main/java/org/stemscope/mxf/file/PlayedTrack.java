package org.stemscope.mxf.file;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.EditRate;
import org.stemscope.media.Position;
import org.stemscope.media.TrackKind;
import org.stemscope.mxf.essence.Elements;
import org.stemscope.mxf.essence.StoredSound;
import org.stemscope.mxf.header.Clip;
import org.stemscope.mxf.header.MetadataSet;
import org.stemscope.mxf.header.PackageTrack;
import org.stemscope.mxf.header.Partition;
import org.stemscope.mxf.klv.Packet;

/**
 * A picture, sound or data track of the material package, tied to its essence.
 *
 * @param clip null if it is an edit of several clips
 * @param file the one that holds its essence; null if that was not found
 * @param lead stored before the first played unit: samples for sound, edit units otherwise
 * @param duration edit units that are there to be played
 * @param samples for PCM, as played
 * @param missing edit units that are declared and not stored, as far as is known
 */
public record PlayedTrack(
        String id,
        TrackKind kind,
        PackageTrack track,
        @Nullable Clip clip,
        @Nullable MxfFile file,
        @Nullable StoredTrack stored,
        EditRate rate,
        long lead,
        long duration,
        long samples,
        long missing) {

    /** Measures the track against what is known of its container. */
    public static PlayedTrack of(
            String id, TrackKind kind, PackageTrack track, @Nullable Clip clip, @Nullable MxfFile file)
            throws IOException {
        StoredTrack stored = clip == null || file == null ? null : file.stored(clip);
        EditRate rate = clip != null ? clip.start().rate() : Objects.requireNonNullElse(track.rate(), EditRate.FPS_25);
        Position length = clip == null ? null : clip.length();
        long declared = length != null ? length.count() : Math.max(0, track.duration() - track.origin());
        if (clip == null || file == null || stored == null) {
            return new PlayedTrack(id, kind, track, clip, null, null, rate, 0, declared, 0, 0);
        }
        // Durations in an open partition may be those of a moment ago, or of before the first frame.
        Partition copy = file.packages().header().partition();
        boolean open = length == null || !copy.isClosed() || (!copy.isComplete() && declared == 0);
        EditRate storedRate = Objects.requireNonNullElse(stored.track().rate(), rate);
        Position origin = new Position(stored.track().origin(), storedRate);
        long first = origin.frame(rate) + clip.start().count();
        boolean walked = stored.container().known().whole();
        StoredSound sound = stored.sound();
        if (sound == null) {
            long there = walked ? storedUnits(file, stored, rate, first + declared) - first : declared;
            long duration = Math.max(0, open ? there : Math.min(declared, there));
            long missing = Math.max(0, declared - duration);
            return new PlayedTrack(id, kind, track, clip, file, stored, rate, first, duration, 0, missing);
        }
        int sampleRate = sound.format().sampleRate();
        boolean sameUnits = storedRate.equals(rate);
        long lead = sameUnits
                ? sound.sampleAt(new Position(first, rate))
                : sound.sampleAt(origin) + clip.start().samples(sampleRate);
        long wanted = sameUnits
                ? sound.sampleAt(new Position(first + declared, rate)) - lead
                : new Position(declared, rate).samples(sampleRate);
        long there = walked ? Math.max(0, sound.table().samples() - lead) : wanted;
        long samples = Math.max(0, open ? there : Math.min(wanted, there));
        long missing =
                Position.ofSamples(Math.max(0, wanted - samples), sampleRate).frame(rate);
        long duration = open ? Position.ofSamples(samples, sampleRate).frame(rate) : Math.max(0, declared - missing);
        return new PlayedTrack(id, kind, track, clip, file, stored, rate, lead, duration, samples, missing);
    }

    /** The edit units that a walk found, or {@code declared} where elements are not frames and cannot tell. */
    private static long storedUnits(MxfFile file, StoredTrack stored, EditRate rate, long declared) {
        Elements elements = stored.elements();
        if (elements == null) {
            return 0;
        }
        Packet first = elements.first();
        long size = file.source().size();
        boolean alone = stored.container().known().elements().size() == 1;
        if (elements.count() == 1 && first.end() > size) {
            // One element that should have reached the footer is a whole clip, and its share is a fair measure.
            long footer = file.partitions().header().footer();
            boolean clipWrapped = alone && footer > 0 && first.end() > footer * 0.9;
            return clipWrapped ? (long) ((double) declared * (size - first.valueOffset()) / first.length()) : 0;
        }
        boolean sparse =
                stored.track().kind() == TrackKind.DATA && file.partitions().footer() != null;
        if (sparse || (elements.count() == 1 && (alone || file.partitions().footer() != null))) {
            return Math.max(1, declared);
        }
        return new Position(elements.units(), stored.container().plan().rate()).frame(rate);
    }

    /** What is stored after the last played unit: samples for sound, edit units otherwise. */
    public long rollOut() {
        if (stored == null || clip == null) {
            return 0;
        }
        EditRate storedRate = Objects.requireNonNullElse(stored.track().rate(), rate);
        long after = new Position(stored.track().duration() - stored.track().origin(), storedRate).frame(rate);
        Position tail = new Position(Math.max(0, after - clip.start().count() - duration - missing), rate);
        MetadataSet descriptor = kind == TrackKind.AUDIO ? stored.descriptor() : null;
        int sampleRate = descriptor == null ? 0 : SoundCoding.of(descriptor).sampleRate();
        return sampleRate == 0 ? tail.count() : tail.samples(sampleRate);
    }

    /** The same track, measured again after more of its container has been walked. */
    public PlayedTrack remeasured() throws IOException {
        return of(id, kind, track, clip, file);
    }

    public @Nullable StoredSound sound() {
        return stored == null ? null : stored.sound();
    }

    /** Null if the track has no essence that could be read. */
    public @Nullable Packet element() {
        return stored == null ? null : stored.element();
    }
}
