package org.stemscope.captions;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.stemscope.ffmpeg.picture.CodedPictures;
import org.stemscope.media.FileTraits;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Progress;
import org.stemscope.media.Timeline;
import org.stemscope.media.VideoTrack;

/** The captions in the user data of MPEG-2 and H.264 pictures (ATSC A/53), put into the order in which they show. */
final class PictureCaptions {
    private static final long A53 = 0x47_41_39_34_03L;
    private static final int T35 = 4;

    private record Stored(int picture, double time, ByteBuffer triplets) {}

    private final List<Stored> stored = new ArrayList<>();
    /** For H.264, a number for each picture that rises in the order of showing. */
    private final LongStream.Builder orders = LongStream.builder();

    private final boolean mpeg2;
    private final boolean byReference;
    private double origin = Double.MAX_VALUE;
    private double time;
    private long pictures;
    private long groupStart;
    private boolean present;

    /** @param byReference pictures are ordered by their own numbers, since an MXF's times may be those of decoding */
    PictureCaptions(boolean mpeg2, boolean byReference) {
        this.mpeg2 = mpeg2;
        this.byReference = byReference;
    }

    static boolean mayBeIn(VideoTrack track) {
        return track.codecId().matches("mpeg2video|h264")
                && track.storage().file() != null
                && !track.storage().encrypted()
                && !track.isEdited();
    }

    /** @param patience pictures after which it gives up if none has had caption data, even padding */
    static Captions read(MediaFile file, VideoTrack track, long patience, Progress progress) throws IOException {
        PictureCaptions reader = new PictureCaptions(
                track.codecId().equals("mpeg2video"), file.traits().has(FileTraits.Flag.COUNTED));
        CodedPictures.read(track, picture -> {
            progress.at(Math.min(
                    1, (double) reader.pictures / Math.max(1, track.info().duration())));
            reader.accept(picture);
            return reader.present || reader.pictures < patience;
        });
        return reader.finish(track, file.timeline());
    }

    void accept(CodedPictures.Picture picture) {
        ByteBuffer bytes = picture.bytes();
        time = picture.time();
        boolean more = true;
        if (picture.lengthSize() > 0) {
            for (int at = 0; more && at + picture.lengthSize() < bytes.limit(); ) {
                long length = 0;
                for (int i = 0; i < picture.lengthSize(); i++) {
                    length = (length << 8) | (bytes.get(at++) & 0xff);
                }
                ByteBuffer unit = bytes.slice(at, (int) Math.min(length, bytes.limit() - at));
                more = unit.limit() == 0 || unit(unit);
                at += unit.limit();
            }
        } else {
            for (int at = startAfter(bytes, 0); more && at < bytes.limit(); ) {
                // The slices, which are nearly all of the bytes, are not searched.
                int next = isSlice(bytes.get(at) & 0xff) ? bytes.limit() : startAfter(bytes, at);
                more = unit(bytes.slice(at, next - at));
                at = next;
            }
        }
        orders.add((groupStart << Integer.SIZE) + picture.orderCount());
        origin = Math.min(origin, time);
        pictures++;
    }

    private static int startAfter(ByteBuffer bytes, int from) {
        for (int at = from; at + 3 < bytes.limit(); at++) {
            if (bytes.get(at + 2) == 1 && bytes.getShort(at) == 0) {
                return at + 3;
            }
        }
        return bytes.limit();
    }

    private boolean isSlice(int code) {
        return mpeg2 ? code >= 1 && code <= 0xaf : (code & 0x1f) == 1 || (code & 0x1f) == 5;
    }

    /** Returns false at the first slice. */
    private boolean unit(ByteBuffer unit) {
        int code = unit.get(0) & 0xff;
        if (!mpeg2 && (code & 0x1f) == 6) {
            messages(unescaped(unit));
        } else if (mpeg2 && code == 0xb2) {
            userData(unit.slice(1, unit.limit() - 1));
        } else if (mpeg2 ? code == 0xb8 : (code & 0x1f) == 5) {
            groupStart = pictures;
        } else if (mpeg2 && byReference && code == 0 && unit.limit() > 2) {
            time = (double) (groupStart + (unit.getChar(1) >> 6));
        }
        return !isSlice(code);
    }

    private static ByteBuffer unescaped(ByteBuffer unit) {
        ByteBuffer plain = ByteBuffer.allocate(unit.limit());
        for (int at = 1; at < unit.limit(); at++) {
            if (at < 3 || unit.get(at) != 3 || unit.getShort(at - 2) != 0) {
                plain.put(unit.get(at));
            }
        }
        return plain.flip();
    }

    private void messages(ByteBuffer sei) {
        while (sei.remaining() > 2) {
            int type = number(sei);
            int size = Math.min(number(sei), sei.remaining());
            // After the country and the provider.
            if (type == T35 && size > 3) {
                userData(sei.slice(sei.position() + 3, size - 3));
            }
            sei.position(sei.position() + size);
        }
    }

    private static int number(ByteBuffer sei) {
        int number = 0;
        for (int part = 0xff; part == 0xff && sei.hasRemaining(); number += part) {
            part = sei.get() & 0xff;
        }
        return number;
    }

    private void userData(ByteBuffer data) {
        if (data.limit() >= Long.BYTES && data.getLong(0) >>> 24 == A53) {
            present = true;
            ByteBuffer kept = ByteBuffer.allocate(3 * (data.get(5) & 0x1f));
            for (int at = 7; at + 3 <= Math.min(data.limit(), 7 + kept.capacity()); at += 3) {
                boolean padding =
                        (data.get(at) & 4) == 0 || ((data.get(at) & 2) == 0 && (data.getChar(at + 1) & 0x7f7f) == 0);
                kept.put(data.slice(at, padding ? 0 : 3));
            }
            if (kept.position() > 0) {
                stored.add(new Stored((int) pictures, time, kept.flip()));
            }
        }
    }

    private void timeByOrder() {
        long[] order = orders.build().toArray();
        int[] shown = IntStream.range(0, order.length)
                .boxed()
                .sorted(Comparator.comparingLong(picture -> order[picture]))
                .mapToInt(picture -> picture)
                .toArray();
        int[] places = new int[shown.length];
        for (int place = 0; place < shown.length; place++) {
            places[shown[place]] = place;
        }
        stored.replaceAll(each -> new Stored(each.picture(), origin + places[each.picture()], each.triplets()));
    }

    Captions finish(VideoTrack track, Timeline timeline) {
        Faults faults = new Faults();
        CaptionData data = new CaptionData(track.info().editRate(), faults);
        if (byReference && !mpeg2) {
            timeByOrder();
        }
        stored.sort(Comparator.comparingDouble(Stored::time));
        stored.forEach(each ->
                data.triplets(Math.round(each.time() - origin) - track.storage().lead(), each.triplets()));
        List<CaptionService> services = data.finish(track);
        return new Captions(
                services,
                faults.list(track, timeline),
                present && services.isEmpty()
                        ? List.of(track.id() + " has no captions: its caption data holds only padding.")
                        : List.of());
    }
}
