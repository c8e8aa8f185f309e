package org.stemscope.mxf.patch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemscope.media.EditRate;
import org.stemscope.media.Position;
import org.stemscope.media.Timecode;
import org.stemscope.media.Timeline;
import org.stemscope.mxf.file.Programme;
import org.stemscope.mxf.header.Clip;
import org.stemscope.mxf.header.MetadataSet;
import org.stemscope.mxf.header.MxfPackage;
import org.stemscope.mxf.header.PackageTimecode;
import org.stemscope.mxf.header.PackageTrack;
import org.stemscope.mxf.header.Prop;
import org.stemscope.mxf.header.SetKind;
import org.stemscope.mxf.klv.Ul;

/** Gives every timecode track under the played material a new start. */
final class TimecodeTracks {
    private static final Ul DEFINITION = Ul.parse("060e2b34.04010101.01030201.01000000");

    private TimecodeTracks() {}

    static void restart(HeaderDraft header, Timecode start, Programme programme) {
        MxfPackage played = header.packages().played();
        if (played == null) {
            return;
        }
        Map<MetadataSet, PackageTimecode> tracks = new LinkedHashMap<>();
        List<@Nullable Clip> clips = new ArrayList<>();
        Stream.concat(Stream.ofNullable(programme.main()), programme.tracks().stream())
                .forEach(track -> clips.add(track.clip()));
        for (Clip clip : clips) {
            PackageTimecode.chain(header.packages(), played, clip, programme.frameRate())
                    .forEach(timecode -> tracks.putIfAbsent(timecode.track().set(), timecode));
        }
        tracks.values().forEach(timecode -> restart(header, timecode, start));
        if (tracks.isEmpty()) {
            List<SetDraft> sets = header.addTrack(played, 0x013b, 0x0114, DEFINITION, "Timecode");
            byte[] frames = Encode.number(new Timeline(start, programme.end()).frames(), 8);
            sets.get(0)
                    .put(
                            Item.EDIT_RATE,
                            Encode.ratio(start.rate().numerator(), start.rate().denominator()))
                    .put(Item.ORIGIN, Encode.number(0, 8));
            sets.get(1).put(Item.DURATION, frames);
            sets.get(2)
                    .put(Item.DURATION, frames)
                    .put(Item.TIMECODE_BASE, Encode.number(start.rate().nominal(), 2))
                    .put(Item.START_TIMECODE, Encode.number(start.frames(), 8))
                    .put(Item.DROP_FRAME, Encode.number(start.dropFrame() ? 1 : 0, 1));
        }
    }

    private static void restart(HeaderDraft header, PackageTimecode timecode, Timecode wanted) {
        EditRate rate = Objects.requireNonNull(timecode.track().rate());
        EditRate counted = Objects.requireNonNull(timecode.at(Position.START)).rate();
        Timecode start = inRate(wanted, counted);
        long at = -timecode.track().origin() - timecode.offset().frame(rate);
        for (MetadataSet component : timecode.track().components()) {
            if (component.kind() == SetKind.TIMECODE) {
                Timecode first = start.plus(Long.signum(at) * new Position(Math.abs(at), rate).frame(counted));
                long base = component.number(Prop.TIMECODE_BASE, 0);
                boolean samples = base > 0 && !EditRate.of(base).isFrameRate();
                header.edit(component)
                        .put(
                                Item.START_TIMECODE,
                                Encode.number(samples ? first.samplesSinceMidnight((int) base) : first.frames(), 8))
                        .put(Item.DROP_FRAME, Encode.number(first.dropFrame() ? 1 : 0, 1));
            }
            at += PackageTrack.length(component, Prop.DURATION, 0);
        }
    }

    /** The same hours, minutes and seconds at another rate, and the same share of the second. */
    static Timecode inRate(Timecode timecode, EditRate rate) {
        boolean drop = timecode.dropFrame() && rate.canDropFrames();
        long frames = timecode.frames();
        if (drop != timecode.dropFrame()) {
            frames = Timecode.parse(timecode.toString(), timecode.rate(), false).frames();
        }
        return new Timecode(frames * rate.nominal() / timecode.rate().nominal(), rate, drop);
    }
}
