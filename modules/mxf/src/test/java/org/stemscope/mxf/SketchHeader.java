package org.stemscope.mxf;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import org.stemscope.media.EditRate;
import org.stemscope.media.Position;

/** The header metadata of a {@link Sketch}, written from SMPTE ST 377-1 with static tags alone. */
final class SketchHeader {
    private static final String PICTURE = "060e2b34.04010101.01030202.01000000";
    private static final String SOUND = "060e2b34.04010101.01030202.02000000";
    private static final String TIMECODE = "060e2b34.04010101.01030201.01000000";

    private final Sketch sketch;
    private final boolean closed;
    private final Bytes sets = new Bytes();
    private int made;

    private SketchHeader(Sketch sketch, boolean closed) {
        this.sketch = sketch;
        this.closed = closed;
    }

    static byte[] of(Sketch sketch, boolean closed) {
        return new SketchHeader(sketch, closed).write();
    }

    private byte[] write() {
        sets.add(Bytes.packet(
                "060e2b34.02050101.0d010201.01050100",
                new Bytes().add(0, 4).add(18, 4).array()));
        long played = (long) sketch.frames - sketch.origin - sketch.rollOut + sketch.overstated;
        List<byte[]> material = new ArrayList<>(timecodeTrack(played));
        Map<Integer, List<byte[]>> tracks = new TreeMap<>();
        Map<Integer, List<byte[]>> descriptors = new TreeMap<>();
        for (int track = sketch.picture ? -1 : 0; track < sketch.tracks; track++) {
            int sid = sketch.sidOf(track);
            String kind = track < 0 ? PICTURE : SOUND;
            EditRate rate = track >= 0 && sketch.countsSamples ? EditRate.of(sketch.sampleRate) : sketch.rate;
            LongUnaryOperator units = frames -> new Position(frames, sketch.rate).frame(rate);
            long length = units.applyAsLong(played);
            List<byte[]> clips = sketch.gap > 0
                    ? List.of(
                            set(0x09, component(kind, sketch.gap)), clip(kind, sid, track + 10, 0, length - sketch.gap))
                    : sketch.secondClipAt < 0
                            ? List.of(clip(kind, sid, track + 10, 0, length))
                            : List.of(
                                    clip(kind, sid, track + 10, 0, 5),
                                    clip(kind, sid, track + 10, sketch.secondClipAt, length - 5));
            material.add(track(track + 10, 0, rate, 0, kind, length, clips));
            long stored = units.applyAsLong(sketch.frames + sketch.overstated);
            int number = sketch.numbered ? sketch.numberOf(track) : 0;
            tracks.computeIfAbsent(sid, each -> new ArrayList<>())
                    .add(track(
                            track + 10,
                            number,
                            rate,
                            units.applyAsLong(sketch.origin),
                            kind,
                            stored,
                            List.of(clip(kind, 0, 0, 0, stored))));
            descriptors.computeIfAbsent(sid, each -> new ArrayList<>()).add(descriptor(track));
        }
        List<byte[]> packages = new ArrayList<>(
                List.of(set(0x36, new Bytes().item(0x4401, umid(99)).item(0x4403, Bytes.batch(material)))));
        tracks.forEach((sid, own) -> {
            Bytes multiple = new Bytes().item(0x3f01, Bytes.batch(descriptors.get(sid)));
            boolean elsewhere = sid > 1 && sketch.soundAt != null;
            if (elsewhere) {
                multiple.item(
                        0x2f01,
                        Bytes.batch(List.of(set(
                                0x32, new Bytes().item(0x4001, sketch.soundAt.getBytes(StandardCharsets.UTF_16BE))))));
            }
            packages.add(set(
                    0x37,
                    new Bytes()
                            .item(0x4401, umid(sid))
                            .item(0x4403, Bytes.batch(own))
                            .item(0x4701, set(0x44, multiple))));
            set(0x23, new Bytes().item(0x2701, umid(sid)).item(0x3f07, elsewhere ? 0 : sid, 4));
        });
        set(0x2f, new Bytes().item(0x3b03, set(0x18, new Bytes().item(0x1901, Bytes.batch(packages)))));
        return sets.array();
    }

