package org.stemscope.mxf.patch;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.stemscope.media.EditRate;
import org.stemscope.media.MediaFile;
import org.stemscope.media.Timecode;
import org.stemscope.media.VideoTrack;
import org.stemscope.mxf.file.PlayedTrack;
import org.stemscope.mxf.file.Programme;
import org.stemscope.mxf.file.StoredTrack;
import org.stemscope.mxf.klv.KeyKind;
import org.stemscope.mxf.klv.LocalSet;
import org.stemscope.mxf.klv.Packet;
import org.stemscope.mxf.klv.Ul;
import org.stemscope.mxf.klv.Values;
import org.stemscope.mxf.scan.AncillaryPacket;
import org.stemscope.mxf.scan.BodyScan;
import org.stemscope.mxf.scan.EmbeddedTimecode;

/** Rewrites the timecode that content packages carry: in system items, ancillary packets, MPEG GOP headers and DV. */
final class EmbeddedStamps {
    /** A GOP header follows the sequence header, its matrices and its user data. */
    private static final int MPEG_HEAD = 4096;

    private static final int LARGEST = 1 << 20;
    private static final int DIF_BLOCK = 80;
    private static final int ATC_WORDS = 19;

    private final Timecode start;
    private final EditRate rate;
    private final long lead;
    private final Map<Integer, String> codecs = new HashMap<>();
    private final Map<Ul, Long> counts = new HashMap<>();

    EmbeddedStamps(Timecode start, Programme programme, MediaFile file) {
        PlayedTrack main = programme.main();
        StoredTrack stored = main == null || !programme.isOwn(main) ? null : main.stored();
        this.rate = stored == null ? start.rate() : stored.container().plan().rate();
        this.lead = stored == null ? 0 : BodyScan.preCharge(programme, stored.container());
        this.start = rate.isFrameRate() ? TimecodeTracks.inRate(start, rate) : start;
        for (PlayedTrack track : programme.tracks()) {
            Packet element = track.element();
            if (element != null && programme.isOwn(track) && file.track(track.id()) instanceof VideoTrack video) {
                codecs.put(element.key().trackNumber(), video.codecId());
            }
        }
    }

    /** How many bytes at the start of a packet's value may hold a timecode. */
    int reach(Packet packet) {
        String codec = codecOf(packet);
        boolean whole = EmbeddedTimecode.mayBeIn(packet) || codec.equals("dvvideo");
        return (int) Math.min(packet.length(), whole ? LARGEST : codec.equals("mpeg2video") ? MPEG_HEAD : 0);
    }

    /** Whether a picture element is a whole clip, whose later frames are out of reach. */
    static boolean isClipWrapped(PlayedTrack track) {
        StoredTrack stored = track.stored();
        return stored != null
                && track.duration() > 1
                && stored.container().known().whole()
                && stored.container().known().units() == 1;
    }

    /** Is given every packet that has a {@link #reach}, in order. */
    void restamp(Packet packet, ByteBuffer value) {
        Timecode now = start.plus(counts.merge(packet.key().normalised(), 1L, Long::sum) - 1 - lead);
        if (KeyKind.isSystemPack(packet.key())) {
            for (int at : new int[] {EmbeddedTimecode.CREATION_STAMP, EmbeddedTimecode.USER_STAMP}) {
                if (value.limit() > at + 4 && value.get(at) == (byte) 0x81) {
                    value.putInt(at + 1, digits(value.getInt(at + 1), now));
                }
            }
        } else if (packet.kind() == KeyKind.SYSTEM) {
            LocalSet.items(packet.key(), value).stream()
                    .filter(item -> item.tag() == 0x0102)
                    .flatMap(item -> Values.batch(item.in(value), 8).stream())
                    .forEach(code -> code.putInt(0, digits(code.getInt(0), now)));
        } else if (KeyKind.isAncillary(packet.key())) {
            AncillaryPacket.in(value).stream()
                    .filter(each ->
                            each.identifier() == 0x6060 && each.payload().limit() == 16)
                    .forEach(each -> ancillary(value, each, now));
        } else if (codecOf(packet).equals("dvvideo")) {
            subcode(value, now);
        } else {
            groupOfPictures(value, now);
        }
    }

