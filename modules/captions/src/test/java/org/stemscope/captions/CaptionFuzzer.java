package org.stemscope.captions;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stemscope.ffmpeg.picture.CodedPictures;
import org.stemscope.media.RequestException;
import org.stemscope.media.UnreadableException;
import org.stemscope.media.VideoTrack;
import org.stemscope.store.Xml;

/** A target of {@code scripts/fuzz}. The first byte picks the parser, and nothing may throw or hang. */
public final class CaptionFuzzer {
    private static final List<Integer> PACKETS = List.of(0x6101, 0x6102, 0x4302, 0x4303, 0x4105);

    private CaptionFuzzer() {}

    static List<byte[]> seeds() {
        String triplets = Packets.pairs("1425 1470 'ab 142d 1224 142f").stream()
                        .map("fc%04x"::formatted)
                        .collect(Collectors.joining())
                + Packets.digital(1, "98200000011f09410d10259201018d018b01");
        String cdp = HexFormat.of().formatHex(Packets.cdp(1, triplets));
        String page = "5115" + "9402959595" + "0000" + "555527" + "1515" + "021515d015d01515" + "20".repeat(32)
                + "555527" + "c7ea" + "0b0b" + "c1".repeat(38) + "555527" + "15b6" + "15" + "6493c1".repeat(13)
                + "74000100";
        String userData = "4741393403" + "%02xff".formatted(0x40 | (triplets.length() / 6)) + triplets;
        return Stream.of(
                        "00" + "%02x".formatted(cdp.length() / 2) + cdp,
                        "01038094200380c1c20380942f",
                        "0294" + page,
                        "03990109430294" + page,
                        "04084c0000c00010c020",
                        "05000001b8000000000000010000c0000001b2" + userData + "00000101",
                        "060000010604" + "%02x".formatted(userData.length() / 2 + 3) + "b50031" + userData
                                + "8000000165",
                        "07"
                                + Packets.hex("<tt frameRate='25' tickRate='9'><body timeContainer='seq'><p begin='1t'"
                                        + " end='00:00:01:02'>a<br/><span dur='2f'>b</span></p></body></tt>"),
                        "07"
                                + Packets.hex("<SubtitleReel><EditRate>24 1</EditRate><Subtitle TimeIn='00:00:01:01'"
                                        + " TimeOut='00:00:02:01'><Text"
                                        + " Vposition='8'>a</Text></Subtitle></SubtitleReel>"))
                .map(HexFormat.of()::parseHex)
                .toList();
    }

    /** Writes the seeds into a folder. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        for (int i = 0; i < seeds().size(); i++) {
            Files.write(folder.resolve("seed" + i), seeds().get(i));
        }
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (input.length > 0) {
            read(input);
        }
    }

    static Captions read(byte[] input) throws IOException {
        int kind = input[0] & 7;
        byte[] rest = Arrays.copyOfRange(input, 1, input.length);
        Captions captions = kind < PACKETS.size()
                ? packets(PACKETS.get(kind), rest)
                : kind < 7 ? picture(kind == 5, input[0] < 0 ? 4 : 0, rest) : document(rest);
        for (CaptionService service : captions.services()) {
            for (CaptionText format : CaptionText.values()) {
                try {
                    format.write(service, Packets.TIMELINE, Packets.TIMELINE.whole());
                } catch (RequestException refused) {
                    // It has no cue in the range, or is not for that format.
                }
            }
        }
        return captions;
    }

    /** Each has a byte of length before it. */
    private static Captions packets(int identifier, byte[] bytes) {
        List<byte[]> payloads = new ArrayList<>();
        for (int at = 0; at < bytes.length; at += 1 + (bytes[at] & 0xff)) {
            payloads.add(Arrays.copyOfRange(bytes, at + 1, Math.min(bytes.length, at + 1 + (bytes[at] & 0xff))));
        }
        payloads.forEach(payload -> new PacketWords().describe(identifier, ByteBuffer.wrap(payload)));
        return Packets.decode(identifier, payloads);
    }

    private static Captions picture(boolean mpeg2, int lengthSize, byte[] bytes) {
        PictureCaptions reader = new PictureCaptions(mpeg2, true);
        reader.accept(new CodedPictures.Picture(ByteBuffer.wrap(bytes), 0, lengthSize, 0));
        return reader.finish(new VideoTrack(Packets.TRACK.info(), "", 0, 0, 0, false), Packets.TIMELINE);
    }

    private static Captions document(byte[] bytes) throws IOException {
        try {
            return new Captions(
                    TimedText.read(Xml.parse("D1", bytes), Packets.TRACK).stream()
                            .toList(),
                    List.of(),
                    List.of());
        } catch (UnreadableException refused) {
            return new Captions(List.of(), List.of(), List.of());
        }
    }
}