    private List<byte[]> timecodeTrack(long played) {
        List<byte[]> components = new ArrayList<>();
        for (long start : sketch.timecodes) {
            Bytes component = component(TIMECODE, played / sketch.timecodes.size());
            components.add(set(
                    0x14,
                    component
                            .item(0x1501, start, 8)
                            .item(0x1502, sketch.rate.nominal(), 2)
                            .item(0x1503, sketch.dropFrame ? 1 : 0, 1)));
        }
        return components.isEmpty() ? List.of() : List.of(track(1, 0, sketch.rate, 0, TIMECODE, played, components));
    }

    private byte[] descriptor(int track) {
        Bytes items = new Bytes()
                .item(0x3006, track + 10, 4)
                .item(
                        0x3001,
                        Bytes.rational(sketch.stereoscopic ? EditRate.of(2L * sketch.rate.nominal()) : sketch.rate));
        if (track < 0) {
            return sketch.textAsPicture
                    ? set(0x64, items)
                    : set(0x28, items.item(0x3203, 64, 4).item(0x3202, 36, 4));
        }
        if (sketch.aifc) {
            // FORM, AIFC, then COMM: channels, frames, bits, and the rate as an 80-bit float.
            int exponent = 31 - Integer.numberOfLeadingZeros(sketch.sampleRate);
            Bytes summary = new Bytes().add(Bytes.hex("464f524d 00000000 41494643 434f4d4d 00000016"));
            summary.add(sketch.channels, 2).add(0, 4).add(sketch.bits, 2).add(16_383 + exponent, 2);
            summary.add((long) sketch.sampleRate << (63 - exponent), 8).add(Bytes.hex("4e4f4e45"));
            return set(0x26, items.item(0x3101, summary.array()));
        }
        items.item(0x3d03, Bytes.rational(EditRate.of(sketch.sampleRate))).item(0x3d07, sketch.channels, 4);
        items.item(0x3d01, sketch.bits, 4).item(0x3d0a, (long) sketch.channels * sketch.bytes(), 2);
        return set(0x48, sketch.coding == null ? items : items.item(0x3d06, Bytes.hex(sketch.coding)));
    }

    private byte[] track(
            int id, int number, EditRate rate, long origin, String kind, long duration, List<byte[]> components) {
        byte[] sequence = set(0x0f, component(kind, duration).item(0x1001, Bytes.batch(components)));
        Bytes items = new Bytes().item(0x4801, id, 4).item(0x4804, number, 4).item(0x4b01, Bytes.rational(rate));
        return set(0x3b, items.item(0x4b02, origin, 8).item(0x4803, sequence));
    }

    private byte[] clip(String kind, int sid, int track, long start, long duration) {
        return set(
                0x11,
                component(kind, duration)
                        .item(0x1201, start, 8)
                        .item(0x1101, sid == 0 ? new byte[32] : umid(sid))
                        .item(0x1102, track, 4));
    }

    private Bytes component(String kind, long duration) {
        return new Bytes().item(0x0201, Bytes.hex(kind)).item(0x0202, closed ? duration : -1, 8);
    }

    private static byte[] umid(int number) {
        return new Bytes()
                .add(Bytes.hex("060a2b34.01010105.01010f20.13000000"))
                .add(7, 8)
                .add(number, 8)
                .array();
    }

    /** Returns its instance ID. */
    private byte[] set(int kind, Bytes items) {
        byte[] id = new Bytes().add(0x1d1d1d1d1d1d1d1dL, 8).add(++made, 8).array();
        String key = "060e2b34.02530101.0d010101.0101" + HexFormat.of().toHexDigits((byte) kind) + "00";
        sets.add(Bytes.packet(
                key, new Bytes().item(0x3c0a, id).add(items.array()).array()));
        return id;
    }
}