    private String codecOf(Packet packet) {
        return packet.kind() == KeyKind.ESSENCE
                ? codecs.getOrDefault(packet.key().trackNumber(), "")
                : "";
    }

    /** Frames, seconds, minutes and hours in BCD (SMPTE ST 12-1), with the flags that the old word has among them. */
    private int digits(int old, Timecode now) {
        int[] label = fields(now);
        int pair = EmbeddedTimecode.framesToALabel(now.rate());
        int mark = pair == 2 ? 1 << (now.rate().nominal() == 50 ? 7 : 23) : 0;
        int time = (bcd(label[3] / pair) << 24) | (bcd(label[2]) << 16) | (bcd(label[1]) << 8) | bcd(label[0]);
        return (old & ~(0x7f7f7f3f | mark)) | time | (now.dropFrame() ? 1 << 30 : 0) | (label[3] % 2 == 1 ? mark : 0);
    }

    /** SMPTE ST 12-2: four bits in the top of every second word. Parity and the checksum follow them. */
    private void ancillary(ByteBuffer element, AncillaryPacket packet, Timecode now) {
        byte[] words = Encode.bytes(packet.words());
        int old = 0;
        for (int at = 3; at < ATC_WORDS; at += 4) {
            old = (old << 8) | (words[at + 2] & 0xf0) | ((words[at] & 0xf0) >> 4);
        }
        int digits = digits(old, now);
        for (int at = 3, shift = 24; at < ATC_WORDS; at += 4, shift -= 8) {
            words[at] = (byte) ((words[at] & 0x0f) | (((digits >> shift) & 0x0f) << 4));
            words[at + 2] = (byte) ((words[at + 2] & 0x0f) | ((digits >> shift) & 0xf0));
        }
        int coding = element.get(packet.start() + 3);
        int data = packet.start() + 14;
        int sum = 0;
        for (int i = 0; i < Math.min(words.length, ATC_WORDS + 1); i++) {
            int word =
                    i == ATC_WORDS ? sum & 0x1ff : (words[i] & 0xff) | ((Integer.bitCount(words[i] & 0xff) & 1) << 8);
            sum += word;
            if (coding >= 7 && coding <= 9) {
                int at = data + i / 3 * 4;
                int shift = 22 - i % 3 * 10;
                element.putInt(
                        at, (element.getInt(at) & ~(0x3ff << shift)) | ((word | ((~word & 0x100) << 1)) << shift));
            } else {
                element.put(data + i, (byte) word);
            }
        }
    }

    /** The second and third block of each DIF sequence hold six packs each (SMPTE ST 314). */
    private void subcode(ByteBuffer frame, Timecode now) {
        for (int block = 0; block + DIF_BLOCK <= frame.limit(); block += DIF_BLOCK) {
            for (int at = block + 6; (frame.get(block) & 0xe0) == 0x20 && at < block + 54; at += 8) {
                if (frame.get(at) == 0x13 && frame.getInt(at + 1) != -1) {
                    frame.putInt(at + 1, digits(frame.getInt(at + 1), now));
                }
            }
        }
    }

    /** The header names the first picture that its group shows, whose number is that of the first one coded. */
    private static void groupOfPictures(ByteBuffer picture, Timecode now) {
        for (int at = 0; at + 8 <= picture.limit() && picture.getInt(at) != 0x100; at++) {
            if (picture.getInt(at) == 0x1b8) {
                int[] label = fields(now);
                int code = ((now.dropFrame() ? 1 : 0) << 24)
                        | (label[0] << 19)
                        | (label[1] << 13)
                        | (1 << 12)
                        | (label[2] << 6)
                        | (label[3] & 0x3f);
                picture.putInt(at + 4, (code << 7) | (picture.getInt(at + 4) & 0x7f));
                return;
            }
        }
    }

    private static int[] fields(Timecode timecode) {
        return Stream.of(timecode.toString().split("[:;]", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    private static int bcd(int number) {
        return ((number / 10) << 4) | (number % 10);
    }
}
